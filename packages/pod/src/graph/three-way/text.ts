import { applyHunks, type Hunk, hunksOf } from "./hunks.ts";

/**
 * A three-way merge by lines. It differs from diff3 in two ways that suit notes: changes to neighbouring lines do not
 * conflict, and lines that both sides add at one place are all kept.
 */

/** The merge base, what stands now, and what someone who started from the base wants. */
export interface Sides<Value> {
  base: Value;
  current: Value;
  wanted: Value;
}

/** Lines that both sides changed, each in its own way. `line` is where they start in the current text, from 1. */
type TextConflict = Sides<string> & { line: number };

export interface MergedText {
  /** In a conflict it has the wanted lines. */
  text: string;
  conflicts: TextConflict[];
}

/** Hunks that overlap, or that add lines at one place. */
interface Cluster {
  start: number;
  end: number;
  current: Hunk[];
  wanted: Hunk[];
}

/** A closing line break ends the last line, and starts no other. */
export function linesOf(text: string): string[] {
  const lines = text.split(/\r?\n/);
  if (lines.at(-1) === "") lines.pop();
  return lines;
}

function clustersOf(current: Hunk[], wanted: Hunk[]): Cluster[] {
  const all = [
    ...current.map((hunk) => ({ hunk, side: "current" as const })),
    ...wanted.map((hunk) => ({ hunk, side: "wanted" as const })),
  ].sort((a, b) => a.hunk.start - b.hunk.start || a.hunk.end - b.hunk.end);
  const clusters: Cluster[] = [];
  for (const { hunk, side } of all) {
    const { start, end } = hunk;
    let last = clusters.at(-1);
    if (!last || !(start < last.end || (start === last.start && end === last.end))) {
      last = { start, end, current: [], wanted: [] };
      clusters.push(last);
    }
    last.end = Math.max(last.end, end);
    last[side].push(hunk);
  }
  return clusters;
}

function isSubsequence(some: string[], all: string[]): boolean {
  let found = 0;
  for (const line of all) if (line === some[found]) found++;
  return found === some.length;
}

/** Both sides' new lines. A heading or the like that both begin with is written once. */
function bothAdditions(current: string[], wanted: string[]): string[] {
  const opening = current.slice(
    0,
    current.findIndex((line, at) => line !== wanted[at]),
  );
  const isShared = opening.some((line) => line.trim()) && !opening.some((line) => /^\s*(```|~~~|---)/.test(line));
  return current.concat(wanted.slice(isShared ? opening.length : 0));
}

/** The lines of a stretch that both sides have changed, or nothing if they conflict. */
function reconcile({ base, current, wanted }: Sides<string[]>): string[] | undefined {
  const [shorter, longer] = current.length <= wanted.length ? [current, wanted] : [wanted, current];
  // Take the longer side if it is the shorter one plus added lines, unless the shorter one removed lines, which is a
  // different change.
  const isWithin = shorter.length === longer.length || shorter.length >= base.length;
  if (isWithin && isSubsequence(shorter, longer)) return longer;
  return base.length === 0 ? bothAdditions(current, wanted) : undefined;
}

/** Leaves out new lines that the other side has too, at the edge of lines that it replaced. */
function withoutRepeats(hunks: Hunk[], others: Hunk[]): Hunk[] {
  const longer = others.filter(({ start, end, lines }) => end > start && lines.length > end - start);
  const touching = new Map(longer.flatMap((hunk) => [[hunk.start, hunk] as const, [hunk.end, hunk] as const]));
  return hunks.filter(({ start, end, lines }) => {
    const other = start === end ? touching.get(start) : undefined;
    return !(other && lines.some((line) => line.trim()) && isSubsequence(lines, other.lines));
  });
}

function lineByLine(hunk: Hunk): Hunk[] {
  const { start, end, lines } = hunk;
  if (lines.length > 0) return [hunk];
  return Array.from({ length: end - start }, (_, at) => ({ start: start + at, end: start + at + 1, lines }));
}

interface MergeOptions {
  /** A line that was added amid lines to be removed is kept, and the rest removed, where it would be a conflict. */
  removesAround?: boolean;
  /** The lines to write for a conflict, in place of the wanted ones. */
  resolve?(sides: Sides<string[]>): string[];
}

/** Makes the wanted changes to the current text. */
export function mergeText(sides: Sides<string>, { removesAround = false, resolve }: MergeOptions = {}): MergedText {
  if (sides.current === sides.base || sides.current === sides.wanted) return { text: sides.wanted, conflicts: [] };
  if (sides.wanted === sides.base) return { text: sides.current, conflicts: [] };
  const base = linesOf(sides.base);
  const [made, asked] = [hunksOf(base, linesOf(sides.current)), hunksOf(base, linesOf(sides.wanted))];
  const split = (hunks: Hunk[]): Hunk[] => (removesAround ? hunks.flatMap(lineByLine) : hunks);
  const clusters = clustersOf(split(withoutRepeats(made, asked)), split(withoutRepeats(asked, made)));

  const merged: Hunk[] = [];
  const conflicts: TextConflict[] = [];
  let shift = 0;
  for (const { start, end, ...hunks } of clusters) {
    const old = base.slice(start, end);
    const [current, wanted] = [applyHunks(base, hunks.current, start, end), applyHunks(base, hunks.wanted, start, end)];
    const ofOneSide = hunks.current.length === 0 ? wanted : hunks.wanted.length === 0 ? current : undefined;
    const lines = ofOneSide ?? reconcile({ base: old, current, wanted });
    if (!lines) {
      const line = start + shift + 1;
      conflicts.push({ line, base: old.join("\n"), current: current.join("\n"), wanted: wanted.join("\n") });
    }
    merged.push({ start, end, lines: lines ?? resolve?.({ base: old, current, wanted }) ?? wanted });
    shift += current.length - old.length;
  }
  return { text: textOf(applyHunks(base, merged, 0, base.length), sides), conflicts };
}

export function lineBreakOf(text: string): string {
  return text.includes("\r\n") ? "\r\n" : "\n";
}

/** The line breaks are the current text's, and so is the last one unless only the wanted text changes that. */
function textOf(lines: string[], { base, current, wanted }: Sides<string>): string {
  const lineBreak = lineBreakOf(current);
  const ending = current.endsWith("\n") === base.endsWith("\n") ? wanted : current;
  const isClosed = lines.length > 0 && (ending.endsWith("\n") || lines.at(-1) === "");
  return lines.join(lineBreak) + (isClosed ? lineBreak : "");
}
