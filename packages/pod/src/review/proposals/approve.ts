import type { Actor, MergeBase, Review } from "@datapod/db";
import { name } from "@datapod/hub-protocol/internal";
import { z } from "zod";
import { orRefusal, PodError, parse } from "../../base/errors.ts";
import type { Context } from "../../base/pod.ts";
import type { Change } from "../../log/event.ts";
import { type Transaction, write } from "../../log/transaction.ts";
import { requestFields } from "./actions.ts";
import { commandNamed, isCreation } from "./commands.ts";
import { proposalApproved } from "./events.ts";
import { obstacleFrom } from "./named.ts";
import { edited, type Obstacle, type ProposalRow, requireProposal, staleness, unmetDependency } from "./obstacles.ts";
import { impactNow } from "./preview.ts";
import { findProposal, type Proposal } from "./read.ts";
import { rebaseProposal } from "./rebase.ts";

export const force = z.boolean().optional().describe("Applies it even where it overwrites a later change");
export const edits = requestFields.describe("Fields of `request` to replace");

export const approveInput = z.strictObject({
  proposalId: name,
  edits: edits.optional(),
  force,
});

/** What approving a proposal would append. */
export interface Approval {
  changes: Change[];
  base: MergeBase;
}

export function decidedAlready({ id, status }: ProposalRow): string {
  return `The proposal "${id}" is ${status} already.`;
}

export async function requirePending(ctx: Context, id: string): Promise<ProposalRow> {
  const proposal = await requireProposal(ctx, id);
  if (proposal.status === "pending") return proposal;
  throw new PodError("CONFLICT", decidedAlready(proposal));
}

export function staysPending({ id }: ProposalRow, { kind, message }: Obstacle): PodError {
  const remedy = kind === "stale" ? " Look at it again, or approve with force." : "";
  return new PodError("CONFLICT", `The proposal "${id}" stays pending. ${message}${remedy}`);
}

async function checkEdits(ctx: Context, { command: name, request }: ProposalRow, { edits }: Review): Promise<void> {
  const command = commandNamed(name);
  const input = parse(command.input, edited(request, edits, isCreation(command)));
  if ((await command.targetOf(input, ctx)) === (await command.targetOf(request, ctx))) return;
  throw new PodError("BAD_REQUEST", "edits: cannot change which record the proposal is about.");
}

/** Decides a proposal against the pod as it is now, or says what is in its way. It writes nothing. */
export async function decideApproval(
  ctx: Context,
  proposal: ProposalRow,
  review: Review,
): Promise<Approval | Obstacle> {
  const unmet = await unmetDependency(ctx, proposal);
  if (unmet) return unmet;
  if (review.edits) await checkEdits(ctx, proposal, review);
  const outcome = await orRefusal(async () => {
    const { command, input, targetId, base, conflicts } = await rebaseProposal(ctx, proposal, review.edits);
    const stale = review.forced ? undefined : staleness(proposal, conflicts);
    return stale ?? { changes: await command.decide(ctx, input, targetId), base };
  });
  if (!(outcome instanceof PodError)) return outcome;
  if (review.edits && outcome.code === "BAD_REQUEST") throw outcome;
  return obstacleFrom(ctx, proposal, outcome);
}

function actorOf({ serviceId, proposer }: ProposalRow): Actor {
  return serviceId ? { type: "service", id: serviceId } : { type: "key", id: proposer.slice("key:".length) };
}

/** Appends events that are marked with the proposal's id. The actor is the proposer, unless another is given. */
export async function recordChanges(
  tx: Transaction,
  proposal: ProposalRow,
  changes: Change[],
  who = actorOf(proposal),
): Promise<void> {
  const { id: proposalId, requestId: correlationId, deliveryId } = proposal;
  await tx.record(changes, { correlationId, deliveryId, actor: { ...who, proposalId } });
}

export async function recordDecision(
  tx: Transaction,
  { id, requestId: correlationId, deliveryId }: ProposalRow,
  decision: Parameters<typeof proposalApproved>[1],
): Promise<void> {
  await tx.record([proposalApproved(id, decision)], { correlationId, deliveryId });
}

/** Appends the command's validated events, and then the approval. */
export async function recordApproval(
  tx: Transaction,
  proposal: ProposalRow,
  review: Review,
  { changes, base }: Approval,
): Promise<void> {
  const applied = { appliedAfterSeq: tx.lastSeq, appliedCount: changes.length, base };
  await recordChanges(tx, proposal, changes);
  await recordDecision(tx, proposal, { review, ...applied });
}

const UNSEEN_LOSS: Obstacle = {
  kind: "stale",
  message: "It would now remove something, which it did not when it was shown.",
};

const UNSEEN_REPLACEMENT: Obstacle = {
  kind: "stale",
  message: "It would now overwrite a value, which it did not when it was shown.",
};

/** Applies a proposal for the owner, or gives what is in its way. */
export async function apply(
  tx: Transaction,
  proposal: ProposalRow,
  details: Pick<Review, "edits" | "forced">,
  { mayDestroy = true, mayReplace = true } = {},
): Promise<Obstacle | undefined> {
  const review: Review = { by: "owner", at: tx.now, ...details };
  const outcome = await decideApproval(tx, proposal, review);
  if ("kind" in outcome) return outcome;
  if (!mayDestroy || !mayReplace) {
    const { destroys, fieldsReplaced } = await impactNow(tx, proposal);
    if (destroys && !mayDestroy) return UNSEEN_LOSS;
    if (fieldsReplaced.length > 0 && !mayReplace) return UNSEEN_REPLACEMENT;
  }
  await recordApproval(tx, proposal, review, outcome);
  return undefined;
}

export function approve(
  ctx: Context,
  { proposalId, edits, force }: z.infer<typeof approveInput>,
): Promise<{ proposal: Proposal }> {
  return write(ctx, async (tx) => {
    const proposal = await requirePending(tx, proposalId);
    const obstacle = await apply(tx, proposal, { edits, forced: force });
    if (obstacle) throw staysPending(proposal, obstacle);
    return { proposal: await findProposal(tx, proposalId) };
  });
}
