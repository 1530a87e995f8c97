import type { Dialect, Params, SQL } from "@datapod/db";
import { and, eq, isOneOf, query, tables } from "@datapod/db";
import { timeNow } from "../../base/pod.ts";
import type { Transaction } from "../../log/transaction.ts";
import { askedWait } from "../deliveries/backoff.ts";
import { noteOutcome, type Outcome } from "../deliveries/call.ts";
import type { Batch } from "./batch.ts";
import { type Answer, type Embedded, isOfIndex } from "./call.ts";
import { type EmbeddingIndex, findIndex, raiseRevision, updateIndex } from "./index-state.ts";

const LARGEST_BATCH = 32;
const FIRST_WAIT_MS = 250;
const LONGEST_WAIT_MS = 5 * 60_000;

type Sent = Params<{ entityIds: string[]; digests: string[] }>;

function wasSent(dialect: Dialect, p: Sent): SQL | undefined {
  const { userId, entityId, digest } = dialect.t.embeddedPassages;
  return and(eq(userId, p.userId), isOneOf(dialect, entityId, p.entityIds), isOneOf(dialect, digest, p.digests));
}

const selectSent = query((dialect, p: Sent) =>
  dialect.db.select().from(dialect.t.embeddedPassages).where(wasSent(dialect, p)),
);
const removeSent = query((dialect, p: Sent) =>
  dialect.db.delete(dialect.t.embeddedPassages).where(wasSent(dialect, p)),
);

function waitAfter(failures: number): number {
  return Math.min(FIRST_WAIT_MS * 2 ** (failures - 1), LONGEST_WAIT_MS);
}

async function noteFailure(tx: Transaction, index: EmbeddingIndex, batch: Batch, outcome: Outcome): Promise<void> {
  for (const { entityId, digest, attempts } of batch.passages)
    await tables.embeddedPassages.update(tx, { entityId, digest, vector: null }, { attempts: (attempts ?? 0) + 1 });
  const failures = index.failures + 1;
  await updateIndex(tx, {
    failures,
    failedAt: tx.now,
    lastError: outcome.error,
    // The batch may have been too large for the service, or too slow.
    batchSize: Math.ceil(batch.passages.length / 2),
    dueAt: timeNow(tx.pod, waitAfter(failures)),
    claimedUntil: timeNow(tx.pod, askedWait(outcome.reply?.retryAfter, tx.pod.now())),
  });
}

/**
 * Starts a new generation, which invalidates every vector. It backs off from a service that keeps changing its model.
 */
function restartFor(tx: Transaction, index: EmbeddingIndex): Partial<EmbeddingIndex> {
  const restarts = index.restarts + 1;
  const pause = restarts > 1 && {
    claimedUntil: timeNow(tx.pod, waitAfter(restarts)),
    lastError: "The service keeps changing its model. Each change starts the index anew.",
  };
  return { generation: index.generation + 1, listedSeq: 0, restarts, ...pause };
}

async function store(tx: Transaction, index: EmbeddingIndex, { passages }: Batch, embedded: Embedded): Promise<void> {
  const { model, dimensions, vectors } = embedded;
  const restart = index.model === null || isOfIndex(embedded, index) ? {} : restartFor(tx, index);
  const { generation = index.generation } = restart;
  const batchSize = Math.min(LARGEST_BATCH, index.batchSize + 1);
  const recovered = { failures: 0, failedAt: null, lastError: null, claimedUntil: "" };
  await updateIndex(tx, { model, dimensions, batchSize, ...recovered, ...restart });
  const byDigest = new Map(passages.map(({ digest }, at) => [digest, Buffer.from((vectors[at] as Int8Array).buffer)]));
  const sent = { entityIds: passages.map(({ entityId }) => entityId), digests: [...byDigest.keys()] };
  // Read again, since a passage may have been edited, hidden or erased during the call.
  const rows = await selectSent(tx, sent);
  await removeSent(tx, sent);
  await tables.embeddedPassages.insert(
    tx,
    rows.map((row) => ({ ...row, vector: byDigest.get(row.digest) ?? null, generation, attempts: null })),
  );
  await raiseRevision(tx, [...new Set(rows.map(({ entityId }) => entityId))]);
}

/** Stores a batch's vectors, or plans the next try. Gives whether to go on at once. */
export async function settleBatch(tx: Transaction, batch: Batch, { outcome, embedded }: Answer): Promise<boolean> {
  await noteOutcome(tx, batch.attempt, outcome);
  const index = await findIndex(tx);
  if (index?.claim !== batch.attempt.requestId) return false;
  await updateIndex(tx, { claim: null });
  await (embedded ? store(tx, index, batch, embedded) : noteFailure(tx, index, batch, outcome));
  return embedded !== undefined;
}
