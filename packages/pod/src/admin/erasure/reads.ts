import { and, eq, gt, isNotNull, isOneOf, type Params, query, tables, type UserDb } from "@datapod/db";
import type { Entry } from "../../access/audit/entry.ts";
import { withIds } from "../../access/audit/id-lists.ts";
import { pacer } from "../../base/pace.ts";
import type { Subject } from "./subject.ts";

/** Finds in the audit which requests were given the text that is being erased. */

const AT_ONCE = 200;

/** The `seq` of each entry that has one of these ids, in itself or in its own list. */
export async function indexedSeqs(userDb: UserDb, entityIds: string[], recordIds: string[]): Promise<number[]> {
  const rows = [
    ...(await tables.auditEntities.findEach(userDb, "entityId", entityIds)),
    ...(await tables.auditRecords.findEach(userDb, "recordId", recordIds)),
  ];
  return [...new Set(rows.map(({ seq }) => seq))];
}

const selectRepeats = query((dialect, p: Params<{ lists: number[] }>) => {
  const { audit } = dialect.t;
  return dialect.db
    .select({ seq: audit.seq })
    .from(audit)
    .where(and(eq(audit.userId, p.userId), isNotNull(audit.repeatsSeq), isOneOf(dialect, audit.repeatsSeq, p.lists)));
});

/** The entries that name one of these entities or records, oldest first. */
async function* entriesNaming(userDb: UserDb, entityIds: string[], recordIds: string[]): AsyncGenerator<Entry> {
  const lists = await indexedSeqs(userDb, entityIds, recordIds);
  const seqs = lists.concat((await selectRepeats(userDb, { lists })).map(({ seq }) => seq)).sort((a, b) => a - b);
  const [entities, records] = [new Set(entityIds), new Set(recordIds)];
  const namesOne = (entry: Entry): boolean =>
    entry.entityIds.some((id) => entities.has(id)) || entry.recordIds.some((id) => records.has(id));
  for (let start = 0; start < seqs.length; start += AT_ONCE) {
    const entries = await withIds(
      userDb,
      await tables.audit.findEach(userDb, "seq", seqs.slice(start, start + AT_ONCE)),
    );
    yield* entries.filter(namesOne).sort((a, b) => a.seq - b.seq);
  }
}

/** Release 0.1.0 wrote no `textIds`. It gave a preview or a snippet of each entity to a token that read documents. */
async function mayLackTextIds(userDb: UserDb, { textIds, scopes, requestId }: Entry): Promise<boolean> {
  if (textIds.length > 0) return false;
  const minted = requestId ? await tables.audit.find(userDb, { requestId, action: "mint" }) : undefined;
  return [...scopes, ...(minted?.scopes ?? [])].includes("documents");
}

async function gaveText(userDb: UserDb, { documentIds, recordIds, periods }: Subject, entry: Entry): Promise<boolean> {
  const { action, operation, scopes, createdAt } = entry;
  if (action !== "read") return false;
  if (entry.recordIds.some((id) => documentIds.has(id) || recordIds.has(id))) return true;
  const givesOnlyIds = operation === "hub.getProposals" || scopes.join() === "relations";
  for (const id of givesOnlyIds ? [] : entry.entityIds) {
    for (const { from, until, hasDescription, hasDocument } of periods.get(id) ?? []) {
      if (createdAt < from || (until && createdAt > until)) continue;
      // Every summary of an entity holds the start of its description.
      if (hasDescription) return true;
      if (hasDocument && (entry.textIds.includes(id) || (await mayLackTextIds(userDb, entry)))) return true;
    }
  }
  return false;
}

/** The requests in which a service was given some of the text, each with the time at which it first was. */
export async function requestsThatRead(userDb: UserDb, subject: Subject): Promise<Map<string, string>> {
  const readers = new Map<string, string>();
  const pace = pacer();
  const records = [...subject.documentIds, ...subject.recordIds];
  for await (const entry of entriesNaming(userDb, [...subject.periods.keys()], records)) {
    const { requestId, action, recordIds, createdAt } = entry;
    if (!requestId || readers.has(requestId)) continue;
    const isOwnCall = action === "delivery" && subject.callIds.has(recordIds[0] ?? "");
    if (isOwnCall || (await gaveText(userDb, subject, entry))) readers.set(requestId, createdAt);
    await pace();
  }
  return readers;
}

const selectSearches = query(({ db, t: { audit } }, p: Params<{ after: number }>) =>
  db
    .select({ seq: audit.seq, requestId: audit.requestId, query: audit.query, createdAt: audit.createdAt })
    .from(audit)
    .where(and(eq(audit.userId, p.userId), gt(audit.seq, p.after), isNotNull(audit.query)))
    .orderBy(audit.seq)
    .limit(AT_ONCE),
);

/**
 * The audit entries whose search query may reveal the subject: the search found it, followed a read of it, or has words
 * that only the subject had.
 */
export async function searchesFor(userDb: UserDb, subject: Subject, readers: Map<string, string>): Promise<number[]> {
  const { entityIds, recordIds, quotes } = subject;
  const seqs: number[] = [];
  const finds = new Set<number>();
  const pace = pacer();
  for await (const { seq } of entriesNaming(userDb, [...entityIds], [])) {
    finds.add(seq);
    await pace();
  }
  for (let after: number | undefined = 0; after !== undefined; await pace()) {
    const entries: Awaited<ReturnType<typeof selectSearches>> = await selectSearches(userDb, { after });
    for (const { seq, requestId, query, createdAt } of entries) {
      const readAt = readers.get(requestId ?? "");
      const isTraced = (readAt !== undefined && readAt <= createdAt) || finds.has(seq);
      // For a message or an inbox item, require a quotation: most of its words are in no entity, so a single word
      // proves nothing.
      if (isTraced || (await (recordIds.size > 0 ? quotes.areIn(query) : quotes.hasOwnWord(query)))) seqs.push(seq);
    }
    after = entries.at(-1)?.seq;
  }
  return seqs;
}
