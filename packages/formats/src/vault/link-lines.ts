import type { Entity } from "../records.ts";
import { type Mention, mentionsInBody, mentionsInProperties } from "./mentions.ts";

/** A link where it is written. */
export interface PlacedLink extends Pick<Mention, "text" | "whole"> {
  kind: "wikilink" | "link";
  /** `content`, `description`, or `metadata.` and a key. */
  field: string;
  /** The line that holds it. A list in the metadata has a line for each item. */
  line: string;
}

function placed(field: string, mentions: Mention[], lineOf: (mention: Mention) => string): PlacedLink[] {
  return mentions.flatMap((mention) => {
    const { kind, text, whole } = mention;
    return kind === "tag" || text.includes("\0") ? [] : { kind, text, whole, field, line: lineOf(mention) };
  });
}

/** A blank line that ends every list and quotation before it, since what follows is not indented. */
const BETWEEN_BLOCKS = /(?<=\n\r?\n)(?=\S)/;
/**
 * A block cannot be skipped if it opens or closes code or a comment, which affects later blocks, or has an escaped URL,
 * which may spell a name differently.
 */
const MUST_BE_PARSED = /```|~~~|<!--|-->|<\/?(?:pre|script|style)|\]\([^\s)]{0,500}[%\\&]/i;

/**
 * The text without the blocks that cannot link to any of the names. Parsing costs far more than this substring search.
 */
function blocksNaming(text: string, names: string[]): string {
  const isNamed = (block: string): boolean => {
    const folded = block.normalize("NFC").toLowerCase();
    return names.some((name) => folded.includes(name));
  };
  const blocks = text.split(BETWEEN_BLOCKS);
  // A reference link stands apart from the definition that names its target.
  if (blocks.some((block) => /^ {0,3}\[[^\]^\n]+\]:/m.test(block) && (isNamed(block) || block.includes("%"))))
    return text;
  return blocks.filter((block) => isNamed(block) || MUST_BE_PARSED.test(block)).join("");
}

function inText(field: string, whole: string, names: string[]): PlacedLink[] {
  const text = blocksNaming(whole, names);
  const lines = text.split(/\r\n?|\n/);
  // markdown-it's line number is too low inside a table, and after code or a tag that spans lines, so search forward.
  function lineOf({ line, text: name }: Mention): string {
    const ahead = lines.slice(line - 1, line + 20);
    const block = ahead.includes("") ? ahead.slice(0, ahead.indexOf("")) : ahead;
    return block.find((one) => one.includes(name)) ?? ahead[0] ?? "";
  }
  return placed(field, mentionsInBody(text), lineOf);
}

function inValue(field: string, value: unknown): PlacedLink[] {
  if (typeof value === "string") {
    return value.split("\n").flatMap((line) => placed(field, mentionsInProperties({ line }, []), () => line));
  }
  return typeof value === "object" && value ? Object.values(value).flatMap((item) => inValue(field, item)) : [];
}

/**
 * The links in an entity's text, description and metadata, in that order, each with its line. Every link to one of the
 * folded `names` is included; others may be left out.
 */
export function placedLinksIn(
  entity: Pick<Entity, "metadata" | "description" | "content">,
  names: string[],
): PlacedLink[] {
  const { metadata = {}, description = "", content = "" } = entity;
  return [
    ...inText("content", content, names),
    ...inText("description", description, names),
    ...Object.entries(metadata).flatMap(([key, value]) => inValue(`metadata.${key}`, value)),
  ];
}
