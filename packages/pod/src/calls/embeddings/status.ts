import type { Params } from "@datapod/db";
import { and, eq, gt, inArray, isNotNull, or, query, sql } from "@datapod/db";
import type { Context } from "../../base/pod.ts";
import type { VisibilityArgs } from "../../graph/visibility.ts";
import { isVisible, visibilityArgs } from "../../graph/visibility.ts";
import { chooseEmbedder, findIndex, obstacleTo, visibleTo } from "./index-state.ts";

export interface EmbeddingStatus {
  /** `null` if no service offers `embedding`. */
  serviceId: string | null;
  /** `null` until the service has answered. */
  model: string | null;
  /** Of the entities that the service may see, those with a current vector for every passage, and the others. */
  done: number;
  pending: number;
  /** What holds the indexing up, if anything does. */
  problem: string | null;
}

const selectCounts = query((dialect, p: Params<VisibilityArgs & { listedSeq?: number }>) => {
  const { entities, embeddedPassages: passages } = dialect.t;
  const waiting = dialect.db
    .select({ entityId: passages.entityId })
    .from(passages)
    .where(and(eq(passages.userId, p.userId), isNotNull(passages.attempts)));
  const isPending = or(p.listedSeq && gt(entities.seq, p.listedSeq), inArray(entities.id, waiting));
  return dialect.db
    .select({ all: sql<number>`count(*)`, pending: sql<number>`count(case when ${isPending} then 1 end)` })
    .from(entities)
    .where(and(eq(entities.userId, p.userId), isVisible(dialect, p)));
});

const NO_SCOPES = 'The service may read no entities. Give it the scopes "entities" and "content", or narrower ones.';

/** How far the indexing has come. A write counts as pending from its commit on. */
export function embeddingStatus({ pod, userId }: Context): Promise<EmbeddingStatus> {
  return pod.db.snapshot(async (session) => {
    const userDb = { session, userId };
    const found = await findIndex(userDb);
    const service = await chooseEmbedder(userDb, found);
    if (!service) return { serviceId: null, model: null, done: 0, pending: 0, problem: null };
    const index = found?.registrationId === service.id ? found : undefined;
    const visibility = await visibleTo(userDb, service);
    const listedSeq = index ? (index.listedSeq ?? undefined) : 0;
    const [{ all = 0, pending = 0 } = {}] = await selectCounts(userDb, { ...visibilityArgs(visibility), listedSeq });
    const obstacle = visibility.types.length === 0 ? NO_SCOPES : await obstacleTo(userDb, service);
    const problem = obstacle ?? index?.lastError ?? null;
    return { serviceId: service.serviceId, model: index?.model ?? null, done: all - pending, pending, problem };
  });
}
