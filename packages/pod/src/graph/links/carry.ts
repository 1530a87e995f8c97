import type { Context } from "../../base/pod.ts";
import type { Change } from "../../log/event.ts";
import { type Planned, planRelations } from "../relations/plan.ts";
import { keyOf, type RelationRow, tripleOf } from "../relations/relation.ts";
import { lookUpTriples } from "../relations/stored.ts";

/**
 * The events that move a merged entity's incoming wikilink relations to the kept entity. The merged entity's names
 * count as former names of the kept one, so each relation still ends when its link is removed.
 */
export async function carryLinks(
  ctx: Context,
  relations: RelationRow[],
  { mergeId, keepId }: { mergeId: string; keepId: string },
  planned: Planned,
): Promise<Change[]> {
  const links = relations
    .filter(({ createdBy, sourceEntityId }) => createdBy.viaLink && ![mergeId, keepId].includes(sourceEntityId))
    .map((relation) => ({ ...tripleOf(relation), targetEntityId: keepId }));
  const { stored } = await lookUpTriples(ctx, links);
  const missing = links.filter((link) => !stored.has(keyOf(link)));
  const { changes } = await planRelations(ctx, missing, { planned });
  return changes.map((change) => ({ ...change, data: { ...change.data, viaLink: true } }));
}
