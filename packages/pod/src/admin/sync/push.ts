import { tables } from "@datapod/db";
import { name } from "@datapod/hub-protocol/internal";
import { z } from "zod";
import { widestVisibility } from "../../access/visibility/writer.ts";
import { pacer } from "../../base/pace.ts";
import { type Context, viaSync } from "../../base/pod.ts";
import { inLinkBatch } from "../../graph/links/follow.ts";
import { type Transaction, write } from "../../log/transaction.ts";
import type { Upload } from "./attachments.ts";
import { saveAttachment } from "./attachments.ts";
import { MissingNotes, strayRows } from "./identify.ts";
import { SYNC_LIMITS } from "./limits.ts";
import type { Outcome } from "./save-note.ts";
import { removeFile, saveNote } from "./save-note.ts";
import type { FileRow } from "./shapes.ts";
import { fileNote, hash, path } from "./shapes.ts";
import type { SourceRow } from "./sources.ts";
import { requireFolder } from "./sources.ts";

const change = z.discriminatedUnion("kind", [
  z.strictObject({ kind: z.literal("note"), path, from: path.optional(), hash, note: fileNote }),
  z.strictObject({ kind: z.literal("attachment"), path, hash, digest: hash, notes: z.array(path).max(10_000) }),
  z.strictObject({ kind: z.literal("removal"), path, isTrashed: z.boolean().optional() }),
]);

export const pushInput = z.strictObject({
  sourceId: name,
  changes: z.array(change).max(500),
  missing: z
    .array(path)
    .max(SYNC_LIMITS.renameCandidates)
    .default([])
    .describe("Files that are gone, from which a new one may have been renamed"),
  strays: z
    .array(name)
    .max(SYNC_LIMITS.renameCandidates)
    .default([])
    .describe("The same for imported notes, by their ids"),
});

type Pushed = Outcome & { upload?: Upload & { viaSync: "true" } };

async function apply(
  tx: Transaction,
  source: SourceRow,
  wanted: z.infer<typeof change>,
  candidates: Parameters<typeof saveNote>[3],
): Promise<Pushed> {
  if (wanted.kind === "note") return saveNote(tx, source, wanted, candidates);
  if (wanted.kind === "attachment") {
    const { upload, ...outcome } = await saveAttachment(tx, source.id, wanted);
    return upload ? { ...outcome, upload: { ...upload, viaSync: "true" } } : outcome;
  }
  const row = await tables.syncFiles.find(tx, { sourceId: source.id, path: wanted.path, isRemoved: 0 });
  return row ? removeFile(tx, row, wanted.isTrashed) : { result: "unchanged" };
}

/** Takes a folder's changes, all or none, and says what became of each. */
export function pushChanges(ctx: Context, input: z.infer<typeof pushInput>): Promise<{ outcomes: Pushed[] }> {
  return write(viaSync(ctx), async (tx) => {
    const source = await requireFolder(tx, input.sourceId);
    const rows: (FileRow | undefined)[] = [];
    for (const path of input.missing)
      rows.push(await tables.syncFiles.find(tx, { sourceId: source.id, path, kind: "note", isRemoved: 0 }));
    const missing = new MissingNotes(
      tx,
      rows.filter((row) => row !== undefined),
    );
    const strays = new MissingNotes(tx, await strayRows(tx, source.id, input.strays));
    const outcomes: Pushed[] = [];
    const pace = pacer();
    await inLinkBatch(tx, widestVisibility, async () => {
      for (const wanted of input.changes) {
        outcomes.push(await apply(tx, source, wanted, { missing, strays }));
        await pace();
      }
    });
    return { outcomes };
  });
}
