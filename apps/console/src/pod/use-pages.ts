import { type InfiniteData, type QueryKey, type UseInfiniteQueryResult, useInfiniteQuery } from "@tanstack/react-query";

export type Pages<Page> = UseInfiniteQueryResult<InfiniteData<Page>>;

interface Options {
  limit?: number;
  refetchInterval?: number;
  /** Shows the last list until the next has come, as for a search. */
  keepsLast?: boolean;
}

/**
 * A list, a page at a time. tRPC's own `infiniteQueryOptions` would overwrite `direction`, which relation queries use.
 *
 * @example
 * usePages("insights", rpc.insights.list.query, { serviceId });
 */
export function usePages<Input, Page extends { nextCursor: string | null }>(
  name: string,
  list: (input: Input) => Promise<Page>,
  input: NoInfer<Input>,
  { limit = 40, refetchInterval, keepsLast }: Options = {},
): Pages<Page> {
  return useInfiniteQuery<Page, Error, InfiniteData<Page>, QueryKey, string | undefined>({
    queryKey: ["pages", name, input, limit],
    queryFn: ({ pageParam: cursor }) => list({ ...input, limit, cursor }),
    initialPageParam: undefined,
    getNextPageParam: (page) => page.nextCursor,
    placeholderData: keepsLast ? (last) => last : undefined,
    refetchInterval,
  });
}
