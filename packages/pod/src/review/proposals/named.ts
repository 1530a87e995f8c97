import { tables } from "@datapod/db";
import type { PodError } from "../../base/errors.ts";
import type { Context } from "../../base/pod.ts";
import { findEntities } from "../../graph/entities/find.ts";
import { pastOf } from "../../graph/entities/history.ts";
import { endsOf } from "../../graph/relations/relation.ts";
import { EVERYTHING } from "../../graph/visibility.ts";
import { commandNamed } from "./commands.ts";
import { keptInPlaceOf, titleOf } from "./dependencies.ts";
import { inputOf, type Obstacle, type ProposalRow } from "./obstacles.ts";

/** Looks up the titles of the entities that a proposal names, including those that are only proposed or are deleted. */

export interface NamedEntity {
  id: string;
  type: string;
  title: string;
  /** It is only proposed. */
  pending: boolean;
  deleted?: true;
  /** What a deleted one was merged into, which is listed too. */
  keptEntityId?: string;
}

async function idsNamedBy(ctx: Context, proposal: ProposalRow): Promise<string[]> {
  const input = inputOf(proposal);
  const references = input ? commandNamed(proposal.command).references(input) : [];
  const ids = references.filter(({ type }) => type === "entity").map(({ id }) => id);
  if (input && proposal.review?.merged) ids.push(proposal.targetId);
  if (proposal.command === "relations.delete") {
    const where = { id: proposal.targetId };
    const relation = (await tables.relations.find(ctx, where)) ?? (await tables.pastRelations.find(ctx, where));
    if (relation) ids.push(...endsOf(relation));
  }
  return ids;
}

export async function entitiesNamedBy(
  ctx: Context,
  proposal: ProposalRow,
  twins: ProposalRow[] = [],
): Promise<NamedEntity[]> {
  const ids = new Set(await idsNamedBy(ctx, proposal));
  const named = new Map<string, NamedEntity>();
  for (const { id, type, title } of await findEntities(ctx, EVERYTHING, [...ids, ...proposal.duplicateOf]))
    named.set(id, { id, type, title, pending: false });
  for (const row of [...(await tables.proposals.findEach(ctx, "id", proposal.dependsOn)), ...twins]) {
    const { targetType, targetId: id, request, status } = row;
    if (targetType === "entity" && request.title && status !== "validated" && !named.has(id))
      named.set(id, { id, type: `${request.type}`, title: titleOf(row), pending: true });
  }
  // The loop also visits the ids that it adds.
  for (const id of ids) {
    const past = named.has(id) ? undefined : await pastOf(ctx, id);
    if (!past?.last) continue;
    const isDeleted = past.state === "deleted";
    const keptEntityId = isDeleted ? await keptInPlaceOf(ctx, id) : undefined;
    const ending = isDeleted && { deleted: true as const, ...(keptEntityId && { keptEntityId }) };
    named.set(id, { id, type: past.last.type, title: past.last.title, pending: false, ...ending });
    if (keptEntityId) ids.add(keptEntityId);
  }
  return [...named.values()];
}

/** A command's refusal as an obstacle. The command knows a missing entity only by its id, and not why it is gone. */
export async function obstacleFrom(ctx: Context, proposal: ProposalRow, refusal: PodError): Promise<Obstacle> {
  const invalid = (message: string): Obstacle => ({ kind: "invalid", message });
  if (refusal.code !== "NOT_FOUND") return invalid(refusal.message);
  const isMissing = (id: string): boolean => refusal.message.includes(`"${id}"`);
  const dependencies = await tables.proposals.findEach(ctx, "id", proposal.dependsOn);
  const undone = dependencies.find(({ revertedAt, targetId }) => revertedAt && isMissing(targetId));
  if (undone) return invalid(`It needs the ${undone.targetType} "${titleOf(undone)}", whose approval was undone.`);
  const named = await entitiesNamedBy(ctx, proposal);
  const gone = named.find(({ id, deleted }) => deleted && isMissing(id));
  if (!gone) return invalid(refusal.message);
  const kept = named.find(({ id }) => id === gone.keptEntityId);
  const ending = kept ? `merged into "${kept.title}"` : "deleted";
  return invalid(`There is no entity "${gone.title}" now: it has been ${ending}.`);
}
