import { name } from "@datapod/hub-protocol/internal";
import { authorize, type KeyScope, noteRefusal, type Pod } from "@datapod/pod/host";
import type { Caller } from "@datapod/pod/service";
import { initTRPC, TRPCError } from "@trpc/server";
import { z } from "zod";
import { shapeOf } from "./errors.ts";

export interface ApiContext {
  pod: Pod;
  /** Whoever's key or session came with the request. It is looked up once for a whole batch. */
  authenticate(): Promise<Caller>;
  /** False once the caller has gone, or the server has begun to stop. */
  isOpen(): boolean;
  batchBudget?: Caller["batchBudget"];
}

export interface Meta {
  /** What a caller must show: a key with this scope, `any` key, or a hub `token` in the input. */
  needs: KeyScope | "any" | "token";
}

const t = initTRPC
  .context<ApiContext>()
  .meta<Meta>()
  .create({
    isDev: false,
    errorFormatter: ({ error, path }) => shapeOf(error, path),
    sse: { ping: { enabled: true, intervalMs: 15_000 }, client: { reconnectAfterInactivityMs: 45_000 } },
  });

export const router = t.router;

/** Runs `work` for a key that holds the scope. If a service's call is refused, that is audited. */
export async function asCaller<T>(
  ctx: ApiContext,
  needs: KeyScope | "any",
  path: string,
  work: (caller: Caller) => T | Promise<T>,
): Promise<T> {
  const caller = await ctx.authenticate();
  await authorize(caller, needs, path);
  try {
    return await work(caller);
  } catch (error) {
    await noteRefusal(caller, path, error instanceof TRPCError ? error.cause : error);
    throw error;
  }
}

/** A procedure for a key that holds the scope. The key is checked before the input is read. */
export function withScope(needs: KeyScope | "any") {
  return t.procedure.meta({ needs }).use(({ ctx, path, next }) =>
    asCaller(ctx, needs, path, async (caller) => {
      const result = await next({ ctx: { caller } });
      if (!result.ok) throw result.error;
      return result;
    }),
  );
}

export const owner = withScope("owner");

/** For `hub.*` alone, whose use case checks the token. */
export const withToken = t.procedure.meta({ needs: "token" });

/** A mutation refuses a field that it does not know, since a misspelt one would be lost. A query ignores it. */
export const byId = z.strictObject({ id: name });
export const queryById = z.object(byId.shape);
