import { followEvents, followEventsInput, listEventsInput, listOwnEvents, startOf } from "@datapod/pod/owner";
import { TRPCError, tracked } from "@trpc/server";
import { owner, router } from "../trpc.ts";

export const events = router({
  list: owner.input(listEventsInput.prefault({})).query(({ ctx, input }) => listOwnEvents(ctx.caller, input)),
  subscribe: owner.input(followEventsInput.prefault({})).subscription(async ({ ctx, input }) => {
    // Fix the starting `seq` before the reply begins, so that no event after the caller sees "connected" is missed.
    const afterSeq = await startOf(ctx.caller, input);
    return (async function* () {
      for await (const event of followEvents(ctx.caller, afterSeq, ctx.isOpen)) yield tracked(String(event.seq), event);
      // An error of this kind makes a client connect again, where a plain end would make it stop.
      throw new TRPCError({ code: "SERVICE_UNAVAILABLE", message: "The pod is stopping." });
    })();
  }),
});
