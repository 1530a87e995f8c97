import { getPreferences, updatePreferences, updatePreferencesInput } from "@datapod/pod/preferences/preferences";
import { owner, router } from "../trpc.ts";

export const preferences = router({
  get: owner.query(({ ctx }) => getPreferences(ctx.caller)),
  update: owner.input(updatePreferencesInput).mutation(({ ctx, input }) => updatePreferences(ctx.caller, input)),
});
