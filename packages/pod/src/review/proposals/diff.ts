import { type Hunk, hunksOf } from "../../graph/three-way/hunks.ts";
import { linesOf } from "../../graph/three-way/text.ts";

/** As in a unified diff, each line starts with `+`, `-` or a space. */
export interface DiffHunk {
  oldStart: number;
  newStart: number;
  lines: string[];
}

const CONTEXT = 3;

/** Each stretch of changed lines, with the lines that take its place. */
function changesBetween(old: string[], next: string[]): Hunk[] {
  const changes: Hunk[] = [];
  for (const hunk of hunksOf(old, next)) {
    const last = changes.at(-1);
    if (last?.end !== hunk.start) changes.push(hunk);
    else {
      last.end = hunk.end;
      for (const line of hunk.lines) last.lines.push(line);
    }
  }
  return changes;
}

/** The changed lines between two texts, or `null` where the proposal changes no text. */
export function diffOf(before: unknown, after: unknown): DiffHunk[] | null {
  if (typeof before !== "string" || typeof after !== "string") return null;
  const old = linesOf(before);
  const hunks: DiffHunk[] = [];
  const write = (sign: string, lines: string[]): void => {
    for (const line of lines) hunks.at(-1)?.lines.push(sign + line);
  };
  let [shownUntil, shift] = [0, 0];
  for (const { start, end, lines } of changesBetween(old, linesOf(after))) {
    const from = Math.max(shownUntil, start - CONTEXT);
    const joinsLast = hunks.length > 0 && start - shownUntil <= 2 * CONTEXT;
    write(" ", old.slice(shownUntil, joinsLast ? from : shownUntil + CONTEXT));
    if (!joinsLast) hunks.push({ oldStart: from + 1, newStart: from + shift + 1, lines: [] });
    write(" ", old.slice(from, start));
    write("-", old.slice(start, end));
    write("+", lines);
    shownUntil = end;
    shift += lines.length - (end - start);
  }
  write(" ", old.slice(shownUntil, shownUntil + CONTEXT));
  return hunks;
}
