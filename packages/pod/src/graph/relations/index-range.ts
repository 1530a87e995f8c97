import {
  and,
  asc,
  type Dialect,
  eq,
  getTableColumns,
  gt,
  lte,
  type Params,
  query,
  type SQL,
  sql,
  type UserDb,
} from "@datapod/db";
import { pacer } from "../../base/pace.ts";
import type { VisibilityArgs } from "../visibility.ts";
import { isVisibleId } from "../visibility.ts";
import type { RelationRow } from "./relation.ts";

/** A range of one index, which gives relations in the order of `seq`. A lookup merges a few of these. */
export interface IndexRange {
  source?: string;
  target?: string;
  type?: string;
}

/**
 * Paging and filters for a range. Visibility is checked on the ends that the range leaves open; the caller checks any
 * end that it names.
 */
export interface Window extends VisibilityArgs {
  /** Goes on past this `seq`. */
  after?: number;
  limit: number;
  /** The relations that stood at this time. */
  asOf?: string;
}

type RelationTable = Dialect["t"]["relations"];

function conditionOf(dialect: Dialect, table: RelationTable, p: Params<IndexRange & Window>, further?: SQL): SQL {
  return and(
    eq(table.userId, p.userId),
    p.source ? eq(table.sourceEntityId, p.source) : isVisibleId(dialect, p, table.sourceEntityId),
    p.target ? eq(table.targetEntityId, p.target) : isVisibleId(dialect, p, table.targetEntityId),
    p.type && eq(table.type, p.type),
    p.after && gt(table.seq, p.after),
    p.asOf && lte(sql`coalesce(${table.restoredAt}, ${table.createdAt})`, p.asOf),
    further,
  ) as SQL;
}

function selectFrom({ db }: Dialect, table: RelationTable, condition: SQL | undefined) {
  return db.select(getTableColumns(table)).from(table).where(condition);
}

function isAt({ t: { relations } }: Dialect, { userId, source, target }: Params<IndexRange>): SQL {
  const end = source ? eq(relations.sourceEntityId, source) : target && eq(relations.targetEntityId, target);
  return and(eq(relations.userId, userId), end) as SQL;
}

/** Whether the engine lacks an index for the range, and has to merge one range for each relation type. */
function isMerged({ firstOfAnyType }: Dialect, { source, target, type }: IndexRange | Params<IndexRange>): boolean {
  return firstOfAnyType !== undefined && !type && !(source && target);
}

const selectCurrent = query((dialect, p: Params<IndexRange & Window & { until?: number }>) => {
  const { relations } = dialect.t;
  const condition = conditionOf(dialect, relations, p, p.until && lte(relations.seq, p.until));
  return isMerged(dialect, p)
    ? selectFrom(dialect, relations, dialect.firstOfAnyType?.(isAt(dialect, p), condition, p.limit))
    : selectFrom(dialect, relations, condition).orderBy(asc(relations.seq)).limit(p.limit);
});

/** How many relations come next in a merged range, up to the limit, and the `seq` of the last. */
const selectWindow = query((dialect, p: Params<IndexRange & Window>) => {
  const { relations } = dialect.t;
  return dialect.db
    .select({ count: sql<number>`count(*)`, until: sql<number>`max(${relations.seq})` })
    .from(relations)
    .where(dialect.firstOfAnyType?.(isAt(dialect, p), conditionOf(dialect, relations, p), p.limit));
});

const LONGEST_WINDOW = 4096;

/** At least the first `limit` current relations of the range, in no order. */
export async function readCurrent(userDb: UserDb, wanted: IndexRange & Window): Promise<RelationRow[]> {
  const { source, target, limit, asOf, visibleTypes, hideRuleIds, onlyRuleIds } = wanted;
  const isFiltered = asOf || visibleTypes || hideRuleIds || onlyRuleIds;
  if (!isFiltered || !isMerged(userDb.session.dialect, wanted)) return selectCurrent(userDb, wanted);
  // A type whose relations all fail the filter would be read to its end for every page, so this reads windows of
  // growing size.
  const rows: RelationRow[] = [];
  const pace = pacer();
  for (let { after } = wanted, size = limit; ; size = Math.min(size * 4, LONGEST_WINDOW)) {
    const [window] = await selectWindow(userDb, { source, target, after, limit: size });
    if (!window?.count) return rows;
    rows.push(...(await selectCurrent(userDb, { ...wanted, after, until: window.until })));
    if (rows.length >= limit || window.count < size) return rows;
    after = window.until;
    await pace();
  }
}

export const selectEnded = query((dialect, p: Params<IndexRange & Window & { asOf: string }>) => {
  const { pastRelations } = dialect.t;
  const table = pastRelations as unknown as RelationTable;
  const condition = conditionOf(dialect, table, p, gt(pastRelations.endedAt, p.asOf));
  return selectFrom(dialect, table, condition).orderBy(asc(table.seq)).limit(p.limit);
});

/** Most entities have no more relations than this, and those are cheapest read at once and in no order. */
export const FEW = 32;

export const selectAnyAround = query((dialect, { userId, id }: Params<{ id: string }>) => {
  const at = (end: Omit<Params<IndexRange>, "userId">) =>
    selectFrom(dialect, dialect.t.relations, isAt(dialect, { userId, ...end }));
  return at({ source: id })
    .unionAll(at({ target: id }))
    .limit(FEW + 1);
});
