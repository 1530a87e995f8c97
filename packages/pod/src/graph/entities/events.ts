import { tables, type UserDb } from "@datapod/db";
import { defineEvent, each } from "../../log/event.ts";
import { type EntityRow, requireEntity } from "./entity.ts";
import {
  afterCreate,
  afterRestore,
  afterRevise,
  afterUpdate,
  type Created,
  type Restored,
  type Updated,
} from "./fold.ts";
import { insertEntities, removeEntity, replaceEntity } from "./rows.ts";

/** The entities with the versions that their documents have now. */
async function withContentVersions(userDb: UserDb, entities: EntityRow[]): Promise<EntityRow[]> {
  const ids = entities.flatMap(({ documentId }) => documentId ?? []);
  const versions = new Map(
    (await tables.documents.findEach(userDb, "id", ids)).map(({ id, version }) => [id, version]),
  );
  for (const entity of entities) entity.contentVersion = versions.get(entity.documentId ?? "") ?? null;
  return entities;
}

export const entityCreated = defineEvent<Created>("entities.create.validated", async (userDb, events) =>
  insertEntities(userDb, await withContentVersions(userDb, events.map(afterCreate))),
);

export const entityUpdated = defineEvent<Updated>(
  "entities.update.validated",
  each(async (userDb, event) => {
    const entity = await requireEntity(userDb, event.subjectId);
    const next = afterUpdate(entity, event);
    if (next.documentId !== entity.documentId) await withContentVersions(userDb, [next]);
    await replaceEntity(userDb, entity, next);
  }),
);

/** Its text was changed through its document. That moves `updatedAt`, and leaves `version` to its fields. */
export const entityRevised = defineEvent<{ entityId: string; documentId: string; contentVersion: number }>(
  "entities.revise.validated",
  each(async (userDb, event) => {
    const entity = await requireEntity(userDb, event.subjectId);
    await tables.entities.update(userDb, { id: entity.id }, { updatedAt: afterRevise(entity, event).updatedAt });
  }),
);

/** `keptEntityId` is the entity that it was merged into. */
export const entityDeleted = defineEvent<{ entityId: string; type: string; keptEntityId?: string }>(
  "entities.delete.validated",
  each((userDb, { subjectId }) => removeEntity(userDb, subjectId)),
);

export const entityRestored = defineEvent<Restored>("entities.restore.validated", async (userDb, events) =>
  insertEntities(userDb, await withContentVersions(userDb, events.map(afterRestore))),
);
