import type { AppRouter } from "@datapod/api";
import type { TRPCClient } from "@trpc/client";
import type { inferRouterInputs, inferRouterOutputs } from "@trpc/server";

/** The pod's tRPC router, for tRPC's own integrations such as TanStack Query. */
export type { AppRouter };

/**
 * The input of every procedure.
 *
 * @example
 * const task: Inputs["entities"]["create"] = { type: "task", title: "Book flights" };
 */
export type Inputs = inferRouterInputs<AppRouter>;

/**
 * The output of every procedure, as it is on the wire: times are ISO text.
 *
 * @example
 * type Page = Outputs["proposals"]["list"];
 */
export type Outputs = inferRouterOutputs<AppRouter>;

export type Rpc = TRPCClient<AppRouter>;
