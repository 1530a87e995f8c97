import type { Params } from "@datapod/db";
import { and, eq, isNotNull, query, tables } from "@datapod/db";
import type { Context } from "../../base/pod.ts";
import { type Transaction, write } from "../../log/transaction.ts";
import { noteOutcome } from "../deliveries/call.ts";
import { embed, isOfIndex, prepareEmbedding } from "./call.ts";
import { callableEmbedder, type EmbeddingIndex, raiseRevision, updateIndex } from "./index-state.ts";

/** How long the service has to embed a query. */
export const QUERY_MS = 1500;

const selectEmbedded = query(({ db, t: { embeddedPassages: passages } }, p: Params<object>) =>
  db
    .select({ entityId: passages.entityId, digest: passages.digest })
    .from(passages)
    .where(and(eq(passages.userId, p.userId), isNotNull(passages.vector)))
    .limit(1),
);

/**
 * Queues one passage again, whose answer shows the indexer whether the model has changed. One odd answer to a query
 * is not reason enough to send everything anew.
 */
async function recheckModel(tx: Transaction): Promise<void> {
  const [passage] = await selectEmbedded(tx, {});
  if (!passage || (await tables.embeddedPassages.find(tx, { attempts: 0 }))) return;
  await tables.embeddedPassages.update(tx, passage, { vector: null, generation: null, attempts: 0 });
  await raiseRevision(tx, [passage.entityId]);
  await updateIndex(tx, { dueAt: tx.now });
}

/** Has the service embed a query, and audits that. It gives a vector only if that is comparable with the index's. */
export async function embedQuery(ctx: Context, index: EmbeddingIndex, text: string): Promise<Int8Array | undefined> {
  const attempt = await write(ctx, async (tx) => {
    const service = await callableEmbedder(tx, index);
    return service && prepareEmbedding(tx, service, { texts: [text], kind: "query" }, { query: text });
  });
  if (!attempt) return undefined;
  const { outcome, embedded } = await embed(ctx.pod, attempt, 1, { timeoutMs: QUERY_MS });
  const isUsable = embedded && isOfIndex(embedded, index);
  // Most answers change nothing, and need not wait for another commit.
  if (!isUsable || attempt.contact.failures > 0) {
    await write(ctx, async (tx) => {
      await noteOutcome(tx, attempt, outcome);
      if (embedded && !isUsable) await recheckModel(tx);
    });
  }
  return isUsable ? embedded.vectors[0] : undefined;
}
