import { and, type Dialect, isNotNull, isNull, or, type SQL, sql } from "@datapod/db";
import type { EntityRow } from "./entity.ts";

/**
 * Release 0.1.0 stored no `path`. It made an imported note's id from the file's path, less the extension. If that was too
 * long for an id, the id was a digest and the path went into `metadata.idAsWritten`.
 */

/** Whether the entity's id may stand for its path. */
export function isImportedWithoutPath({ path, createdBy }: Pick<EntityRow, "path" | "createdBy">): boolean {
  return path === null && createdBy.type === "import";
}

/** What may be the path of such an entity, without its extension, the likelier first. */
export function legacyPathsOf({ id, metadata }: Pick<EntityRow, "id" | "metadata">): string[] {
  return typeof metadata.idAsWritten === "string" ? [metadata.idAsWritten, id] : [id];
}

function isLegacyFile(entity: EntityRow): boolean {
  return isImportedWithoutPath(entity) && (entity.type === "note" || entity.documentId !== null);
}

/** The entity's path: the stored one, or else the one that its id stands for if it is a note or has a text. */
export function pathOf(entity: EntityRow): string | undefined {
  return isLegacyFile(entity) ? `${legacyPathsOf(entity)[0]}.md` : (entity.path ?? undefined);
}

/**
 * The folder that lists the entity, with a closing slash, or "" for none. An id with an empty segment, such as a URL, is
 * no path. The migration `legacy_folder_tallies` has the same rule in SQL.
 */
export function folderOf(entity: EntityRow): string {
  const path = isLegacyFile(entity) && !entity.id.split("/").includes("") ? entity.id : (entity.path ?? "");
  return path.slice(0, path.lastIndexOf("/") + 1);
}

/** The SQL condition for the entities whose path {@link pathOf} takes from their id. */
export function isLegacyNote({ path, createdBy, type, documentId }: Dialect["t"]["entities"]): SQL | undefined {
  const isImported = sql`${createdBy} like '%"type":"import"%'`;
  return and(isNull(path), isImported, or(sql`${type} || '' = 'note'`, isNotNull(documentId)));
}
