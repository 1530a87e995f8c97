import type { UserDb } from "@datapod/db";
import { tables } from "@datapod/db";
import { namelessPath } from "./save-note.ts";
import { newRow, saveRow } from "./shapes.ts";
import { forgetReports } from "./status.ts";

/** Takes erased entities' names and texts out of the record of synced files. A note's file is left to be trashed. */
export async function forgetSynced(userDb: UserDb, entityIds: string[]): Promise<void> {
  for (const { sourceId, path, kind, hash, isRemoved } of await tables.syncFiles.findEach(
    userDb,
    "entityId",
    entityIds,
  )) {
    await tables.syncFiles.remove(userDb, { sourceId, path });
    await forgetReports(userDb, sourceId);
    if (kind === "record" || isRemoved || !hash) continue;
    await saveRow(userDb, newRow(sourceId, namelessPath(path, hash), { kind: kind === "note" ? "erased" : "ignored" }));
  }
}

/** The same for entities that stay and whose document is erased: a merge base may be a copy of its text. */
export async function forgetSyncedText(userDb: UserDb, entityIds: string[]): Promise<void> {
  for (const { sourceId, path, base } of await tables.syncFiles.findEach(userDb, "entityId", entityIds)) {
    if (base)
      await tables.syncFiles.update(userDb, { sourceId, path }, { base: { ...base, text: "", tags: [] }, embeds: [] });
  }
}
