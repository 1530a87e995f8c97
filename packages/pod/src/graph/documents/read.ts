import {
  and,
  desc,
  eq,
  getTableColumns,
  isOneOf,
  lt,
  type Params,
  query,
  type Row,
  tables,
  type UserDb,
} from "@datapod/db";
import { name, page } from "@datapod/hub-protocol/internal";
import { z } from "zod";
import { previewOf } from "../../base/clip.ts";
import { notFound, PodError } from "../../base/errors.ts";
import { listPage, numberIn, orderedPage, toPage } from "../../base/paging.ts";
import { type DocumentArgs, documentArgs, isVisibleDocument, type Visibility } from "../visibility.ts";

export type DocumentRow = Row<"documents">;
export type Document = Omit<DocumentRow, "seq" | "deletedAt">;
/** `content` is `null` for a file. */
export type FullDocument = Document & { content: string | null };
type Version = Row<"documentVersions">;

export const getDocumentInput = z.object({ id: name, version: z.int().min(1).optional() });
export const listDocumentsInput = z.object(orderedPage("oldest"));
export const listVersionsInput = z.object({ id: name, ...page });

export function showDocument({ seq: _seq, deletedAt: _deletedAt, ...document }: DocumentRow): Document {
  return document;
}

export function findDocument(userDb: UserDb, id: string): Promise<DocumentRow | undefined> {
  return tables.documents.find(userDb, { id, deletedAt: null });
}

export async function requireDocument(userDb: UserDb, id: string): Promise<DocumentRow> {
  const document = await findDocument(userDb, id);
  if (!document) throw notFound("document", id);
  return document;
}

export async function requireVersion(userDb: UserDb, documentId: string, version: number): Promise<Version> {
  const found = await tables.documentVersions.find(userDb, { documentId, version });
  if (!found) throw notFound(`version ${version} of the document`, documentId);
  return found;
}

/** The latest text of a document. */
export async function readContent(userDb: UserDb, documentId: string): Promise<string | null> {
  const where = { documentId };
  const [latest] = await tables.documentVersions.list(userDb, {
    where,
    orderBy: "version",
    descending: true,
    limit: 1,
  });
  return latest?.content ?? null;
}

export async function getDocument(
  userDb: UserDb,
  input: z.infer<typeof getDocumentInput>,
): Promise<{ document: FullDocument }> {
  const document = await requireDocument(userDb, input.id);
  const found = await requireVersion(userDb, input.id, input.version ?? document.version);
  const { version, size, fileName, mimeType, content, createdAt } = found;
  const edition = { version, size, fileName, mimeType, content, preview: previewOf(content), updatedAt: createdAt };
  return { document: { ...showDocument(document), ...edition } };
}

/** A document as a download: an uploaded file's own bytes and name, or the text. */
export async function readFile(
  userDb: UserDb,
  input: z.infer<typeof getDocumentInput>,
): Promise<{ fileName: string; mimeType: string; bytes: Buffer }> {
  const document = await requireDocument(userDb, input.id);
  const { fileId, fileName, mimeType, content } = await requireVersion(
    userDb,
    input.id,
    input.version ?? document.version,
  );
  const bytes = fileId ? (await tables.files.find(userDb, { id: fileId }))?.bytes : Buffer.from(content ?? "");
  if (!bytes) throw new PodError("NOT_FOUND", "The file's bytes are not in this pod.");
  const textName = `${document.title}.${document.type === "markdown" ? "md" : "txt"}`;
  return { fileName: fileName ?? textName, mimeType: mimeType ?? "text/plain; charset=utf-8", bytes };
}

export async function listDocuments(
  userDb: UserDb,
  input: z.infer<typeof listDocumentsInput>,
): Promise<{ documents: Document[]; nextCursor: string | null }> {
  const { rows, nextCursor } = await listPage(userDb, tables.documents, input, { deletedAt: null });
  return { documents: rows.map(showDocument), nextCursor };
}

const selectVersions = query(({ db, t }, p: Params<{ id: string; before?: number; limit: number }>) => {
  const { userId, documentId, content: _content, fileId: _fileId, ...columns } = getTableColumns(t.documentVersions);
  return db
    .select(columns)
    .from(t.documentVersions)
    .where(and(eq(userId, p.userId), eq(documentId, p.id), p.before && lt(columns.version, p.before)))
    .orderBy(desc(columns.version))
    .limit(p.limit);
});

/** A document's versions, newest first, without their text. */
export async function listVersions(
  userDb: UserDb,
  { id, limit, cursor }: z.infer<typeof listVersionsInput>,
): Promise<{ versions: Omit<Version, "userId" | "documentId" | "content" | "fileId">[]; nextCursor: string | null }> {
  await requireDocument(userDb, id);
  const found = await selectVersions(userDb, { id, before: numberIn(cursor), limit: limit + 1 });
  const { rows, nextCursor } = toPage(found, limit, (last) => last.version);
  return { versions: rows, nextCursor };
}

const selectTexts = query((dialect, p: Params<DocumentArgs & { ids: string[] }>) => {
  const { documents, documentVersions: versions } = dialect.t;
  return dialect.db
    .select({ id: documents.id, content: versions.content })
    .from(documents)
    .crossJoin(versions)
    .where(
      and(
        eq(documents.userId, p.userId),
        isOneOf(dialect, documents.id, p.ids),
        eq(versions.userId, p.userId),
        eq(versions.documentId, documents.id),
        eq(versions.version, documents.version),
        isVisibleDocument(dialect, p, documents.id),
      ),
    );
});

/** How many documents' texts one query reads, and so how many are in memory at once. */
export const TEXTS_AT_ONCE = 25;

/**
 * The id and latest text of each of these documents that may be read, in no order. One statement checks and reads,
 * since a write between two could hide the document and give it a new text.
 */
export async function* readContents(
  userDb: UserDb,
  visibility: Visibility,
  ids: string[],
): AsyncGenerator<[string, string]> {
  const args = documentArgs(visibility);
  for (let start = 0; start < ids.length; start += TEXTS_AT_ONCE) {
    for (const { id, content } of await selectTexts(userDb, { ids: ids.slice(start, start + TEXTS_AT_ONCE), ...args }))
      yield [id, content ?? ""];
  }
}
