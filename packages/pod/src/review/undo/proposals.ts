import { tables } from "@datapod/db";
import { name, time } from "@datapod/hub-protocol/internal";
import { z } from "zod";
import { notFound, orRefusal, PodError } from "../../base/errors.ts";
import { pacer } from "../../base/pace.ts";
import type { Context } from "../../base/pod.ts";
import { type Authorship, reasonToKeepParent } from "../../graph/entities/built-on.ts";
import { relationCreated } from "../../graph/relations/events.ts";
import type { TargetType } from "../../log/command.ts";
import { isRedacted } from "../../log/redacted.ts";
import { rehearse, type Transaction, write } from "../../log/transaction.ts";
import { proposalIds } from "../proposals/approve-many.ts";
import { commandNamed } from "../proposals/commands.ts";
import { proposalReverted } from "../proposals/events.ts";
import { type ProposalRow, requireProposal } from "../proposals/obstacles.ts";
import { ERASED, undoEvents } from "./events.ts";
import type { Named, Reversal } from "./reversal.ts";

export const revertInput = z
  .strictObject({
    proposalId: name.optional(),
    serviceId: name.optional(),
    since: time().optional().describe("With `serviceId`: only what was approved from this time on"),
    dryRun: z.boolean().default(false),
  })
  .refine(({ proposalId, serviceId, since }) => (proposalId ? !serviceId && !since : serviceId), {
    message: "give either proposalId, or serviceId with an optional since",
  });

export const revertManyInput = z.strictObject({ proposalIds, dryRun: z.boolean().default(false) });

type Input = z.infer<typeof revertInput>;
type Outcome = Omit<Reversal<Named & { proposalId: string; targetType: TargetType }>, "dryRun">;

/** Takes back approved proposals by new events, the latest first. Nothing that was edited later is overwritten. */
export function revert(ctx: Context, input: Input): Promise<Outcome & { dryRun: boolean }> {
  const { dryRun } = input;
  return (dryRun ? rehearse : write)(ctx, async (tx) => ({
    dryRun,
    ...(await revertEach(tx, await chosen(tx, input))),
  }));
}

/** Takes back the given proposals in one write, the latest approval first. One that is not applied is skipped. */
export function revertMany(
  ctx: Context,
  { proposalIds, dryRun }: z.infer<typeof revertManyInput>,
): Promise<Outcome & { dryRun: boolean }> {
  return (dryRun ? rehearse : write)(ctx, async (tx) => {
    const applied: ProposalRow[] = [];
    const others: Outcome["skipped"] = [];
    const pace = pacer();
    for (const id of new Set(proposalIds)) {
      const proposal = await requireProposal(tx, id);
      const reason = whyNotApplied(proposal);
      if (reason) others.push({ ...nameOf(proposal), reason });
      // An undo reads only events, and a thousand requests may take a gigabyte.
      else applied.push({ ...proposal, request: {} });
      await pace();
    }
    applied.sort((a, b) => (b.appliedAfterSeq ?? 0) - (a.appliedAfterSeq ?? 0));
    const { reverted, skipped } = await revertEach(tx, applied);
    return { dryRun, reverted, skipped: [...skipped, ...others] };
  });
}

function nameOf({ id: proposalId, command, targetType, targetId }: ProposalRow): Outcome["reverted"][number] {
  return { proposalId, command, targetType, targetId };
}

function whyNotApplied({ id, status, revertedAt }: ProposalRow): string | undefined {
  if (revertedAt) return `The proposal "${id}" has been taken back already.`;
  return status === "validated" ? undefined : `The proposal "${id}" is ${status}, so it changed nothing.`;
}

/** The approved proposals that match and are not reverted, the latest first. */
export function appliedProposals(ctx: Context, match: Partial<ProposalRow>): Promise<ProposalRow[]> {
  const where = { ...match, status: "validated" as const, revertedAt: null };
  return tables.proposals.list(ctx, { where, orderBy: "appliedAfterSeq", descending: true });
}

async function chosen(tx: Transaction, { proposalId, serviceId = "", since = "" }: Input): Promise<ProposalRow[]> {
  if (!proposalId) {
    const proposer = `service:${serviceId}`;
    // A service that has been unregistered is still known by its proposals.
    const known = (await tables.services.find(tx, { serviceId })) ?? (await tables.proposals.find(tx, { proposer }));
    if (!known) throw notFound("service", serviceId);
    return (await appliedProposals(tx, { proposer })).filter(({ review }) => (review?.at ?? "") >= since);
  }
  const proposal = await requireProposal(tx, proposalId);
  const reason = whyNotApplied(proposal);
  if (reason) throw new PodError("CONFLICT", reason);
  return [proposal];
}

export async function revertEach(tx: Transaction, proposals: ProposalRow[]): Promise<Outcome> {
  const { reverted, skipped }: Outcome = { reverted: [], skipped: [] };
  const ids = new Set<string | undefined>(proposals.map(({ id }) => id));
  const pace = pacer();
  for (const proposal of proposals) {
    const named = nameOf(proposal);
    const { proposalId } = named;
    const { hasChanged, left } = await undoProposal(tx, proposal, ({ actor }) => ids.has(actor.proposalId));
    skipped.push(...left.map((reason) => ({ ...named, reason })));
    if (hasChanged || left.length === 0) {
      const actor = { ...tx.actor, revertsProposalId: proposalId };
      await tx.record([proposalReverted(proposalId, { proposalId })], { actor });
      reverted.push(named);
    }
    await pace();
  }
  return { reverted, skipped };
}

/** `isChosen` tells what belongs to any of the proposals that are being taken back together. */
async function undoProposal(
  tx: Transaction,
  { id, command, review, appliedAfterSeq, appliedCount }: ProposalRow,
  isChosen: Authorship,
): Promise<{ hasChanged: boolean; left: string[] }> {
  const events = await tables.events.list(tx, {
    orderBy: "seq",
    after: appliedAfterSeq ?? 0,
    limit: appliedCount ?? 0,
  });
  const noun = `${command.split(".")[0]}.`;
  if (events.some((event) => event.eventType.startsWith(noun) && isRedacted(event)))
    return { hasChanged: false, left: [ERASED] };
  const link = command === "relations.create" ? events.find(relationCreated.matches) : undefined;
  const holdsKept = link && (await reasonToKeepParent(tx, link.data, isChosen));
  if (holdsKept) return { hasChanged: false, left: [holdsKept] };

  const origin = { actor: { ...tx.actor, revertsProposalId: id } };
  const undo = review?.merged ? "by events" : commandNamed(command).undo;
  if (undo === "by events") {
    const isOwn: Authorship = ({ actor, seq }) => actor.proposalId === id && seq > (appliedAfterSeq ?? 0);
    const { reverted, skipped } = await undoEvents(tx, events.toReversed(), { isOwn, settledSeqs: new Set() }, origin);
    return { hasChanged: reverted.length > 0, left: skipped.map(({ reason }) => reason) };
  }
  const undoing = await orRefusal(() => undo(tx, events));
  if (undoing instanceof PodError) return { hasChanged: false, left: [undoing.message] };
  await tx.record(undoing.changes, origin);
  return { hasChanged: undoing.changes.length > 0, left: undoing.left };
}
