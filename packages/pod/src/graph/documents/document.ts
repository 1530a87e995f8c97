import { tables, type UserDb } from "@datapod/db";
import { name, text } from "@datapod/hub-protocol/internal";
import { z } from "zod";
import { PodError } from "../../base/errors.ts";
import type { Change } from "../../log/event.ts";
import { entityRevised } from "../entities/events.ts";
import { documentCreated, documentUpdated, type Edition } from "./events.ts";
import { type DocumentRow, requireVersion } from "./read.ts";

export const content = text(10 * 1024 * 1024);
export const textType = z.enum(["markdown", "code", "text"]);
export const language = name.nullable().optional().describe("The programming language of code");

type Revision = Partial<Omit<Edition, "documentId" | "version">>;

export function newTextDocument(
  documentId: string,
  title: string,
  content: string,
  { type = "markdown", language = null }: Pick<Revision, "type" | "language"> = {},
): Change {
  const noFile = { fileId: null, fileName: null, mimeType: null };
  const size = Buffer.byteLength(content);
  return documentCreated(documentId, { documentId, version: 1, title, type, language, ...noFile, size, content });
}

/**
 * The event for a document's next version, if it differs from the latest. New text also goes into the history of each
 * entity that has the document, except `updatedId`, for which the caller records an update itself.
 */
export async function decideRevision(
  userDb: UserDb,
  document: DocumentRow,
  revision: Revision,
  updatedId?: string,
): Promise<Change[]> {
  const { id: documentId, title, type, language, version } = document;
  const isText = typeof revision.content === "string" || (revision.type !== undefined && revision.type !== "file");
  if (type === "file" ? isText : revision.fileId) {
    const remedy = type === "file" ? "an uploaded file: upload a new version" : "text: send its content";
    throw new PodError("BAD_REQUEST", `The document "${documentId}" is ${remedy}.`);
  }
  const { content, fileId, fileName, mimeType, size } = await requireVersion(userDb, documentId, version);
  const latest: Revision = { title, type, language, fileId, fileName, mimeType, size, content };
  const changed = Object.entries(revision).filter(
    ([field, value]) => field in latest && value !== undefined && value !== latest[field as keyof Revision],
  );
  if (changed.length === 0) return [];
  const next = { documentId, version: version + 1, ...latest, ...Object.fromEntries(changed) } as Edition;
  const isNewText = next.content !== content || next.fileId !== fileId;
  const linked = isNewText ? await tables.entities.findEach(userDb, "documentId", [documentId]) : [];
  return [
    documentUpdated(documentId, next.content === null ? next : { ...next, size: Buffer.byteLength(next.content) }),
    ...linked
      .filter(({ id }) => id !== updatedId)
      .map(({ id }) => entityRevised(id, { entityId: id, documentId, contentVersion: next.version })),
  ];
}
