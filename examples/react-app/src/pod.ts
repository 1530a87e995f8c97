import { type AppRouter, createClient } from "@datapod/client";
import { MutationCache, QueryClient } from "@tanstack/react-query";
import { isTRPCClientError } from "@trpc/client";
import { createTRPCOptionsProxy } from "@trpc/tanstack-react-query";
import { freshToken, POD_URL } from "./session.ts";

export const pod = createClient({ url: POD_URL, accessToken: freshToken });

/** Why the pod refused a call, such as `UNAUTHORIZED`. There is none if the call did not reach it. */
export function codeOf(error: unknown): string | undefined {
  return isTRPCClientError<AppRouter>(error) ? error.data?.code : undefined;
}

export const queryClient: QueryClient = new QueryClient({
  defaultOptions: { queries: { retry: (failures, error) => failures < 1 && !codeOf(error) } },
  mutationCache: new MutationCache({ onSettled: () => queryClient.invalidateQueries() }),
});

export const trpc = createTRPCOptionsProxy<AppRouter>({ client: pod.rpc, queryClient });
