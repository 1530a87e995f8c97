import { z } from "zod";
import { type Widening, wideningBy } from "../access/visibility/widening.ts";
import { shown } from "../base/paging.ts";
import type { Context } from "../base/pod.ts";
import { type Entity, requireEntity } from "../graph/entities/entity.ts";
import { type MergePlan, mergedPair, mergeEntitiesCommand, planMerge } from "../graph/entities/merge.ts";
import { requested } from "../log/command.ts";
import { rehearse, write } from "../log/transaction.ts";

export const mergeEntitiesInput = mergedPair.safeExtend({ dryRun: z.boolean().default(false) });

export interface Merge extends Omit<MergePlan, "changes"> {
  dryRun: boolean;
  entity: Entity;
  /** Set if the merge shows a service something that it could not read. */
  widensAccess: Widening | null;
}

/**
 * Merges two entities for the owner. It is in this layer, not in `graph`, because it reports which services would gain
 * access.
 */
export function mergeEntities(ctx: Context, { dryRun, ...pair }: z.infer<typeof mergeEntitiesInput>): Promise<Merge> {
  return (dryRun ? rehearse : write)(ctx, async (tx) => {
    const { changes, ...outcome } = await planMerge(tx, pair);
    const widensAccess = await wideningBy(tx, changes);
    await tx.record([requested(mergeEntitiesCommand.name, pair.keepId, pair)].concat(changes));
    return { dryRun, entity: shown(await requireEntity(tx, pair.keepId)), ...outcome, widensAccess };
  });
}
