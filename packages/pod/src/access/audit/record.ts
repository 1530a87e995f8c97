import type { UserDb } from "@datapod/db";
import { type Row, tables } from "@datapod/db";
import { PodError } from "../../base/errors.ts";
import type { Context } from "../../base/pod.ts";
import { type Transaction, write } from "../../log/transaction.ts";
import { ARCHIVE_EXPORT, distinct, type Entry, EVERY_ID, ID_KINDS, type Ids } from "./entry.ts";
import { storeInList } from "./id-lists.ts";

/** Who an audit entry is about. */
export type Party = Partial<Pick<Entry, "serviceId" | "keyId" | "requestId">>;
export type NewEntry = Pick<Entry, "action" | "operation"> &
  Partial<Pick<Entry, "outcome" | "scopes" | "entityIds" | "recordIds" | "textIds" | "query" | "logSeq">>;

/** Fewer ids cost less in the entry itself than in a list. */
const FEWEST_IN_LIST = 4;

/** Adds an entry to the audit. An entry holds only ids and fixed words, never content, except for a search's query. */
export async function audit(tx: Transaction, party: Party, entry: NewEntry): Promise<void> {
  const { serviceId = null, keyId = null, requestId = null } = party;
  const { action, operation, outcome = "ok", scopes = [], query = null, logSeq = null } = entry;
  const [entityIds, recordIds, textIds] = [
    distinct(entry.entityIds),
    distinct(entry.recordIds),
    distinct(entry.textIds),
  ];
  const [seq, createdAt] = [++tx.lastAuditSeq, tx.now];
  await insertEntries(tx, [
    {
      seq,
      action,
      operation,
      outcome,
      serviceId,
      keyId,
      requestId,
      scopes,
      entityIds,
      recordIds,
      textIds,
      query,
      logSeq,
      createdAt,
    },
  ]);
}

type UnstoredEntry = Omit<Entry, "userId">;

/** The ids under which an entry is indexed. */
function indexedIds({ action, operation, entityIds, recordIds, scopes }: UnstoredEntry): Ids {
  return {
    entityIds: action === "export" && scopes.includes("entities") ? [EVERY_ID] : entityIds,
    recordIds: operation === ARCHIVE_EXPORT ? [EVERY_ID] : recordIds,
  };
}

/**
 * Whether to store an entry's ids in a shared list. An archived entry may have ids that a list could not reproduce,
 * such as repeats.
 */
function belongsInList(entry: UnstoredEntry, indexed: Ids): boolean {
  const { action, entityIds, recordIds, textIds } = entry;
  if (action === "submission" || entityIds.length + recordIds.length < FEWEST_IN_LIST) return false;
  if (ID_KINDS.some((kind) => indexed[kind] !== entry[kind])) return false;
  const entities = new Set(entityIds);
  const hasRepeats = (ids: string[]): boolean => ids.length > 1 && new Set(ids).size < ids.length;
  if (entities.size < entityIds.length || hasRepeats(recordIds) || hasRepeats(textIds)) return false;
  return textIds.every((id) => entities.has(id));
}

/** Stores entries, in the order of their `seq`, together with the indexes that find them by entity and by record. */
export async function insertEntries(userDb: UserDb, entries: UnstoredEntry[]): Promise<void> {
  const rows: Omit<Row<"audit">, "userId">[] = [];
  const [byEntity, byRecord]: [{ entityId: string; seq: number }[], { recordId: string; seq: number }[]] = [[], []];
  for (const entry of entries) {
    const indexed = indexedIds(entry);
    const inList = belongsInList(entry, indexed) ? await storeInList(userDb, entry) : undefined;
    const { positions = null, repeatsSeq = null, added = indexed } = inList ?? {};
    rows.push(Object.assign({ positions, repeatsSeq }, entry, inList && { entityIds: [], recordIds: [], textIds: [] }));
    const seq = repeatsSeq ?? entry.seq;
    for (const entityId of added.entityIds) byEntity.push({ entityId, seq });
    for (const recordId of distinct(added.recordIds)) byRecord.push({ recordId, seq });
  }
  await tables.audit.insert(userDb, rows);
  await tables.auditEntities.insert(userDb, byEntity);
  await tables.auditRecords.insert(userDb, byRecord);
}

/** Audits an export before it is written. It holds every entity, unless `entityIds` says which. */
export function auditExport(
  ctx: Context & { key?: { id: string; parentId: string | null } },
  format: string,
  entityIds?: string[],
): Promise<void> {
  const scopes = entityIds ? [] : ["entities", "relations", "documents"];
  const entry = { operation: `export.${format}`, scopes, entityIds };
  return write(ctx, (tx) => audit(tx, { keyId: ctx.key?.parentId ?? ctx.key?.id }, { action: "export", ...entry }));
}

/** Runs `work`, and audits its refusal, if it is refused. */
export async function auditingRefusal<T>(
  ctx: Context,
  party: Party,
  operation: string,
  work: () => Promise<T>,
): Promise<T> {
  try {
    return await work();
  } catch (error) {
    if (error instanceof PodError) await auditRefusal(ctx, party, operation, error);
    throw error;
  }
}

const recorded = new WeakSet<PodError>();

export async function auditRefusal(ctx: Context, party: Party, operation: string, refusal: PodError): Promise<void> {
  await write(ctx, (tx) => audit(tx, party, { action: "refusal", operation, outcome: refusal.code }));
  recorded.add(refusal);
}

export function isOnRecord(refusal: PodError): boolean {
  return recorded.has(refusal);
}
