import { tables, type UserDb } from "@datapod/db";
import { defineEvent, each, type PodEvent } from "../../log/event.ts";
import { type RelationRow, relationMadeBy, type Triple } from "./relation.ts";

type Named = Triple & { relationId: string };

function stopWaiting(userDb: UserDb, { subjectId }: PodEvent<unknown>): Promise<void> {
  return tables.pastRelations.update(userDb, { id: subjectId }, { deletedWith: null });
}

export const relationCreated = defineEvent<Named>("relations.create.validated", (userDb, events) =>
  tables.relations.insert(userDb, events.map(relationMadeBy)),
);

export const relationDeleted = defineEvent<Named & { deletedWith?: string }>(
  "relations.delete.validated",
  async (userDb, events) => {
    const byId = new Map(events.map((event) => [event.subjectId, event]));
    const relations = await tables.relations.findEach(userDb, "id", [...byId.keys()]);
    const past = relations.map((relation) => {
      const { seq, createdAt, data } = byId.get(relation.id) as (typeof events)[number];
      return { ...relation, endedSeq: seq, endedAt: createdAt, deletedWith: data.deletedWith ?? null };
    });
    await tables.pastRelations.insert(userDb, past);
    await tables.relations.removeEach(userDb, "id", [...byId.keys()]);
  },
);

/** The relation comes back with its id, its origin and its place in lists. */
export const relationRestored = defineEvent<Named & Pick<RelationRow, "seq" | "createdBy" | "createdAt">>(
  "relations.restore.validated",
  async (userDb, events) => {
    for (const event of events) await stopWaiting(userDb, event);
    await tables.relations.insert(
      userDb,
      events.map(({ subjectId, data, createdAt }) => ({ ...data, id: subjectId, restoredAt: createdAt })),
    );
  },
);

/** The relation could not come back with its entity, and no later restore will try again. */
export const relationDropped = defineEvent<Named>("relations.drop.validated", each(stopWaiting));
