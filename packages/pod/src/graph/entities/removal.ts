import { tables, type UserDb } from "@datapod/db";
import type { Change } from "../../log/event.ts";
import { documentDeleted } from "../documents/events.ts";
import { allRelationsOf } from "../relations/lookup.ts";
import { endRelation } from "../relations/plan.ts";
import type { EntityRow } from "./entity.ts";
import { entityDeleted } from "./events.ts";

/** The events that delete an entity with its relations and, unless another entity links to it, its document. */
export async function decideRemoval(
  userDb: UserDb,
  { id, type, documentId }: EntityRow,
  keptEntityId?: string,
): Promise<Change[]> {
  const changes = (await allRelationsOf(userDb, id)).map((relation) => endRelation(relation, id));
  changes.push(entityDeleted(id, { entityId: id, type, keptEntityId }));
  if (documentId && (await tables.entities.count(userDb, { documentId })) === 1) {
    changes.push(documentDeleted(documentId, { documentId, deletedWith: id }));
  }
  return changes;
}
