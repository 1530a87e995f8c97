import {
  createView,
  createViewInput,
  deleteView,
  getView,
  listViews,
  listViewsInput,
  runView,
  runViewInput,
  updateView,
  updateViewInput,
} from "@datapod/pod/owner";
import { byId, owner, queryById, router } from "../trpc.ts";

export const views = router({
  create: owner.input(createViewInput).mutation(({ ctx, input }) => createView(ctx.caller, input)),
  get: owner.input(queryById).query(({ ctx, input }) => getView(ctx.caller, input.id)),
  list: owner.input(listViewsInput.prefault({})).query(({ ctx, input }) => listViews(ctx.caller, input)),
  run: owner.input(runViewInput).query(({ ctx, input }) => runView(ctx.caller, input)),
  update: owner.input(updateViewInput).mutation(({ ctx, input }) => updateView(ctx.caller, input)),
  delete: owner.input(byId).mutation(({ ctx, input }) => deleteView(ctx.caller, input.id)),
});
