import type { Params, UserDb } from "@datapod/db";
import { and, eq, isNull, isOneOf, query, sql } from "@datapod/db";
import type { EntityRow } from "../entities/entity.ts";
import type { DocumentArgs, Visibility } from "../visibility.ts";
import { documentArgs, isVisibleDocument } from "../visibility.ts";
import type { DocumentRow, FullDocument } from "./read.ts";
import { requireVersion, showDocument } from "./read.ts";

export type { Document } from "./read.ts";

type Ids = { ids: string[] };

const selectVisible = query((dialect, p: Params<DocumentArgs & Ids>) => {
  const { documents } = dialect.t;
  const isWanted = and(eq(documents.userId, p.userId), isOneOf(dialect, documents.id, p.ids));
  return dialect.db
    .select()
    .from(documents)
    .where(and(isWanted, isNull(documents.deletedAt), isVisibleDocument(dialect, p, documents.id)));
});

/** The documents with these ids that may be read, in no order. */
export async function findDocuments(userDb: UserDb, visibility: Visibility, ids: string[]): Promise<DocumentRow[]> {
  return ids.length === 0 || visibility.text === "none"
    ? []
    : selectVisible(userDb, { ids, ...documentArgs(visibility) });
}

/** A document with its latest text, if it may be read. */
export async function findText(userDb: UserDb, visibility: Visibility, id: string): Promise<FullDocument | undefined> {
  const [document] = await findDocuments(userDb, visibility, [id]);
  return (
    document && { ...showDocument(document), content: (await requireVersion(userDb, id, document.version)).content }
  );
}

const selectHidden = query((dialect, p: Params<Ids & { ruleIds: string[] }>) => {
  const { userId, documentId, ruleId } = dialect.t.ruleDocuments;
  const isOfRules = isOneOf(dialect, sql`${ruleId} || ''`, p.ruleIds);
  return dialect.db
    .select({ documentId })
    .from(dialect.t.ruleDocuments)
    .where(and(eq(userId, p.userId), isOneOf(dialect, documentId, p.ids), isOfRules));
});

/** Those of the ids whose document a hidden entity has, or has had. */
export async function hiddenDocumentIds(
  userDb: UserDb,
  { hideRuleIds }: Visibility,
  ids: string[],
): Promise<Set<string>> {
  const rows =
    ids.length > 0 && hideRuleIds.length > 0 ? await selectHidden(userDb, { ids, ruleIds: hideRuleIds }) : [];
  return new Set(rows.map(({ documentId }) => documentId));
}

const selectHolders = query((dialect, p: Params<Ids>) => {
  const { userId, id, documentId } = dialect.t.entities;
  return dialect.db
    .select({ id, documentId })
    .from(dialect.t.entities)
    .where(and(eq(userId, p.userId), isOneOf(dialect, documentId, p.ids)));
});

/**
 * Every entity that links to one of the documents, visible or not. It ignores visibility, so never show its result to a
 * service.
 */
export async function entitiesLinkedTo(userDb: UserDb, ids: string[]): Promise<Pick<EntityRow, "id" | "documentId">[]> {
  return ids.length === 0 ? [] : selectHolders(userDb, { ids });
}
