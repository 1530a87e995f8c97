import type { Caller } from "@datapod/pod/service";
import type { AnyTRPCProcedure } from "@trpc/server";
import type { z } from "zod";
import { appRouter } from "./router.ts";
import { type ApiContext, asCaller, type Meta } from "./trpc.ts";

/** A query or a mutation of the router, to be called without tRPC's chain of middleware. */
export interface PlainProcedure {
  path: string;
  type: "query" | "mutation";
  /** `readInput` is called only once the key has passed. The input is parsed at once, so no schema may be async. */
  call(ctx: ApiContext, readInput: () => unknown): Promise<unknown>;
}

/** What tRPC's builder keeps of a procedure. */
interface Definition {
  type: AnyTRPCProcedure["_def"]["type"];
  meta: Meta;
  inputs: z.ZodType[];
  middlewares: unknown[];
  resolver(options: { ctx: ApiContext & { caller?: Caller }; input: unknown }): unknown;
}

function callOf(path: string, { meta: { needs }, inputs, middlewares, resolver }: Definition): PlainProcedure["call"] {
  const [schema] = inputs;
  // Expect one middleware each for the key, the input and the resolver. A plain call would silently skip any other.
  if (middlewares.length !== Number(needs !== "token") + Number(schema !== undefined) + 1) {
    throw new Error(`${path} has a middleware that a plain call does not run.`);
  }
  if (needs === "token") return async (ctx, readInput) => resolver({ ctx, input: schema?.parse(readInput()) });
  return (ctx, readInput) =>
    asCaller(ctx, needs, path, (caller) => {
      const { pod, authenticate, isOpen } = ctx;
      return resolver({ ctx: { pod, authenticate, isOpen, caller }, input: schema?.parse(readInput()) });
    });
}

/**
 * The procedures by path. tRPC's middleware chain copies its options several times at each step, which costs as much as
 * a small query.
 */
export const plainProcedures: ReadonlyMap<string, PlainProcedure> = new Map(
  Object.entries(appRouter._def.procedures as unknown as Record<string, { _def: Definition }>).flatMap(
    ([path, { _def }]) =>
      _def.type === "subscription" ? [] : [[path, { path, type: _def.type, call: callOf(path, _def) }]],
  ),
);
