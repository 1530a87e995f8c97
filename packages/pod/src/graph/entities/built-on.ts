import { tables, type UserDb } from "@datapod/db";
import { pacer } from "../../base/pace.ts";
import type { PodEvent } from "../../log/event.ts";
import { editsSince } from "../../log/history.ts";
import { documentUpdated } from "../documents/events.ts";
import { allRelationsOf } from "../relations/lookup.ts";
import type { RelationRow } from "../relations/relation.ts";
import { PARENT_OF } from "../relations/relation.ts";
import type { EntityRow } from "./entity.ts";
import { ENTITY_EVENTS } from "./history.ts";

/** Whether others have built on an entity, so that undoing its creation would take their work with it. */

/** Tells whether an event, or the row that it made, belongs to the work that is being undone. */
export type Authorship = (made: Pick<PodEvent, "actor" | "seq">) => boolean;

export function byActorOf({ actor: { type, id } }: Pick<PodEvent, "actor">): Authorship {
  return ({ actor }) => actor.type === type && actor.id === id;
}

function madeBy({ createdBy, seq }: EntityRow | RelationRow): Parameters<Authorship>[0] {
  return { actor: createdBy, seq };
}

async function editsOf(userDb: UserDb, { id, seq, version, documentId }: EntityRow): Promise<PodEvent[]> {
  return [
    ...(version > 1 ? await editsSince(userDb, { subjectId: id, seq }, ENTITY_EVENTS) : []),
    ...(documentId ? await editsSince(userDb, { subjectId: documentId, seq }, [documentUpdated]) : []),
  ];
}

/** Searches an entity, and its descendants by the same author, for one that someone else has edited or linked. */
async function findBuiltOn(userDb: UserDb, top: EntityRow, isOwn: Authorship): Promise<EntityRow | undefined> {
  const entities = new Map([[top.id, top]]);
  const pace = pacer();
  for (const entity of entities.values()) {
    await pace();
    // A relation made by a wikilink is derived from the text, and counts as nobody's work.
    const relations = (await allRelationsOf(userDb, entity.id)).filter(({ createdBy }) => !createdBy.viaLink);
    if (!relations.map(madeBy).every(isOwn) || !(await editsOf(userDb, entity)).every(isOwn)) return entity;
    const below = relations.filter(({ type, sourceEntityId }) => type === PARENT_OF && sourceEntityId === entity.id);
    const ids = below.map(({ targetEntityId }) => targetEntityId);
    for (const child of await tables.entities.findEach(userDb, "id", ids)) {
      if (isOwn(madeBy(child))) entities.set(child.id, child);
    }
  }
  return undefined;
}

/** Why an entity can no longer be deleted without losing later work. An entity that stays keeps its parents. */
export async function reasonToKeep(userDb: UserDb, entity: EntityRow, isOwn: Authorship): Promise<string | undefined> {
  if ((await editsOf(userDb, entity)).length > 0) return `"${entity.title}" has been edited since.`;
  const found = await findBuiltOn(userDb, entity, isOwn);
  if (found?.id === entity.id) return `"${entity.title}" has been given relations since.`;
  return found && `"${entity.title}" holds "${found.title}", which has been edited or linked since.`;
}

/** Why a `parent_of` relation cannot be undone: its child is being kept, and must keep its parent. */
export async function reasonToKeepParent(
  userDb: UserDb,
  { type, targetEntityId }: Pick<RelationRow, "type" | "targetEntityId">,
  isOwn: Authorship,
): Promise<string | undefined> {
  const child = type === PARENT_OF ? await tables.entities.find(userDb, { id: targetEntityId }) : undefined;
  const stays = child && isOwn(madeBy(child)) && (await findBuiltOn(userDb, child, isOwn));
  return stays ? `"${child.title}" stays, and keeps its parent.` : undefined;
}
