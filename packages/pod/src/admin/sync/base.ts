import type { SyncBase, UserDb } from "@datapod/db";
import { tables } from "@datapod/db";
import { documentCreated, documentUpdated } from "../../graph/documents/events.ts";
import { readContent } from "../../graph/documents/read.ts";
import type { EntityRow } from "../../graph/entities/entity.ts";
import { ENTITY_EVENTS, pastOf } from "../../graph/entities/history.ts";
import type { PodEvent } from "../../log/event.ts";
import { historyOf } from "../../log/history.ts";
import { flatFields } from "./shapes.ts";

/** The merge base of a note and its file: what each side held when they were last in step. */

/** An entity's text with LF line ends, or nothing if its document is an uploaded file. */
export async function textOf(userDb: UserDb, { documentId }: EntityRow): Promise<string | undefined> {
  const content = documentId ? await readContent(userDb, documentId) : "";
  return content?.replace(/\r\n?/g, "\n");
}

export async function baseText(userDb: UserDb, { text }: SyncBase): Promise<string> {
  if (typeof text === "string") return text;
  return (await tables.documentVersions.find(userDb, text))?.content?.replace(/\r\n?/g, "\n") ?? "";
}

/**
 * The file's text as a merge base. If the entity has the same text, this refers to that version instead of storing a
 * copy.
 */
export function textBase(entity: EntityRow, podText: string | undefined, fileText: string): SyncBase["text"] {
  const { documentId, contentVersion: version } = entity;
  return documentId && version && podText === fileText ? { documentId, version } : fileText;
}

const VERSIONS_SEARCHED = 20;

/**
 * The merge base for a file's text. If the file equals a later version in the pod, an interrupted pass wrote it without
 * confirming, so that version is the base.
 */
export async function baseFor(
  userDb: UserDb,
  base: SyncBase,
  { documentId }: EntityRow,
  fileText: string,
): Promise<string> {
  const { text } = base;
  if (documentId && typeof text !== "string" && text.documentId === documentId) {
    const later = await tables.documentVersions.list(userDb, {
      where: { documentId },
      orderBy: "version",
      after: text.version,
      limit: VERSIONS_SEARCHED,
    });
    if (later.some(({ content }) => content === fileText)) return fileText;
  }
  return baseText(userDb, base);
}

/** The base of an entity that no folder has synced yet: what the last import gave it, or else nothing. */
export async function importedBase(userDb: UserDb, entity: EntityRow): Promise<SyncBase> {
  const lastImported = (events: PodEvent[]): PodEvent | undefined =>
    events.findLast(({ actor }) => actor.type === "import");
  const { id, seq, documentId } = entity;
  const untilSeq = lastImported(await historyOf(userDb, id, ENTITY_EVENTS, { afterSeq: seq - 1 }))?.seq;
  const then = untilSeq ? (await pastOf(userDb, id, { untilSeq })).last : undefined;
  const edition = documentId
    ? lastImported(await historyOf(userDb, documentId, [documentCreated, documentUpdated]))
    : undefined;
  const fields = then ? flatFields(then) : {};
  return {
    file: fields,
    pod: fields,
    tags: [],
    text: documentId && edition ? { documentId, version: Number(edition.data.version) } : "",
  };
}
