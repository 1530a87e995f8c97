import { diffArrays } from "diff";

/** The lines `start` to `end` (exclusive) of a base text, and what stands in their place. */
export interface Hunk {
  start: number;
  end: number;
  lines: string[];
}

/** Past this many moved lines a comparison would hold up other callers, and the changed stretch counts as one hunk. */
const MAX_MOVED = 1000;

/** Pairs of indexes, in order, of the lines that two texts share. */
function sharedLines(base: string[], next: string[]): [number, number][] {
  // A line that only one side has cannot match, and leaving those out makes a rewrite as cheap as a small edit.
  const alsoIn = (lines: string[], other: Set<string>): number[] =>
    [...lines.keys()].filter((at) => other.has(lines[at] as string));
  const [left, right] = [alsoIn(base, new Set(next)), alsoIn(next, new Set(base))];
  const parts = diffArrays(left, right, { comparator: (a, b) => base[a] === next[b], maxEditLength: MAX_MOVED });
  const pairs: [number, number][] = [];
  let [a, b] = [0, 0];
  for (const { added, removed, count } of parts ?? []) {
    if (added) b += count;
    else if (removed) a += count;
    else for (let n = 0; n < count; n++) pairs.push([left[a++] as number, right[b++] as number]);
  }
  return pairs;
}

/** What turns `base` into `next`. Lines that are replaced one for one are a hunk each. */
export function hunksOf(base: string[], next: string[]): Hunk[] {
  const shorter = Math.min(base.length, next.length);
  let [head, tail] = [0, 0];
  while (head < shorter && base[head] === next[head]) head++;
  while (head + tail < shorter && base.at(-1 - tail) === next.at(-1 - tail)) tail++;
  const [old, fresh] = [base.slice(head, base.length - tail), next.slice(head, next.length - tail)];

  const hunks: Hunk[] = [];
  let [a, b] = [0, 0];
  for (const [nextA, nextB] of [...sharedLines(old, fresh), [old.length, fresh.length] as const]) {
    const [start, lines] = [head + a, fresh.slice(b, nextB)];
    if (lines.length !== nextA - a) hunks.push({ start, end: head + nextA, lines });
    else
      for (const [at, line] of lines.entries()) hunks.push({ start: start + at, end: start + at + 1, lines: [line] });
    [a, b] = [nextA + 1, nextB + 1];
  }
  return hunks;
}

/** The lines `start` to `end` of the base, with these hunks applied. */
export function applyHunks(base: string[], hunks: Hunk[], start: number, end: number): string[] {
  const parts: string[][] = [];
  let at = start;
  for (const hunk of hunks) {
    parts.push(base.slice(at, hunk.start), hunk.lines);
    at = hunk.end;
  }
  return [...parts, base.slice(at, end)].flat();
}
