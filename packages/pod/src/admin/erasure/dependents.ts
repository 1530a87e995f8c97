import { tables, type UserDb } from "@datapod/db";
import { entityDeleted } from "../../graph/entities/events.ts";
import { ENTITY_EVENTS, pastOf } from "../../graph/entities/history.ts";
import { ATTACHED_TO } from "../../graph/relations/relation.ts";
import { lastEventOf } from "../../log/history.ts";
import { eventsOf } from "../../log/list.ts";

/** The other entities that go with an erased one. */

/**
 * The `attached_to` relations at one end of an entity, including those that would come back if a deleted entity were
 * restored.
 */
async function attachmentsAt(
  userDb: UserDb,
  end: "sourceEntityId" | "targetEntityId",
  id: string,
): Promise<{ sourceEntityId: string; targetEntityId: string }[]> {
  const options = { where: { [end]: id, type: ATTACHED_TO }, orderBy: "seq" as const };
  const waiting = (await tables.pastRelations.list(userDb, options)).filter(({ deletedWith }) => deletedWith !== null);
  return [...(await tables.relations.list(userDb, options)), ...waiting];
}

/** The files, live or deleted, that are attached to these entities. One that another entity has too is kept. */
export async function attachmentsOf(userDb: UserDb, ids: Set<string>): Promise<{ own: string[]; kept: string[] }> {
  const files = new Set<string>();
  for (const id of ids) {
    for (const { sourceEntityId } of await attachmentsAt(userDb, "targetEntityId", id)) files.add(sourceEntityId);
  }
  const [own, kept]: [string[], string[]] = [[], []];
  for (const id of files) {
    if (ids.has(id) || (await pastOf(userDb, id)).last?.type !== "file") continue;
    let isShared = false;
    for (const { targetEntityId } of await attachmentsAt(userDb, "sourceEntityId", id)) {
      isShared ||= !ids.has(targetEntityId) && (await pastOf(userDb, targetEntityId)).last !== undefined;
    }
    (isShared ? kept : own).push(id);
  }
  return { own, kept };
}

/** These ids, and those of the duplicates that were merged into them, whose history holds the same text. */
export async function withMerged(userDb: UserDb, ids: string[]): Promise<Set<string>> {
  const mergedInto = new Map<unknown, string[]>();
  for await (const { seq, subjectId, data } of eventsOf(userDb, { eventType: entityDeleted.eventType })) {
    // One that was restored since is an entity of its own again.
    if (!data.keptEntityId || (await lastEventOf(userDb, subjectId, ENTITY_EVENTS))?.seq !== seq) continue;
    mergedInto.set(data.keptEntityId, [...(mergedInto.get(data.keptEntityId) ?? []), subjectId]);
  }
  const all = new Set(ids);
  for (const id of all) for (const merged of mergedInto.get(id) ?? []) all.add(merged);
  return all;
}
