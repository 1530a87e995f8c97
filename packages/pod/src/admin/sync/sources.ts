import type { Params, Row, UserDb } from "@datapod/db";
import { and, asc, eq, gt, isNotNull, isOneOf, query, tables } from "@datapod/db";
import { name, page } from "@datapod/hub-protocol/internal";
import { z } from "zod";
import { notFound, PodError } from "../../base/errors.ts";
import { toPage } from "../../base/paging.ts";
import { type Context, timeNow } from "../../base/pod.ts";
import { write } from "../../log/transaction.ts";
import { SYNC_LIMITS } from "./limits.ts";
import type { FileRow } from "./shapes.ts";
import { hash, path, selectAtPaths } from "./shapes.ts";
import { type SourceStatus, sourceFields, statusOf } from "./status.ts";

export type SourceRow = Row<"syncSources">;

export const openSourceInput = z.strictObject({
  ...sourceFields,
  sample: z
    .array(z.strictObject({ path, hash }))
    .max(SYNC_LIMITS.sampledNotes)
    .default([])
    .describe("Some of a folder's notes"),
});
export const listFilesInput = z.object({ sourceId: name, ...page });

export async function requireSource(userDb: UserDb, id: string): Promise<SourceRow> {
  const source = await tables.syncSources.find(userDb, { id });
  if (!source) throw notFound("synced source", id);
  return source;
}

export async function requireFolder(userDb: UserDb, id: string): Promise<SourceRow> {
  const source = await requireSource(userDb, id);
  if (source.kind !== "folder") throw new PodError("BAD_REQUEST", "sourceId: must be a folder's.");
  return source;
}

/**
 * Recognises a folder that has moved, or is on another machine: the known folder that has most of the sampled files.
 */
async function findMoved(userDb: UserDb, sample: { path: string; hash: string }[]): Promise<SourceRow | undefined> {
  for (const source of await tables.syncSources.list(userDb, { where: { kind: "folder" }, orderBy: "id" })) {
    const rows = await selectAtPaths(userDb, { sourceId: source.id, paths: sample.map((file) => file.path) });
    const hashes = new Map(rows.map((row) => [row.path, row.hash]));
    const same = sample.filter((file) => hashes.get(file.path) === file.hash).length;
    const known = await tables.syncFiles.count(userDb, { sourceId: source.id, kind: "note", isRemoved: 0 });
    if (same * 2 > Math.max(sample.length, Math.min(known, SYNC_LIMITS.sampledNotes))) return source;
  }
  return undefined;
}

export function openSyncSource(
  ctx: Context,
  { kind, key, name, sample }: z.infer<typeof openSourceInput>,
): Promise<{ sourceId: string }> {
  return write(ctx, async (tx) => {
    const own = await tables.syncSources.find(tx, { kind, key });
    const known = own ?? (await findMoved(tx, sample));
    const id = known?.id ?? tx.pod.newId();
    if (!known) await tables.syncSources.insert(tx, [{ id, kind, key, name, syncedAt: null, status: null }]);
    else if (!own) await tables.syncSources.update(tx, { id }, { key, name });
    return { sourceId: id };
  });
}

const removeErased = query((dialect, p: Params<{ sourceId: string; paths: string[] }>) => {
  const { userId, sourceId, path, kind } = dialect.t.syncFiles;
  return dialect.db
    .delete(dialect.t.syncFiles)
    .where(and(eq(userId, p.userId), eq(sourceId, p.sourceId), eq(kind, "erased"), isOneOf(dialect, path, p.paths)));
});

/** Records that a pass has completed. The files of erased notes have been moved to the trash by then. */
export function finishPass(
  ctx: Context,
  { sourceId, trashed }: z.infer<typeof finishInput>,
): Promise<{ syncedAt: string }> {
  return write(ctx, async (tx) => {
    await requireSource(tx, sourceId);
    if (trashed.length > 0) await removeErased(tx, { sourceId, paths: trashed });
    await tables.syncSources.update(tx, { id: sourceId }, { syncedAt: tx.now });
    return { syncedAt: tx.now };
  });
}

export const finishInput = z.strictObject({ sourceId: name, trashed: z.array(hash).max(100_000).default([]) });

const selectFiles = query(({ db, t: { syncFiles } }, p: Params<{ sourceId: string; after: string; limit: number }>) => {
  const { userId, sourceId, path, kind, hash, isRemoved, embeds } = syncFiles;
  return db
    .select({ path, kind, hash, embeds })
    .from(syncFiles)
    .where(and(eq(userId, p.userId), eq(sourceId, p.sourceId), gt(path, p.after), eq(isRemoved, 0)))
    .orderBy(asc(path))
    .limit(p.limit);
});

/** The files as the pod last saw them. */
export async function listSyncedFiles(
  userDb: UserDb,
  { sourceId, limit, cursor }: z.infer<typeof listFilesInput>,
): Promise<{ files: Pick<FileRow, "path" | "kind" | "hash" | "embeds">[]; nextCursor: string | null }> {
  await requireSource(userDb, sourceId);
  const { rows, nextCursor } = toPage(
    await selectFiles(userDb, { sourceId, after: cursor ?? "", limit: limit + 1 }),
    limit,
    (last) => last.path,
  );
  return { files: rows, nextCursor };
}

const selectConflicts = query(({ db, t: { syncFiles } }, p: Params<{ sourceId: string }>) => {
  const { userId, sourceId, path, entityId, conflictAt } = syncFiles;
  return db
    .select({ entityId, path, conflictAt })
    .from(syncFiles)
    .where(and(eq(userId, p.userId), eq(sourceId, p.sourceId), isNotNull(conflictAt)))
    .limit(100);
});

type ListedSource = Omit<SourceRow, "key" | "status"> &
  SourceStatus & {
    records: number;
    conflicts: Pick<FileRow, "entityId" | "path" | "conflictAt">[];
  };

/** Every source, with its first notes that still have conflict markers. */
export async function listSyncSources(userDb: Context): Promise<{ sources: ListedSource[] }> {
  const sources: ListedSource[] = [];
  const now = timeNow(userDb.pod);
  for (const { key: _, status, ...source } of await tables.syncSources.list(userDb, { orderBy: "id" })) {
    const sourceId = source.id;
    const records = await tables.syncFiles.count(userDb, {
      sourceId,
      kind: source.kind === "folder" ? "note" : "record",
      isRemoved: 0,
    });
    sources.push({
      ...source,
      ...statusOf({ status }, now),
      records,
      conflicts: await selectConflicts(userDb, { sourceId }),
    });
  }
  return { sources };
}

/** Forgets a source. Its entities and its files stay. */
export function forgetSyncSource(ctx: Context, id: string): Promise<{ deleted: boolean }> {
  return write(ctx, async (tx) => {
    const deleted = (await tables.syncSources.find(tx, { id })) !== undefined;
    await tables.syncFiles.remove(tx, { sourceId: id });
    await tables.syncSources.remove(tx, { id });
    return { deleted };
  });
}
