import { and, type Dialect, eq, inArray, queryOnce, type SQL, sql, type UserDb } from "@datapod/db";
import { name, page, text } from "@datapod/hub-protocol/internal";
import { z } from "zod";
import { readKeyed } from "../../base/budgeted.ts";
import { badCursor, shown } from "../../base/paging.ts";
import type { Entity } from "../entities/entity.ts";
import { type Relation, type RelationRow, showRelation } from "../relations/relation.ts";
import { filterSql } from "./conditions.ts";
import { DEFAULTS, filter, sort, timezone } from "./definition.ts";
import { findPlaces, isAmong } from "./find.ts";
import { isPast, type Place } from "./order.ts";
import { requireView } from "./read.ts";

export const runViewInput = z.object({
  id: name.optional().describe("A saved view; leave it out to try a filter without saving it"),
  filter: filter.optional().describe("Narrows the saved view further, such as to one month of a calendar"),
  sort: sort.optional().describe("In place of the saved view's"),
  timezone: timezone.nullish().describe("In place of the saved view's"),
  ...page,
});

const place = z.tuple([text(1000).nullable(), z.int()]);

const MAX_RELATIONS = 5000;
const ENDS = ["sourceEntityId", "targetEntityId"] as const;

type Condition = (dialect: Dialect) => SQL | undefined;

export interface ViewPage {
  entities: Entity[];
  /** For the graph layout: those that join this page's entities to each other, or to an earlier page's. */
  relations: Relation[];
  /** Whether the page has more relations than it gives. */
  truncated: boolean;
  nextCursor: string | null;
}

export async function runView(userDb: UserDb, input: z.infer<typeof runViewInput>): Promise<ViewPage> {
  const saved = input.id ? (await requireView(userDb, input.id)).definition : DEFAULTS;
  const order = input.sort ?? saved.sort;
  const zone = input.timezone ?? saved.timezone ?? "UTC";
  const criteria = {
    userId: userDb.userId,
    filters: [saved.filter, input.filter ?? {}],
    zone: zone === "UTC" ? undefined : zone,
  };
  const after = input.cursor ? readCursor(input.cursor) : undefined;
  const found = await findPlaces(userDb, criteria, order, input.limit + 1, after);
  const { rows: entities, taken } = await readKeyed(userDb, found.slice(0, input.limit), entitiesAt);
  const last = found[taken - 1];
  const nextCursor = taken < found.length ? Buffer.from(JSON.stringify(last)).toString("base64url") : null;
  if (saved.layout !== "graph" || !last) return { entities, relations: [], truncated: false, nextCursor };

  const relations = await relationsAmong(
    userDb,
    entities.map(({ id }) => id),
    (dialect) => and(filterSql(dialect, criteria), sql`not (${isPast(dialect, order, criteria, last)})`),
  );
  const truncated = relations.length > MAX_RELATIONS;
  return { entities, relations: relations.slice(0, MAX_RELATIONS).map(showRelation), truncated, nextCursor };
}

/** One that was deleted since it was found is left out. */
async function entitiesAt(userDb: UserDb, places: Place[]): Promise<Entity[]> {
  const seqs = places.map(([, seq]) => seq);
  const rows = await queryOnce(userDb, (dialect) => {
    const { entities } = dialect.t;
    return dialect.db
      .select()
      .from(entities)
      .where(and(eq(entities.userId, userDb.userId), isAmong(dialect, seqs)));
  });
  const bySeq = new Map(rows.map((row) => [row.seq, shown(row)]));
  return seqs.flatMap((seq) => bySeq.get(seq) ?? []);
}

function readCursor(cursor: string): Place {
  try {
    return place.parse(JSON.parse(Buffer.from(cursor, "base64url").toString()));
  } catch {
    throw badCursor();
  }
}

/** The relations with one end among `ids` and the other at an entity that is shown, oldest first. */
async function relationsAmong(userDb: UserDb, ids: string[], isShown: Condition): Promise<RelationRow[]> {
  const found = new Map<string, RelationRow>();
  for (const [near, far] of [ENDS, [ENDS[1], ENDS[0]] as const]) {
    const rows = await queryOnce(userDb, (dialect) => {
      const { relations, entities } = dialect.t;
      const farEnd = dialect.db
        .select({ one: sql`1` })
        .from(entities)
        .where(and(eq(entities.id, relations[far]), isShown(dialect)))
        .limit(1);
      return dialect.db
        .select()
        .from(relations)
        .where(and(eq(relations.userId, userDb.userId), inArray(relations[near], ids), sql`${farEnd} is not null`))
        .orderBy(sql`${relations.seq} + 0`)
        .limit(MAX_RELATIONS + 1);
    });
    for (const relation of rows) found.set(relation.id, relation);
  }
  return [...found.values()].sort((a, b) => a.seq - b.seq);
}
