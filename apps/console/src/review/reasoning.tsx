import { type ReactNode, useState } from "react";

const MAX_CHARACTERS = 400;
const MAX_LINES = 4;

/** A service's reasoning. Only its start shows at first, so that it cannot push the changes out of sight. */
export function Reasoning({ text }: { text: string }): ReactNode {
  const [isWhole, setWhole] = useState(false);
  const whole = text.trim();
  const start = [...whole.split("\n", MAX_LINES).join("\n")].slice(0, MAX_CHARACTERS).join("").trimEnd();
  const isCut = start !== whole && !isWhole;
  return (
    <p className="text muted reasoning" dir="auto">
      {isCut ? `${start}… ` : whole}
      {start !== whole && (
        <button type="button" className="elided" aria-expanded={isWhole} onClick={() => setWhole(!isWhole)}>
          {isWhole ? "Show less" : "Show all"}
        </button>
      )}
    </p>
  );
}
