import { tables } from "@datapod/db";
import { pacer } from "../../base/pace.ts";
import type { Context } from "../../base/pod.ts";
import type { Change } from "../../log/event.ts";
import type { EntityRow } from "../entities/entity.ts";
import { holdersOf, isStillThere } from "../entities/history.ts";
import { CycleGuard } from "./cycles.ts";
import { relationDropped, relationRestored } from "./events.ts";
import { keyOf, otherEnd, type RelationRow, type Triple, tripleOf } from "./relation.ts";
import { lookUpTriples } from "./stored.ts";

export type SkippedRelation = Triple & { id: string; reason: string };

export function bringBack(relation: RelationRow): Change {
  const { id, seq, createdBy, createdAt } = relation;
  return relationRestored(id, { relationId: id, ...tripleOf(relation), seq, createdBy, createdAt });
}

/**
 * Decides which relations come back with an entity: those that went when it, or their other end, was deleted. One whose
 * other end is still deleted waits for that entity.
 */
export async function decideRelationsBack(
  ctx: Context,
  entity: EntityRow,
): Promise<{ changes: Change[]; skipped: SkippedRelation[] }> {
  const outgoing = await tables.pastRelations.findEach(ctx, "sourceEntityId", [entity.id]);
  const incoming = await tables.pastRelations.findEach(ctx, "targetEntityId", [entity.id]);
  const holderAt = await holdersOf(ctx, entity.id);
  const waiting = [...outgoing, ...incoming.filter((past) => past.sourceEntityId !== entity.id)]
    .filter((past) => past.deletedWith !== null && holderAt(past.endedSeq) === entity.seq)
    .sort((a, b) => a.seq - b.seq);
  const taken = new Set((await lookUpTriples(ctx, waiting)).stored.keys());
  const pace = pacer();
  const guard = new CycleGuard(ctx);
  const [restored, dropped, skipped]: [Change[], Change[], SkippedRelation[]] = [[], [], []];

  for (const past of waiting) {
    const other = otherEnd(past, entity.id);
    const named = { id: past.id, ...tripleOf(past) };
    await pace();
    if (other !== entity.id && !(await isStillThere(ctx, other, past.endedSeq))) {
      skipped.push({
        ...named,
        reason: `Its relation ${past.type} with "${other}" needs that entity, which is deleted.`,
      });
      continue;
    }
    const isTaken = taken.has(keyOf(past));
    const refusal = isTaken ? undefined : await guard.admit(past);
    if (refusal) skipped.push({ ...named, reason: refusal.message });
    if (isTaken || refusal) dropped.push(relationDropped(past.id, { relationId: past.id, ...tripleOf(past) }));
    else restored.push(bringBack(past));
    taken.add(keyOf(past));
  }
  return { changes: restored.concat(dropped), skipped };
}
