import { StorageUnavailableError } from "@datapod/db";
import type { Context, Pod } from "../../base/pod.ts";
import type { Similarity } from "../../graph/search/rank/similarity.ts";
import { ofTypes, type Visibility } from "../../graph/visibility.ts";
import { type EmbeddingIndex, findIndex } from "./index-state.ts";
import { nearestTo, reachOf } from "./nearest.ts";
import { embedQuery, QUERY_MS } from "./query-call.ts";
import { VectorCache } from "./vector-cache.ts";

/** How long a search waits for a service that missed the last deadline. */
const SLOW_WAIT_MS = 200;
const MAX_CALLS = 16;
const REMEMBERED_QUERIES = 50;
const IDLE_MS = 30 * 60_000;

/** What a server keeps between one user's searches. */
interface Searcher {
  cache: VectorCache;
  /** What the first page of each recent query was ranked with, so that its later pages go on in the same order. */
  firstPages: Map<string, Int8Array | undefined>;
  calls: number;
  isSlow: boolean;
  expiry: NodeJS.Timeout;
}

interface Question {
  query?: string;
  match?: "all" | "best";
  type?: string;
  cursor?: string | null;
}

const searchers = new WeakMap<Pod, Map<string, Searcher>>();

function searcherOf({ pod, userId }: Context, index: EmbeddingIndex): Searcher {
  const byUser = searchers.get(pod) ?? new Map<string, Searcher>();
  searchers.set(pod, byUser);
  let searcher = byUser.get(userId);
  if (!searcher?.cache.isOf(index)) {
    clearTimeout(searcher?.expiry);
    const expiry = setTimeout(() => byUser.delete(userId), IDLE_MS).unref();
    searcher = { cache: new VectorCache(index), firstPages: new Map(), calls: 0, isSlow: false, expiry };
    byUser.set(userId, searcher);
  }
  searcher.expiry.refresh();
  return searcher;
}

/** The work's result, or `undefined` on a timeout or if storage is unavailable. A timeout does not cancel the work. */
function within<T>(ms: number, work: Promise<T>): Promise<T | undefined> {
  return new Promise((resolve, reject) => {
    const timer = setTimeout(() => resolve(undefined), ms);
    work
      .then(resolve, (error) => (error instanceof StorageUnavailableError ? resolve(undefined) : reject(error)))
      .finally(() => clearTimeout(timer));
  });
}

/**
 * A circuit breaker: while the service is slow, one call at a time probes it, and no search waits long for the answer.
 */
function ask(ctx: Context, index: EmbeddingIndex, searcher: Searcher, text: string): Promise<Int8Array | undefined> {
  if (searcher.calls >= (searcher.isSlow ? 1 : MAX_CALLS)) return Promise.resolve(undefined);
  searcher.calls++;
  const call = embedQuery(ctx, index, text).then((vector) => ({ vector }));
  const answered = within(QUERY_MS, call)
    .then((answer) => {
      searcher.isSlow = !answer;
      return answer?.vector;
    })
    .finally(() => searcher.calls--);
  return searcher.isSlow ? within(SLOW_WAIT_MS, answered) : answered;
}

/**
 * The entities that are near a query in meaning, for a reader with this visibility. There are none if the user has
 * no embedding service, or it gives no usable answer in time. Never call it inside a transaction.
 */
export async function similarTo(
  ctx: Context,
  visibility: Visibility,
  { query = "", match, type, cursor }: Question,
): Promise<Similarity[]> {
  const index = match === "best" && /[\p{L}\p{N}]/u.test(query) ? await findIndex(ctx) : undefined;
  if (!index?.model) return [];
  const searcher = searcherOf(ctx, index);
  const { cache, firstPages } = searcher;
  const [vector, isLoaded] = await Promise.all([
    cursor && firstPages.has(query) ? firstPages.get(query) : ask(ctx, index, searcher, query),
    within(
      QUERY_MS,
      cache.update(ctx, index).then(() => true),
    ),
  ]);
  const asked = isLoaded ? vector : undefined;
  firstPages.delete(query);
  firstPages.set(query, asked);
  for (const oldest of [...firstPages.keys()].slice(0, -REMEMBERED_QUERIES)) firstPages.delete(oldest);
  if (!asked) return [];
  const ofType = type ? await reachOf(ctx, ofTypes(visibility, [type])) : undefined;
  return nearestTo(asked, cache, await reachOf(ctx, visibility), ofType);
}
