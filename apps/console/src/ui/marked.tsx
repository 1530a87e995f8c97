import type { ReactNode } from "react";

/** Text with the stretches that a search matched. */
export function Marked({ text, marks = [] }: { text: string; marks?: { start: number; end: number }[] }): ReactNode {
  return (
    <>
      {marks.flatMap(({ start, end }, at) => [
        text.slice(marks[at - 1]?.end ?? 0, start),
        <mark key={start}>{text.slice(start, end)}</mark>,
      ])}
      {text.slice(marks.at(-1)?.end ?? 0)}
    </>
  );
}
