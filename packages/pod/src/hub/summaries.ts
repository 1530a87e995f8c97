import type { DocumentSummary, EntitySummary, RelationSummary } from "@datapod/hub-protocol";
import { previewOf } from "../base/clip.ts";
import type { Document } from "../graph/documents/find.ts";
import { findDocuments, hiddenDocumentIds } from "../graph/documents/find.ts";
import type { EntityRow } from "../graph/entities/entity.ts";
import type { Relation } from "../graph/relations/relation.ts";
import type { Reader } from "./disclosure.ts";

/**
 * How the pod's records are shown to a service. Each function also adds the record to the read's `Disclosure`, for the
 * audit.
 */

/** A document's text stands in a preview only where the token may read that document. */
export async function summarize(reader: Reader, entities: EntityRow[]): Promise<EntitySummary[]> {
  const { visibility, disclosed } = reader;
  const documentIdsOf = (some: EntityRow[]): string[] => some.flatMap(({ documentId }) => documentId ?? []);
  const hidden = await hiddenDocumentIds(reader, visibility, documentIdsOf(entities));
  const documents = await findDocuments(
    reader,
    visibility,
    documentIdsOf(entities.filter(({ description }) => !description)),
  );
  const previews = new Map<string | null, string>(documents.map(({ id, preview }) => [id, preview]));
  for (const { id, preview } of documents) if (preview) disclosed.textDocumentIds.add(id);
  return entities.map(
    ({
      id,
      type,
      title,
      description,
      metadata,
      documentId: linked,
      contentVersion,
      path,
      version,
      createdAt,
      updatedAt,
    }) => {
      disclosed.entityIds.add(id);
      const preview = description ? previewOf(description) : (previews.get(linked) ?? "");
      const documentId = linked !== null && hidden.has(linked) ? null : linked;
      const text = { documentId, contentVersion: documentId === null ? null : contentVersion };
      return { id, type, title, preview, metadata, ...text, path, version, createdAt, updatedAt };
    },
  );
}

export function summarizeRelations({ disclosed }: Reader, relations: Relation[]): RelationSummary[] {
  return relations.map(({ id, sourceEntityId, targetEntityId, type, createdAt }) => {
    disclosed.recordIds.add(id);
    disclosed.endIds.add(sourceEntityId).add(targetEntityId);
    return { id, sourceEntityId, targetEntityId, type, createdAt };
  });
}

export function summarizeDocument({ disclosed }: Reader, document: Document): DocumentSummary {
  const { id, title, type, language, preview, version, size, fileName, mimeType, createdAt, updatedAt } = document;
  disclosed.documentIds.add(id);
  if (preview) disclosed.textDocumentIds.add(id);
  return { id, title, type, language, preview, version, size, fileName, mimeType, createdAt, updatedAt };
}
