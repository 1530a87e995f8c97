import { COLUMN, COLUMNS, type Head } from "./pages.ts";
import { FIELD, FIELDS } from "./postings.ts";

export interface OpenSegment {
  id: string;
  head: Head;
  /** The numbers of its entries that no longer count, in the order in which they were removed. */
  removed: number[];
}

/** What a caller may search. All else is as if it were not stored: it is in no result and in no statistic. */
export interface Reach {
  types?: string[];
  content: boolean;
  /** These three hold the `seq` of entities. */
  hidden?: Set<number>;
  only?: Set<number>;
  contentHidden?: Set<number>;
}

/** The entries of all segments, counted through, with what one caller may read of each. It is never changed. */
export interface EntryTable {
  segments: OpenSegment[];
  reach: Reach;
  /** The place of each segment's first entry. */
  bases: number[];
  /** The place of each entry's segment. */
  segmentOf: Uint16Array;
  /** How many of each entry's fields may be read: none if it is removed or out of reach. */
  readable: Uint8Array;
  /** The words that may be read, but for the title's. */
  bodyLengths: Uint32Array;
  totalLength: number;
  /** The visible entries by `seq`. */
  byCreation: Uint32Array;
  /** Their `seq` in the same order, side by side for a quick binary search. */
  sortedSeqs: Uint32Array;
}

export function columnOf({ segments, segmentOf, bases }: EntryTable, entry: number, column: number): number {
  const segment = segmentOf[entry] as number;
  const row = entry - (bases[segment] as number);
  return (segments[segment] as OpenSegment).head.table[row * COLUMNS + column] as number;
}

function addSegment({ reach, readable, bodyLengths }: EntryTable, { table, types }: Head, base: number): void {
  const isAllowed = types.map((type) => reach.types?.includes(type) ?? true);
  for (let row = 0, entry = base; row < table.length; row += COLUMNS, entry++) {
    const seq = table[row + COLUMN.seq] as number;
    if (!isAllowed[table[row + COLUMN.type] as number] || reach.hidden?.has(seq) || reach.only?.has(seq) === false)
      continue;
    const fields = reach.content && !reach.contentHidden?.has(seq) ? FIELDS : FIELD.content;
    let length = 0;
    for (let field = FIELD.title + 1; field < fields; field++) length += table[row + COLUMN.lengths + field] as number;
    readable[entry] = fields;
    bodyLengths[entry] = length;
  }
}

/** Where the entry with this number stands in its segment. */
function rowOf({ table }: Head, number: number): number {
  let low = 0;
  for (let high = table.length / COLUMNS - 1; low < high; ) {
    const middle = (low + high) >>> 1;
    if ((table[middle * COLUMNS + COLUMN.number] as number) < number) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** Sorts the entries from `start` on, and merges them with the earlier ones, which `earlier` has sorted already. */
function sortByCreation(table: EntryTable, start: number, earlier?: EntryTable): void {
  const { readable, bodyLengths } = table;
  const seqOf = (entry: number): number => columnOf(table, entry, COLUMN.seq);
  const added: number[] = [];
  let count = 0;
  for (let entry = 0; entry < readable.length; entry++) {
    if (!readable[entry]) continue;
    count++;
    table.totalLength += bodyLengths[entry] as number;
    if (entry >= start) added.push(entry);
  }
  added.sort((a, b) => seqOf(a) - seqOf(b));
  const [entries, seqs] = [new Uint32Array(count), new Uint32Array(count)];
  let [place, next] = [0, 0];
  const takeAddedBefore = (seq: number): void => {
    for (; next < added.length && seqOf(added[next] as number) < seq; place++, next++) {
      entries[place] = added[next] as number;
      seqs[place] = seqOf(added[next] as number);
    }
  };
  for (let at = 0; earlier && at < earlier.byCreation.length; at++) {
    const entry = earlier.byCreation[at] as number;
    if (entry >= start || !readable[entry]) continue;
    takeAddedBefore(earlier.sortedSeqs[at] as number);
    entries[place] = entry;
    seqs[place++] = earlier.sortedSeqs[at] as number;
  }
  takeAddedBefore(Number.POSITIVE_INFINITY);
  table.byCreation = entries;
  table.sortedSeqs = seqs;
}

/** How many of the first segments are the same as before, but for further removals. */
function countKept(before: OpenSegment[], now: OpenSegment[]): number {
  const firstChanged = before.findIndex(
    ({ id, removed }, at) => id !== now[at]?.id || removed.some((number, place) => number !== now[at]?.removed[place]),
  );
  return firstChanged < 0 ? before.length : firstChanged;
}

/**
 * A write changes only the last segments and removes an entry or two, so the rest is copied from `earlier`, which must
 * be a table for the same reach.
 */
export function makeEntryTable(segments: OpenSegment[], reach: Reach, earlier?: EntryTable): EntryTable {
  const kept = earlier?.segments.slice(0, countKept(earlier.segments, segments)) ?? [];
  const isSame = ({ removed }: OpenSegment, at: number): boolean => removed.length === kept[at]?.removed.length;
  if (earlier?.segments.length === segments.length && segments.every(isSame)) return earlier;
  const bases: number[] = [];
  let size = 0;
  for (const { head } of segments) {
    bases.push(size);
    size += head.table.length / COLUMNS;
  }
  const table: EntryTable = {
    segments,
    reach,
    bases,
    segmentOf: new Uint16Array(size),
    readable: new Uint8Array(size),
    bodyLengths: new Uint32Array(size),
    totalLength: 0,
    byCreation: new Uint32Array(),
    sortedSeqs: new Uint32Array(),
  };
  const start = bases[kept.length] ?? size;
  table.readable.set(earlier?.readable.subarray(0, start) ?? []);
  table.bodyLengths.set(earlier?.bodyLengths.subarray(0, start) ?? []);
  for (const [at, { head, removed }] of segments.entries()) {
    const base = bases[at] as number;
    table.segmentOf.fill(at, base, bases[at + 1]);
    if (at >= kept.length) addSegment(table, head, base);
    for (const number of removed.slice(kept[at]?.removed.length)) table.readable[base + rowOf(head, number)] = 0;
  }
  sortByCreation(table, start, earlier);
  return table;
}
