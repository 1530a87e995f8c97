import type { Params } from "@datapod/db";
import { and, asc, eq, isNotNull, query, tables } from "@datapod/db";
import { timeNow } from "../../base/pod.ts";
import { entitiesLinkedTo } from "../../graph/documents/find.ts";
import type { Visibility } from "../../graph/visibility.ts";
import type { Transaction } from "../../log/transaction.ts";
import { CLAIM_MS } from "../deliveries/attempt.ts";
import type { Attempt } from "../deliveries/call.ts";
import { prepareEmbedding } from "./call.ts";
import { followService } from "./follow.ts";
import { callableEmbedder, updateIndex } from "./index-state.ts";
import { listMore, listPassages } from "./listing.ts";
import { digestOf, type PassageRow, readablesOf, textAt } from "./passages.ts";

/** One call's worth of passages, claimed by this server. */
export interface Batch {
  attempt: Attempt;
  passages: PassageRow[];
}

// Passages whose calls have failed go last, so one that the service refuses holds up no other.
const selectWaiting = query(({ db, t: { embeddedPassages: passages } }, p: Params<{ limit: number }>) =>
  db
    .select()
    .from(passages)
    .where(and(eq(passages.userId, p.userId), isNotNull(passages.attempts)))
    .orderBy(asc(passages.attempts), asc(passages.entityId))
    .limit(p.limit),
);

/** The passages' texts, read with the service's current visibility. A passage that has changed or gone is left out. */
async function readTexts(tx: Transaction, visibility: Visibility, waiting: PassageRow[]) {
  const found: { passage: PassageRow; text: string; documentId: string | null }[] = [];
  const entityIds = waiting.map(({ entityId }) => entityId);
  for await (const readable of readablesOf(tx, visibility, entityIds)) {
    for (const passage of waiting.filter(({ entityId }) => entityId === readable.entityId)) {
      const text = textAt(readable, passage);
      const documentId = passage.source === "document" ? readable.documentId : null;
      if (digestOf(passage.source, text) === passage.digest) found.push({ passage, text, documentId });
    }
  }
  return found;
}

/**
 * Does the next step of a user's indexing: it lists more passages, or claims a batch and audits it. The user's write
 * lock ensures that only one server gets the claim.
 */
export async function nextBatch(tx: Transaction): Promise<Batch | "again" | "rest"> {
  const followed = await followService(tx);
  if (!followed) return "rest";
  const { index, visibility } = followed;
  if (index.claimedUntil > timeNow(tx.pod)) return "rest";
  if (index.listedSeq !== null) {
    await listMore(tx, index, visibility);
    return "again";
  }
  const service = await callableEmbedder(tx, index);
  const waiting = await selectWaiting(tx, { limit: index.batchSize });
  if (waiting.length === 0) {
    await updateIndex(tx, { dueAt: null, failures: 0, restarts: 0, failedAt: null, lastError: null });
    return "rest";
  }
  if (!service) {
    await updateIndex(tx, { dueAt: null, failedAt: tx.now });
    return "rest";
  }
  const found = await readTexts(tx, visibility, waiting);
  const entityIds = [...new Set(waiting.map(({ entityId }) => entityId))];
  if (found.length < waiting.length) {
    await listPassages(tx, index, visibility, entityIds);
    return "again";
  }
  const recordIds = found.flatMap(({ documentId }) => documentId ?? []);
  // As for any read, the audit lists a document under every entity that has it.
  const textIds = (await entitiesLinkedTo(tx, recordIds)).map(({ id }) => id);
  const input = { texts: found.map(({ text }) => text), kind: "passage" as const };
  const sent = { entityIds: [...entityIds, ...textIds], recordIds, textIds };
  const attempt = await prepareEmbedding(tx, service, input, sent);
  await updateIndex(tx, { claim: attempt.requestId, claimedUntil: timeNow(tx.pod, CLAIM_MS), dueAt: tx.now });
  return { attempt, passages: found.map(({ passage }) => passage) };
}

/** Extends the claim on the batch by `forMs`. 0 releases it. */
export function holdBatch(tx: Transaction, { attempt }: Batch, forMs: number): Promise<void> {
  return tables.embeddingIndexes.update(tx, { claim: attempt.requestId }, { claimedUntil: timeNow(tx.pod, forMs) });
}
