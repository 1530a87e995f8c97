import type { UserDb } from "@datapod/db";
import { clip } from "../../base/clip.ts";
import { pacer } from "../../base/pace.ts";
import { findDocuments } from "../documents/find.ts";
import { readContents, TEXTS_AT_ONCE } from "../documents/read.ts";
import type { EntityRow } from "../entities/entity.ts";
import type { Visibility } from "../visibility.ts";
import { INDEXED_CHARACTERS } from "./text/words.ts";

export interface WithText {
  entity: EntityRow;
  /** The part of its document that is searched. Empty if it has none, or the caller may not read it. */
  content: string;
  isMarkdown: boolean;
}

/** Each entity with its text, in order. Few texts are in memory at once, and other callers get turns between them. */
export async function* withTexts(
  userDb: UserDb,
  visibility: Visibility,
  entities: EntityRow[],
): AsyncGenerator<WithText> {
  const documentIdsOf = (some: EntityRow[]): string[] => some.flatMap(({ documentId }) => documentId ?? []);
  const documents = await findDocuments(userDb, visibility, documentIdsOf(entities));
  const types = new Map<string | null, string>(documents.map(({ id, type }) => [id, type]));
  const pace = pacer();
  for (let start = 0; start < entities.length; start += TEXTS_AT_ONCE) {
    const some = entities.slice(start, start + TEXTS_AT_ONCE);
    const contents = new Map<string | null, string>();
    const readable = documentIdsOf(some).filter((id) => types.has(id));
    for await (const [id, content] of readContents(userDb, visibility, readable)) contents.set(id, content);
    for (const entity of some) {
      const content = clip(contents.get(entity.documentId) ?? "", INDEXED_CHARACTERS);
      yield { entity, content, isMarkdown: types.get(entity.documentId) === "markdown" };
      await pace();
    }
  }
}
