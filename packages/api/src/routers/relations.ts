import {
  createRelation,
  createRelationInput,
  createRelations,
  createRelationsInput,
} from "@datapod/pod/relations/create";
import { deleteRelation, deleteRelationInput } from "@datapod/pod/relations/delete";
import {
  betweenInput,
  byTypeInput,
  getRelated,
  getRelations,
  getRelationsInput,
  relationsBetween,
  relationsByType,
} from "@datapod/pod/relations/read";
import { relationStats, statsInput } from "@datapod/pod/relations/stats";
import { findPath, shortestPathInput, traverseInput, traverseRelations } from "@datapod/pod/relations/walk";
import { owner, router } from "../trpc.ts";

export const relations = router({
  create: owner.input(createRelationInput).mutation(({ ctx, input }) => createRelation(ctx.caller, input)),
  createMany: owner.input(createRelationsInput).mutation(({ ctx, input }) => createRelations(ctx.caller, input)),
  delete: owner.input(deleteRelationInput).mutation(({ ctx, input }) => deleteRelation(ctx.caller, input)),
  get: owner.input(getRelationsInput).query(({ ctx, input }) => getRelations(ctx.caller, input)),
  getRelated: owner.input(getRelationsInput).query(({ ctx, input }) => getRelated(ctx.caller, input)),
  between: owner.input(betweenInput).query(({ ctx, input }) => relationsBetween(ctx.caller, input)),
  byType: owner.input(byTypeInput).query(({ ctx, input }) => relationsByType(ctx.caller, input)),
  getStats: owner.input(statsInput).query(({ ctx, input }) => relationStats(ctx.caller, input.entityId)),
  traverse: owner.input(traverseInput).query(({ ctx, input }) => traverseRelations(ctx.caller, input)),
  shortestPath: owner.input(shortestPathInput).query(({ ctx, input }) => findPath(ctx.caller, input)),
});
