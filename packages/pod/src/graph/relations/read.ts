import type { Scope } from "@datapod/db";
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

export async function getRelations(scope: Scope, input: GetInput): Promise<Relations> {
  return showPage(
    await relationPage(scope, EVERYTHING, rangesAround(input.entityId, input.direction, typesOf(input)), input),
  );
}

/** The relations from `a` to `b` and from `b` to `a`. */
export async function relationsBetween(
  scope: Scope,
  { a, b, ...page }: z.infer<typeof betweenInput>,
): Promise<Relations> {
  const ranges = [
    { source: a, target: b },
    { source: b, target: a },
  ];
  return showPage(await relationPage(scope, EVERYTHING, ranges, page));
}

export async function relationsByType(
  scope: Scope,
  { type, ...page }: z.infer<typeof byTypeInput>,
): Promise<Relations> {
  return showPage(await relationPage(scope, EVERYTHING, [{ type }], page));
}

/** The entities at the other end of an entity's relations, each once, in the order of its first such relation. */
export async function getRelated(
  scope: Scope,
  input: GetInput,
): Promise<{ entities: Entity[]; nextCursor: string | null }> {
  const { entityId, asOf, limit } = input;
  const relations = await firstRelations(scope, input);
  const ids = relations.slice(0, limit).map((relation) => otherEnd(relation, entityId));
  const { rows, taken } = await (asOf ? firstEntitiesAt(scope, ids, asOf) : findFirstEntities(scope, EVERYTHING, ids));
  return { entities: rows.map(shown), nextCursor: taken < relations.length ? String(relations[taken - 1]?.seq) : null };
}

/** As {@link findFirstEntities}, at a time in the past. */
async function firstEntitiesAt(
  scope: Scope,
  ids: string[],
  until: string,
): Promise<{ rows: EntityRow[]; taken: number }> {
  async function* states(): AsyncGenerator<EntityRow | null> {
    for (const id of ids) yield (await entityAt(scope, id, { until })) ?? null;
  }
  const { rows } = await takeFitting(states(), { limit: ids.length, budget: pageBudget(scope) });
  return { rows: rows.filter((row) => row !== null), taken: rows.length };
}

/** One more than `limit` of the relations that are the first to lead to their other end. */
async function firstRelations(scope: Scope, input: GetInput): Promise<RelationRow[]> {
  const { entityId, direction, asOf, limit, cursor } = input;
  const after = numberIn(cursor);
  const ranges = rangesAround(entityId, direction, typesOf(input));
  const seen = new Set<string>();
  const firsts: RelationRow[] = [];
  for await (const relations of scanRanges(scope, EVERYTHING, ranges, { after, asOf, limit: limit + 1 })) {
    for (const relation of relations) {
      const id = otherEnd(relation, entityId);
      if (seen.has(id)) continue;
      seen.add(id);
      // An earlier page may have shown this entity for an older relation.
      const toIt = ranges.map((range) => ({ source: id, target: id, ...range }));
      const [first] = after === undefined ? [relation] : await readRanges(scope, EVERYTHING, toIt, { asOf, limit: 1 });
      if (first?.seq === relation.seq && firsts.push(relation) > limit) return firsts;
    }
  }
  return firsts;
}
