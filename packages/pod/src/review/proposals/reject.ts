import { ByteBudget } from "@datapod/db";
import { MAX_REJECTION_REASON, name, text } from "@datapod/hub-protocol/internal";
import { z } from "zod";
import { pacer } from "../../base/pace.ts";
import type { Context } from "../../base/pod.ts";
import { type Transaction, write } from "../../log/transaction.ts";
import { abridgedPast } from "./abridge.ts";
import { requirePending } from "./approve.ts";
import { proposalIds } from "./approve-many.ts";
import { proposalRejected } from "./events.ts";
import { findProposal, type Proposal } from "./read.ts";

const reason = text(MAX_REJECTION_REASON).optional().describe("The service can read it");

export const rejectInput = z.strictObject({ proposalId: name, reason });
export const rejectManyInput = z.strictObject({ proposalIds, reason });

async function rejectOne(tx: Transaction, id: string, reason: string | undefined): Promise<Proposal> {
  const { requestId } = await requirePending(tx, id);
  await tx.record([proposalRejected(id, { review: { by: "owner", at: tx.now, reason } })], {
    correlationId: requestId,
  });
  return findProposal(tx, id);
}

export function reject(
  ctx: Context,
  { proposalId, reason }: z.infer<typeof rejectInput>,
): Promise<{ proposal: Proposal }> {
  return write(ctx, async (tx) => ({ proposal: await rejectOne(tx, proposalId, reason) }));
}

/** All or none. */
export function rejectMany(
  ctx: Context,
  { proposalIds, reason }: z.infer<typeof rejectManyInput>,
): Promise<{ proposals: Proposal[] }> {
  return write(ctx, async (tx) => {
    const proposals: Proposal[] = [];
    const budget = new ByteBudget();
    const pace = pacer();
    for (const id of new Set(proposalIds)) {
      await pace();
      proposals.push(abridgedPast(budget, await rejectOne(tx, id, reason)));
    }
    return { proposals };
  });
}
