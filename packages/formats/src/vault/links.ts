import type { Entity } from "../records.ts";
import { isBasicMemory } from "./basic-memory.ts";
import { type Mention, mentionsInBody, mentionsInProperties } from "./mentions.ts";

export type Link = Omit<Mention, "kind" | "line"> & { kind: "wikilink" | "link" };

/** Visibility rules depend on these relation types, so editing a text must never create or delete one. */
const NEVER_FROM_TEXT = new Set(["parent_of", "tagged_with", "attached_to"]);
/** Far quicker than parsing, and most texts have no link but to the web. */
const MAY_LINK = /\[\[|\][(:](?!\s{0,8}<?(?:https?:|mailto:|#))/;

/**
 * Whether relations of this type are kept in step with the links in a text. The others are created once, by an import.
 */
export function followsText(type: string | undefined): boolean {
  return type === undefined || !NEVER_FROM_TEXT.has(type);
}

/** The links in an entity's metadata, description and text, each once. */
export function linksIn(entity: Pick<Entity, "metadata" | "description" | "content">): Link[] {
  const { metadata = {}, description = "", content = "" } = entity;
  const inTexts = [description, content].map((text) =>
    MAY_LINK.test(text) ? mentionsInBody(text, isBasicMemory(metadata)) : [],
  );
  const links = new Map<string, Link>();
  for (const { kind, text, whole, type } of [mentionsInProperties(metadata, []), ...inTexts].flat()) {
    if (kind === "tag" || text.includes("\0")) continue;
    const link: Link = { kind, text, ...(whole && { whole }), ...(type && followsText(type) && { type }) };
    links.set(JSON.stringify(link), link);
  }
  return [...links.values()];
}
