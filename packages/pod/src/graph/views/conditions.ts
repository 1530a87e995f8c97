import { alias, and, type Dialect, eq, gte, inArray, lt, lte, or, type SQL, sql } from "@datapod/db";
import { searchableValue } from "../entities/fields.ts";
import type { Condition, Filter } from "./definition.ts";
import { isNegative, type Range, rangesOf } from "./ranges.ts";

/**
 * Turns a view's filter into a test of one row of `entities`, which reads only that entity's own rows. No planner is
 * given a choice: an expression in place of a column hides the indexes that lead with it, and a subquery with a limit
 * is never turned into a join.
 */

/** The filters that an entity must pass, and the zone of their bare dates, unless that is UTC. */
export interface Criteria {
  userId: string;
  filters: Filter[];
  zone?: string;
}

export function isColumn(field: string): field is "type" | "createdAt" | "updatedAt" {
  return field === "type" || field === "createdAt" || field === "updatedAt";
}

/** The sort key of a field that is a column of `entities`, and not a row of `entity_fields`. */
export function columnKey({ t: { entities } }: Dialect, field: string): SQL | undefined {
  if (!isColumn(field)) return undefined;
  return field === "type" ? sql`(${entities.type} || '')` : sql`('d' || ${entities[field]})`;
}

export function isWithin(key: SQL, { from, before }: Range): SQL | undefined {
  return and(from === undefined ? undefined : gte(key, from), before === undefined ? undefined : lt(key, before));
}

/** Whether a value that has the key of a time is a bare date. */
export function isDay(text: SQL): SQL {
  return sql`length(${text}) = 10`;
}

/** `what` of the first of the entity's values in a field that meets `condition`, or null. */
export function ofField({ db, t }: Dialect, userId: string, field: string, what: SQL, condition?: SQL): SQL {
  const { entities, entityFields: fields } = t;
  const isOwn = and(
    eq(fields.userId, userId),
    eq(fields.entityId, entities.id),
    eq(sql`(${fields.field} || '')`, field),
    // Passes over the rows of `view-markers.ts`.
    lte(fields.field, "title"),
    // Always true. Without it the index of values holds all that is asked for, and SQLite would read that whole.
    gte(fields.position, 0),
  );
  return sql`${db.select({ what }).from(fields).where(and(isOwn, condition)).limit(1)}`;
}

/** The test of one value of the field. A negative condition holds where no value passes its positive. */
function test(condition: Condition, key: SQL, text: SQL, zone?: string): SQL | undefined {
  if (condition.op === "contains") return sql`replace(${text}, ${searchableValue(condition.value)}, '') <> ${text}`;
  const tests = rangesOf(condition, zone).map(({ days, ...times }) =>
    days
      ? sql`case when ${isDay(text)} then ${isWithin(key, days)} else ${isWithin(key, times)} end`
      : isWithin(key, times),
  );
  return or(...tests);
}

function holds(dialect: Dialect, { userId, zone }: Criteria, condition: Condition): SQL {
  const { sortKey, value } = dialect.t.entityFields;
  const column = columnKey(dialect, condition.field);
  const passes = test(condition, column ?? sql`${sortKey}`, column ? sql`lower(${column})` : sql`${value}`, zone);
  const positive = column
    ? (passes ?? sql`true`)
    : sql`${ofField(dialect, userId, condition.field, sql`1`, passes)} is not null`;
  return isNegative(condition) ? sql`not (${positive})` : sql`(${positive})`;
}

function isRelated(
  { db, t }: Dialect,
  userId: string,
  related: NonNullable<Filter["related"]>[number],
): SQL | undefined {
  const { entityId, type, direction } = related;
  const links = alias(t.relations, "links");
  const isLinked = (from: "sourceEntityId" | "targetEntityId", to: typeof from): SQL => {
    const joins = and(eq(links.userId, userId), eq(links[from], entityId), eq(links[to], t.entities.id));
    const isOfType = type ? eq(sql`(${links.type} || '')`, type) : undefined;
    return sql`${db.select({ one: sql`1` }).from(links).where(and(joins, isOfType)).limit(1)} is not null`;
  };
  return or(
    direction === "target" ? undefined : isLinked("sourceEntityId", "targetEntityId"),
    direction === "source" ? undefined : isLinked("targetEntityId", "sourceEntityId"),
  );
}

export function filterSql(dialect: Dialect, criteria: Criteria): SQL | undefined {
  const { entities } = dialect.t;
  const tests = criteria.filters.flatMap(({ types, related = [], where = [] }) => [
    types && inArray(sql`(${entities.type} || '')`, types),
    ...related.map((one) => isRelated(dialect, criteria.userId, one)),
    ...where.map((condition) => holds(dialect, criteria, condition)),
  ]);
  return and(eq(entities.userId, criteria.userId), ...tests);
}
