import { COLUMN, COLUMNS, type Head } from "./pages.ts";
import { FIELD, FIELDS } from "./postings.ts";

export interface OpenSegment {
  head: Head;
  /** The numbers of its entries that no longer count. */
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

/** The entries of all segments in one table, with what one caller may read of each. */
export interface EntryTable {
  /** A row of `COLUMNS` for each entry. Its column `type` is an index into `types`. */
  table: Uint32Array;
  types: string[];
  /** The place of each segment's first entry. */
  bases: number[];
  /** How many of each entry's fields may be read: none if it is removed or out of reach. */
  readable: Uint8Array;
  /** The words that may be read, but for the title's. */
  bodyLengths: Uint32Array;
  visibleCount: number;
  totalLength: number;
  /** The visible entries by `seq`, once a search has needed them. */
  byCreation?: number[];
  /** Their `seq` in the same order, side by side for a quick binary search. */
  sortedSeqs?: Uint32Array;
}

function addSegment(entryTable: EntryTable, { head, removed }: OpenSegment, base: number, reach: Reach): void {
  const { table, types } = entryTable;
  table.set(head.table, base * COLUMNS);
  for (const type of head.types) if (!types.includes(type)) types.push(type);
  const typeIds = head.types.map((type) => types.indexOf(type));
  const isAllowed = head.types.map((type) => reach.types?.includes(type) ?? true);
  const gone = removed.toSorted((a, b) => b - a);
  for (let entry = base, end = base + head.table.length / COLUMNS; entry < end; entry++) {
    const row = entry * COLUMNS;
    const type = table[row + COLUMN.type] as number;
    const seq = table[row + COLUMN.seq] as number;
    table[row + COLUMN.type] = typeIds[type] as number;
    if (gone.length > 0 && gone.at(-1) === table[row + COLUMN.number]) gone.pop();
    else if (isAllowed[type] && !reach.hidden?.has(seq) && (reach.only?.has(seq) ?? true)) {
      const fields = reach.content && !reach.contentHidden?.has(seq) ? FIELDS : FIELD.content;
      let length = 0;
      for (let field = FIELD.title + 1; field < fields; field++)
        length += table[row + COLUMN.lengths + field] as number;
      entryTable.readable[entry] = fields;
      entryTable.bodyLengths[entry] = length;
      entryTable.visibleCount++;
      entryTable.totalLength += length;
    }
  }
}

function makeEntryTable(segments: OpenSegment[], reach: Reach): EntryTable {
  const bases: number[] = [];
  let size = 0;
  for (const { head } of segments) {
    bases.push(size);
    size += head.table.length / COLUMNS;
  }
  const columns = { readable: new Uint8Array(size), bodyLengths: new Uint32Array(size) };
  const entryTable = {
    table: new Uint32Array(size * COLUMNS),
    types: [],
    bases,
    ...columns,
    visibleCount: 0,
    totalLength: 0,
  };
  for (const [at, segment] of segments.entries()) addSegment(entryTable, segment, bases[at] as number, reach);
  return entryTable;
}

const CACHED_PER_USER = 4;
/**
 * Each user's latest table for each of a few callers, for as long as the head of their oldest segment is remembered.
 */
const latest = new WeakMap<Head, Map<string, { state: string; entryTable: EntryTable }>>();

/** The cache key of an entry table. Together the two must cover all that the table is made from. */
export interface EntryTableKey {
  caller: string;
  state: string;
}

export async function entryTableOf(
  segments: OpenSegment[],
  key: EntryTableKey,
  reach: () => Promise<Reach>,
): Promise<EntryTable> {
  const oldest = segments[0]?.head;
  if (!oldest) return makeEntryTable(segments, await reach());
  const cached = latest.get(oldest) ?? new Map<string, { state: string; entryTable: EntryTable }>();
  const known = cached.get(key.caller);
  const entryTable = known?.state === key.state ? known.entryTable : makeEntryTable(segments, await reach());
  cached.delete(key.caller);
  latest.set(oldest, cached.set(key.caller, { state: key.state, entryTable }));
  for (const caller of cached.keys()) if (cached.size > CACHED_PER_USER) cached.delete(caller);
  return entryTable;
}
