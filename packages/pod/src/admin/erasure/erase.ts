import { tables, type UserDb } from "@datapod/db";
import { allRules } from "../../access/visibility/match-index.ts";
import { notFound } from "../../base/errors.ts";
import type { Context } from "../../base/pod.ts";
import { decideUnlinks } from "../../graph/documents/delete.ts";
import { entitiesLinkedTo } from "../../graph/documents/find.ts";
import { documentNoun } from "../../graph/documents/noun.ts";
import { entityNoun } from "../../graph/entities/noun.ts";
import { decideRemoval } from "../../graph/entities/removal.ts";
import { allRelationsOf } from "../../graph/relations/lookup.ts";
import { requested } from "../../log/command.ts";
import { erasedId, idInLog } from "../../log/erased-id.ts";
import type { Transaction } from "../../log/transaction.ts";
import { forgetSynced, forgetSyncedText } from "../sync/forget.ts";
import { attachmentsOf, withMerged } from "./dependents.ts";
import { documentErased, entityErased, removeDocuments } from "./events.ts";
import { DOCUMENT_NOUNS, ENTITY_NOUNS, eventsNaming, mapIds, namesAny } from "./mentions.ts";
import { eventsAbout, redactEach } from "./redact.ts";
import { renameOf, replaceIds } from "./replace-ids.ts";
import { addDocument, addEntity, addPeriods, documentsOf, newSubject, type Subject } from "./subject.ts";
import { NO_TRACES, type Traces } from "./traces.ts";
import { type EraseInput, type Erasure, erase } from "./wipe.ts";

/** Collects from the log all that the entities and documents have held. */
async function readSubject(userDb: UserDb, entityIds: string[], documentIds: string[]): Promise<Subject> {
  const subject = newSubject(userDb);
  await subject.remainder.leaveOut(entityIds, documentIds);
  for (const id of entityIds) await addEntity(userDb, subject, id);
  for (const id of documentIds) await addDocument(userDb, subject, id);
  const holderIds = new Set(entityIds);
  for await (const { eventType, subjectId, data } of eventsNaming(userDb, documentIds)) {
    if (ENTITY_NOUNS.test(eventType) && namesAny(data, "document", subject.documentIds)) holderIds.add(subjectId);
  }
  for (const id of holderIds) await addPeriods(userDb, subject, id);
  return subject;
}

/** Takes the records' content out of their own events, and replaces their revealing ids everywhere. */
async function redactSubject(tx: Transaction, { entityIds, documentIds, revealing }: Subject): Promise<void> {
  await redactEach(tx, entityIds, ENTITY_NOUNS, entityNoun.redact);
  await redactEach(tx, documentIds, DOCUMENT_NOUNS, documentNoun.redact);
  await tables.files.removeEach(tx, "documentId", [...documentIds]);
  await removeDocuments(tx, [...documentIds]);
  await replaceIds(tx, revealing);
}

/** For each of the entities, the rules that hide it now. */
async function rulesHiding(userDb: UserDb, ids: string[]): Promise<Map<string, string[]>> {
  const hiding = new Set((await allRules(userDb)).filter(({ effect }) => effect === "hide").map(({ id }) => id));
  const found = new Map<string, string[]>();
  for (const { entityId, ruleId } of await tables.ruleEntities.findEach(userDb, "entityId", ids)) {
    if (hiding.has(ruleId)) found.set(entityId, [...(found.get(entityId) ?? []), ruleId]);
  }
  return found;
}

/**
 * Removes entities' content for good, whether they are live, deleted or only proposed, with every document that they
 * have had and their attachments. A document or attachment that another entity shares is kept.
 */
export function eraseEntities(ctx: Context, input: EraseInput): Promise<Erasure> {
  return erase(ctx, input, async (userDb, given) => {
    const known: string[] = [];
    for (const id of given) known.push(await idInLog(userDb, id));
    const named = await withMerged(userDb, known);
    const attachments = await attachmentsOf(userDb, named);
    const ids = [...named, ...attachments.own];
    const hiddenBy = await rulesHiding(userDb, ids);
    const [had, relationIds] = [new Set<string>(), new Set<string>()];
    for (const id of ids) {
      const documentIds = await documentsOf(userDb, id);
      if (!documentIds) throw notFound("entity", id);
      for (const documentId of documentIds) had.add(documentId);
      for (const relation of await allRelationsOf(userDb, id)) relationIds.add(relation.id);
    }
    const holders = await tables.entities.findEach(userDb, "documentId", [...had]);
    const erasedIds = new Set(ids);
    const shared = new Set(holders.filter(({ id }) => !erasedIds.has(id)).map(({ documentId }) => documentId));
    const documentIds = [...had].filter((id) => !shared.has(id));
    const subject = await readSubject(userDb, ids, documentIds);

    const remove = async (tx: Transaction): Promise<void> => {
      for (const id of ids) {
        const entity = await tables.entities.find(tx, { id });
        await tx.record([requested("entities.erase", id, { id }), ...(entity ? await decideRemoval(tx, entity) : [])]);
      }
    };
    const finish = async (tx: Transaction, traces: Traces): Promise<void> => {
      await forgetSynced(tx, ids);
      await redactSubject(tx, subject);
      const rename = renameOf(subject.revealing);
      // The `entityErased` events below fill these rows in again.
      const indexed = [...ids, ...[...subject.revealing.entity].map(erasedId)];
      for (const table of [tables.ruleEntities, tables.ruleDocuments]) await table.removeEach(tx, "entityId", indexed);
      await tx.record(
        ids.map((id, at) => {
          const data = { ...(at === 0 ? mapIds(traces, rename) : NO_TRACES), hiddenBy: hiddenBy.get(id) };
          return entityErased(rename("entity", id), data);
        }),
      );
    };
    const keptDocumentIds = [...had].filter((id) => shared.has(id));
    const lists = { relationIds: [...relationIds], keptDocumentIds, keptAttachmentIds: attachments.kept };
    return { subject, remove, finish, ...lists };
  });
}

/** Removes documents, with all their versions, for good. The entities that link to them stay. */
export function eraseDocuments(ctx: Context, input: EraseInput): Promise<Erasure> {
  return erase(ctx, input, async (userDb, given) => {
    const ids: string[] = [];
    for (const named of given) {
      const id = await idInLog(userDb, named);
      if ((await eventsAbout(userDb, id, DOCUMENT_NOUNS).next()).done) throw notFound("document", named);
      ids.push(id);
    }
    const subject = await readSubject(userDb, [], ids);
    const remove = async (tx: Transaction): Promise<void> => {
      for (const id of ids) {
        const linkedIds = (await entitiesLinkedTo(tx, [id])).map((entity) => entity.id);
        await forgetSyncedText(tx, linkedIds);
        await tx.record([requested("documents.erase", id, { id }), ...(await decideUnlinks(tx, id))]);
      }
    };
    const finish = async (tx: Transaction, traces: Traces): Promise<void> => {
      await redactSubject(tx, subject);
      const rename = renameOf(subject.revealing);
      const first = mapIds(traces, rename);
      await tx.record(ids.map((id, at) => documentErased(rename("document", id), at === 0 ? first : NO_TRACES)));
    };
    return { subject, remove, finish };
  });
}
