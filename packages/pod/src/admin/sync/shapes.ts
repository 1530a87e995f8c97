import { isDeepStrictEqual } from "node:util";
import type { JsonObject, Params, Row, UserDb } from "@datapod/db";
import { and, eq, isOneOf, query, tables } from "@datapod/db";
import { filledText, jsonObject, MAX_DESCRIPTION, name, text } from "@datapod/hub-protocol/internal";
import { z } from "zod";
import { METADATA_KILOBYTES } from "../../base/merge.ts";
import { content } from "../../graph/documents/document.ts";
import type { EntityRow, EntityState } from "../../graph/entities/entity.ts";
import { path as entityPath, title } from "../../graph/entities/entity.ts";
import { SYNC_LIMITS } from "./limits.ts";

export type FileRow = Row<"syncFiles">;

export const path = entityPath.unwrap().unwrap();
export const hash = filledText(200);

/** A note as its file has it. */
export const fileNote = z.strictObject({
  id: name.describe("The id that an import would give it"),
  type: name,
  title,
  description: text(MAX_DESCRIPTION).optional(),
  metadata: jsonObject(METADATA_KILOBYTES),
  content,
  tags: z.array(filledText(SYNC_LIMITS.tagLength)).max(SYNC_LIMITS.mentions),
  blanks: z.array(text(200)).max(SYNC_LIMITS.mentions).default([]).describe("The properties that have no value"),
  embeds: z
    .array(z.strictObject({ kind: z.enum(["wikilink", "link"]), text: filledText(SYNC_LIMITS.embedLength) }))
    .max(SYNC_LIMITS.mentions),
});
export type FileNote = z.infer<typeof fileNote>;

/** Changes with every version of the entity or its text. `pending.ts` has the same in SQL. */
export function stampOf({ seq, version, contentVersion }: EntityRow): string {
  return `${seq}/${version}/${contentVersion ?? 0}`;
}

/** The title, the description and each metadata key, as one flat set of fields. */
export function flatFields({
  title,
  description,
  metadata,
}: Pick<EntityState, "title" | "metadata"> & { description?: string | null }): JsonObject {
  const own = Object.entries(metadata).map(([key, value]) => [`metadata.${key}`, value]);
  return Object.fromEntries(
    [["title", title], ["description", description], ...own].filter(
      ([, value]) => value !== null && value !== undefined,
    ),
  );
}

/** The fields that differ, with their new values; `null` for one that is gone. */
export function changedFields(before: JsonObject, after: JsonObject): JsonObject {
  const names = [...new Set([...Object.keys(after), ...Object.keys(before)])];
  return Object.fromEntries(
    names
      .filter((field) => !isDeepStrictEqual(before[field], after[field]))
      .map((field) => [field, after[field] ?? null]),
  );
}

/** The properties that the file has had without a value, and still has. Taking a value out of one leaves its name. */
export function blanksOf(base: FileRow["base"], { blanks, metadata }: FileNote): string[] {
  return [...new Set([...blanks, ...(base?.blanks ?? []).filter((key) => Object.hasOwn(metadata, key))])];
}

export function newRow(
  sourceId: string,
  path: string,
  fields: Partial<FileRow> & Pick<FileRow, "kind">,
): Omit<FileRow, "userId"> {
  return {
    sourceId,
    path,
    entityId: null,
    hash: null,
    isRemoved: 0,
    stamp: null,
    embeds: [],
    conflictAt: null,
    base: null,
    ...fields,
  };
}

/** What a source has at any of these paths. One query for each would take seconds for a long list on PostgreSQL. */
export const selectAtPaths = query((dialect, p: Params<{ sourceId: string; paths: string[] }>) => {
  const { userId, sourceId, path, kind, hash, entityId } = dialect.t.syncFiles;
  return dialect.db
    .select({ path, kind, hash, entityId })
    .from(dialect.t.syncFiles)
    .where(and(eq(userId, p.userId), eq(sourceId, p.sourceId), isOneOf(dialect, path, p.paths)))
    .orderBy(path);
});

export async function saveRow(userDb: UserDb, row: Omit<FileRow, "userId">): Promise<void> {
  await tables.syncFiles.remove(userDb, { sourceId: row.sourceId, path: row.path });
  await tables.syncFiles.insert(userDb, [row]);
}
