import { originOf, type PodEvent } from "../../log/event.ts";
import { type EntityPatch, type EntityRow, type EntityState, patched } from "./entity.ts";

/**
 * Pure reducers for an entity's events. The projections and `asOf` reads both use them, and fill in `contentVersion`
 * themselves.
 */

export type Created = Omit<EntityState, "path"> & { entityId: string; path?: string | null };
export type Updated = { entityId: string; before: EntityPatch; after: EntityPatch };
export type Restored = { entityId: string; entity: Omit<EntityRow, "userId" | "contentVersion"> };

export function afterCreate(event: PodEvent<Created>): EntityRow {
  const { type, title, description, metadata, documentId, path = null } = event.data;
  const revision = { version: 1, updatedAt: event.createdAt };
  return {
    userId: event.userId,
    ...originOf(event),
    type,
    title,
    description,
    metadata,
    documentId,
    contentVersion: null,
    path,
    ...revision,
  };
}

export function afterUpdate(entity: EntityRow, event: PodEvent<Updated>): EntityRow {
  return { ...patched(entity, event.data.after), version: entity.version + 1, updatedAt: event.createdAt };
}

export function afterRevise(entity: EntityRow, { createdAt }: PodEvent<unknown>): EntityRow {
  return { ...entity, updatedAt: createdAt };
}

export function afterRestore({ userId, data: { entity }, createdAt }: PodEvent<Restored>): EntityRow {
  return {
    ...entity,
    path: entity.path ?? null,
    contentVersion: null,
    userId,
    version: entity.version + 1,
    updatedAt: createdAt,
  };
}
