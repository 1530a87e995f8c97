import { type Row, tables, type UserDb } from "@datapod/db";
import { previewOf } from "../../base/clip.ts";
import { defineEvent, each, originOf, type PodEvent } from "../../log/event.ts";
import { refreshText } from "../search/entries.ts";

/** One version of a document, whole. */
export type Edition = Pick<Row<"documents">, "title" | "type" | "language"> &
  Pick<Row<"documentVersions">, "documentId" | "version" | "content" | "fileId" | "fileName" | "mimeType" | "size">;

function columnsOf({
  data,
  createdAt,
}: PodEvent<Edition>): Omit<Row<"documents">, "userId" | "id" | "seq" | "createdBy" | "createdAt" | "deletedAt"> {
  const { title, type, language, version, size, fileName, mimeType, content } = data;
  return {
    title,
    type,
    language,
    version,
    size,
    fileName,
    mimeType,
    preview: previewOf(content),
    updatedAt: createdAt,
  };
}

function insertVersions(userDb: UserDb, events: PodEvent<Edition>[]): Promise<void> {
  return tables.documentVersions.insert(
    userDb,
    events.map(({ data, actor, createdAt }) => ({ ...data, createdBy: actor, createdAt })),
  );
}

export const documentCreated = defineEvent<Edition>("documents.create.validated", async (userDb, events) => {
  const documents = events.map((event) => ({ ...originOf(event), ...columnsOf(event), deletedAt: null }));
  await tables.documents.insert(userDb, documents);
  await insertVersions(userDb, events);
});

export const documentUpdated = defineEvent<Edition>(
  "documents.update.validated",
  each(async (userDb, event) => {
    const documentId = event.subjectId;
    await tables.documents.update(userDb, { id: documentId }, columnsOf(event));
    await insertVersions(userDb, [event]);
    await tables.entities.update(userDb, { documentId }, { contentVersion: event.data.version });
    for (const entity of await tables.entities.findEach(userDb, "documentId", [documentId]))
      await refreshText(userDb, entity);
  }),
);

export const documentDeleted = defineEvent<{ documentId: string; deletedWith?: string }>(
  "documents.delete.validated",
  each((userDb, { subjectId, createdAt }) =>
    tables.documents.update(userDb, { id: subjectId }, { deletedAt: createdAt }),
  ),
);

export const documentRestored = defineEvent<{ documentId: string }>(
  "documents.restore.validated",
  each((userDb, { subjectId }) => tables.documents.update(userDb, { id: subjectId }, { deletedAt: null })),
);
