import {
  and,
  asc,
  type Dialect,
  desc,
  eq,
  exists,
  getTableColumns,
  gt,
  isNotNull,
  lt,
  type Params,
  type Placeholder,
  query,
  type Row,
  type SQL,
  sql,
  type UserDb,
} from "@datapod/db";
import { pacer } from "../../base/pace.ts";
import { EVERY_SEQ, type SeqRange } from "../../base/seq-scan.ts";
import { type Entry, EVERY_ID } from "./entry.ts";
import { EXPANDED_AT_ONCE, SHARING_WINDOW, withIds } from "./id-lists.ts";

/**
 * Finds audit entries by an entity's or record's id. An index row points at one entry, and also stands for the later
 * entries that share its id list (`repeatsSeq`). So a page merges the indexed entries with those of every list that is
 * recent enough to have entries on the page.
 */

/** One of the ids is required. With both, an entry must name both. */
export interface Lookup {
  entityId?: string;
  recordId?: string;
  newest?: true;
  /** Every entry unless given. */
  range?: SeqRange;
  limit: number;
}

type Search = Omit<Lookup, "range"> & SeqRange;
type Stored = Row<"audit">;
type Condition<Filter> = (dialect: Dialect, p: Params<Filter>) => SQL | undefined;

const MAX_AT_ONCE = 200;

/** The index rows of the ids that are looked for. */
function indexOf({ db, t: { auditEntities, auditRecords } }: Dialect, p: Params<Search>) {
  const ofRecord = p.recordId && and(eq(auditRecords.userId, p.userId), eq(auditRecords.recordId, p.recordId));
  if (!p.entityId) return { index: auditRecords, isWanted: ofRecord };
  const ofEntity = and(eq(auditEntities.userId, p.userId), eq(auditEntities.entityId, p.entityId));
  const both = db
    .select({ one: sql`1` })
    .from(auditRecords)
    .where(and(ofRecord, eq(auditRecords.seq, auditEntities.seq)));
  return { index: auditEntities, isWanted: and(ofEntity, ofRecord && exists(both)) };
}

/** The row comparisons and the order can be met by no index but `audit_by_list`, whatever the statistics say. */
function repeatsOf({ t: { audit } }: Dialect, p: Params<Search>, list: SQL | Placeholder) {
  const place = sql`(${audit.repeatsSeq}, ${audit.seq})`;
  const inRange = sql`${place} > (${list}, ${p.low}) and ${place} < (${list}, ${p.high})`;
  return {
    isRepeat: and(eq(audit.userId, p.userId), isNotNull(audit.repeatsSeq), inRange),
    order: [audit.repeatsSeq, audit.seq].map((column) => (p.newest ? desc : asc)(column)),
  };
}

function statementsFor<Filter>(condition: Condition<Filter>) {
  const passes = (dialect: Dialect, p: object): SQL | undefined => condition(dialect, p as Params<Filter>);
  const indexed = query((dialect, p: Params<Search>) => {
    const { audit } = dialect.t;
    const { index, isWanted } = indexOf(dialect, p);
    const isEntry = and(eq(audit.userId, p.userId), eq(audit.seq, index.seq));
    return dialect.db
      .select(getTableColumns(audit))
      .from(index)
      .crossJoin(audit)
      .where(and(isWanted, gt(index.seq, p.low), lt(index.seq, p.high), isEntry, passes(dialect, p)))
      .orderBy((p.newest ? desc : asc)(index.seq))
      .limit(p.limit);
  });
  const repeatedLists = query((dialect, p: Params<Search & { earliest: number }>) => {
    const { db, t } = dialect;
    const { index, isWanted } = indexOf(dialect, p);
    const { isRepeat, order } = repeatsOf(dialect, p, sql`${index}.seq`);
    const firstRepeat = db
      .select({ seq: t.audit.seq })
      .from(t.audit)
      .where(and(isRepeat, passes(dialect, p)))
      .orderBy(...order)
      .limit(1);
    return db
      .select({ list: index.seq, first: sql<number>`${firstRepeat}` })
      .from(index)
      .where(and(isWanted, gt(index.seq, p.earliest), lt(index.seq, p.high)))
      .orderBy(p.newest ? sql`2 desc nulls last` : sql`2 asc nulls last`)
      .limit(p.limit);
  });
  const repeats = query((dialect, p: Params<Search & { list: number }>) => {
    const { isRepeat, order } = repeatsOf(dialect, p, p.list);
    return dialect.db
      .select()
      .from(dialect.t.audit)
      .where(and(isRepeat, passes(dialect, p)))
      .orderBy(...order)
      .limit(p.limit);
  });
  return { indexed, repeatedLists, repeats };
}

/** Whether the entry itself has the ids, since it may use only a part of its list. */
function hasIds({ entityId, recordId }: Lookup, { entityIds, recordIds }: Entry): boolean {
  const has = (ids: string[], id = EVERY_ID): boolean => id === EVERY_ID || ids.includes(id);
  return has(entityIds, entityId) && has(recordIds, recordId);
}

/** Defines a lookup of the entries that name an id and meet a condition. `limit` is how many the caller expects to use. */
export function entriesById<Filter>(
  condition: Condition<Filter>,
): (userDb: UserDb, lookup: Lookup & Filter) => AsyncGenerator<Entry> {
  const select = statementsFor(condition);

  async function readPage(userDb: UserDb, search: Search): Promise<Stored[]> {
    const { newest, limit } = search;
    let rows = await select.indexed(userDb, search);
    // Once the page is full, only what comes before its last row can still get onto it.
    const narrowed = (): Search => ({
      ...search,
      ...(rows[limit - 1] && { [newest ? "low" : "high"]: rows[limit - 1]?.seq }),
    });
    const lists = await select.repeatedLists(userDb, { ...narrowed(), earliest: narrowed().low - SHARING_WINDOW });
    for (const { list, first } of lists) {
      const range = narrowed();
      if (first === null || first <= range.low || first >= range.high) break;
      rows = rows.concat(await select.repeats(userDb, { ...range, list }));
      rows = rows.sort((a, b) => (newest ? b.seq - a.seq : a.seq - b.seq)).slice(0, limit);
    }
    return rows;
  }

  return async function* (userDb, { range = EVERY_SEQ, ...lookup }) {
    const search: Search = { ...lookup, ...range };
    for (const pace = pacer(); ; await pace()) {
      const rows = await readPage(userDb, search);
      for (let at = 0; at < rows.length; at += EXPANDED_AT_ONCE) {
        const entries = await withIds(userDb, rows.slice(at, at + EXPANDED_AT_ONCE));
        yield* entries.filter((entry) => hasIds(lookup, entry));
      }
      if (rows.length < search.limit) return;
      search[search.newest ? "high" : "low"] = (rows.at(-1) as Stored).seq;
      search.limit = Math.max(search.limit, Math.min(search.limit * 4, MAX_AT_ONCE));
    }
  };
}
