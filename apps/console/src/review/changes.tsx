import { ArrowRight } from "lucide-react";
import type { ReactNode } from "react";
import { revealed } from "../diff/invisible.ts";
import { isObject, type Preview } from "../pod/records.ts";
import { Fact, Value } from "../ui/value.tsx";
import { labelOf } from "../ui/words.ts";
import { ComparedValue } from "./compared-value.tsx";

/** A record's fields by a name that cannot clash, with those of its metadata among them. */
function fieldsOf(record: unknown): Map<string, unknown> {
  const { metadata, ...plain } = isObject(record) ? record : {};
  const inner = Object.entries(metadata ?? {}).map(([key, value]): [string, unknown] => [`metadata.${key}`, value]);
  return new Map([...Object.entries(plain), ...inner]);
}

function isBlank(value: unknown): boolean {
  return value === null || value === undefined || (typeof value === "object" && Object.keys(value).length === 0);
}

function Only({ value }: { value: unknown }): ReactNode {
  return <Value value={typeof value === "string" ? revealed(value) : value} />;
}

function Change({ old, next }: { old: unknown; next: unknown }): ReactNode {
  const isRemoved = isBlank(next) && !isBlank(old);
  return (
    <>
      {!isBlank(old) && (
        <>
          <del>
            <ComparedValue value={old} other={next} isOld />
          </del>
          <ArrowRight role="img" aria-label="becomes" />
        </>
      )}
      {isRemoved ? (
        <span className="loses">removed</span>
      ) : (
        <ins>
          <ComparedValue value={next} other={old} />
        </ins>
      )}
    </>
  );
}

interface ChangesProps {
  before: unknown;
  after: unknown;
  /** Fields that are shown some other way. */
  except?: string[];
}

/** The fields that differ. Where there is only a before or only an after, they are simply listed. */
export function Changes({ before, after, except = [] }: ChangesProps): ReactNode {
  const [old, next] = [fieldsOf(before), fieldsOf(after)];
  const differs = (name: string): boolean =>
    before && after
      ? JSON.stringify(old.get(name) ?? null) !== JSON.stringify(next.get(name) ?? null)
      : !isBlank(old.get(name) ?? next.get(name));
  const names = [...new Set([...old.keys(), ...next.keys()])].filter((name) => !except.includes(name) && differs(name));
  if (names.length === 0) return null;
  return (
    <dl className="facts changes">
      {names.map((name) => (
        <Fact key={name} label={labelOf(name.replace(/^metadata\./, ""))}>
          {before && after ? (
            <Change old={old.get(name)} next={next.get(name)} />
          ) : (
            <Only value={old.get(name) ?? next.get(name)} />
          )}
        </Fact>
      ))}
    </dl>
  );
}

/** A proposal's fields before and after, less what its sentence says. */
export function ProposedFields({ preview: { before, after } }: { preview: Preview }): ReactNode {
  const dropped = isObject(after?.dropped) && Object.keys(after.dropped).length > 0 && after.dropped;
  const said = before && after ? [] : ["title", "name", "type", "parentId", "entityId", "relations"];
  return (
    <>
      <Changes before={before} after={after} except={["id", "content", "documentId", "edits", "dropped", ...said]} />
      {dropped && (
        <>
          <p className="hint">These values of the merged one are not carried over:</p>
          <Changes before={dropped} after={null} />
        </>
      )}
    </>
  );
}
