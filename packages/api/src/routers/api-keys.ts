import {
  createKey,
  createKeyInput,
  listKeys,
  listKeysInput,
  revokeKey,
  rotateKey,
  suggestScopes,
  suggestScopesInput,
} from "@datapod/pod/owner";
import { currentKey } from "@datapod/pod/service";
import { byId, owner, router, withScope } from "../trpc.ts";

export const apiKeys = router({
  create: owner.input(createKeyInput).mutation(({ ctx, input }) => createKey(ctx.caller, input)),
  list: owner.input(listKeysInput.prefault({})).query(({ ctx, input }) => listKeys(ctx.caller, input)),
  revoke: owner.input(byId).mutation(({ ctx, input }) => revokeKey(ctx.caller, input.id)),
  rotate: owner.input(byId).mutation(({ ctx, input }) => rotateKey(ctx.caller, input.id)),
  suggestScopes: owner.input(suggestScopesInput.prefault({})).query(({ input }) => suggestScopes(input)),
  current: withScope("any").query(({ ctx }) => currentKey(ctx.caller)),
});
