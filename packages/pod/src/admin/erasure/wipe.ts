import { oweScrub, sweepChunks, tables, type UserDb } from "@datapod/db";
import { name } from "@datapod/hub-protocol/internal";
import { z } from "zod";
import { type Context, timeNow } from "../../base/pod.ts";
import { purgeIndex } from "../../graph/search/index/write.ts";
import { type Transaction, write } from "../../log/transaction.ts";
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

/** One kind of erasure, once it has read what its records hold. Making a plan writes nothing. */
export interface Plan extends Partial<Pick<Erasure, "relationIds" | "keptDocumentIds" | "keptAttachmentIds">> {
  subject: Subject;
  /** Takes the records out of the graph. It is the first write. */
  remove?(tx: Transaction): Promise<void>;
  /** Redacts the records' own events, and appends the erasure's events. Other events are redacted by then. */
  finish(tx: Transaction, traces: Traces): Promise<void>;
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

type Findings = Omit<Erasure, "erased" | "rewritePending">;

/** Finds all that goes, by reading alone, and gives the write that removes it. */
async function prepare(
  userDb: UserDb,
  { subject, remove, finish, ...lists }: Plan,
): Promise<{ found: Findings; apply(tx: Transaction): Promise<void> }> {
  const readers = await requestsThatRead(userDb, subject);
  const traces = await findTraces(userDb, subject, readers);
  const auditSeqs = await searchesFor(userDb, subject, readers);
  async function apply(tx: Transaction): Promise<void> {
    await remove?.(tx);
    await restartCalls(tx, readers);
    await rejectPending(tx, traces.proposalIds);
    for (const seq of auditSeqs) await tables.audit.update(tx, { seq }, { query: null });
    await redactTraces(tx, traces);
    await finish(tx, traces);
    await sweepChunks(tx);
    await purgeIndex(tx);
    await oweScrub(tx.session);
  }
  const none = { relationIds: [], keptDocumentIds: [], keptAttachmentIds: [] };
  return { found: { entityIds: [...subject.entityIds], ...traces, auditSeqs, ...none, ...lists }, apply };
}

/**
 * A dry run reads a snapshot, so no write waits for it. A real one reads inside its write, or a service could quote the
 * text between the two.
 */
export async function erase(
  ctx: Context,
  { id = "", ids = [id], dryRun = false }: EraseInput,
  plan: (userDb: UserDb, ids: string[]) => Promise<Plan>,
): Promise<Erasure> {
  const prepareIn = async (userDb: UserDb): ReturnType<typeof prepare> =>
    prepare(userDb, await plan(userDb, [...new Set(ids)]));
  if (dryRun) {
    const { found } = await ctx.pod.db.snapshot((session) => prepareIn({ session, userId: ctx.userId }));
    return { erased: false, ...found, rewritePending: false };
  }
  const found = await write(ctx, async (tx) => {
    const { found, apply } = await prepareIn(tx);
    await apply(tx);
    return found;
  });
  return { erased: true, ...found, rewritePending: !(await ctx.pod.db.scrub()) };
}
