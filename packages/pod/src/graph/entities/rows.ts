import { type Scope, tables } from "@datapod/db";
import { addEntries, refreshText, removeEntries } from "../search/entries.ts";
import type { EntityRow } from "./entity.ts";
import { fieldsOf } from "./fields.ts";
import { retally } from "./tallies.ts";

/** Writes an entity's row together with the rows that are derived from it. */

export async function insertEntities(scope: Scope, entities: EntityRow[]): Promise<void> {
  await tables.entities.insert(scope, entities);
  await tables.entityFields.insert(scope, entities.flatMap(fieldsOf));
  await retally(scope, [], entities);
  await addEntries(scope, entities);
}

export async function replaceEntity(scope: Scope, before: EntityRow, entity: EntityRow): Promise<void> {
  const { userId: _, id, ...columns } = entity;
  await tables.entities.update(scope, { id }, columns);
  await tables.entityFields.remove(scope, { entityId: id });
  await tables.entityFields.insert(scope, fieldsOf(entity));
  await retally(scope, [before], [entity]);
  await refreshText(scope, entity);
}

export async function removeEntity(scope: Scope, id: string): Promise<void> {
  await retally(scope, await tables.entities.findEach(scope, "id", [id]), []);
  await tables.entities.remove(scope, { id });
  await tables.entityFields.remove(scope, { entityId: id });
  await removeEntries(scope, [id]);
}

export async function deriveFields(scope: Scope, entities: EntityRow[]): Promise<void> {
  for (const { id } of entities) await tables.entityFields.remove(scope, { entityId: id });
  await tables.entityFields.insert(scope, entities.flatMap(fieldsOf));
}
