import { tables } from "@datapod/db";
import { PodError } from "../../base/errors.ts";
import type { Context } from "../../base/pod.ts";
import { undoDocumentDeletion } from "../../graph/documents/delete.ts";
import { documentCreated, documentDeleted, documentRestored, documentUpdated } from "../../graph/documents/events.ts";
import { isEditedSince, undoRevision } from "../../graph/documents/history.ts";
import { findDocument } from "../../graph/documents/read.ts";
import { type Authorship, reasonToKeep, reasonToKeepParent } from "../../graph/entities/built-on.ts";
import { undoDeletion } from "../../graph/entities/delete.ts";
import { entityCreated, entityDeleted, entityRestored, entityUpdated } from "../../graph/entities/events.ts";
import { ENTITY_EVENTS, isStillThere } from "../../graph/entities/history.ts";
import { decideRemoval } from "../../graph/entities/removal.ts";
import { undoUpdate } from "../../graph/entities/undo.ts";
import { preferencesUpdated } from "../../graph/preferences/events.ts";
import { undoPreferences } from "../../graph/preferences/undo.ts";
import { undoRelationDeletion } from "../../graph/relations/delete.ts";
import { relationCreated, relationDeleted, relationDropped, relationRestored } from "../../graph/relations/events.ts";
import { allRelationsOf } from "../../graph/relations/lookup.ts";
import { endRelation } from "../../graph/relations/plan.ts";
import { endsOf, type RelationRow, TAGGED_WITH, tripleOf } from "../../graph/relations/relation.ts";
import { undoViewChange } from "../../graph/views/commands.ts";
import { viewCreated, viewDeleted, viewUpdated } from "../../graph/views/events.ts";
import type { Undoing } from "../../log/command.ts";
import type { PodEvent } from "../../log/event.ts";
import { editsSince, lastEventOf } from "../../log/history.ts";

/** How each event of a write is taken back, once the write's later events have been. */

/** The write that is being taken back. */
export interface Write {
  isOwn: Authorship;
  /** The `seq` of document events that were already undone together with their entity's event. */
  settledSeqs: Set<number>;
  /** Set when the write's remaining events must not be undone. */
  isAbandoned?: boolean;
}

const NOTHING: Undoing = { changes: [], left: [] };

function leaving(reason: string): Undoing {
  return { changes: [], left: [reason] };
}

/** The imported relations that sync takes over, each with the reason that an undo gives for leaving it. */
const SYNCED_RELATIONS = new Map([
  [TAGGED_WITH, "The tag is a synced note's."],
  ["attached_to", "The attachment is a synced note's."],
]);

/**
 * The notes and attachments among these that a synced folder now holds. Undoing their import must not send the notes'
 * files to the trash, or leave them without their images.
 */
async function syncedAmong(ctx: Context, ids: string[]): Promise<Set<string | null>> {
  const rows = await tables.syncFiles.findEach(ctx, "entityId", ids);
  const held = rows.filter(({ kind, isRemoved }) => (kind === "note" || kind === "attachment") && !isRemoved);
  return new Set(held.map(({ entityId }) => entityId));
}

async function ofEntityCreation(ctx: Context, { subjectId, seq, actor }: PodEvent, write: Write): Promise<Undoing> {
  const entity = await tables.entities.find(ctx, { id: subjectId });
  if (entity?.seq !== seq) return NOTHING;
  const document = entity.documentId ? await findDocument(ctx, entity.documentId) : undefined;
  const isOwnDocument = document && write.isOwn({ actor: document.createdBy, seq: document.seq });
  if (isOwnDocument) write.settledSeqs.add(document.seq);
  if (actor.type === "import") {
    const tagged = entity.type === "tag" ? await allRelationsOf(ctx, entity.id) : [];
    const synced = await syncedAmong(ctx, [entity.id, ...tagged.map(({ sourceEntityId }) => sourceEntityId)]);
    if (synced.size > 0) return leaving(`"${entity.title}" is in a synced folder.`);
  }
  const reason = await reasonToKeep(ctx, entity, write.isOwn);
  if (reason) return leaving(reason);
  return { changes: await decideRemoval(ctx, isOwnDocument ? entity : { ...entity, documentId: null }), left: [] };
}

/** An update goes back together with the text that it wrote. */
async function ofEntityUpdate(ctx: Context, event: PodEvent, write: Write): Promise<Undoing> {
  const linked = entityUpdated.matches(event) ? event.data.after.documentId : undefined;
  const documentId = linked ?? (await tables.entities.find(ctx, { id: event.subjectId }))?.documentId;
  const text = documentId
    ? await lastEventOf(ctx, documentId, [linked ? documentCreated : documentUpdated], event.seq)
    : undefined;
  if (!text || !write.isOwn(text) || write.settledSeqs.has(text.seq)) return undoUpdate(ctx, [event]);
  write.settledSeqs.add(text.seq);
  return undoUpdate(ctx, [text, event]);
}

