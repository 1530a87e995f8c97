import type { UserDb } from "@datapod/db";
import { endAsDirection, name, page, pagedDirection, relationTypes, time } from "@datapod/hub-protocol/internal";
import { z } from "zod";
import { pageBudget, takeFitting } from "../../base/budgeted.ts";
import { numberIn, type Page, shown } from "../../base/paging.ts";
import type { Entity, EntityRow } from "../entities/entity.ts";
import { findFirstEntities } from "../entities/find.ts";
import { entityAt } from "../entities/history.ts";
import { EVERYTHING } from "../visibility.ts";
import { rangesAround, readRanges, relationPage, scanRanges } from "./lookup.ts";
import { otherEnd, type Relation, type RelationRow, showRelation } from "./relation.ts";

export const getRelationsInput = endAsDirection(
  z.object({
    entityId: name,
    type: name.optional(),
    types: relationTypes,
    ...pagedDirection,
    asOf: time("end").optional(),
    ...page,
  }),
);
export const betweenInput = z.object({ a: name, b: name, ...page });
export const byTypeInput = z.object({ type: name, ...page });

type GetInput = z.infer<typeof getRelationsInput>;
type Relations = { relations: Relation[]; nextCursor: string | null };

/** Every type that `type` or `types` names. With neither, `undefined` stands for all types. */
function typesOf({ type, types }: GetInput): (string | undefined)[] {
  return types ? [...new Set([...types, type ?? []].flat())] : [type];
}

function showPage({ rows, nextCursor }: Page<RelationRow>): Relations {
  return { relations: rows.map(showRelation), nextCursor };
}

export async function getRelations(userDb: UserDb, input: GetInput): Promise<Relations> {
  return showPage(
    await relationPage(userDb, EVERYTHING, rangesAround(input.entityId, input.direction, typesOf(input)), input),
  );
}

/** The relations from `a` to `b` and from `b` to `a`. */
export async function relationsBetween(
  userDb: UserDb,
  { a, b, ...page }: z.infer<typeof betweenInput>,
): Promise<Relations> {
  const ranges = [
    { source: a, target: b },
    { source: b, target: a },
  ];
  return showPage(await relationPage(userDb, EVERYTHING, ranges, page));
}

export async function relationsByType(
  userDb: UserDb,
  { type, ...page }: z.infer<typeof byTypeInput>,
): Promise<Relations> {
  return showPage(await relationPage(userDb, EVERYTHING, [{ type }], page));
}

/** The entities at the other end of an entity's relations, each once, in the order of its first such relation. */
export async function getRelated(
  userDb: UserDb,
  input: GetInput,
): Promise<{ entities: Entity[]; nextCursor: string | null }> {
  const { entityId, asOf, limit } = input;
  const relations = await firstRelations(userDb, input);
  const ids = relations.slice(0, limit).map((relation) => otherEnd(relation, entityId));
  const { rows, taken } = await (asOf
    ? firstEntitiesAt(userDb, ids, asOf)
    : findFirstEntities(userDb, EVERYTHING, ids));
  return { entities: rows.map(shown), nextCursor: taken < relations.length ? String(relations[taken - 1]?.seq) : null };
}

/** As {@link findFirstEntities}, at a time in the past. */
async function firstEntitiesAt(
  userDb: UserDb,
  ids: string[],
  until: string,
): Promise<{ rows: EntityRow[]; taken: number }> {
  async function* states(): AsyncGenerator<EntityRow | null> {
    for (const id of ids) yield (await entityAt(userDb, id, { until })) ?? null;
  }
  const { rows } = await takeFitting(states(), { limit: ids.length, budget: pageBudget(userDb) });
  return { rows: rows.filter((row) => row !== null), taken: rows.length };
}

/** One more than `limit` of the relations that are the first to lead to their other end. */
async function firstRelations(userDb: UserDb, input: GetInput): Promise<RelationRow[]> {
  const { entityId, direction, asOf, limit, cursor } = input;
  const after = numberIn(cursor);
  const ranges = rangesAround(entityId, direction, typesOf(input));
  const seen = new Set<string>();
  const firsts: RelationRow[] = [];
  for await (const relations of scanRanges(userDb, EVERYTHING, ranges, { after, asOf, limit: limit + 1 })) {
    for (const relation of relations) {
      const id = otherEnd(relation, entityId);
      if (seen.has(id)) continue;
      seen.add(id);
      // An earlier page may have shown this entity for an older relation.
      const toIt = ranges.map((range) => ({ source: id, target: id, ...range }));
      const [first] = after === undefined ? [relation] : await readRanges(userDb, EVERYTHING, toIt, { asOf, limit: 1 });
      if (first?.seq === relation.seq && firsts.push(relation) > limit) return firsts;
    }
  }
  return firsts;
}
