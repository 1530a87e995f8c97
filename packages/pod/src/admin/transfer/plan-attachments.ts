import { posix } from "node:path";
import { tables } from "@datapod/db";
import type { AttachmentRecord, RelationRecord } from "@datapod/formats";
import type { Context } from "../../base/pod.ts";
import { decideRevision } from "../../graph/documents/document.ts";
import { documentCreated } from "../../graph/documents/events.ts";
import { requireDocument, requireVersion } from "../../graph/documents/read.ts";
import type { EntityRow } from "../../graph/entities/entity.ts";
import { entityCreated } from "../../graph/entities/events.ts";
import { existingIds } from "../../graph/entities/read.ts";
import type { Planned } from "../../graph/relations/plan.ts";
import type { Change } from "../../log/event.ts";
import { deletedEntityIds, staysDeleted } from "./deleted.ts";
import { provenanceOf } from "./plan-entity.ts";
import type { ImportOptions, Place } from "./report.ts";

/** Bytes to store beside the log. */
export interface NewFile {
  id: string;
  documentId: string;
  bytes: Buffer;
}

interface AttachmentPlan {
  changes: Change[];
  refused: [Place, string][];
  files: NewFile[];
  /** The `attached_to` relations, which are planned with the batch's others. */
  relations: RelationRecord[];
}

type Outcome = { changes: Change[]; file?: NewFile } | { refusal: string };

function versionOf(ctx: Context, { path, mimeType, bytes }: AttachmentRecord, documentId: string) {
  const file = { id: ctx.pod.newId(), documentId, bytes };
  return { file, version: { fileId: file.id, fileName: posix.basename(path), mimeType, size: bytes.length } };
}

function planNew(ctx: Context, record: AttachmentRecord): Outcome {
  const { id: entityId, path } = record;
  const documentId = ctx.pod.newId();
  const { file, version } = versionOf(ctx, record, documentId);
  const named = { type: "file" as const, title: version.fileName, documentId };
  const changes = [
    documentCreated(documentId, { ...named, ...version, version: 1, language: null, content: null }),
    entityCreated(entityId, { ...named, entityId, description: null, metadata: {}, path }),
  ];
  return { changes, file };
}

async function planKnown(
  ctx: Context,
  record: AttachmentRecord,
  entity: EntityRow,
  mayUpdate?: boolean,
): Promise<Outcome> {
  const document = entity.documentId ? await requireDocument(ctx, entity.documentId) : undefined;
  const fileId = document && (await requireVersion(ctx, document.id, document.version)).fileId;
  const stored = fileId ? await tables.files.find(ctx, { id: fileId }) : undefined;
  if (stored && record.bytes.equals(stored.bytes)) return { changes: [] };
  if (!document || !stored || (await provenanceOf(ctx, entity)).isEdited) {
    return { refusal: "The file was made or edited in the pod, and an import never overwrites that." };
  }
  if (!mayUpdate) return { refusal: "The file was imported before, with other contents. --update takes the new ones." };
  const { file, version } = versionOf(ctx, record, document.id);
  return { changes: await decideRevision(ctx, document, version), file };
}

/** Gives each file that a folder's notes link to an entity of the type `file`, attached to those notes. */
export async function planAttachments(
  ctx: Context,
  records: AttachmentRecord[],
  { entityIds }: Planned,
  { update, recreate }: ImportOptions,
): Promise<AttachmentPlan> {
  const plan: AttachmentPlan = { changes: [], refused: [], files: [], relations: [] };
  for (const record of records) {
    const { id, path, line, file } = record;
    const present = await existingIds(ctx, record.noteIds);
    const noteIds = record.noteIds.filter((noteId) => present.has(noteId) || entityIds.has(noteId));
    // Without a note, the file would escape the visibility rules that hid its notes.
    if (noteIds.length === 0 || entityIds.has(id)) continue;
    // Sync gives a file another id, and the same path.
    const known =
      (await tables.entities.find(ctx, { id })) ??
      (await tables.entities.findEach(ctx, "path", [path])).find(({ type }) => type === "file");
    if (!known && !recreate && (await deletedEntityIds(ctx, () => [id])).size > 0) {
      plan.refused.push([record, staysDeleted("The file")]);
      continue;
    }
    const outcome = known ? await planKnown(ctx, record, known, update) : planNew(ctx, record);
    if ("refusal" in outcome) {
      plan.refused.push([record, outcome.refusal]);
      continue;
    }
    plan.changes.push(...outcome.changes);
    if (outcome.file) plan.files.push(outcome.file);
    const sourceEntityId = known?.id ?? id;
    entityIds.add(sourceEntityId);
    for (const targetEntityId of noteIds) {
      plan.relations.push({ kind: "relation", line, file, sourceEntityId, targetEntityId, type: "attached_to" });
    }
  }
  return plan;
}
