import { hash } from "node:crypto";
import type { HubOutput, ProposalReceipt } from "@datapod/hub-protocol";
import { isJsonObject, type ParsedHubInput } from "@datapod/hub-protocol/internal";
import { audit } from "../access/audit/record.ts";
import { type Access, requireScope } from "../access/tokens/access.ts";
import { spendToken, spent } from "../access/tokens/tokens.ts";
import { PodError } from "../base/errors.ts";
import { recordAnswer } from "../calls/chat/answer.ts";
import type { Transaction } from "../log/transaction.ts";
import { insightSubmitted } from "../review/insights/events.ts";
import { insightOfRequest } from "../review/insights/read.ts";
import { readAction } from "../review/proposals/actions.ts";
import type { ProposalRow } from "../review/proposals/obstacles.ts";
import { checkPendingLimit, newSubmission, openProposal } from "../review/proposals/open.ts";
import { openEach } from "../review/proposals/open-each.ts";
import { asSeenNow, proposedWith, receiptOf } from "../review/proposals/own.ts";

function auditSubmission(
  tx: Transaction,
  access: Access,
  operation: string,
  proposals: ProposalRow[],
  ...otherIds: string[]
): Promise<void> {
  const entityIds = proposals
    .flatMap((p) => (p.targetType === "entity" ? [p.targetId, ...p.duplicateOf] : []))
    .filter(Boolean);
  const recordIds = [...otherIds, ...proposals.map(({ id }) => id)];
  return audit(tx, access, { action: "submission", operation, scopes: access.scopes, entityIds, recordIds });
}

export async function propose(
  tx: Transaction,
  access: Access,
  input: ParsedHubInput<"propose">,
): Promise<ProposalReceipt> {
  const { action, confidence, reasoning, idempotencyKey } = input;
  requireScope(access, "write:proposals");
  const first = idempotencyKey && (await proposedWith(access, idempotencyKey));
  if (!first) await checkPendingLimit(tx, access, 1);
  const submission = newSubmission(tx, { confidence, reasoning, idempotencyKey });
  const proposal = await (first ? asSeenNow(access, first) : openProposal(tx, access, readAction(action), submission));
  await auditSubmission(tx, access, "hub.propose", [proposal]);
  await recordAnswer(tx, access);
  return receiptOf(tx.pod, proposal);
}

/** Takes actions as an insight does, but leaves the token open. */
export async function proposeMany(
  tx: Transaction,
  access: Access,
  { actions, confidence, reasoning }: ParsedHubInput<"proposeMany">,
): Promise<HubOutput<"proposeMany">> {
  requireScope(access, "write:proposals");
  await checkPendingLimit(tx, access, actions.length);
  const submission = newSubmission(tx, { confidence, reasoning });
  const { proposals, errors } = await openEach(tx, access, actions, submission);
  await auditSubmission(tx, access, "hub.proposeMany", proposals);
  await recordAnswer(tx, access);
  return { proposals: proposals.map((proposal) => receiptOf(tx.pod, proposal)), errors };
}

/** The same for two insights that differ only in the order of their keys. */
function digestOf(insight: object): string {
  const sorted = (_: string, value: unknown): unknown =>
    isJsonObject(value) ? Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1))) : value;
  return hash("sha256", JSON.stringify(insight, sorted));
}

export async function submitInsight(
  tx: Transaction,
  access: Access,
  { insight }: ParsedHubInput<"submitInsight">,
): Promise<HubOutput<"submitInsight">> {
  const { requestId, serviceId, deliveryId } = access;
  const { type, confidence, reasoning = null, actions = [], analysis = null } = insight;
  const insightDigest = digestOf(insight);
  if (access.insightDigest) {
    if (access.insightDigest !== insightDigest) throw spent();
    const first = await insightOfRequest(tx, requestId);
    const proposals: ProposalRow[] = [];
    for (const proposal of first.proposals) proposals.push(await asSeenNow(access, proposal));
    return replyFor(tx, { ...first, proposals });
  }
  requireScope(access, "write:proposals");
  if (insight.correlationId !== requestId) {
    throw new PodError("BAD_REQUEST", `insight.correlationId: must be the token's requestId, ${requestId}`);
  }
  await checkPendingLimit(tx, access, actions.length);

  const insightId = tx.pod.newId();
  const { proposals, errors } = await openEach(
    tx,
    access,
    actions,
    newSubmission(tx, { insightId, confidence, reasoning }),
  );
  const outcome = {
    proposalIds: proposals.map(({ id }) => id),
    eventIds: proposals.map(({ eventId }) => eventId),
    errors,
  };
  const submitted = insightSubmitted(insightId, {
    serviceId,
    requestId,
    type,
    confidence,
    reasoning,
    analysis,
    ...outcome,
  });
  await tx.record([submitted], { correlationId: requestId, deliveryId });
  await spendToken(tx, access, insightDigest);
  await auditSubmission(tx, access, "hub.submitInsight", proposals, insightId);
  await recordAnswer(tx, access, analysis?.content);
  return replyFor(tx, await insightOfRequest(tx, requestId));
}

/** Made from what is stored, so that an insight that is sent again gets its first answer. */
function replyFor(
  { pod }: Transaction,
  insight: Awaited<ReturnType<typeof insightOfRequest>>,
): HubOutput<"submitInsight"> {
  const { id, requestId, eventIds, proposalIds, errors } = insight;
  const proposals = insight.proposals.map((row) =>
    receiptOf(pod, { ...row, status: row.review?.by === "rule" ? "validated" : "pending" }),
  );
  const success = errors.length === 0;
  return {
    success,
    requestId,
    insightId: id,
    eventIds,
    eventsCreated: eventIds.length,
    proposalIds,
    proposals,
    ...(!success && { errors }),
  };
}
