import { tables, type UserDb } from "@datapod/db";
import type { PodEvent } from "../../log/event.ts";
import { historyOf } from "../../log/history.ts";
import { isRedacted } from "../../log/redacted.ts";
import { documentCreated, documentUpdated } from "../documents/events.ts";
import type { EntityRow } from "./entity.ts";
import { entityCreated, entityDeleted, entityRestored, entityRevised, entityUpdated } from "./events.ts";
import { afterCreate, afterRestore, afterRevise, afterUpdate } from "./fold.ts";

export const ENTITY_EVENTS = [entityCreated, entityUpdated, entityDeleted, entityRestored];

export interface EntityPast {
  /** Its last state, even if it was deleted afterwards. An erased entity has none. */
  last?: EntityRow;
  state: "unknown" | "live" | "deleted" | "erased";
}

/** Folds an entity's own events, up to a time or a place in the log. */
export async function pastOf(
  userDb: UserDb,
  id: string,
  span: { until?: string; untilSeq?: number } = {},
): Promise<EntityPast> {
  let past: EntityPast = { state: "unknown" };
  for (const event of await historyOf(userDb, id, [...ENTITY_EVENTS, entityRevised], span)) {
    if (isRedacted(event)) past = { state: "erased" };
    else if (entityCreated.matches(event)) past = { state: "live", last: afterCreate(event) };
    else if (entityRestored.matches(event)) past = { state: "live", last: afterRestore(event) };
    else if (entityUpdated.matches(event) && past.last) past = { state: "live", last: afterUpdate(past.last, event) };
    else if (entityRevised.matches(event) && past.last) past = { state: "live", last: afterRevise(past.last, event) };
    else past = { ...past, state: "deleted" };
  }
  return past;
}

/** The entity as it was, if it was live. Only a span that ends at a time gives it its `contentVersion`. */
export async function entityAt(
  userDb: UserDb,
  id: string,
  span: { until?: string; untilSeq?: number },
): Promise<EntityRow | undefined> {
  const { state, last } = await pastOf(userDb, id, span);
  if (state !== "live" || !last) return undefined;
  if (!span.until || !last.documentId) return last;
  const [edition] = await historyOf(userDb, last.documentId, [documentCreated, documentUpdated], {
    ...span,
    lastOnly: true,
  });
  return { ...last, contentVersion: (edition?.data.version as number | undefined) ?? null };
}

/**
 * An id may be used again once its entity is deleted. This tells, for a place in the log, which entity had the id then,
 * by that entity's `seq`.
 */
export async function holdersOf(userDb: UserDb, id: string): Promise<(seq: number) => number | undefined> {
  const arrivals = (await historyOf(userDb, id, [entityCreated, entityRestored])).map((event) => ({
    from: event.seq,
    holder: entityRestored.matches(event) ? event.data.entity.seq : (event as PodEvent).seq,
  }));
  return (seq) => arrivals.findLast(({ from }) => from < seq)?.holder;
}

/** Whether the entity that has the id now is the one that had it at a place in the log. */
export async function isStillThere(userDb: UserDb, id: string, seq: number): Promise<boolean> {
  const entity = await tables.entities.find(userDb, { id });
  return entity !== undefined && entity.seq === (await holdersOf(userDb, id))(seq);
}
