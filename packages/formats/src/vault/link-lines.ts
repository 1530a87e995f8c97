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

function inText(field: string, text: string): PlacedLink[] {
  const lines = text.split(/\r\n?|\n/);
  // The parser's count falls behind within a table, and after code or a tag that spans lines.
  const lineOf = ({ line, text: name }: Mention): string =>
    lines.slice(line - 1, line + 20).find((one) => one.includes(name)) ?? lines[line - 1] ?? "";
  return placed(field, mentionsInBody(text), lineOf);
}

function inValue(field: string, value: unknown): PlacedLink[] {
  if (typeof value === "string") {
    return value.split("\n").flatMap((line) => placed(field, mentionsInProperties({ line }, []), () => line));
  }
  return typeof value === "object" && value ? Object.values(value).flatMap((item) => inValue(field, item)) : [];
}

/** Every link in an entity's text, description and metadata, in that order, with the line that holds it. */
export function placedLinksIn(entity: Pick<Entity, "metadata" | "description" | "content">): PlacedLink[] {
  const { metadata = {}, description = "", content = "" } = entity;
  return [
    ...inText("content", content),
    ...inText("description", description),
    ...Object.entries(metadata).flatMap(([key, value]) => inValue(`metadata.${key}`, value)),
  ];
}
