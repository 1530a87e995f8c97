import { name } from "@datapod/hub-protocol/internal";
import { z } from "zod";
import { wideningBy } from "../../access/visibility/widening.ts";
import { PodError } from "../../base/errors.ts";
import { shown } from "../../base/paging.ts";
import type { Context } from "../../base/pod.ts";
import { requireEntity } from "../../graph/entities/entity.ts";
import { planMerge } from "../../graph/entities/merge.ts";
import { rehearse, write } from "../../log/transaction.ts";
import type { Merge } from "../merge-entities.ts";
import { decideApproval, recordChanges, recordDecision, requirePending, staysPending } from "./approve.ts";
import { findProposal, type Proposal } from "./read.ts";

export const mergeProposalInput = z.strictObject({
  proposalId: name.describe("A pending proposal to create an entity"),
  keepId: name.describe("The entity that it duplicates"),
  dryRun: z.boolean().default(false),
});

/** Approves a new entity and merges it into one that is there, as one approval, which one revert takes back. */
export function mergeProposal(
  ctx: Context,
  { proposalId, keepId, dryRun }: z.infer<typeof mergeProposalInput>,
): Promise<Merge & { proposal: Proposal }> {
  return (dryRun ? rehearse : write)(ctx, async (tx) => {
    const proposal = await requirePending(tx, proposalId);
    if (proposal.command !== "entities.create")
      throw new PodError("BAD_REQUEST", "proposalId: only a proposal to create an entity can be merged into one.");
    await requireEntity(tx, keepId);
    const review = { by: "owner" as const, at: tx.now, merged: true };
    const approval = await decideApproval(tx, proposal, review);
    if ("kind" in approval) throw staysPending(proposal, approval);

    const appliedAfterSeq = tx.lastSeq;
    await recordChanges(tx, proposal, approval.changes);
    const { changes, ...outcome } = await planMerge(tx, { keepId, mergeId: proposal.targetId });
    const widensAccess = await wideningBy(tx, changes);
    const appliedCount = tx.lastSeq - appliedAfterSeq + changes.length;
    // The service has not seen the kept entity's new state, so the merge is in the owner's name.
    await recordChanges(tx, proposal, changes, tx.actor);
    await recordDecision(tx, proposal, { review, appliedAfterSeq, appliedCount, base: approval.base });
    const entity = shown(await requireEntity(tx, keepId));
    return { dryRun, proposal: await findProposal(tx, proposalId), entity, ...outcome, widensAccess };
  });
}
