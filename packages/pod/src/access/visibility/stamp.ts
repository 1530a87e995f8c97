import { and, eq, isOneOf, or, type Params, query, sql, tables, type UserDb } from "@datapod/db";
import { newId } from "../../base/ids.ts";
import { entityUpdated } from "../../graph/entities/events.ts";
import type { PodEvent } from "../../log/event.ts";
import { ENTITY_ERASED } from "../../log/redacted.ts";

/** Keeps `users.matchesStamp`, by which search knows that it must read again what the rules match. */

const selectAffected = query((dialect, p: Params<{ ids: string[] }>) => {
  const { entities } = dialect.t;
  const isMatched = sql`(select 1 from rule_entities matched
    where matched.user_id = ${p.userId} and matched.entity_id = ${entities}.id limit 1) is not null`;
  const hasHiddenDocument = sql`(select 1 from rule_documents matched
    where matched.user_id = ${p.userId} and matched.document_id = ${entities}.document_id limit 1) is not null`;
  return dialect.db
    .select({ id: entities.id })
    .from(entities)
    .where(and(eq(entities.userId, p.userId), isOneOf(dialect, entities.id, p.ids), or(isMatched, hasHiddenDocument)));
});

/**
 * Whether events that changed no entity's matches may still have changed what search has to leave out: a hidden entity
 * is back, or an entity has gained or lost a hidden one's document. `touchedIds` are the entities that they are about.
 */
export async function outdatesStamp(userDb: UserDb, events: PodEvent[], touchedIds: string[]): Promise<boolean> {
  const mayLoseDocument = (event: PodEvent): boolean =>
    entityUpdated.matches(event) ? event.data.after.documentId !== undefined : event.eventType === ENTITY_ERASED;
  return events.some(mayLoseDocument) || (await selectAffected(userDb, { ids: touchedIds })).length > 0;
}

/** It is an id and not a counter, whose value would be used again after a write was rolled back. */
export function renewStamp(userDb: UserDb): Promise<void> {
  return tables.users.update(userDb, {}, { matchesStamp: newId() });
}
