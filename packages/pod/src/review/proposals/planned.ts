import { tables } from "@datapod/db";
import type { Widening } from "../../access/visibility/widening.ts";
import { wideningBy } from "../../access/visibility/widening.ts";
import { orRefusal, PodError } from "../../base/errors.ts";
import type { Context } from "../../base/pod.ts";
import { entityDeleted } from "../../graph/entities/events.ts";
import { newRelation } from "../../graph/relations/plan.ts";
import type { Triple } from "../../graph/relations/relation.ts";
import type { Change } from "../../log/event.ts";
import type { ProposalRow } from "./obstacles.ts";
import { rebaseProposal } from "./rebase.ts";

/** The events that a pending proposal would append, were it forced, or none if it could not be. */
async function changesOf(ctx: Context, proposal: ProposalRow): Promise<Change[]> {
  const { command, request, targetId } = proposal;
  const changes = await orRefusal(async () => {
    const rebased = await rebaseProposal(ctx, proposal);
    return rebased.command.decide(ctx, rebased.input, rebased.targetId);
  });
  if (!(changes instanceof PodError)) return changes;
  // A merge cannot be decided while the entity to keep is only proposed, but what it would take is known.
  if (command === "entities.merge") {
    const entityId = String(request.mergeId);
    return [entityDeleted(entityId, { entityId, type: "", keptEntityId: targetId })];
  }
  // A relation cannot be decided while one of its ends is only proposed.
  return command === "relations.create" ? [newRelation(targetId, request as Triple)] : [];
}

/** What approving a pending proposal, after those that it waits for, would show to services that cannot see it now. */
export async function wideningOf(ctx: Context, proposal: ProposalRow): Promise<Widening | null> {
  const { command, request, dependsOn } = proposal;
  const mayWiden = (command === "entities.update" && request.type) || request.documentId || request.mergeId;
  if (!mayWiden && !(await tables.visibilityRules.find(ctx, {}))) return null;
  const awaited = (await tables.proposals.findEach(ctx, "id", dependsOn)).filter(({ status }) => status === "pending");
  const changes: Change[][] = [];
  for (const one of [...awaited.sort((a, b) => a.seq - b.seq), proposal]) changes.push(await changesOf(ctx, one));
  return wideningBy(ctx, changes.flat());
}
