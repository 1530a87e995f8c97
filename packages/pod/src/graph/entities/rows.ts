import { tables, type UserDb } from "@datapod/db";
import { addEntries, refreshText, removeEntries } from "../search/entries.ts";
import type { EntityRow } from "./entity.ts";
import { fieldsOf } from "./fields.ts";
import { retally } from "./tallies.ts";

/** Writes an entity's row together with the rows that are derived from it. */

export async function insertEntities(userDb: UserDb, entities: EntityRow[]): Promise<void> {
  await tables.entities.insert(userDb, entities);
  await tables.entityFields.insert(userDb, entities.flatMap(fieldsOf));
  await retally(userDb, [], entities);
  await addEntries(userDb, entities);
}

export async function replaceEntity(userDb: UserDb, before: EntityRow, entity: EntityRow): Promise<void> {
  const { userId: _, id, ...columns } = entity;
  await tables.entities.update(userDb, { id }, columns);
  await tables.entityFields.remove(userDb, { entityId: id });
  await tables.entityFields.insert(userDb, fieldsOf(entity));
  await retally(userDb, [before], [entity]);
  await refreshText(userDb, entity);
}

export async function removeEntity(userDb: UserDb, id: string): Promise<void> {
  await retally(userDb, await tables.entities.findEach(userDb, "id", [id]), []);
  await tables.entities.remove(userDb, { id });
  await tables.entityFields.remove(userDb, { entityId: id });
  await removeEntries(userDb, [id]);
}

export async function deriveFields(userDb: UserDb, entities: EntityRow[]): Promise<void> {
  for (const { id } of entities) await tables.entityFields.remove(userDb, { entityId: id });
  await tables.entityFields.insert(userDb, entities.flatMap(fieldsOf));
}
