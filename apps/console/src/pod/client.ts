import { type AppRouter, createClient } from "@datapod/client";
import { QueryCache, QueryClient } from "@tanstack/react-query";
import { isTRPCClientError } from "@trpc/client";
import { createTRPCOptionsProxy } from "@trpc/tanstack-react-query";

/** It has no key: the browser sends the session cookie. */
export const pod = createClient({ url: location.origin });
export const { rpc } = pod;

/** For what changes without an event: health, deliveries and the access log. */
export const POLLED = { refetchInterval: 4000 };

export function codeOf(error: unknown): string | undefined {
  return isTRPCClientError<AppRouter>(error) ? error.data?.code : undefined;
}

export function messageOf(error: unknown): string {
  const cause = isTRPCClientError(error) && !codeOf(error) ? error.cause : error;
  if (cause instanceof TypeError) return "The pod cannot be reached. Check that it is running.";
  return error instanceof Error ? error.message : String(error);
}

export const queryClient: QueryClient = new QueryClient({
  defaultOptions: {
    // A pod on this machine answers even when the browser says that it is offline.
    queries: { networkMode: "always", retry: (failures, error) => failures < 2 && !codeOf(error) },
  },
  queryCache: new QueryCache({
    onError(error, query) {
      const session = trpc.apiKeys.current.queryFilter();
      if (codeOf(error) === "UNAUTHORIZED" && query !== queryClient.getQueryCache().find(session))
        void queryClient.invalidateQueries(session, { cancelRefetch: false });
    },
  }),
});

export const trpc = createTRPCOptionsProxy<AppRouter>({ client: rpc, queryClient });

function nextPageUnderWay(): Promise<unknown> | undefined {
  const fetching = queryClient.getQueryCache().findAll({ fetchStatus: "fetching" });
  return fetching.find(({ state }) => state.fetchMeta?.fetchMore)?.promise;
}

/** Reads again whatever is on screen. That would cancel the loading of a next page, so it waits for one. */
export async function refresh(): Promise<void> {
  for (let page = nextPageUnderWay(); page; page = nextPageUnderWay()) {
    await page.catch(() => {});
    await new Promise((resolve) => setTimeout(resolve));
  }
  return queryClient.invalidateQueries();
}
