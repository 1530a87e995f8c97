import { and, eq, isNotNull, isOneOf, lte, type Params, query, type Row, sql, tables, type UserDb } from "@datapod/db";
import { rememberRequestIds } from "../tokens/request-ids.ts";
import { EVERY_ID, type Ids } from "./entry.ts";

/** The audit is cleared from its oldest entry on, so what is left has no gaps. */

const STEP_ENTRIES = 100;
/** The most ids in one step, since removing each touches another index page. An entry with more is a step by itself. */
const STEP_IDS = 500;

const removeEntries = query(({ db, t: { audit } }, p: Params<{ last: number }>) =>
  db.delete(audit).where(and(eq(audit.userId, p.userId), lte(audit.seq, p.last))),
);

const unindexEntities = query((dialect, p: Params<{ seq: number; ids: string[] }>) => {
  const { auditEntities: index } = dialect.t;
  const isOfEntry = and(eq(index.userId, p.userId), isOneOf(dialect, index.entityId, p.ids), eq(index.seq, p.seq));
  return dialect.db.delete(index).where(isOfEntry);
});

const unindexRecords = query((dialect, p: Params<{ seq: number; ids: string[] }>) => {
  const { auditRecords: index } = dialect.t;
  const isOfEntry = and(eq(index.userId, p.userId), isOneOf(dialect, index.recordId, p.ids), eq(index.seq, p.seq));
  return dialect.db.delete(index).where(isOfEntry);
});

/** The next entry in `audit_by_list`, which is of another list if this one has no more. */
const selectNextRepeat = query(({ db, t: { audit } }, p: Params<{ list: number; seq: number }>) => {
  const isPast = sql`(${audit.repeatsSeq}, ${audit.seq}) > (${p.list}, ${p.seq})`;
  return db
    .select({ list: audit.repeatsSeq })
    .from(audit)
    .where(and(eq(audit.userId, p.userId), isNotNull(audit.repeatsSeq), isPast))
    .orderBy(audit.repeatsSeq, audit.seq)
    .limit(1);
});

/** How many of the user's entries have been cleared. */
export async function clearedCount(userDb: UserDb): Promise<number> {
  const lastSeq = (await tables.users.find(userDb, {}))?.lastAuditSeq ?? 0;
  const [oldest] = await tables.audit.list(userDb, { orderBy: "seq", limit: 1 });
  return oldest ? oldest.seq - 1 : lastSeq;
}

export async function hasEntryBefore(userDb: UserDb, time: string): Promise<boolean> {
  const [oldest] = await tables.audit.list(userDb, { orderBy: "seq", limit: 1 });
  return oldest !== undefined && oldest.createdAt < time;
}

async function unindex(userDb: UserDb, seq: number, { entityIds, recordIds }: Ids): Promise<number> {
  if (entityIds.length > 0) await unindexEntities(userDb, { seq, ids: entityIds });
  if (recordIds.length > 0) await unindexRecords(userDb, { seq, ids: recordIds });
  return entityIds.length + recordIds.length;
}

/** Removes the ids that no later entry shares, and gives their number. */
async function removeIds(userDb: UserDb, entry: Row<"audit">): Promise<number> {
  const { seq, positions, repeatsSeq } = entry;
  if (!positions) {
    const whole = entry.action === "export" ? [EVERY_ID] : [];
    return unindex(userDb, seq, { entityIds: entry.entityIds.concat(whole), recordIds: entry.recordIds.concat(whole) });
  }
  const list = repeatsSeq ?? seq;
  if ((await selectNextRepeat(userDb, { list, seq }))[0]?.list === list) return 0;
  const parts = await tables.auditLists.findEach(userDb, "seq", [list]);
  await tables.auditLists.remove(userDb, { seq: list });
  const held = (kind: keyof Ids): string[] => parts.flatMap((part) => part[kind]);
  return unindex(userDb, list, { entityIds: held("entityIds"), recordIds: held("recordIds") });
}

/** Removes a few of the oldest entries from before a time. It is one step of many, each in a write of its own. */
export async function clearEntries(userDb: UserDb, before: string): Promise<void> {
  const cleared: Row<"audit">[] = [];
  let ids = 0;
  for (const entry of await tables.audit.list(userDb, { orderBy: "seq", limit: STEP_ENTRIES })) {
    if (entry.createdAt >= before || ids >= STEP_IDS) break;
    ids += await removeIds(userDb, entry);
    cleared.push(entry);
  }
  const minted = cleared.flatMap(({ action, requestId }) => (action === "mint" && requestId ? requestId : []));
  await rememberRequestIds(userDb, minted);
  await removeEntries(userDb, { last: cleared.at(-1)?.seq ?? 0 });
}
