import {
  and,
  asc,
  type Dialect,
  desc,
  eq,
  getTableColumns,
  gt,
  isNull,
  isOneOf,
  lt,
  or,
  type Params,
  query,
  queryOnce,
  type Scope,
  type SQL,
  sql,
} from "@datapod/db";
import { name, page, text } from "@datapod/hub-protocol/internal";
import { z } from "zod";
import type { Entity } from "../entities/entity.ts";
import { badCursor, shown, toPage } from "../paging.ts";
import { type Relation, showRelation } from "../relations/relation.ts";
import { columnKey, filterSql } from "./conditions.ts";
import { DEFAULTS, type Definition, filter, sort } from "./definition.ts";
import { requireView } from "./read.ts";

export const runViewInput = z.object({
  id: name.optional().describe("A saved view; leave it out to try a filter without saving it"),
  filter: filter.optional().describe("Narrows the saved view further, such as to one month of a calendar"),
  sort: sort.optional().describe("In place of the saved view's"),
  ...page,
});

const place = z.tuple([text(1000).nullable(), z.int()]);
type Place = z.infer<typeof place>;

const MOST_RELATIONS = 5000;

/** A page of a view's entities and, for the graph layout, the relations among them. */
export async function runView(
  scope: Scope,
  input: z.infer<typeof runViewInput>,
): Promise<{ entities: Entity[]; relations: Relation[]; nextCursor: string | null }> {
  const saved = input.id ? (await requireView(scope, input.id)).definition : DEFAULTS;
  const order = input.sort ?? saved.sort;
  const after = input.cursor ? readCursor(input.cursor) : undefined;
  const found = await queryOnce(scope, (dialect) => {
    const { entities } = dialect.t;
    const key = order ? sortKey(dialect, scope.userId, order.field) : sql<string | null>`null`;
    const isDescending = order?.direction === "desc";
    const filters = [saved.filter, input.filter ?? {}].map((one) => filterSql(dialect, scope.userId, one));
    return dialect.db
      .select({ ...getTableColumns(entities), key })
      .from(entities)
      .where(and(...filters, after && isPast(dialect, key, isDescending, after)))
      .orderBy(...(order ? [sql`${(isDescending ? desc : asc)(key)} nulls last`] : []), asc(entities.seq))
      .limit(input.limit + 1);
  });
  const { rows, nextCursor } = toPage(found, input.limit, ({ key, seq }) =>
    Buffer.from(JSON.stringify([key, seq])).toString("base64url"),
  );
  const ids = rows.map(({ id }) => id);
  const relations = saved.layout === "graph" ? await selectAmong(scope, { ids }) : [];
  return {
    entities: rows.map(({ key: _, ...entity }) => shown(entity)),
    relations: relations.map(showRelation),
    nextCursor,
  };
}

function sortKey(
  dialect: Dialect,
  userId: string,
  field: NonNullable<Definition["sort"]>["field"],
): SQL<string | null> {
  const { entities, entityFields: fields } = dialect.t;
  const first = dialect.db
    .select({ sortKey: fields.sortKey })
    .from(fields)
    .where(
      and(eq(fields.userId, userId), eq(fields.entityId, entities.id), eq(fields.field, field), eq(fields.position, 0)),
    );
  return sql<string | null>`${columnKey(dialect, field) ?? first}`;
}

function isPast(
  { t: { entities } }: Dialect,
  key: SQL,
  isDescending: boolean,
  [lastKey, lastSeq]: Place,
): SQL | undefined {
  const isLater = gt(entities.seq, lastSeq);
  if (lastKey === null) return and(isNull(key), isLater);
  return or(isNull(key), (isDescending ? lt : gt)(key, lastKey), and(eq(key, lastKey), isLater));
}

function readCursor(cursor: string): Place {
  try {
    return place.parse(JSON.parse(Buffer.from(cursor, "base64url").toString()));
  } catch {
    throw badCursor();
  }
}

const selectAmong = query((dialect, p: Params<{ ids: string[] }>) => {
  const { relations } = dialect.t;
  return dialect.db
    .select()
    .from(relations)
    .where(
      and(
        eq(relations.userId, p.userId),
        isOneOf(dialect, relations.sourceEntityId, p.ids),
        isOneOf(dialect, sql`${relations.targetEntityId} || ''`, p.ids),
      ),
    )
    .orderBy(asc(relations.seq))
    .limit(MOST_RELATIONS);
});
