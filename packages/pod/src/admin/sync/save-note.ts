import { hash } from "node:crypto";
import { isDeepStrictEqual } from "node:util";
import { tables } from "@datapod/db";
import { createEntityCommand } from "../../graph/entities/create.ts";
import { deleteEntityCommand } from "../../graph/entities/delete.ts";
import { requireEntity } from "../../graph/entities/entity.ts";
import { pastOf } from "../../graph/entities/history.ts";
import { decidePatch } from "../../graph/entities/patch.ts";
import { decideRestoration } from "../../graph/entities/restore.ts";
import { updateEntityCommand } from "../../graph/entities/update.ts";
import { requested, run } from "../../log/command.ts";
import type { Transaction } from "../../log/transaction.ts";
import { deletedEntityIds } from "../transfer/deleted.ts";
import { importedBase, textBase, textOf } from "./base.ts";
import { findImported, type MissingNotes } from "./identify.ts";
import { mergeNote } from "./merge-note.ts";
import type { FileNote, FileRow } from "./shapes.ts";
import { blanksOf, flatFields, newRow, saveRow, stampOf } from "./shapes.ts";
import type { SourceRow } from "./sources.ts";
import { addTags, removeTags, tagsBeyond } from "./tags.ts";

export interface Saved {
  path: string;
  /** Where the file was, if the caller knows that it has moved. */
  from?: string;
  hash: string;
  note: FileNote;
}

export interface Outcome {
  result: "created" | "updated" | "moved" | "removed" | "unchanged" | "kept" | "ignored";
  /** Set where the entity has something that the file lacks. */
  isBehind?: boolean;
  /** What the owner must be told. */
  notice?: string;
}

const CONFLICT = "It was changed here and in the pod. Both versions are kept, between <<<<<<< and >>>>>>>.";

/**
 * The `path` of the row for a file that is ignored until it changes. It is a hash, since the real name may have been
 * erased.
 */
export function namelessPath(path: string, fileHash: string | null): string {
  return `/${hash("sha256", `${path}\n${fileHash}`)}`;
}

async function create(tx: Transaction, source: SourceRow, { path, hash, note }: Saved): Promise<Outcome> {
  const wasDeleted = (await deletedEntityIds(tx, () => [note.id])).size > 0;
  if (wasDeleted && source.syncedAt === null) {
    await saveRow(tx, newRow(source.id, namelessPath(path, hash), { kind: "ignored" }));
    return {
      result: "ignored",
      notice: "It was imported and then deleted from the pod, and stays out until it is edited.",
    };
  }
  // Never reuse an id: the log has another note's history under it.
  const id = wasDeleted || (await pastOf(tx, note.id)).state !== "unknown" ? tx.pod.newId() : note.id;
  const { type, title, description, metadata, content, tags, embeds } = note;
  await run(tx, createEntityCommand, { id, type, title, description, metadata, path, content: content || undefined });
  await addTags(tx, id, tags);
  const entity = await requireEntity(tx, id);
  const fields = flatFields(note);
  const base = { file: fields, pod: fields, tags, blanks: note.blanks, text: textBase(entity, content, content) };
  await saveRow(
    tx,
    newRow(source.id, path, { kind: "note", entityId: id, hash, stamp: stampOf(entity), embeds, base }),
  );
  return { result: "created" };
}

