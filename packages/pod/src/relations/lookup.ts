import {
  and,
  asc,
  type Dialect,
  eq,
  exists,
  getTableColumns,
  gt,
  isOneOf,
  lte,
  type Params,
  type Placeholder,
  query,
  type Scope,
  type SQL,
  sql,
} from "@datapod/db";
import type { Direction } from "@datapod/relations";
import { pacer } from "../pace.ts";
import type { RelationRow } from "./relation.ts";

/** The relations that one index gives in order. A lookup is a few of these, merged. */
export interface Run {
  source?: string;
  target?: string;
  type?: string;
}

export interface Window {
  /** Goes on past this `seq`. */
  after?: number;
  limit: number;
  /** The relations that stood at this time. */
  asOf?: string;
  /** Keeps the relations whose open ends are entities of these types. */
  entityTypes?: string[];
}

type RelationTable = Dialect["t"]["relations"];
type End = RelationTable["sourceEntityId" | "targetEntityId"];

/** The condition that the entity at this end of a relation has one of the types. */
export function endIsOfTypes(dialect: Dialect, userId: Placeholder, end: End, types: Placeholder): SQL {
  const { entities } = dialect.t;
  return exists(
    dialect.db
      .select({ one: sql`1` })
      .from(entities)
      .where(
        and(eq(entities.userId, userId), eq(entities.id, end), isOneOf(dialect, sql`${entities.type} || ''`, types)),
      ),
  );
}

function conditionOf(dialect: Dialect, table: RelationTable, p: Params<Run & Window>, further?: SQL): SQL {
  const isOfTypes = (end: End): SQL | undefined => p.entityTypes && endIsOfTypes(dialect, p.userId, end, p.entityTypes);
  return and(
    eq(table.userId, p.userId),
    p.source ? eq(table.sourceEntityId, p.source) : isOfTypes(table.sourceEntityId),
    p.target ? eq(table.targetEntityId, p.target) : isOfTypes(table.targetEntityId),
    p.type && eq(table.type, p.type),
    p.after && gt(table.seq, p.after),
    p.asOf && lte(sql`coalesce(${table.restoredAt}, ${table.createdAt})`, p.asOf),
    further,
  ) as SQL;
}

function selectFrom({ db }: Dialect, table: RelationTable, condition: SQL | undefined) {
  return db.select(getTableColumns(table)).from(table).where(condition);
}

function isAt({ t: { relations } }: Dialect, { userId, source, target }: Params<Run>): SQL {
  const end = source ? eq(relations.sourceEntityId, source) : target && eq(relations.targetEntityId, target);
  return and(eq(relations.userId, userId), end) as SQL;
}

const selectStanding = query((dialect, p: Params<Run & Window>) => {
  const { relations } = dialect.t;
  const condition = conditionOf(dialect, relations, p);
  return !p.type && !(p.source && p.target) && dialect.firstOfAnyType
    ? selectFrom(dialect, relations, dialect.firstOfAnyType(isAt(dialect, p), condition, p.limit))
    : selectFrom(dialect, relations, condition).orderBy(asc(relations.seq)).limit(p.limit);
});

const selectEnded = query((dialect, p: Params<Run & Window & { asOf: string }>) => {
  const { pastRelations } = dialect.t;
  const table = pastRelations as unknown as RelationTable;
  const condition = conditionOf(dialect, table, p, gt(pastRelations.endedAt, p.asOf));
  return selectFrom(dialect, table, condition).orderBy(asc(table.seq)).limit(p.limit);
});

/** Most entities have no more relations than this, and those are cheapest read at once and in no order. */
const FEW = 32;

const selectAnyAround = query((dialect, { userId, id }: Params<{ id: string }>) => {
  const at = (end: Omit<Params<Run>, "userId">) =>
    selectFrom(dialect, dialect.t.relations, isAt(dialect, { userId, ...end }));
  return at({ source: id })
    .unionAll(at({ target: id }))
    .limit(FEW + 1);
});

/** The entity whose relations the runs are, if they are all of them. */
function entityOf([from, to, ...more]: Run[]): string | undefined {
  const isWhole = from && to && more.length === 0 && !(from.type || from.target || to.type || to.source);
  return isWhole && from.source === to.target ? from.source : undefined;
}

function firstOf(rows: RelationRow[], limit: number): RelationRow[] {
  rows.sort((a, b) => a.seq - b.seq);
  return rows.filter((row, at) => row.seq !== rows[at - 1]?.seq).slice(0, limit);
}

/** The first relations of the runs together, oldest first and each once. It reads at most `limit` from each. */
export async function readRuns(scope: Scope, runs: Run[], window: Window): Promise<RelationRow[]> {
  const { after, limit, asOf, entityTypes } = window;
  const id = after === undefined && !asOf && !entityTypes && entityOf(runs);
  if (id) {
    const some = await selectAnyAround(scope, { id });
    if (some.length <= FEW) return firstOf(some, limit);
  }
  let rows: RelationRow[] = [];
  for (const { source, target, type } of runs) {
    // Spelled out: spreading two objects costs a tenth of the call.
    const args = { source, target, type, after, limit, asOf, entityTypes };
    rows = rows.concat(await selectStanding(scope, args));
    if (asOf) rows = rows.concat(await selectEnded(scope, { ...args, asOf }));
  }
  return firstOf(rows, limit);
}

/** The runs that hold an entity's relations. */
export function runsAround(id: string, direction: Direction, types: (string | undefined)[] = [undefined]): Run[] {
  const runs: Run[] = [];
  for (const type of types) {
    if (direction !== "target") runs.push({ source: id, type });
    if (direction !== "source") runs.push({ target: id, type });
  }
  return runs;
}

/** Every relation of the runs, a page at a time. */
export async function* scanRuns(
  scope: Scope,
  runs: Run[],
  window: Partial<Window> = {},
): AsyncGenerator<RelationRow[]> {
  const { limit = 1000 } = window;
  const pace = pacer();
  for (let { after } = window; ; await pace()) {
    const rows = await readRuns(scope, runs, { ...window, after, limit });
    yield rows;
    if (rows.length < limit) return;
    after = rows.at(-1)?.seq;
  }
}

export async function allRelationsOf(scope: Scope, id: string): Promise<RelationRow[]> {
  const all: RelationRow[] = [];
  for await (const rows of scanRuns(scope, runsAround(id, "both"))) all.push(...rows);
  return all;
}
