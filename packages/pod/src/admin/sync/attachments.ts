import { hash } from "node:crypto";
import { posix } from "node:path";
import type { UserDb } from "@datapod/db";
import { tables } from "@datapod/db";
import { requireVersion } from "../../graph/documents/read.ts";
import { createEntityCommand } from "../../graph/entities/create.ts";
import type { EntityRow } from "../../graph/entities/entity.ts";
import { planRelations } from "../../graph/relations/plan.ts";
import { ATTACHED_TO } from "../../graph/relations/relation.ts";
import { run } from "../../log/command.ts";
import type { Transaction } from "../../log/transaction.ts";
import type { Outcome } from "./save-note.ts";
import { newRow, saveRow, selectAtPaths } from "./shapes.ts";

export interface Attached {
  path: string;
  hash: string;
  /** The SHA-256 of its bytes. */
  digest: string;
  /** The paths of the notes that embed it. */
  notes: string[];
}

/** Where the bytes are to go, as the query of `POST /files`. */
export type Upload = { entityId: string } | { documentId: string };

async function digestOf(userDb: UserDb, { documentId, contentVersion }: EntityRow): Promise<string | undefined> {
  const version = documentId && contentVersion ? await requireVersion(userDb, documentId, contentVersion) : undefined;
  const file = version?.fileId ? await tables.files.find(userDb, { id: version.fileId }) : undefined;
  return file && hash("sha256", file.bytes);
}

/**
 * Makes the entity of an embedded file, attached to its notes. It says where the bytes go if the pod lacks them, and
 * counts the file as synced only once it is sent again after that.
 */
export async function saveAttachment(
  tx: Transaction,
  sourceId: string,
  file: Attached,
): Promise<Outcome & { upload?: Upload }> {
  const { path, digest } = file;
  const row = await tables.syncFiles.find(tx, { sourceId, path, kind: "attachment" });
  const known = row
    ? await tables.entities.find(tx, { id: row.entityId ?? "" })
    : (await tables.entities.findEach(tx, "path", [path])).find(({ type }) => type === "file");
  // One that the owner has deleted from the pod stays deleted.
  if (row && !known)
    return tables.syncFiles.update(tx, { sourceId, path }, { hash: file.hash }).then(() => ({ result: "ignored" }));
  const id =
    known?.id ?? (await run(tx, createEntityCommand, { type: "file", title: posix.basename(path), path })).targetId;

  const triples = (await selectAtPaths(tx, { sourceId, paths: file.notes })).flatMap(({ kind, entityId }) =>
    kind === "note" && entityId ? { sourceEntityId: id, targetEntityId: entityId, type: ATTACHED_TO } : [],
  );
  await tx.record((await planRelations(tx, triples, {})).changes);

  const isCurrent = known !== undefined && (await digestOf(tx, known)) === digest;
  await saveRow(tx, newRow(sourceId, path, { kind: "attachment", entityId: id, hash: isCurrent ? file.hash : null }));
  if (isCurrent) return { result: "unchanged" };
  return {
    result: known?.documentId ? "updated" : "created",
    upload: known?.documentId ? { documentId: known.documentId } : { entityId: id },
  };
}