async function update(tx: Transaction, row: Omit<FileRow, "userId">, { path, hash, note }: Saved): Promise<Outcome> {
  const id = row.entityId as string;
  const isDeleted = !(await tables.entities.find(tx, { id }));
  if (isDeleted)
    await tx.record([requested("entities.restore", id, { id }), ...(await decideRestoration(tx, id)).changes]);
  const entity = await requireEntity(tx, id);
  const base = row.base ?? (await importedBase(tx, entity));
  const { input, podFields, hasConflict } = await mergeNote(tx, entity, base, note);
  const isMoved = path !== row.path;
  const formerText = (await textOf(tx, entity)) ?? "";
  const { events } = await run(tx, updateEntityCommand, { ...input, path: isMoved ? path : undefined });
  if (entity.path === null && !isMoved) await placeAt(tx, id, path);
  await addTags(tx, id, tagsBeyond(note.tags, base.tags));
  await removeTags(tx, entity, formerText, tagsBeyond(base.tags, note.tags));

  const merged = await requireEntity(tx, id);
  const text = input.content ?? (await textOf(tx, merged));
  const isBehind =
    (text ?? note.content) !== note.content ||
    merged.path !== path ||
    !isDeepStrictEqual(flatFields(merged), podFields);
  const hasMarks = /^<{7} in this file$/m.test(text ?? "");
  await tables.syncFiles.remove(tx, { sourceId: row.sourceId, path: row.path });
  await saveRow(tx, {
    ...row,
    path,
    hash,
    isRemoved: 0,
    stamp: isBehind ? null : stampOf(merged),
    embeds: note.embeds,
    conflictAt: hasConflict ? tx.now : hasMarks ? row.conflictAt : null,
    base: {
      file: flatFields(note),
      pod: podFields,
      tags: note.tags,
      blanks: blanksOf(base, note),
      text: textBase(merged, text, note.content),
    },
  });
  const revived =
    isDeleted && !row.isRemoved ? "It was deleted in the pod and changed here, so it is back in the pod." : undefined;
  const result = isMoved ? "moved" : events.length > 0 || isDeleted ? "updated" : "unchanged";
  return { result, isBehind, notice: hasConflict ? CONFLICT : revived };
}

/**
 * Sets an entity's path to its file's. The event is marked as no edit, so that it does not block undoing the entity's
 * creation.
 */
export async function placeAt(tx: Transaction, id: string, path: string): Promise<void> {
  const changes = decidePatch(await requireEntity(tx, id), { path });
  await tx.record(changes.map((change) => ({ ...change, data: { ...change.data, isPlacement: true } })));
}

/** Brings a file that was saved, made, renamed or moved into the pod. */
export async function saveNote(
  tx: Transaction,
  source: SourceRow,
  saved: Saved,
  { missing, strays }: { missing: MissingNotes; strays: MissingNotes },
): Promise<Outcome> {
  const { path, from, hash, note } = saved;
  const rowAt = (place: string): Promise<FileRow | undefined> =>
    tables.syncFiles.find(tx, { sourceId: source.id, path: place, kind: "note" });
  const own = await rowAt(path);
  const known =
    (from && (await rowAt(from))) || (own && !own.isRemoved ? own : await missing.take(path, hash, note, own));
  // A deleted note whose id another entity has taken cannot come back.
  const holder = known?.isRemoved ? await tables.entities.find(tx, { id: known.entityId ?? "" }) : undefined;
  if (known && (!holder || known.stamp === null || known.stamp.startsWith(`${holder.seq}/`)))
    return update(tx, known, saved);
  const imported = await findImported(tx, path, note.id);
  const row = imported
    ? newRow(source.id, path, { kind: "note", entityId: imported.id })
    : await strays.take(path, hash, note);
  return row ? update(tx, row, saved) : create(tx, source, saved);
}

/**
 * Deletes the entity of a file that is gone, unless the pod has changes that the file never had. A file that sync has
 * trashed deletes nothing: its entity may have been restored meanwhile, and then it comes back from the trash.
 */
export async function removeFile(tx: Transaction, row: FileRow, isTrashed = false): Promise<Outcome> {
  const where = { sourceId: row.sourceId, path: row.path };
  const entity = isTrashed ? undefined : await tables.entities.find(tx, { id: row.entityId ?? "" });
  if (entity && row.kind === "note" && row.stamp !== stampOf(entity)) {
    await tables.syncFiles.update(tx, where, { hash: null });
    return {
      result: "kept",
      isBehind: true,
      notice: "It was deleted here and changed in the pod, so the pod's version is kept.",
    };
  }
  if (entity) await run(tx, deleteEntityCommand, { id: entity.id });
  await (row.kind === "note"
    ? tables.syncFiles.update(tx, where, { isRemoved: 1, conflictAt: null })
    : tables.syncFiles.remove(tx, where));
  return { result: entity ? "removed" : "unchanged" };
}
