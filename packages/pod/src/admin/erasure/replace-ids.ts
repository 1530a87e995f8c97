import { isDeepStrictEqual } from "node:util";
import { tables, type UserDb } from "@datapod/db";
import { distinct, type Ids } from "../../access/audit/entry.ts";
import { PodError } from "../../base/errors.ts";
import { pacer } from "../../base/pace.ts";
import { erasedId } from "../../log/erased-id.ts";
import type { Transaction } from "../../log/transaction.ts";
import { eventsNaming, type Kind, kindOfSubject, mapIds, type Outline, type Rename } from "./mentions.ts";
import { indexedSeqs } from "./reads.ts";

/** Replaces each id that reveals what was erased with its hash, in the log and in every table. */

export type RevealingIds = Record<Kind, Set<string>>;

/** A shorter id could occur in an idempotency key by chance. */
const SHORTEST_IN_KEY = 6;

export function renameOf(revealing: RevealingIds): Rename {
  return (kind, id) => (revealing[kind].has(id) ? erasedId(id) : id);
}

async function replaceInLog(tx: Transaction, ids: string[], rename: Rename): Promise<void> {
  const renamed = ({ eventType, subjectId, data }: Outline): Pick<Outline, "subjectId" | "data"> => {
    const kind = kindOfSubject(eventType);
    const key = data.idempotencyKey;
    const isInKey = typeof key === "string" && ids.some((id) => id.length >= SHORTEST_IN_KEY && key.includes(id));
    return {
      subjectId: kind ? rename(kind, subjectId) : subjectId,
      data: { ...mapIds(data, rename, kind), ...(isInKey && { idempotencyKey: null }) },
    };
  };
  for await (const outline of eventsNaming(tx, ids)) {
    const { seq, eventType, subjectId } = outline;
    if (isDeepStrictEqual(renamed(outline), { subjectId, data: outline.data })) continue;
    const changes = renamed((await tables.events.find(tx, { seq })) as Outline);
    await tables.events.update(tx, { seq }, changes);
    if (eventType.startsWith("proposals.")) await replaceInProposal(tx, subjectId, rename, changes.data.idempotencyKey);
  }
}

async function replaceInProposal(userDb: UserDb, id: string, rename: Rename, key: unknown): Promise<void> {
  const proposal = await tables.proposals.find(userDb, { id });
  if (!proposal) return;
  const keyless = key === null && { idempotencyKey: null };
  await tables.proposals.update(userDb, { id }, { ...mapIds(proposal, rename), ...keyless });
}

async function replaceInAudit(userDb: UserDb, ids: string[], rename: Rename): Promise<void> {
  const each = (some: string[], ...kinds: Kind[]): string[] =>
    some.map((id) => kinds.reduce((renamed, kind) => rename(kind, renamed), id));
  const named = new Set(ids);
  const pace = pacer();
  for (const seq of await indexedSeqs(userDb, ids, ids)) {
    const parts = await tables.auditLists.findEach(userDb, "seq", [seq]);
    // Entries refer to a list by position, so there each id stays in its place.
    for (const { part, entityIds, recordIds } of parts) {
      const renamed = { entityIds: each(entityIds, "entity"), recordIds: each(recordIds, "entity", "document") };
      await tables.auditLists.update(userDb, { seq, part }, renamed);
    }
    const entries = parts.length > 0 ? [] : await tables.audit.findEach(userDb, "seq", [seq]);
    for (const { entityIds, recordIds, textIds } of entries) {
      const ofEntities = { entityIds: distinct(each(entityIds, "entity")), textIds: distinct(each(textIds, "entity")) };
      const ofRecords = { recordIds: distinct(each(recordIds, "entity", "document")) };
      await tables.audit.update(userDb, { seq }, { ...ofEntities, ...ofRecords });
    }
    const held = (kind: keyof Ids): string[] => distinct([...parts, ...entries].flatMap((row) => row[kind]));
    for (const entityId of held("entityIds").filter((id) => rename("entity", id) !== id)) {
      await tables.auditEntities.remove(userDb, { entityId: erasedId(entityId), seq });
      await tables.auditEntities.update(userDb, { entityId, seq }, { entityId: erasedId(entityId) });
    }
    for (const recordId of held("recordIds").filter((id) => named.has(id))) {
      await tables.auditRecords.remove(userDb, { recordId: erasedId(recordId), seq });
      await tables.auditRecords.update(userDb, { recordId, seq }, { recordId: erasedId(recordId) });
    }
    await pace();
  }
}

async function replaceEntityId(userDb: UserDb, id: string): Promise<void> {
  const hashed = erasedId(id);
  if (await tables.entities.find(userDb, { id: hashed })) {
    throw new PodError("CONFLICT", `The entity "${hashed}" has the id that "${id}" would get. Erase both at once.`);
  }
  for (const end of ["sourceEntityId", "targetEntityId"] as const) {
    await tables.pastRelations.update(userDb, { [end]: id, deletedWith: id }, { deletedWith: hashed });
  }
  for (const end of ["sourceEntityId", "targetEntityId"] as const) {
    await tables.pastRelations.update(userDb, { [end]: id }, { [end]: hashed });
  }
}

/** Call it after the records are out of the graph's own tables. */
export async function replaceIds(tx: Transaction, revealing: RevealingIds): Promise<void> {
  const ids = [...new Set([...revealing.entity, ...revealing.document])];
  if (ids.length === 0) return;
  const rename = renameOf(revealing);
  await replaceInLog(tx, ids, rename);
  await replaceInAudit(tx, ids, rename);
  for (const id of revealing.entity) await replaceEntityId(tx, id);
  for (const { id, eventType, subjectId } of await tables.deliveries.findEach(tx, "subjectId", ids)) {
    const kind = kindOfSubject(eventType);
    if (kind) await tables.deliveries.update(tx, { id }, { subjectId: rename(kind, subjectId) });
  }
  for (const { id, match } of await tables.visibilityRules.list(tx, { orderBy: "seq" })) {
    const renamed = mapIds(match, rename);
    if (!isDeepStrictEqual(renamed, match)) await tables.visibilityRules.update(tx, { id }, { match: renamed });
  }
  for (const { id, definition } of await tables.views.list(tx, { orderBy: "seq" })) {
    const renamed = mapIds(definition, rename);
    if (!isDeepStrictEqual(renamed, definition)) await tables.views.update(tx, { id }, { definition: renamed });
  }
  for (const { userId: _, ...row } of await tables.ruleDocuments.findEach(tx, "documentId", [...revealing.document])) {
    const renamed = { ...row, documentId: erasedId(row.documentId) };
    for (const old of [row, renamed]) await tables.ruleDocuments.remove(tx, old);
    await tables.ruleDocuments.insert(tx, [renamed]);
  }
}
