import { and, asc, type Dialect, desc, eq, gt, queryOnce, type SQL, sql, type UserDb } from "@datapod/db";
import { pacer } from "../../base/pace.ts";
import { LISTS } from "../entities/view-markers.ts";
import { isColumn, isWithin } from "./conditions.ts";
import type { Filter } from "./definition.ts";
import { compareKeys, intersect, isOneKey, justAfter, only, type Range } from "./ranges.ts";

/** Bounded reads of the indexes that views use. Each is one range of one index, and gives entities by their `seq`. */

/** A range of the index of one field's values, which is in order of key and then of `seq`. */
export interface Span extends Range {
  field: string;
}

const LONGEST_READ = 2500;

export type Entry = { key: string; seq: number };

/**
 * Hides a limit from the planner. Without statistics, PostgreSQL expects fewer rows than the limit, and would sort them
 * all instead of walking the index.
 */
function opaqueLimit(limit: number): number {
  return sql`(select ${sql.raw(String(limit))})` as unknown as number;
}

/** A column holds a time without the `d` of its key. */
function inTimeColumn(range: Range): Range {
  const { from = "d", before = "e" } = intersect(range, { from: "d", before: "e" });
  if (compareKeys(from, before) >= 0) return { from: "", before: "" };
  return { from: from.slice(1), before: before === "e" ? undefined : before.slice(1) };
}

async function readSpan(
  userDb: UserDb,
  span: Span,
  limit: number,
  afterSeq = 0,
  isDescending = false,
): Promise<Entry[]> {
  const { field } = span;
  const isTime = isColumn(field) && field !== "type";
  const range = isTime ? inTimeColumn(span) : span;
  const rows = await queryOnce(userDb, ({ db, t }) => {
    const table = isColumn(field) ? t.entities : t.entityFields;
    const key = isColumn(field) ? t.entities[field] : t.entityFields.sortKey;
    const isOfField = isColumn(field) ? undefined : eq(t.entityFields.field, field);
    const keys = isOneKey(range) ? and(eq(key, range.from), gt(table.seq, afterSeq)) : isWithin(sql`${key}`, range);
    const direction = isDescending ? desc : asc;
    return db
      .select({ key, seq: table.seq })
      .from(table)
      .where(and(eq(table.userId, userDb.userId), isOfField, keys))
      .orderBy(direction(key), direction(table.seq))
      .limit(opaqueLimit(limit));
  });
  return isTime ? rows.map(({ key, seq }) => ({ key: `d${key}`, seq })) : rows;
}

/** The entities of one key, or all entities, oldest first. */
export async function readInOrder(
  userDb: UserDb,
  span: Span | undefined,
  limit: number,
  after: number,
): Promise<number[]> {
  const rows = span
    ? await readSpan(userDb, span, limit, after)
    : await queryOnce(userDb, ({ db, t: { entities } }) =>
        db
          .select({ seq: entities.seq })
          .from(entities)
          .where(and(eq(entities.userId, userDb.userId), gt(entities.seq, after)))
          .orderBy(entities.seq)
          .limit(opaqueLimit(limit)),
      );
  return rows.map(({ seq }) => seq);
}

/** The entries that follow `after` by key, in either direction, and within a key oldest first. None means the end. */
export async function readByKey(
  userDb: UserDb,
  span: Span,
  isDescending: boolean,
  limit: number,
  after?: Entry,
): Promise<Entry[]> {
  const { field } = span;
  const ties = after ? await readSpan(userDb, { field, ...only(after.key) }, limit, after.seq) : [];
  if (ties.length === limit) return ties;
  const beyond = after ? (isDescending ? { before: after.key } : { from: justAfter(after.key) }) : {};
  const rest = await readSpan(userDb, { field, ...intersect(span, beyond) }, limit, 0, isDescending);
  if (!isDescending) return ties.concat(rest);
  // Backwards, the index gives ties newest first, so a key that the limit cut short is read again from its start.
  const cutKey = rest.length === limit ? rest.at(-1)?.key : undefined;
  const whole = rest.filter(({ key }) => key !== cutKey).sort((a, b) => compareKeys(b.key, a.key) || a.seq - b.seq);
  const cut = cutKey === undefined ? [] : await readSpan(userDb, { field, ...only(cutKey) }, limit - whole.length);
  return ties.concat(whole, cut);
}

/** Up to `limit` of a set of entities, in no order. Fewer means that they are all. */
export type Lookup = (userDb: UserDb, limit: number) => Promise<number[]>;

export function inSpan(span: Span): Lookup {
  return async (userDb, limit) => {
    const seqs: number[] = [];
    const pace = pacer();
    for (let last: Entry | undefined; seqs.length < limit; await pace()) {
      const wanted = Math.min(LONGEST_READ, limit - seqs.length);
      const entries: Entry[] = await readByKey(userDb, span, false, wanted, last);
      for (const { seq } of entries) seqs.push(seq);
      if (entries.length < wanted) break;
      last = entries.at(-1);
    }
    return seqs;
  };
}

export function relatedTo({ entityId, type, direction }: NonNullable<Filter["related"]>[number]): Lookup[] {
  const across =
    (from: "sourceEntityId" | "targetEntityId", to: typeof from): Lookup =>
    async (userDb, limit) => {
      const rows = await queryOnce(userDb, ({ db, t: { relations, entities } }: Dialect) => {
        const isEnd = and(eq(entities.userId, userDb.userId), eq(entities.id, relations[to]));
        return db
          .select({ seq: sql`${db.select({ seq: entities.seq }).from(entities).where(isEnd)}` as SQL<number> })
          .from(relations)
          .where(
            and(
              eq(relations.userId, userDb.userId),
              eq(relations[from], entityId),
              type ? eq(relations.type, type) : undefined,
              // Always true. Without it the unique index holds all that is asked for, and SQLite would read it whole.
              gt(relations.seq, 0),
            ),
          )
          .limit(limit);
      });
      return rows.map(({ seq }) => seq);
    };
  return [
    ...(direction === "target" ? [] : [across("sourceEntityId", "targetEntityId")]),
    ...(direction === "source" ? [] : [across("targetEntityId", "sourceEntityId")]),
  ];
}

/** Whether any entity has several values in the field. */
export async function hasLists(userDb: UserDb, field: string): Promise<boolean> {
  if (isColumn(field) || field === "title") return false;
  return (await readSpan(userDb, { field: LISTS, ...only(field) }, 1)).length > 0;
}
