import type { ReactNode } from "react";
import { LinkedText } from "../markdown/linked-text.tsx";
import { isObject, type JsonObject } from "../pod/records.ts";
import { formatTime } from "./format-time.ts";
import { labelOf } from "./words.ts";

const MAX_DEPTH = 3;

/** Any JSON value, as a person reads it. */
export function Value({ value, depth = 0 }: { value: unknown; depth?: number }): ReactNode {
  if (value === null || value === undefined || value === "") return <span className="muted">none</span>;
  if (typeof value === "boolean") return value ? "yes" : "no";
  // The only built-in status with an underscore.
  if (value === "in_progress") return "in progress";
  if (typeof value === "string")
    return (
      <bdi className="text">
        <LinkedText text={formatTime(value)} />
      </bdi>
    );
  if (typeof value !== "object") return String(value);
  if (Object.keys(value).length === 0) return <Value value={null} />;
  if (depth >= MAX_DEPTH) return <code>{JSON.stringify(value)}</code>;
  if (isObject(value)) return <Facts facts={value} depth={depth + 1} />;
  const items = value as unknown[];
  if (items.every((item) => typeof item !== "object" && String(item).length < 30))
    return <LinkedText text={items.join(", ")} />;
  return <Bullets items={items} depth={depth + 1} />;
}

export function Bullets({ items, depth }: { items: unknown[]; depth?: number }): ReactNode {
  return (
    <ul className="bullets">
      {Object.entries(items).map(([at, item]) => (
        <li key={at}>
          <Value value={item} depth={depth} />
        </li>
      ))}
    </ul>
  );
}

export function Fact({ label, children }: { label: string; children: ReactNode }): ReactNode {
  return (
    <div>
      <dt>{label}</dt>
      <dd>{children}</dd>
    </div>
  );
}

export function Facts({ facts, depth }: { facts: JsonObject; depth?: number }): ReactNode {
  return (
    <dl className="facts">
      {Object.entries(facts).map(([name, value]) => (
        <Fact key={name} label={labelOf(name)}>
          <Value value={value} depth={depth} />
        </Fact>
      ))}
    </dl>
  );
}

export type Tone = "plain" | "good" | "warn" | "bad";

export function Badge({ tone = "plain", children }: { tone?: Tone; children: ReactNode }): ReactNode {
  return <span className={`badge ${tone}`}>{children}</span>;
}
