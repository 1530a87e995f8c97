import { UnfoldVertical } from "lucide-react";
import { type ReactNode, useMemo, useState } from "react";
import { counted } from "../ui/words.ts";
import { foldsOf, type Hunk, type Line, linesOf } from "./lines.ts";
import { WordDiff } from "./word-diff.tsx";

const TAGS = { added: "ins", removed: "del", same: "span", gap: "span" } as const;
/** One press unfolds no more than this, so that the page keeps answering. */
const STEP = 1000;

function Row({ line: { kind, text, number, partner } }: { line: Line }): ReactNode {
  const Tag = TAGS[kind];
  return (
    <Tag className={kind} data-line={number}>
      <span dir="auto">
        <WordDiff text={text} other={partner} isOld={kind === "removed"} />
      </span>
    </Tag>
  );
}

function Folded({ lines }: { lines: Line[] }): ReactNode {
  const [count, setCount] = useState(0);
  const rest = lines.slice(count);
  const [removed = 0, added = 0] = ["removed", "added"].map((one) => rest.filter(({ kind }) => kind === one).length);
  const parts = [
    removed > 0 && counted(removed, "more removed line"),
    added > 0 && counted(added, "more added line"),
  ].filter(Boolean);
  return (
    <>
      <Rows lines={lines.slice(0, count)} />
      {rest.length > 0 && (
        <button
          type="button"
          className={removed > added ? "fold bad" : "fold plain"}
          data-key="d"
          onClick={() => setCount(count + STEP)}
        >
          <UnfoldVertical /> {parts.join(", ") || counted(rest.length, "more line")}
        </button>
      )}
    </>
  );
}

function Rows({ lines }: { lines: Line[] }): ReactNode {
  return Object.entries(lines).map(([at, line]) => <Row key={at} line={line} />);
}

/** Changed lines with their changed words marked. Text is shown as written, so that nothing in it can hide. */
export function TextDiff({ hunks }: { hunks: Hunk[] }): ReactNode {
  const shown = useMemo(() => {
    const lines = linesOf(hunks);
    const parts: ReactNode[] = [];
    let at = 0;
    for (const { start, end } of foldsOf(lines)) {
      parts.push(<Rows key={at} lines={lines.slice(at, start)} />);
      parts.push(<Folded key={`fold ${start}`} lines={lines.slice(start, end)} />);
      at = end;
    }
    return [...parts, <Rows key={at} lines={lines.slice(at)} />];
  }, [hunks]);
  return hunks.length > 0 && <div className="diff">{shown}</div>;
}
