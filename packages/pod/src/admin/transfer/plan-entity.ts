import { posix } from "node:path";
import { isDeepStrictEqual } from "node:util";
import { type Entity, type EntityRecord, noteAsType } from "@datapod/formats";
import { PodError } from "../../base/errors.ts";
import { merge } from "../../base/merge.ts";
import type { Context } from "../../base/pod.ts";
import { newTextDocument } from "../../graph/documents/document.ts";
import { documentCreated, documentUpdated } from "../../graph/documents/events.ts";
import { readContent } from "../../graph/documents/read.ts";
import type { EntityRow } from "../../graph/entities/entity.ts";
import { entityCreated } from "../../graph/entities/events.ts";
import { ENTITY_EVENTS, pastOf } from "../../graph/entities/history.ts";
import { checkMetadata } from "../../graph/entities/known-metadata.ts";
import { isImportedWithoutPath } from "../../graph/entities/legacy-path.ts";
import { decidePatch } from "../../graph/entities/patch.ts";
import { updateEntityCommand } from "../../graph/entities/update.ts";
import { PLACEHOLDER_TYPE } from "../../graph/relations/plan.ts";
import type { Change, PodEvent } from "../../log/event.ts";
import { historyOf, withoutUndone } from "../../log/history.ts";

type Placed = Entity & { path?: string };

type Comparable = { type: string } & Record<string, unknown>;

/** An entity as a file can give it. A `null` in metadata is the same as no value. */
function comparable({ type, title, description, metadata }: Entity | EntityRow, content: unknown): Comparable {
  return { type, title, description: description ?? null, metadata: merge({}, metadata), content: content ?? null };
}

/**
 * Whether it has no more than the placeholder that a relation would make. With a generated id, the title is the name
 * that was too long for an id.
 */
function isBare(entity: Entity | EntityRow, content: unknown): boolean {
  const title = /^name-[0-9a-f]{32}$/.test(entity.id) ? entity.title : entity.id;
  const bare = comparable({ id: entity.id, type: PLACEHOLDER_TYPE, title }, null);
  return isDeepStrictEqual(comparable(entity, content), bare);
}

function isImported({ actor }: PodEvent): boolean {
  return actor.type === "import";
}

export function planNewEntity(ctx: Context, record: Placed): Change[] {
  const { id: entityId, type, title, description = null, metadata = {}, content, path } = record;
  checkMetadata(type, metadata);
  const document = content === undefined ? undefined : newTextDocument(ctx.pod.newId(), title, content);
  const documentId = document?.subjectId ?? null;
  const created = entityCreated(entityId, { entityId, type, title, description, metadata, documentId, path });
  return document ? [document, created] : [created];
}

/** The entity as the last import left it, and whether anyone else has changed it. */
export async function provenanceOf(
  ctx: Context,
  entity: EntityRow,
): Promise<{ imported?: Comparable; isEdited: boolean }> {
  const documentHistory = (id?: string | null): Promise<PodEvent[]> =>
    id ? historyOf(ctx, id, [documentCreated, documentUpdated]).then(withoutUndone) : Promise.resolve([]);
  const events = withoutUndone(await historyOf(ctx, entity.id, ENTITY_EVENTS, { afterSeq: entity.seq - 1 }));
  const isEdited = ![...events, ...(await documentHistory(entity.documentId))].every(isImported);
  const untilSeq = events.findLast(isImported)?.seq;
  const last = untilSeq === undefined ? undefined : (await pastOf(ctx, entity.id, { untilSeq })).last;
  const content = (await documentHistory(last?.documentId)).findLast(isImported)?.data.content;
  return { imported: last && comparable(last, content), isEdited };
}

/** Whether an imported entity needs a stored path for folder rules, because its id does not give the right folder. */
function lacksPath(entity: EntityRow, given: string): boolean {
  return isImportedWithoutPath(entity) && posix.dirname(entity.id) !== posix.dirname(given);
}

/** The events for a record whose id is taken. It is refused if it holds something that the pod will not get. */
export async function planKnownEntity(
  ctx: Context,
  record: EntityRecord,
  entity: EntityRow,
  mayUpdate: boolean,
): Promise<Change[]> {
  const changes = await planValues(ctx, record, entity, mayUpdate);
  const { path } = record;
  return changes.length === 0 && path && lacksPath(entity, path) ? decidePatch(entity, { path }) : changes;
}

async function planValues(ctx: Context, read: EntityRecord, entity: EntityRow, mayUpdate: boolean): Promise<Change[]> {
  const content = entity.documentId && (await readContent(ctx, entity.documentId));
  // Front matter gives only a new entity its type.
  const record = isBare(entity, content) ? read : noteAsType(read, entity.type);
  const given = comparable(record, record.content);
  if (isDeepStrictEqual(given, comparable(entity, content)) || isBare(record, record.content)) return [];
  if (entity.version > 1 || !isBare(entity, content)) {
    const { imported, isEdited } = await provenanceOf(ctx, entity);
    if (imported && isDeepStrictEqual(comparable(noteAsType(read, imported.type), read.content), imported)) return [];
    if (isEdited || !mayUpdate) {
      const reason = isEdited
        ? "was made or edited in the pod, and an import never overwrites that"
        : "was imported before, with other values. --update takes the file's";
      throw new PodError("CONFLICT", `The entity "${entity.id}" ${reason}.`);
    }
  }
  const { id, type, title, description = null, path } = record;
  const dropped = Object.fromEntries(Object.keys(entity.metadata).map((key) => [key, null]));
  const document = record.content === undefined ? { documentId: null } : { content: record.content };
  const metadata = { ...dropped, ...record.metadata };
  return updateEntityCommand.decide(ctx, { id, type, title, description, metadata, path, ...document }, id);
}
