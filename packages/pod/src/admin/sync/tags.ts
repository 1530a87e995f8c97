import { carriesTag } from "../../access/visibility/names.ts";
import type { EntityRow } from "../../graph/entities/entity.ts";
import { existingIds } from "../../graph/entities/read.ts";
import { endRelation, findRelation, planRelations } from "../../graph/relations/plan.ts";
import { TAGGED_WITH } from "../../graph/relations/relation.ts";
import type { Transaction } from "../../log/transaction.ts";
import { planNewEntity } from "../transfer/plan-entity.ts";

/** The id that an import gives a tag. */
function tagId(tag: string): string {
  return `tag:${tag.normalize("NFC").toLowerCase()}`;
}

/** Links a note to the tags that its file has gained, as an import does, and makes those that are missing. */
export async function addTags(tx: Transaction, sourceEntityId: string, tags: string[]): Promise<void> {
  const titles = new Map(tags.toReversed().map((tag) => [tagId(tag), tag]));
  if (titles.size === 0) return;
  const known = await existingIds(tx, [...titles.keys()]);
  const made = [...titles]
    .filter(([id]) => !known.has(id))
    .flatMap(([id, title]) => planNewEntity(tx, { id, type: "tag", title }));
  await tx.record(made);
  const triples = [...titles.keys()].map((targetEntityId) => ({ sourceEntityId, targetEntityId, type: TAGGED_WITH }));
  await tx.record((await planRelations(tx, triples, {})).changes);
}

/**
 * Unlinks a note from the tags that its file has lost. A tag that the pod had dropped first stays linked: a service may
 * have removed it under a review rule, and the link may be all that still hides the note.
 */
export async function removeTags(tx: Transaction, entity: EntityRow, text: string, tags: string[]): Promise<void> {
  for (const tag of tags.filter((one) => carriesTag(one, entity, text))) {
    const relation = await findRelation(tx, {
      sourceEntityId: entity.id,
      targetEntityId: tagId(tag),
      type: TAGGED_WITH,
    });
    if (relation) await tx.record([endRelation(relation)]);
  }
}

/** Those of `tags` that `others` lacks, whatever their case. */
export function tagsBeyond(tags: string[], others: string[]): string[] {
  const known = new Set(others.map(tagId));
  return tags.filter((tag) => !known.has(tagId(tag)));
}