async function ofEntityRestoration(ctx: Context, event: PodEvent): Promise<Undoing> {
  const { subjectId: id, seq } = event;
  const entity = (await isStillThere(ctx, id, seq + 1)) ? await tables.entities.find(ctx, { id }) : undefined;
  if (!entity) return NOTHING;
  const isBuiltOn =
    (await editsSince(ctx, event, ENTITY_EVENTS)).length > 0 ||
    (entity.documentId && (await isEditedSince(ctx, entity.documentId, seq))) ||
    (await allRelationsOf(ctx, id)).some((relation) => relation.seq > seq && !relation.createdBy.viaLink);
  if (isBuiltOn) return leaving(`"${entity.title}" has been edited or linked since.`);
  return { changes: await decideRemoval(ctx, entity), left: [] };
}

async function ofDocumentArrival(ctx: Context, { subjectId: documentId, seq }: PodEvent): Promise<Undoing> {
  const document = await findDocument(ctx, documentId);
  if (!document) return NOTHING;
  const isInUse = (await tables.entities.find(ctx, { documentId })) || (await isEditedSince(ctx, documentId, seq));
  if (isInUse) return leaving(`The document "${document.title}" has been edited or linked to since.`);
  return { changes: [documentDeleted(documentId, { documentId })], left: [] };
}

/**
 * Skips a relation that was restored with an entity. Deleting that entity again ends it, and keeps it restorable with
 * the entity.
 */
async function ofRelationRestoration(ctx: Context, event: PodEvent, { isOwn }: Write): Promise<Undoing> {
  const relation = await tables.relations.find(ctx, { id: event.subjectId });
  for (const id of relation ? endsOf(relation) : []) {
    const restored = await lastEventOf(ctx, id, [entityRestored], event.seq);
    if (restored && isOwn(restored)) return NOTHING;
  }
  return relation ? { changes: [endRelation(relation)], left: [] } : NOTHING;
}

type Inverse = (ctx: Context, event: PodEvent, write: Write) => Promise<Undoing>;

function alone(undo: (ctx: Context, events: PodEvent[]) => Promise<Undoing>): Inverse {
  return (ctx, event) => undo(ctx, [event]);
}

const INVERSES = new Map<string, Inverse>([
  [entityCreated.eventType, ofEntityCreation],
  [entityUpdated.eventType, ofEntityUpdate],
  [entityDeleted.eventType, alone(undoDeletion)],
  [entityRestored.eventType, ofEntityRestoration],
  [documentCreated.eventType, ofDocumentArrival],
  [documentRestored.eventType, ofDocumentArrival],
  [
    documentUpdated.eventType,
    async (ctx, event) => (documentUpdated.matches(event) ? undoRevision(ctx, event) : NOTHING),
  ],
  [
    documentDeleted.eventType,
    async (ctx, event) => (event.data.deletedWith ? NOTHING : undoDocumentDeletion(ctx, [event])),
  ],
  [relationDeleted.eventType, alone(undoRelationDeletion)],
  [relationRestored.eventType, ofRelationRestoration],
  [preferencesUpdated.eventType, undoPreferences],
  ...[viewCreated, viewUpdated, viewDeleted].map(({ eventType }): [string, Inverse] => [
    eventType,
    alone(undoViewChange),
  ]),
]);

export function hasInverse({ eventType }: PodEvent): boolean {
  return INVERSES.has(eventType) || eventType === relationCreated.eventType;
}

export function inverseOf(ctx: Context, event: PodEvent, write: Write): Promise<Undoing> {
  const inverse = INVERSES.get(event.eventType);
  if (!inverse) throw new PodError("CONFLICT", `An event ${event.eventType} cannot be undone.`);
  return write.settledSeqs.delete(event.seq) ? Promise.resolve(NOTHING) : inverse(ctx, event, write);
}

/** The inverses of consecutive `relations.create` events, decided at once, since an import may have made millions. */
export async function inversesOfRelations(ctx: Context, events: PodEvent[], { isOwn }: Write): Promise<Undoing[]> {
  const ids = events.map(({ subjectId }) => subjectId);
  const byId = (rows: RelationRow[]): Map<string, RelationRow> => new Map(rows.map((row) => [row.id, row]));
  const standing = byId(await tables.relations.findEach(ctx, "id", ids));
  const past = await tables.pastRelations.findEach(
    ctx,
    "id",
    ids.filter((id) => !standing.has(id)),
  );
  const waiting = byId(past.filter(({ deletedWith }) => deletedWith !== null));
  const imported = [...standing.values()].filter(
    ({ type, createdBy }) => SYNCED_RELATIONS.has(type) && createdBy.type === "import",
  );
  const synced = await syncedAmong(
    ctx,
    imported.map(({ sourceEntityId }) => sourceEntityId),
  );
  const undoings: Undoing[] = [];
  for (const id of ids) {
    const [relation, ended] = [standing.get(id), waiting.get(id)];
    const ofSync = relation && synced.has(relation.sourceEntityId) ? SYNCED_RELATIONS.get(relation.type) : undefined;
    const reason = ofSync ?? (relation && (await reasonToKeepParent(ctx, relation, isOwn)));
    // One that went with a deleted entity must not come back with it.
    const changes = relation
      ? [endRelation(relation)]
      : ended
        ? [relationDropped(id, { relationId: id, ...tripleOf(ended) })]
        : [];
    undoings.push(reason ? leaving(reason) : { changes, left: [] });
  }
  return undoings;
}
