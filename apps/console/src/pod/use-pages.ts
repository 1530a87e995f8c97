import { type InfiniteData, type QueryKey, type UseInfiniteQueryResult, useInfiniteQuery } from "@tanstack/react-query";
import type { TRPCInfiniteQueryOptions } from "@trpc/tanstack-react-query";

export type Pages<Page> = UseInfiniteQueryResult<InfiniteData<Page>>;

interface Options {
  limit?: number;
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
  options?: Options,
): Pages<Procedure["~types"]["output"]>;
/** @deprecated Pass the procedure of `trpc`. */
export function usePages<Input, Page extends Paged>(
  name: string,
  list: (input: Input) => Promise<Page>,
  input: NoInfer<Input>,
  options?: Options,
): Pages<Page>;
export function usePages(...given: unknown[]): unknown {
  const name = typeof given[0] === "string" ? given.shift() : undefined;
  const [list, input, { limit = 40, refetchInterval, keepsLast } = {}] = given as [unknown, object, Options?];
  const getNextPageParam = (page: Paged): string | null => page.nextCursor;
  const query = name
    ? {
        queryKey: ["pages", name, input, limit] as QueryKey,
        queryFn: ({ pageParam: cursor }: { pageParam: unknown }) =>
          (list as (input: object) => Promise<Paged>)({ ...input, limit, cursor }),
        initialPageParam: undefined,
        getNextPageParam,
      }
    : ((list as List).infiniteQueryOptions as AnyListOptions)({ ...input, limit }, { getNextPageParam });
  return useInfiniteQuery({
    ...(query as unknown as Parameters<typeof useInfiniteQuery>[0]),
    placeholderData: keepsLast ? (last) => last : undefined,
    refetchInterval,
  });
}
