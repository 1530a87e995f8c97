import { tables } from "@datapod/db";
import { name } from "@datapod/hub-protocol/internal";
import { z } from "zod";
import type { Widening } from "../../access/visibility/widening.ts";
import { orRefusal, PodError } from "../../base/errors.ts";
import { pacer } from "../../base/pace.ts";
import { listPage, orderedPage } from "../../base/paging.ts";
import type { Context } from "../../base/pod.ts";
import { duplicatesNow } from "./duplicates.ts";
import { entitiesNamedBy, type NamedEntity, obstacleFrom } from "./named.ts";
import { type Obstacle, type ProposalRow, requireProposal, staleness, unmetDependency } from "./obstacles.ts";
import { wideningOf } from "./planned.ts";
import { rebaseProposal } from "./rebase.ts";

const filter = {
  status: z.enum(["pending", "validated", "rejected", "all"]).default("pending"),
  serviceId: name.optional(),
  insightId: name.optional(),
  groupId: name.optional().describe("The proposals of one call"),
  targetId: name.optional(),
};
export const countProposalsInput = z.object(filter);
export const listProposalsInput = z.object({ ...filter, ...orderedPage("oldest") });

type Internal =
  "userId" | "seq" | "proposer" | "base" | "twinKey" | "appliedAfterSeq" | "appliedCount" | "idempotencyKey";

export type Proposal = Omit<ProposalRow, Internal> & {
  workspaceId: string;
  /** Set if a large reply left out the larger fields of its `request`. */
  abridged?: true;
  /** Why it cannot be approved now, if it is pending and cannot. */
  blocked: Obstacle | null;
  /** Set if it is pending and would let a service see more. No review rule applies such a proposal. */
  widensAccess: Widening | null;
  /** The entities that it names, so that it can be put in words. */
  entities: NamedEntity[];
  /** Those that it names and that have been deleted. */
  deletedEntities: NamedEntity[];
};

async function obstacleTo(ctx: Context, proposal: ProposalRow): Promise<Obstacle | null> {
  const unmet = await unmetDependency(ctx, proposal);
  if (unmet) return unmet;
  const outcome = await orRefusal(async () => {
    const { command, input, targetId, conflicts } = await rebaseProposal(ctx, proposal);
    // Deciding to delete an entity reads all its relations, and nothing about them can stand in the way.
    const isSimple = command.name === "entities.delete" && (await tables.entities.find(ctx, { id: targetId }));
    if (conflicts.length === 0 && !isSimple) await command.decide(ctx, input, targetId);
    return staleness(proposal, conflicts) ?? null;
  });
  return outcome instanceof PodError ? obstacleFrom(ctx, proposal, outcome) : outcome;
}

export async function showProposal(ctx: Context, row: ProposalRow): Promise<Proposal> {
  const { userId, seq, proposer, base, twinKey, appliedAfterSeq, appliedCount, idempotencyKey, ...proposal } = row;
  const blocked = row.status === "pending" ? await obstacleTo(ctx, row) : null;
  const widensAccess = row.status === "pending" ? await wideningOf(ctx, row) : null;
  const twins =
    row.status === "pending" && row.command === "entities.create" ? await duplicatesNow(ctx, row) : undefined;
  const duplicateOf = twins?.ids ?? row.duplicateOf;
  const named = await entitiesNamedBy(ctx, { ...row, duplicateOf }, twins?.proposed);
  const [entities, deletedEntities] = [named.filter(({ deleted }) => !deleted), named.filter(({ deleted }) => deleted)];
  return { ...proposal, duplicateOf, workspaceId: userId, blocked, widensAccess, entities, deletedEntities };
}

export async function findProposal(ctx: Context, id: string): Promise<Proposal> {
  return showProposal(ctx, await requireProposal(ctx, id));
}

export function whereOf({
  status,
  serviceId,
  insightId,
  groupId,
  targetId,
}: z.infer<typeof countProposalsInput>): Partial<ProposalRow> {
  return { status: status === "all" ? undefined : status, serviceId, insightId, groupId, targetId };
}

export async function listProposals(
  ctx: Context,
  input: z.infer<typeof listProposalsInput>,
): Promise<{ proposals: Proposal[]; nextCursor: string | null }> {
  const { rows, nextCursor } = await listPage(ctx, tables.proposals, input, whereOf(input));
  const proposals: Proposal[] = [];
  const pace = pacer();
  for (const row of rows) {
    proposals.push(await showProposal(ctx, row));
    await pace();
  }
  return { proposals, nextCursor };
}

export async function countProposals(
  ctx: Context,
  input: z.infer<typeof countProposalsInput>,
): Promise<{ count: number }> {
  return { count: await tables.proposals.count(ctx, whereOf(input)) };
}
