import { name } from "@datapod/hub-protocol/internal";
import { z } from "zod";
import { PodError } from "../../base/errors.ts";
import { pacer } from "../../base/pace.ts";
import type { Context } from "../../base/pod.ts";
import { type Transaction, write } from "../../log/transaction.ts";
import { proposalIds } from "./approve-many.ts";
import { proposalReopened } from "./events.ts";
import { requireProposal } from "./obstacles.ts";
import { findProposal, type Proposal } from "./read.ts";

export const reopenInput = z.strictObject({ proposalId: name });
export const reopenManyInput = z.strictObject({ proposalIds });

/** A deleted document or relation keeps its id, so making it again takes a new one. */
const NEEDING_NEW_ID = ["documents.create", "relations.create"];

/** Reopens a proposal, or says why it cannot be. */
async function reopenOne(tx: Transaction, proposalId: string): Promise<string | undefined> {
  const { status, revertedAt, request, requestId, command } = await requireProposal(tx, proposalId);
  const refusal = (why: string): string => `The proposal "${proposalId}" ${why}.`;
  if (status === "pending") return refusal("is pending already");
  if (status === "validated" && !revertedAt) return refusal("has been applied. Revert it first");
  if (Object.keys(request).length === 0) return refusal("has been erased, so there is nothing to review");
  const newTargetId = revertedAt && NEEDING_NEW_ID.includes(command) ? tx.pod.newId() : undefined;
  await tx.record([proposalReopened(proposalId, { proposalId, newTargetId })], { correlationId: requestId });
  return undefined;
}

/** Gives a rejected or reverted proposal back to the queue, as its service made it. No review rule applies it. */
export function reopen(ctx: Context, { proposalId }: z.infer<typeof reopenInput>): Promise<{ proposal: Proposal }> {
  return write(ctx, async (tx) => {
    const refusal = await reopenOne(tx, proposalId);
    if (refusal) throw new PodError("CONFLICT", refusal);
    return { proposal: await findProposal(tx, proposalId) };
  });
}

interface Reopening {
  reopenedIds: string[];
  skipped: { proposalId: string; reason: string }[];
}

/** Reopens those that can be, in one write. */
export function reopenMany(ctx: Context, { proposalIds }: z.infer<typeof reopenManyInput>): Promise<Reopening> {
  return write(ctx, async (tx) => {
    const { reopenedIds, skipped }: Reopening = { reopenedIds: [], skipped: [] };
    const pace = pacer();
    for (const proposalId of new Set(proposalIds)) {
      const reason = await reopenOne(tx, proposalId);
      if (reason) skipped.push({ proposalId, reason });
      else reopenedIds.push(proposalId);
      await pace();
    }
    return { reopenedIds, skipped };
  });
}
