import type { JsonObject } from "@datapod/db";
import { tagsInText } from "@datapod/formats";
import type { EntityRow } from "../../graph/entities/entity.ts";
import { isImportedWithoutPath, legacyPathsOf } from "../../graph/entities/legacy-path.ts";

/** How the tags and folders that rules name are compared with an entity's. */

export type Named = Pick<EntityRow, "id" | "type" | "title" | "description" | "metadata" | "path" | "createdBy">;

function folded(name: string): string {
  return name.normalize("NFC").toLowerCase();
}

export function tagKey(written: string): string {
  return folded(written.trim())
    .replace(/^\[\[(.*)\]\]$/s, "$1")
    .replace(/^#+|\/+$/g, "");
}

export function folderKey(written: string): string {
  return folded(written.trim())
    .split(/[\\/]/)
    .filter((part) => part !== "" && part !== ".")
    .join("/");
}

/** `private` covers `private/health`, and not `privateer`. */
function coversTag(named: string, tag: string): boolean {
  const [wanted, key] = [tagKey(named), tagKey(tag)];
  return key === wanted || key.startsWith(`${wanted}/`);
}

/** Whether this entity stands for the tag. An imported tag has its name in its id too, which outlasts a new title. */
export function isTagNamed(named: string, { id, title }: Named): boolean {
  return coversTag(named, title) || (id.startsWith("tag:") && coversTag(named, id.slice("tag:".length)));
}

export function isInFolder(folder: string, entity: Named): boolean {
  const paths = isImportedWithoutPath(entity) ? legacyPathsOf(entity) : [entity.path];
  return paths.some((path) => path !== null && folded(path).startsWith(`${folderKey(folder)}/`));
}

function tagProperties(metadata: JsonObject): string[] {
  return Object.entries(metadata)
    .filter(([key]) => /^tags?$/i.test(key))
    .flatMap(([, value]) => [value].flat(2))
    .flatMap((item) => (typeof item === "string" || typeof item === "number" ? String(item) : []));
}

/** A property of tags is a list or one text, which may be one tag with spaces or several. */
function tagsInMetadata(metadata: JsonObject): string[] {
  return tagProperties(metadata).flatMap((item) => [
    ...item.split(/[,;]/),
    ...item.split(/[\s,;]+/).filter(() => !item.includes("[[")),
  ]);
}

/**
 * The tags that are written in an entity. A `tags` property can be split in several ways: this takes the likeliest,
 * whereas a rule matches any.
 */
export function tagsWrittenIn({ title, description, metadata }: Named, text: string): string[] {
  const listed = tagProperties(metadata).flatMap((item) => item.split(/[,;]|\s(?=#)/));
  return [...listed, ...[title, description ?? "", text].flatMap((markdown) => tagsInText(markdown))];
}

/** A quick filter before parsing: whether the tag's name occurs in the text at all. */
export function mentionsTag(named: string, markdown: string): boolean {
  return /#|::|^\s*---/.test(markdown) && folded(markdown).includes(tagKey(named));
}

/** Whether the entity's own metadata, title, description or text has the tag. */
export function carriesTag(named: string, entity: Named, text: string): boolean {
  const isCovered = (tag: string): boolean => coversTag(named, tag);
  const hasIt = (markdown: string): boolean => mentionsTag(named, markdown) && tagsInText(markdown).some(isCovered);
  return tagsInMetadata(entity.metadata).some(isCovered) || [entity.title, entity.description ?? "", text].some(hasIt);
}
