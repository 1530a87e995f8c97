import { areAlike } from "./words.ts";

/** As in a unified diff, each line starts with `+`, `-` or a space. */
export interface Hunk {
  oldStart: number;
  newStart: number;
  lines: string[];
}

export interface Line {
  /** `gap` stands between two hunks. */
  kind: "added" | "removed" | "same" | "gap";
  text: string;
  /** In the old text for a removed line, and else in the new. */
  number?: number;
  /** The line on the other side that this one is a rewording of. */
  partner?: string;
}

/** Lines `start` to `end` (exclusive), which are not shown at first. */
export interface Fold {
  start: number;
  end: number;
}

const KINDS: Partial<Record<string, Line["kind"]>> = { "+": "added", "-": "removed", " ": "same" };
/** How many lines further on a reworded line is looked for. */
const LOOKAHEAD = 4;
const RUN_SHOWN = 6;
const LINES_SHOWN = 30;
/** A fold takes up a line itself. */
const LEAST_FOLDED = 4;

function pairRewordedLines(removed: Line[], added: Line[]): void {
  // A few lines may be all that is left of many, and may come from anywhere among them.
  const [few, many] = added.length <= removed.length ? [added, removed] : [removed, added];
  const lookahead = few.length <= LOOKAHEAD ? many.length : LOOKAHEAD;
  let from = 0;
  for (const [at, line] of few.entries()) {
    const near = many.slice(from, Math.max(from, at) + lookahead).slice(-lookahead);
    const match = near.find(({ text }) => areAlike(text, line.text));
    if (!match) continue;
    [line.partner, match.partner] = [match.text, line.text];
    from = many.indexOf(match, from) + 1;
  }
}

/** The runs of lines of one kind. */
function runsOf(lines: Line[]): Fold[] {
  const starts = [...lines.keys()].filter((at) => lines[at]?.kind !== lines[at - 1]?.kind);
  return starts.map((start, at) => ({ start, end: starts[at + 1] ?? lines.length }));
}

/** A text's lines. A line break at its end starts no further line. */
export function splitLines(text: string): string[] {
  return text ? text.replace(/\r?\n$/, "").split(/\r?\n/) : [];
}

export function linesOf(hunks: Hunk[]): Line[] {
  const lines: Line[] = [];
  for (const hunk of hunks) {
    if (lines.length > 0) lines.push({ kind: "gap", text: "⋯" });
    let { oldStart: old, newStart: next } = hunk;
    for (const line of hunk.lines) {
      const kind = KINDS[line.charAt(0)];
      if (!kind) continue;
      lines.push({ kind, text: line.slice(1), number: kind === "removed" ? old : next });
      if (kind !== "added") old++;
      if (kind !== "removed") next++;
    }
  }
  const runs = runsOf(lines);
  for (const [at, { start, end }] of runs.entries()) {
    if (lines[start]?.kind === "removed" && lines[end]?.kind === "added")
      pairRewordedLines(lines.slice(start, end), lines.slice(end, runs[at + 1]?.end));
  }
  return lines;
}

/** Folds the end of each long run, so that what replaces it stays in sight, and then all past the first screenful. */
export function foldsOf(lines: Line[]): Fold[] {
  const folds: Fold[] = [];
  let shown = 0;
  for (const { start, end } of runsOf(lines)) {
    const isReplacement = lines[start]?.kind === "added" && lines[start - 1]?.kind === "removed";
    if (shown >= LINES_SHOWN && !isReplacement && lines.length - start >= LEAST_FOLDED)
      return [...folds, { start, end: lines.length }];
    const isLong = end - start >= RUN_SHOWN + LEAST_FOLDED;
    if (isLong) folds.push({ start: start + RUN_SHOWN, end });
    shown += isLong ? RUN_SHOWN : end - start;
  }
  return folds;
}
