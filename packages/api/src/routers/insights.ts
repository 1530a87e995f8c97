import { getInsight, listInsights, listInsightsInput } from "@datapod/pod/owner";
import { owner, queryById, router } from "../trpc.ts";

export const insights = router({
  list: owner.input(listInsightsInput.prefault({})).query(({ ctx, input }) => listInsights(ctx.caller, input)),
  get: owner.input(queryById).query(({ ctx, input }) => getInsight(ctx.caller, input.id)),
});
