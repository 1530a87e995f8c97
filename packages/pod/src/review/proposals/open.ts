import { isDeepStrictEqual } from "node:util";
import { type Review, tables } from "@datapod/db";
import { type Access, proposerOf } from "../../access/tokens/access.ts";
import { wideningBy } from "../../access/visibility/widening.ts";
import { orRefusal, PodError } from "../../base/errors.ts";
import { canCloseCycle } from "../../graph/relations/cycles.ts";
import { withoutContent } from "../../log/command.ts";
import type { Transaction } from "../../log/transaction.ts";
import { findRule } from "../review-rules/rules.ts";
import { asRevision, type Request, TASK_COMPLETION } from "./actions.ts";
import { decideApproval, recordApproval } from "./approve.ts";
import { asNextRound } from "./completion.ts";
import { findDuplicates, findSameRelation, twinKeyOf } from "./duplicates.ts";
import { type Opened, proposalOpened } from "./events.ts";
import { type ProposalRow, requireProposal } from "./obstacles.ts";
import { asSeenNow, isWithheldFrom } from "./own.ts";
import { checkReach, linksToHidden } from "./reach.ts";
import { findBase } from "./rebase.ts";

const MAX_PENDING = 10_000;

/** What the proposals of one call have in common. */
export interface Submission
  extends Pick<Opened, "groupId" | "insightId" | "confidence" | "reasoning" | "idempotencyKey"> {
  /**
   * The last `seq` when the call arrived. It keeps an action's merge base from including an earlier action of the same
   * call that a rule applied.
   */
  proposedSeq: number;
}

/** Each call is a group of its own for review. */
export function newSubmission(tx: Transaction, given: Partial<Submission>): Submission {
  const { insightId = null, confidence = null, reasoning = null, idempotencyKey = null } = given;
  const groupId = insightId ?? tx.pod.newId();
  return { groupId, insightId, confidence, reasoning, idempotencyKey, proposedSeq: tx.lastSeq };
}

export async function checkPendingLimit(tx: Transaction, access: Access, count: number): Promise<void> {
  const pending = count > 0 ? await tables.proposals.count(tx, { proposer: proposerOf(access), status: "pending" }) : 0;
  if (pending + count > MAX_PENDING) {
    const message = `Past the limit of ${MAX_PENDING.toLocaleString("en")} pending proposals for a service. Wait until the owner has reviewed some.`;
    throw new PodError("TOO_MANY_REQUESTS", message);
  }
}

/** Refuses a self-loop, which could never be approved. Other cycles depend on the graph at the time of review. */
function checkNoLoop({ command, input: { sourceEntityId, targetEntityId, type } }: Request): void {
  if (command.name !== "relations.create" || sourceEntityId !== targetEntityId || !canCloseCycle(String(type))) return;
  const message = `"${sourceEntityId}" ${type} "${targetEntityId}" would be a cycle. Its ends must be two entities.`;
  throw new PodError("BAD_REQUEST", `targetEntityId: ${message}`);
}

/**
 * Runs a command for a service: appends its requested event and opens a proposal, which is applied at once only if one
 * of the owner's rules says so. A refusal comes before anything is written.
 */
export async function openProposal(
  tx: Transaction,
  access: Access,
  given: Request,
  { proposedSeq, ...submission }: Submission,
): Promise<ProposalRow> {
  const { serviceId, requestId, deliveryId } = access;
  const request = await asNextRound(tx, access, await asRevision(tx, access, given));
  const { action, command, input } = request;
  const repeated = await findRepeat(tx, access, request);
  if (repeated && !(await isWithheldFrom(tx, access, repeated))) return asSeenNow(access, repeated);

  const asked = { serviceId, command: command.name, request: input, confidence: submission.confidence };
  const needsReview = action.requiresConfirmation || (await linksToHidden(tx, access, request));
  const rule = needsReview ? undefined : await findRule(tx, { ...asked, eventType: action.eventType });
  // Only a proposal that a rule applies at once takes the existing relation's id. That relation may be deleted before a
  // review.
  const sameId = rule && (await findSameRelation(tx, access, request));
  const targetId = sameId ?? (await command.targetOf(input, tx)) ?? tx.pod.newId();
  const dependencies = await checkReach(tx, access, given, request === given ? targetId : String(given.input.id));
  checkNoLoop(request);
  const dependsOn = [...new Set(dependencies.map(({ id }) => id))];
  const { targetType } = command;
  // If the target is only proposed, a stored record with its id is an unrelated one that the token cannot read.
  const isOnlyProposed = dependencies.some((made) => made.targetType === targetType && made.targetId === targetId);
  // Report only invalid input now. A conflict could reveal what the token cannot read, so it is left for review.
  const isSkipped = isOnlyProposed || command.name.endsWith(".delete") || command.name === "entities.merge";
  const trial = isSkipped || (await orRefusal(() => command.decide(tx, input, targetId)));
  if (trial instanceof PodError && trial.code === "BAD_REQUEST") throw trial;

  const proposer = proposerOf(access);
  const base = await findBase(tx, { ...asked, proposer, targetType, targetId }, proposedSeq);
  const duplicateOf = await findDuplicates(tx, access, request);
  const origin = { correlationId: requestId, deliveryId };
  const { eventType } = given.action;
  const { edits: _, ...data } = action.data;
  const [event] = await tx.record([{ eventType, subjectId: targetId, data: withoutContent(data) }], origin);
  const id = tx.pod.newId();
  const source = {
    serviceId,
    requestId,
    deliveryId,
    proposer,
    eventId: event?.id ?? "",
    eventType,
  };
  const target = {
    command: command.name,
    targetType,
    targetId,
    base,
    dependsOn,
    duplicateOf,
    twinKey: twinKeyOf(request),
  };
  await tx.record([proposalOpened(id, { ...submission, ...source, ...target, request: input })], origin);

  const proposal = await requireProposal(tx, id);
  return rule ? applyByRule(tx, proposal, rule.id) : proposal;
}

async function applyByRule(tx: Transaction, proposal: ProposalRow, ruleId: string): Promise<ProposalRow> {
  const review: Review = { by: "rule", at: tx.now, ruleId };
  const approval = await decideApproval(tx, proposal, review);
  if ("kind" in approval || (await wideningBy(tx, approval.changes))) return proposal;
  // A rule for new documents never covers replacing one.
  const id = proposal.command === "documents.create" && proposal.request.entityId;
  if (typeof id === "string" && (await tables.entities.find(tx, { id }))?.documentId) return proposal;
  await recordApproval(tx, proposal, review, approval);
  return { ...proposal, status: "validated", review };
}

/** Delivery is at least once, so a retry may repeat a proposal. Finds the same proposal from an earlier attempt. */
async function findRepeat(
  tx: Transaction,
  { deliveryId, requestId, serviceId }: Access,
  request: Request,
): Promise<ProposalRow | undefined> {
  if (!deliveryId || ((await tables.deliveries.find(tx, { id: deliveryId }))?.attempts ?? 0) < 2) return undefined;
  const earlier = await tables.proposals.list(tx, { where: { deliveryId, serviceId }, orderBy: "seq" });
  // The earlier attempt may have moved a repeating task on, so that the same completion now asks for other dates.
  const isSameCompletion = ({ eventType, targetId }: ProposalRow): boolean =>
    eventType === TASK_COMPLETION && request.action.eventType === eventType && targetId === request.input.id;
  return earlier.find(
    (proposal) =>
      proposal.requestId !== requestId &&
      proposal.command === request.command.name &&
      (isDeepStrictEqual(proposal.request, request.input) || isSameCompletion(proposal)),
  );
}
