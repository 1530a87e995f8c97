import type { Actor, UserDb } from "@datapod/db";
import { page } from "@datapod/hub-protocol/internal";
import { z } from "zod";
import { pacer } from "../../base/pace.ts";
import { lastEventOf } from "../../log/history.ts";
import { listEvents } from "../../log/list.ts";
import type { Entity } from "./entity.ts";
import { entityDeleted } from "./events.ts";
import { ENTITY_EVENTS, pastOf } from "./history.ts";

export const listTrashInput = z.object(page);

export interface DeletedEntity extends Pick<Entity, "id" | "type" | "title" | "path"> {
  deletedAt: string;
  deletedBy: Actor;
  /** The entity that it was merged into. */
  keptEntityId: string | null;
}

/** The entities that can be restored, the last to be deleted first. */
export async function listTrash(
  userDb: UserDb,
  { limit, cursor }: z.infer<typeof listTrashInput>,
): Promise<{ entities: DeletedEntity[]; nextCursor: string | null }> {
  const entities: DeletedEntity[] = [];
  const pace = pacer();
  let [next, lastSeq] = [cursor, 0];
  do {
    const read = await listEvents(userDb, {
      eventType: entityDeleted.eventType,
      order: "newest",
      limit: 200,
      cursor: next,
    });
    for (const { subjectId, seq, data, actor, createdAt } of read.events.filter(entityDeleted.matches)) {
      await pace();
      if ((await lastEventOf(userDb, subjectId, ENTITY_EVENTS))?.seq !== seq) continue;
      const { state, last } = await pastOf(userDb, subjectId);
      if (state !== "deleted" || !last) continue;
      if (entities.length === limit) return { entities, nextCursor: String(lastSeq) };
      const { id, type, title, path } = last;
      const keptEntityId = data.keptEntityId ?? null;
      entities.push({ id, type, title, path, deletedAt: createdAt, deletedBy: actor, keptEntityId });
      lastSeq = seq;
    }
    next = read.nextCursor;
  } while (next);
  return { entities, nextCursor: null };
}
