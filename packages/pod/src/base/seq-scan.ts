import {
  and,
  asc,
  type Dialect,
  desc,
  gt,
  isOneOf,
  lt,
  type Params,
  query,
  type SQL,
  sql,
  type UserDb,
} from "@datapod/db";
import { pacer } from "./pace.ts";

/**
 * Finds the first rows, in the order of `seq`, that pass a filter which no index serves. A selective filter in one
 * statement would read the whole table and block other requests, so each statement reads one window of an index.
 */

const WINDOW = 1000;
/** Reading a larger superset would itself be a long statement. */
const LARGEST_SUPERSET = 16 * WINDOW;

/** The rows strictly between two numbers. */
export interface SeqRange {
  low: number;
  high: number;
}

export const EVERY_SEQ: SeqRange = { low: 0, high: Number.MAX_SAFE_INTEGER };

/** The part of a range that comes after a cursor. */
export function pastCursor(range: SeqRange, after: number | undefined, newest?: boolean): SeqRange {
  if (after === undefined) return range;
  return newest ? { ...range, high: Math.min(range.high, after) } : { ...range, low: Math.max(range.low, after) };
}

/**
 * Reads the `seq` of a superset of the matching rows, in no order. It gives `undefined` if that set has `limit` rows or
 * more.
 */
export type Superset = (limit: number) => Promise<number[] | undefined>;

export interface ScanOptions extends SeqRange {
  newest?: true;
  count: number;
  /**
   * Each time the scan has doubled in length, it checks whether one of these is about as small, and if so tests only
   * its rows.
   */
  supersets?: Superset[];
}

type Tables = Dialect["t"];
type Sequenced = { [Name in keyof Tables]: Tables[Name] extends { seq: unknown } ? Tables[Name] : never }[keyof Tables];

interface Definition {
  table: Sequenced;
  /** Equality conditions, including the one on `userId`, that an index ending in `seq` serves. */
  indexed: SQL | undefined;
  test: SQL | undefined;
}

type Window = SeqRange & { newest?: true; count?: number; among?: number[] };

function statementsFor<Args>(define: (dialect: Dialect, p: Params<Args>) => Definition) {
  function partsOf(dialect: Dialect, p: Params<Window>) {
    const { table, indexed, test } = define(dialect, p as unknown as Params<Args>);
    const within = p.among ? isOneOf(dialect, table.seq, p.among) : and(gt(table.seq, p.low), lt(table.seq, p.high));
    const order = (p.newest ? desc : asc)(table.seq);
    const ordered = sql`from ${table} where ${and(indexed, within)} order by ${order}`;
    return { table, test, order, ordered };
  }
  const passing = query((dialect, p: Params<Window>) => {
    const { table, test, order, ordered } = partsOf(dialect, p);
    return dialect.db
      .select({ seq: sql<number>`${table}.seq` })
      .from(sql`(select * ${ordered} limit ${sql.raw(String(WINDOW))}) as ${table}`)
      .where(test)
      .orderBy(order)
      .limit(p.count as NonNullable<typeof p.count>);
  });
  const last = query((dialect, p: Params<Window>) => {
    const { table, ordered } = partsOf(dialect, p);
    return dialect.db
      .select({ seq: sql<number>`seq` })
      .from(sql`(select ${table.seq} ${ordered} limit 1 offset ${sql.raw(String(WINDOW - 1))}) as edge`);
  });
  return { passing, last };
}

async function smallSet(supersets: Superset[], limit: number): Promise<number[] | undefined> {
  for (const superset of supersets) {
    const seqs = await superset(limit);
    if (seqs) return seqs;
  }
  return undefined;
}

/** Defines a scan, which gives the `seq` of the first `count` rows that pass. */
export function seqScan<Args extends object>(
  define: (dialect: Dialect, p: Params<Args>) => Definition,
): (userDb: UserDb, args: Args, options: ScanOptions) => Promise<number[]> {
  const select = statementsFor(define);
  return async (userDb, args, { count, newest, supersets = [], ...whole }) => {
    const found: number[] = [];
    const pace = pacer();
    let range: SeqRange = whole;
    async function test(among?: number[]): Promise<void> {
      const rows = await select.passing(userDb, { ...args, ...range, newest, among, count: count - found.length });
      for (const { seq } of rows) found.push(seq);
    }
    for (let windows = 1; ; windows++) {
      const before = found.length;
      await test();
      const [edge] = found.length < count ? await select.last(userDb, { ...args, ...range, newest }) : [];
      if (!edge) return found;
      range = pastCursor(range, edge.seq, newest);
      await pace();
      if (!Number.isInteger(Math.log2(windows))) continue;
      // A superset's row costs about two of a window's, so it must also be smaller than what is likely left to scan.
      const likelyLeft = (WINDOW * (count - found.length)) / (found.length - before);
      const set = await smallSet(
        supersets,
        Math.min(2 * windows * WINDOW, Math.ceil(likelyLeft / 2), LARGEST_SUPERSET),
      );
      if (!set) continue;
      const rest = [...new Set(set)].filter((seq) => seq > range.low && seq < range.high);
      rest.sort((a, b) => (newest ? b - a : a - b));
      for (let at = 0; at < rest.length && found.length < count; at += WINDOW, await pace()) {
        await test(rest.slice(at, at + WINDOW));
      }
      return found;
    }
  };
}
