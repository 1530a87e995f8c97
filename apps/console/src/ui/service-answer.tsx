import type { ReactNode } from "react";
import { Markdown } from "../markdown/markdown.tsx";
import { isObject } from "../pod/records.ts";
import { Bullets, Facts, Value } from "./value.tsx";

/** What a service answered. The fields that services commonly use are set as prose, and any others as facts. */
export function ServiceAnswer({ answer }: { answer: unknown }): ReactNode {
  if (typeof answer === "string") return <Markdown text={answer} />;
  if (!isObject(answer)) return <Value value={answer} />;
  const { title, summary, content, keyPoints, reasoning, ...facts } = answer;
  return (
    <div className="stack tight">
      {title != null && (
        <div className="title">
          <Value value={title} />
        </div>
      )}
      {summary != null && <ServiceAnswer answer={summary} />}
      {content != null && <ServiceAnswer answer={content} />}
      {keyPoints != null && <Bullets items={[keyPoints].flat()} />}
      {Object.keys(facts).length > 0 && <Facts facts={facts} />}
      {reasoning != null && (
        <div className="muted small">
          <Value value={reasoning} />
        </div>
      )}
    </div>
  );
}
