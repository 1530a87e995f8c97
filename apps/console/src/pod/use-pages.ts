import {
  type InfiniteData,
  keepPreviousData,
  type UseInfiniteQueryResult,
  useInfiniteQuery,
} from "@tanstack/react-query";
import type { TRPCInfiniteQueryOptions } from "@trpc/tanstack-react-query";

export type Pages<Page> = UseInfiniteQueryResult<InfiniteData<Page>>;

interface Options {
  limit?: number;
  enabled?: boolean;
  refetchInterval?: number;
  /** Shows the last list until the next has come, as for a search. */
  keepsLast?: boolean;
}

type Paged = { nextCursor: string | null };

/** A paged procedure of `trpc`. */
interface List {
  "~types": { input: unknown; output: Paged };
  infiniteQueryOptions: unknown;
}

/** The adapter's overloads cannot be resolved for a procedure that is a type parameter, so they are called as this. */
type AnyListOptions = TRPCInfiniteQueryOptions<{
  input: { limit: number; cursor?: string | null };
  output: Paged;
  transformer: false;
  errorShape: never;
  featureFlags: { keyPrefix: false };
}>;

/**
 * A list, a page at a time.
 *
 * @example
 * usePages(trpc.insights.list, { serviceId });
 */
export function usePages<Procedure extends List>(
  list: Procedure,
  input: Procedure["~types"]["input"],
  { limit = 40, enabled, refetchInterval, keepsLast }: Options = {},
): Pages<Procedure["~types"]["output"]> {
  return useInfiniteQuery(
    (list.infiniteQueryOptions as AnyListOptions)(
      { ...(input as object), limit },
      {
        getNextPageParam: (page) => page.nextCursor,
        placeholderData: keepsLast ? keepPreviousData : undefined,
        enabled,
        refetchInterval,
      },
    ),
  ) as Pages<Paged>;
}
