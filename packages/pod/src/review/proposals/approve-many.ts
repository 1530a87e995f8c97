import { ByteBudget } from "@datapod/db";
import { MAX_DECISIONS, name } from "@datapod/hub-protocol/internal";
import { z } from "zod";
import { PodError } from "../../base/errors.ts";
import { pacer } from "../../base/pace.ts";
import type { Context } from "../../base/pod.ts";
import { write } from "../../log/transaction.ts";
import { abridgedPast } from "./abridge.ts";
import { apply, decidedAlready, edits, force, requirePending, staysPending } from "./approve.ts";
import { commandNamed, isCreation } from "./commands.ts";
import { type Obstacle, requireProposal } from "./obstacles.ts";
import { findProposal, type Proposal } from "./read.ts";

export const proposalIds = z.array(name).min(1).max(MAX_DECISIONS);
export const approveManyInput = z.strictObject({
  proposalIds,
  edited: z
    .array(z.strictObject({ proposalId: name, edits }))
    .max(MAX_DECISIONS)
    .optional()
    .describe("The edits for some of them"),
  force,
  mayDestroy: z
    .array(name)
    .max(MAX_DECISIONS)
    .optional()
    .describe("Those that were shown to destroy something. Any other that would, when its turn comes, is stale."),
  mayReplace: z
    .array(name)
    .max(MAX_DECISIONS)
    .optional()
    .describe("The same for those that were shown with `fieldsReplaced`"),
  skipBlocked: z.boolean().optional().describe("Applies those that can be, and lists the others in `skipped`"),
});

export interface Batch {
  proposals: Proposal[];
  /** What `skipBlocked` left as it was. `kind` is as in a proposal's `blocked`, or `decided`. */
  skipped: { proposalId: string; kind: Obstacle["kind"] | "decided"; reason: string }[];
}

/**
 * Approves in the order of the log, which puts every proposal after those it depends on. Each is rebased onto the
 * earlier ones, as if approved alone.
 */
export function approveMany(
  ctx: Context,
  { proposalIds, edited: changed = [], force, mayDestroy, mayReplace, skipBlocked }: z.infer<typeof approveManyInput>,
): Promise<Batch> {
  return write(ctx, async (tx) => {
    const editsOf = new Map(changed.map(({ proposalId, edits }) => [proposalId, edits]));
    const stray = changed.find(({ proposalId }) => !proposalIds.includes(proposalId));
    if (stray) throw new PodError("BAD_REQUEST", `edited: "${stray.proposalId}" is not one of proposalIds.`);
    const chosen: { id: string; seq: number }[] = [];
    const pace = pacer();
    for (const id of new Set(proposalIds)) {
      await pace();
      chosen.push({ id, seq: (await (skipBlocked ? requireProposal : requirePending)(tx, id)).seq });
    }
    const { proposals, skipped }: Batch = { proposals: [], skipped: [] };
    const budget = new ByteBudget();
    // The fields of a record that this batch creates hold only proposed values, so replacing them loses nothing.
    const created = new Set<string>();
    for (const { id: proposalId } of chosen.sort((a, b) => a.seq - b.seq)) {
      await pace();
      const proposal = await requireProposal(tx, proposalId);
      if (proposal.status !== "pending") {
        skipped.push({ proposalId, kind: "decided", reason: decidedAlready(proposal) });
        continue;
      }
      const details = { edits: editsOf.get(proposalId), forced: force };
      const target = `${proposal.targetType} ${proposal.targetId}`;
      const leeway = {
        mayDestroy: mayDestroy?.includes(proposalId),
        mayReplace: created.has(target) || mayReplace?.includes(proposalId),
      };
      const obstacle = await apply(tx, proposal, details, leeway);
      if (!obstacle && isCreation(commandNamed(proposal.command))) created.add(target);
      if (!obstacle) proposals.push(abridgedPast(budget, await findProposal(tx, proposalId)));
      else if (skipBlocked) skipped.push({ proposalId, kind: obstacle.kind, reason: obstacle.message });
      else throw staysPending(proposal, obstacle);
    }
    return { proposals, skipped };
  });
}
