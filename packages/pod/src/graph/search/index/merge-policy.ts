/** Which segments to merge, so that a search opens few and a write seldom rewrites much. Sizes are of indexed text. */

const MERGED_AT_ONCE = 8;
const SMALLEST = 4096;
/** A merge holds up the user's other writes, so it stops taking segments at this size. */
const LARGEST_MERGE = 10_000_000;
const FULL = LARGEST_MERGE / 2;

const tierOf = (size: number): number => Math.max(0, Math.ceil(Math.log2(size / SMALLEST) / 3));

/** The neighbours to merge next, as the bounds of a slice. `sizes` are oldest first. */
export function nextMerge(sizes: number[]): [start: number, end: number] | undefined {
  for (let start = 0; start < sizes.length; ) {
    const nextFull = sizes.findIndex((size, at) => at >= start && size >= FULL);
    const tiers = sizes.slice(start, nextFull < 0 ? undefined : nextFull).map(tierOf);
    // Small segments that are older than a larger one count as being in its tier, or they would never be merged.
    const groupEnd = nextFull < 0 ? start + tiers.lastIndexOf(Math.max(...tiers)) + 1 : nextFull;
    let [end, total] = [start, 0];
    while (end < groupEnd && end - start < MERGED_AT_ONCE && total < LARGEST_MERGE) total += sizes[end++] as number;
    const isDue = end - start === MERGED_AT_ONCE || total >= LARGEST_MERGE || nextFull >= 0;
    if (isDue && end - start > 1) return [start, end];
    start = Math.max(groupEnd, start + 1);
  }
  return undefined;
}
