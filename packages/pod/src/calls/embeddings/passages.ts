import { createHash } from "node:crypto";
import type { Row, UserDb } from "@datapod/db";
import { clip } from "../../base/clip.ts";
import { findDocuments } from "../../graph/documents/find.ts";
import { readContents } from "../../graph/documents/read.ts";
import type { EntityRow } from "../../graph/entities/entity.ts";
import { findEntities } from "../../graph/entities/find.ts";
import { passagesOf } from "../../graph/search/text/passages.ts";
import type { Visibility } from "../../graph/visibility.ts";

export type PassageRow = Omit<Row<"embeddedPassages">, "userId">;
/** Where a passage stands in its entity. */
export type Place = Pick<PassageRow, "source" | "offset" | "length">;

/** The texts of an entity that a service may see. */
export type Readable = Record<Place["source"], string> & { entityId: string; documentId: string | null };

const TITLE_LENGTH = 200;

function readableOf({ id, title, description, documentId }: EntityRow, document: string): Readable {
  return { entityId: id, documentId, title: clip(title, TITLE_LENGTH), description: description ?? "", document };
}

/** Each of these entities that is visible, with its document's text if that is too, in no order. */
export async function* readablesOf(userDb: UserDb, visibility: Visibility, ids: string[]): AsyncGenerator<Readable> {
  const unread = new Set(await findEntities(userDb, visibility, ids));
  const linked = [...unread].flatMap(({ documentId }) => documentId ?? []);
  const allowed = (await findDocuments(userDb, visibility, linked)).map(({ id }) => id);
  for await (const [documentId, text] of readContents(userDb, visibility, allowed)) {
    for (const entity of unread)
      if (entity.documentId === documentId && unread.delete(entity)) yield readableOf(entity, text);
  }
  for (const entity of unread) yield readableOf(entity, "");
}

/** What the service is sent. The title leads each passage, which often does not name its own subject. */
export function textAt(readable: Readable, { source, offset, length }: Place): string {
  const passage = readable[source].slice(offset, offset + length);
  return source === "title" ? passage : `${readable.title}\n${passage}`;
}

export function digestOf(source: Place["source"], text: string): string {
  return createHash("sha256").update(`${source}\n${text}`).digest("base64url").slice(0, 22);
}

/**
 * An entity's passages by their digests. At least one holds nothing of the document, for readers who may not read text.
 */
export function placesIn(readable: Readable): Map<string, Place> {
  const described = passagesOf(readable.description).length > 0;
  const places = new Map<string, Place>();
  for (const source of [described ? "description" : "title", "document"] as const) {
    for (const { text, offset } of passagesOf(readable[source])) {
      const place = { source, offset, length: text.length };
      const digest = digestOf(source, textAt(readable, place));
      if (!places.has(digest)) places.set(digest, place);
    }
  }
  return places;
}
