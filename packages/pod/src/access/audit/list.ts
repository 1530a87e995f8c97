import { and, type Dialect, eq, gte, lte, type Params, type SQL, sql, tables, type UserDb } from "@datapod/db";
import { name, time } from "@datapod/hub-protocol/internal";
import { z } from "zod";
import { pageBudget, takeFitting } from "../../base/budgeted.ts";
import { pacer } from "../../base/pace.ts";
import { numberIn, orderedPage, withCursor } from "../../base/paging.ts";
import { pastCursor, type SeqRange, seqScan } from "../../base/seq-scan.ts";
import { entityAt } from "../../graph/entities/history.ts";
import { idInLog } from "../../log/erased-id.ts";
import { listEvents } from "../../log/list.ts";
import { seqsBetween } from "../../log/time-range.ts";
import { entriesById } from "./by-id.ts";
import { ARCHIVE_EXPORT, AUDIT_ACTIONS, type Entry, EVERY_ID } from "./entry.ts";
import { EXPANDED_AT_ONCE, withIds } from "./id-lists.ts";

export const listAuditInput = z.object({
  serviceId: name.optional(),
  requestId: name.optional(),
  entityId: name.optional(),
  recordId: name.optional().describe("A document, relation, thread, message, inbox item or proposal"),
  action: z.enum(AUDIT_ACTIONS).optional(),
  since: time("start").optional(),
  until: time("end").optional(),
  ...orderedPage("newest"),
});

type Input = z.infer<typeof listAuditInput>;
type Filter = Omit<Input, "cursor" | "order"> & { range: SeqRange; newest?: true };

function matches({ t: { audit } }: Dialect, p: Params<Omit<Filter, "range" | "limit">>): SQL | undefined {
  return and(
    p.serviceId && eq(audit.serviceId, p.serviceId),
    p.requestId && eq(audit.requestId, p.requestId),
    p.action && eq(audit.action, p.action),
    p.since && gte(audit.createdAt, p.since),
    p.until && lte(audit.createdAt, p.until),
  );
}

const entriesNaming = entriesById(matches);

const scanEntries = seqScan<Omit<Filter, "range" | "limit"> & { isRare?: true }>((dialect, p) => {
  const { audit } = dialect.t;
  // The partial index `audit_by_action` omits reads and mints, and the planner uses it only if the query repeats its
  // condition.
  const ofAction = p.isRare && p.action && and(eq(audit.action, p.action), sql`action <> 'read' and action <> 'mint'`);
  const narrowest = p.requestId
    ? eq(audit.requestId, p.requestId)
    : ofAction || (p.serviceId && eq(audit.serviceId, p.serviceId));
  return { table: audit, indexed: and(eq(audit.userId, p.userId), narrowest), test: matches(dialect, p) };
});

async function* findEntries(userDb: UserDb, filter: Filter): AsyncGenerator<Entry> {
  if (filter.entityId || filter.recordId) return yield* entriesNaming(userDb, filter);
  const { range, limit, newest, ...tests } = filter;
  const isRare = (tests.action && tests.action !== "read" && tests.action !== "mint") || undefined;
  const seqs = await scanEntries(userDb, { ...tests, isRare }, { ...range, newest, count: limit });
  for (let at = 0, pace = pacer(); at < seqs.length; at += EXPANDED_AT_ONCE, await pace()) {
    const rows = await tables.audit.findEach(userDb, "seq", seqs.slice(at, at + EXPANDED_AT_ONCE));
    yield* await withIds(userDb, rows.sort(newest ? (a, b) => b.seq - a.seq : (a, b) => a.seq - b.seq));
  }
}

/** The entries that match, merged in order with the full exports, which list no ids. */
async function* entriesOf(userDb: UserDb, filter: Filter): AsyncGenerator<Entry> {
  const exports = await exportsWith(userDb, filter);
  for await (const entry of findEntries(userDb, filter)) {
    while (exports[0] && exports[0].seq > entry.seq === Boolean(filter.newest)) yield exports.shift() as Entry;
    yield entry;
  }
  yield* exports;
}

export async function listAudit(
  userDb: UserDb,
  { cursor, order, limit, ...filter }: Input,
): Promise<{ entries: Entry[]; nextCursor: string | null }> {
  const newest = order === "newest" || undefined;
  const entityId = filter.entityId && (await idInLog(userDb, filter.entityId));
  const recordId = filter.recordId && (await idInLog(userDb, filter.recordId));
  const range = pastCursor(await seqsBetween(userDb, "audit", filter.since, filter.until), numberIn(cursor), newest);
  const entries = entriesOf(userDb, { ...filter, entityId, recordId, range, newest, limit: limit + 1 });
  const found = await takeFitting(entries, { limit, budget: pageBudget(userDb) });
  const { rows, nextCursor } = withCursor(found, (last) => last.seq);
  return { entries: rows, nextCursor };
}

/** The full exports that included the filter's entity or record. Each is shown with that id filled in. */
async function exportsWith(userDb: UserDb, filter: Filter): Promise<Entry[]> {
  const { entityId, recordId } = filter;
  const subjectId = entityId ?? recordId;
  if (!subjectId) return [];
  const [first] = (await listEvents(userDb, { subjectId, order: "oldest", limit: 1 })).events;
  if (!first) return [];
  const since = [filter.since ?? "", first.createdAt].sort()[1];
  const everything = { ...filter, since, entityId: entityId && EVERY_ID, recordId: recordId && EVERY_ID };
  const held: Entry[] = [];
  for await (const entry of entriesNaming(userDb, everything)) {
    const entity = entityId ? await entityAt(userDb, entityId, { until: entry.createdAt }) : undefined;
    // Only an archive holds what is deleted.
    if (!entity && entry.operation !== ARCHIVE_EXPORT) continue;
    const entityIds = entityId ? [entityId] : [];
    const hasText = entity?.documentId !== null;
    held.push({ ...entry, entityIds, recordIds: recordId ? [recordId] : [], textIds: hasText ? entityIds : [] });
    if (held.length === filter.limit) break;
  }
  return held;
}
