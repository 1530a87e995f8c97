import { and, eq, isOneOf, type Params, query, tables, type UserDb } from "@datapod/db";
import { name, time } from "@datapod/hub-protocol/internal";
import { z } from "zod";
import { notFound } from "../../base/errors.ts";
import { orderedPage, shown } from "../../base/paging.ts";
import type { Context } from "../../base/pod.ts";
import type { Match } from "../search/hits.ts";
import type { Similarity } from "../search/rank/similarity.ts";
import { search, type searchInput } from "../search/search.ts";
import { EVERYTHING, ofTypes } from "../visibility.ts";
import type { Entity } from "./entity.ts";
import { entityAt } from "./history.ts";
import { entityPage } from "./page.ts";
import { commonestFirst, countsByType, type TypeCount } from "./tallies.ts";

export const getEntityInput = z.object({ id: name, asOf: time("end").optional() });
export const listEntitiesInput = z.object({
  type: name.optional(),
  updatedAfter: time().optional(),
  ...orderedPage("oldest"),
});

export async function getEntity(
  userDb: UserDb,
  { id, asOf }: z.infer<typeof getEntityInput>,
): Promise<{ entity: Entity }> {
  const entity = await (asOf ? entityAt(userDb, id, { until: asOf }) : tables.entities.find(userDb, { id }));
  if (!entity) throw notFound(asOf ? `record, at ${asOf}, of the entity` : "entity", id);
  return { entity: shown(entity) };
}

export async function entityExists(userDb: UserDb, id: string): Promise<{ exists: boolean }> {
  return { exists: (await existingIds(userDb, [id])).size > 0 };
}

const selectIds = query((dialect, p: Params<{ ids: string[] }>) => {
  const { entities } = dialect.t;
  return dialect.db
    .select({ id: entities.id })
    .from(entities)
    .where(and(eq(entities.userId, p.userId), isOneOf(dialect, entities.id, p.ids)));
});

export async function existingIds(userDb: UserDb, ids: string[]): Promise<Set<string>> {
  return new Set((await selectIds(userDb, { ids })).map(({ id }) => id));
}

export async function listEntities(
  userDb: UserDb,
  { type, updatedAfter, ...page }: z.infer<typeof listEntitiesInput>,
): Promise<{ entities: Entity[]; nextCursor: string | null }> {
  const { rows, nextCursor } = await entityPage(
    userDb,
    ofTypes(EVERYTHING, type ? [type] : undefined),
    { updatedAfter },
    page,
  );
  return { entities: rows.map(shown), nextCursor };
}

export async function searchEntities(
  ctx: Context,
  input: z.infer<typeof searchInput>,
  similar: Similarity[],
): Promise<{ entities: (Entity & Match)[]; nextCursor: string | null }> {
  const { rows, nextCursor } = await search(ctx, EVERYTHING, input, similar);
  return { entities: rows.map(({ source: _, ...hit }) => shown(hit)), nextCursor };
}

/** The thousand commonest types, with how many entities each has. */
export async function countTypes(userDb: UserDb): Promise<{ types: TypeCount[] }> {
  return { types: commonestFirst(await countsByType(userDb)) };
}
