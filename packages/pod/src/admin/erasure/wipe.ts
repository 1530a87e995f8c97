import { oweScrub, sweepChunks, tables } from "@datapod/db";
import { name } from "@datapod/hub-protocol/internal";
import { z } from "zod";
import { type Context, timeNow } from "../../base/pod.ts";
import { purgeIndex } from "../../graph/search/index/write.ts";
import { rehearse, type Transaction, write } from "../../log/transaction.ts";
import { proposalRejected } from "../../review/proposals/events.ts";
import { findTraces } from "./find-traces.ts";
import { requestsThatRead, searchesFor } from "./reads.ts";
import { redactTraces } from "./redact.ts";
import type { Subject } from "./subject.ts";
import type { Traces } from "./traces.ts";

/** The steps that every erasure shares. */

export const eraseInput = z
  .strictObject({
    id: name.optional(),
    ids: z.array(name).min(1).max(1000).optional().describe("In place of `id`: all of them, or none"),
    dryRun: z.boolean().optional().describe("Lists what would go, and changes nothing"),
  })
  .refine(({ id, ids }) => (id === undefined) !== (ids === undefined), "give either id or ids");
export type EraseInput = z.infer<typeof eraseInput>;

/** What an erasure removed or, for a dry run, would remove. */
export interface Erasure extends Traces {
  /** False for a dry run. */
  erased: boolean;
  /** True if a long reader, such as an export, still holds old pages of the SQLite file. They go when it ends. */
  rewritePending: boolean;
  /** Those that were named, then the duplicates that were merged into them, and their attachments. */
  entityIds: string[];
  relationIds: string[];
  /** The `seq` of each audit entry that loses its `query`. */
  auditSeqs: number[];
  /** Documents and attachments that another entity has too. */
  keptDocumentIds: string[];
  keptAttachmentIds: string[];
}

/** One kind of erasure, once it has taken its records out of the graph and read what they held. */
export interface Plan extends Partial<Pick<Erasure, "relationIds" | "keptDocumentIds" | "keptAttachmentIds">> {
  subject: Subject;
  /** Redacts the records' own events, and appends the erasure's events. Other events are redacted by then. */
  finish(traces: Traces): Promise<void>;
}

/**
 * Cancels the deliveries in flight whose service has read the text: the token is revoked and the reply ignored. Each is
 * then sent again, unless it is erased too.
 */
async function restartCalls(tx: Transaction, readers: Map<string, string>): Promise<void> {
  for (const { id, requestId } of await tables.deliveries.findEach(tx, "status", ["sending"])) {
    if (!requestId || !readers.has(requestId)) continue;
    await tables.hubTokens.remove(tx, { requestId });
    await tables.deliveries.update(tx, { id }, { status: "pending", requestId: null, nextAttemptAt: timeNow(tx.pod) });
    tx.hasDeliveries = true;
  }
}

async function rejectPending(tx: Transaction, proposalIds: string[]): Promise<void> {
  for (const id of proposalIds) {
    if (!(await tables.proposals.count(tx, { id, status: "pending" }))) continue;
    await tx.record([proposalRejected(id, { review: { by: "owner", at: tx.now } })]);
  }
}

export async function erase(
  ctx: Context,
  { id = "", ids = [id], dryRun = false }: EraseInput,
  plan: (tx: Transaction, ids: string[]) => Promise<Plan>,
): Promise<Erasure> {
  const found = await (dryRun ? rehearse : write)(ctx, async (tx) => {
    const { subject, finish, ...lists } = await plan(tx, [...new Set(ids)]);
    const readers = await requestsThatRead(tx, subject);
    const traces = await findTraces(tx, subject, readers);
    const auditSeqs = await searchesFor(tx, subject, readers);
    if (!dryRun) {
      await restartCalls(tx, readers);
      await rejectPending(tx, traces.proposalIds);
      for (const seq of auditSeqs) await tables.audit.update(tx, { seq }, { query: null });
      await redactTraces(tx, traces);
      await finish(traces);
      await sweepChunks(tx);
      await purgeIndex(tx);
      await oweScrub(tx.session);
    }
    const none = { relationIds: [], keptDocumentIds: [], keptAttachmentIds: [] };
    return { entityIds: [...subject.entityIds], ...traces, auditSeqs, ...none, ...lists };
  });
  return { erased: !dryRun, ...found, rewritePending: !dryRun && !(await ctx.pod.db.scrub()) };
}
