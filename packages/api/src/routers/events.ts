import { followEvents, followEventsInput, listEventsInput, listOwnEvents, startOf } from "@datapod/pod/owner";
import { TRPCError, tracked } from "@trpc/server";
import { owner, router } from "../trpc.ts";

/**
 * tRPC asks for the next value ahead of time, and never awaits it if the subscriber hangs up or stalls meanwhile. Were
 * that promise to reject unhandled, Node would end the process.
 */
function withHandledRejections<T>(source: AsyncGenerator<T, void>): AsyncIterable<T, void> {
  const iterator: AsyncIterator<T, void> = {
    next() {
      const next = source.next();
      next.catch(() => {});
      return next;
    },
    return: () => source.return(),
  };
  return { [Symbol.asyncIterator]: () => iterator };
}

export const events = router({
  list: owner.input(listEventsInput.prefault({})).query(({ ctx, input }) => listOwnEvents(ctx.caller, input)),
  subscribe: owner.input(followEventsInput.prefault({})).subscription(async ({ ctx, input }) => {
    // Fix the starting `seq` before the reply begins, so that no event after the caller sees "connected" is missed.
    const afterSeq = await startOf(ctx.caller, input);
    const stream = (async function* () {
      for await (const event of followEvents(ctx.caller, afterSeq, ctx.isOpen)) yield tracked(String(event.seq), event);
      // An error of this kind makes a client connect again, where a plain end would make it stop.
      throw new TRPCError({ code: "SERVICE_UNAVAILABLE", message: "The pod is stopping." });
    })();
    return withHandledRejections(stream);
  }),
});
