import type { UserDb } from "@datapod/db";
import { direction, name, relationTypes } from "@datapod/hub-protocol/internal";
import { type Edge, type Step, type StepResult, shortestPath, traverse, type Walk } from "@datapod/relations";
import { z } from "zod";
import { PodError } from "../../base/errors.ts";
import { pacer } from "../../base/pace.ts";
import { shown } from "../../base/paging.ts";
import type { Entity } from "../entities/entity.ts";
import { findEntity, findFirstEntities } from "../entities/find.ts";
import type { Visibility } from "../visibility.ts";
import type { IndexRange } from "./index-range.ts";
import { rangesAround, readRanges } from "./lookup.ts";
import { type Relation, type RelationRow, showRelation } from "./relation.ts";

export const traverseInput = z.object({
  entityId: name,
  depth: z.int().min(0).max(10_000),
  types: relationTypes,
  direction,
  limit: z.int().min(1).max(10_000).default(1000).describe("Of entities"),
});
export const shortestPathInput = z.object({ from: name, to: name, types: relationTypes, direction });

const STEP_SIZE = 200;
/** How many relations one call may read, which bounds its time and memory. */
const TRAVERSE_BUDGET = 50_000;
const PATH_BUDGET = 250_000;

/** Runs one of the walks of `@datapod/relations` to its end, and lets other callers in meanwhile. */
export async function drive<E extends Edge, Result>(
  walk: Walk<E, Result>,
  answer: (step: Step<E>) => Promise<StepResult<E>>,
): Promise<Result> {
  const pace = pacer();
  let state = walk.next();
  for (; !state.done; await pace()) state = walk.next(await answer(state.value));
  return state.value;
}

export async function readStep(
  userDb: UserDb,
  visibility: Visibility,
  ranges: IndexRange[],
  after?: number,
): Promise<StepResult<RelationRow>> {
  const edges = await readRanges(userDb, visibility, ranges, { after, limit: STEP_SIZE });
  return { edges, more: edges.length === STEP_SIZE };
}

export async function traverseRelations(
  userDb: UserDb,
  visibility: Visibility,
  { entityId, types, ...options }: z.infer<typeof traverseInput>,
): Promise<{ entities: (Entity & { depth: number })[]; relations: Relation[]; truncated: boolean }> {
  let budget = TRAVERSE_BUDGET;
  let isCut = false;
  const found = await drive(traverse<RelationRow>(entityId, options), async (step) => {
    isCut ||= budget <= 0;
    if (isCut) return { edges: [], more: false };
    const result = await readStep(
      userDb,
      visibility,
      rangesAround(step.entityId, step.direction, types),
      step.after?.seq,
    );
    budget -= result.edges.length;
    return result;
  });
  const depths = new Map(found.entities.map(({ id, depth }) => [id, depth]));
  const ids = [...depths.keys()];
  const { rows: entities, taken } = await findFirstEntities(userDb, visibility, ids);
  const left = new Set(ids.slice(taken));
  const relations = found.relations.filter((one) => !left.has(one.sourceEntityId) && !left.has(one.targetEntityId));
  return {
    entities: entities.map((entity) => Object.assign(shown(entity), { depth: depths.get(entity.id) ?? 0 })),
    relations: relations.map(showRelation),
    truncated: found.truncated || isCut || left.size > 0,
  };
}

/** The path passes through visible entities only. */
export async function findPath(
  userDb: UserDb,
  visibility: Visibility,
  { from, to, types, direction }: z.infer<typeof shortestPathInput>,
): Promise<{ relations: Relation[] | null }> {
  if (from === to) return { relations: (await findEntity(userDb, visibility, from)) ? [] : null };
  let budget = PATH_BUDGET;
  const path = await drive(shortestPath<RelationRow>(from, to, direction), async (step) => {
    if (budget <= 0) {
      const limit = `the limit of ${PATH_BUDGET.toLocaleString("en")} relations`;
      throw new PodError("BAD_REQUEST", `The search reached ${limit}. Narrow it with types or direction.`);
    }
    const result = await readStep(
      userDb,
      visibility,
      rangesAround(step.entityId, step.direction, types),
      step.after?.seq,
    );
    budget -= result.edges.length;
    return result;
  });
  return { relations: path?.map(showRelation) ?? null };
}
