import { posix } from "node:path";
import { tables } from "@datapod/db";
import { jsonObject, name } from "@datapod/hub-protocol/internal";
import { z } from "zod";
import { type Context, viaSync } from "../../base/pod.ts";
import { requireEntity } from "../../graph/entities/entity.ts";
import { write } from "../../log/transaction.ts";
import { textBase, textOf } from "./base.ts";
import { isSynced } from "./identify.ts";
import { placeAt } from "./save-note.ts";
import { blanksOf, fileNote, flatFields, hash, newRow, path, saveRow, stampOf } from "./shapes.ts";
import { requireFolder } from "./sources.ts";

/** The two steps of writing a note to a folder: reserve its path, and confirm that the file is written. */

export const placeInput = z.strictObject({ sourceId: name, entityId: name, path });

/**
 * Reserves a file for a new note, so that no other folder takes the note, and an interrupted pass makes no duplicate.
 */
export function placeNote(
  ctx: Context,
  { sourceId, entityId, path }: z.infer<typeof placeInput>,
): Promise<{ placed: boolean }> {
  return write(viaSync(ctx), async (tx) => {
    await requireFolder(tx, sourceId);
    const entity = await tables.entities.find(tx, { id: entityId });
    const isTaken = await tables.syncFiles.find(tx, { sourceId, path, isRemoved: 0 });
    if (!entity || isTaken || (await isSynced(tx, entityId))) return { placed: false };
    // Refuse a move to another folder, since a visibility rule may match the note by its folder.
    if (entity.path && posix.dirname(entity.path) !== posix.dirname(path)) return { placed: false };
    await placeAt(tx, entityId, path);
    const text = await textOf(tx, entity);
    const base = {
      file: flatFields(entity),
      pod: flatFields(entity),
      tags: [],
      text: textBase(entity, text, text ?? ""),
    };
    await saveRow(tx, newRow(sourceId, path, { kind: "note", entityId, base }));
    return { placed: true };
  });
}

export const confirmInput = z.strictObject({
  sourceId: name,
  entityId: name,
  stamp: name.describe("Of the change that was written"),
  fields: jsonObject(1024).describe("Of that change"),
  file: z.strictObject({ path, hash, note: fileNote }).describe("As it is now"),
});

/** Records the written file as the new merge base. It applies none of the file's content to the entity. */
export function confirmWritten(ctx: Context, input: z.infer<typeof confirmInput>): Promise<{ confirmed: boolean }> {
  const { sourceId, entityId, stamp, fields, file } = input;
  const { path, hash, note } = file;
  return write(viaSync(ctx), async (tx) => {
    const row = (await tables.syncFiles.findEach(tx, "entityId", [entityId])).find(
      (one) => one.sourceId === sourceId && one.kind === "note",
    );
    if (!row) return { confirmed: false };
    const entity = await tables.entities.find(tx, { id: entityId });
    // The name that the pod asked for was taken, or was no valid file name.
    const isRenamed = entity?.path && stampOf(entity) === stamp && posix.dirname(entity.path) === posix.dirname(path);
    if (isRenamed) await placeAt(tx, entityId, path);
    const current = isRenamed ? stampOf(await requireEntity(tx, entityId)) : stamp;
    const text = entity ? textBase(entity, await textOf(tx, entity), note.content) : note.content;
    const base = { file: flatFields(note), pod: fields, tags: note.tags, blanks: blanksOf(row.base, note), text };
    await tables.syncFiles.remove(tx, { sourceId, path: row.path });
    await saveRow(tx, { ...row, path, hash, isRemoved: 0, stamp: current, embeds: note.embeds, base });
    return { confirmed: true };
  });
}
