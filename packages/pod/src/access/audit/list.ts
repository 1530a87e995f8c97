import {
  and,
  asc,
  type Dialect,
  desc,
  eq,
  gt,
  gte,
  lt,
  lte,
  type Params,
  query,
  type Scope,
  type SQL,
} from "@datapod/db";
import { name, time } from "@datapod/hub-protocol/internal";
import { z } from "zod";
import { numberIn, orderedPage, toPage } from "../../base/paging.ts";
import { entityAt } from "../../graph/entities/history.ts";
import { idInLog } from "../../log/erased-id.ts";
import { listEvents } from "../../log/list.ts";
import { entriesById } from "./by-id.ts";
import { ARCHIVE_EXPORT, type Entry, EVERY_ID } from "./entry.ts";
import { withIds } from "./id-lists.ts";

export const listAuditInput = z.object({
  serviceId: name.optional(),
  requestId: name.optional(),
  entityId: name.optional(),
  recordId: name.optional().describe("A document, relation, thread, message, inbox item or proposal"),
  action: z.enum(["mint", "read", "submission", "delivery", "refusal", "export"]).optional(),
  since: time("start").optional(),
  until: time("end").optional(),
  ...orderedPage("newest"),
});

type Input = z.infer<typeof listAuditInput>;
type Filter = Omit<Input, "cursor" | "order"> & { after?: number; newest?: true };

function matches({ t: { audit } }: Dialect, p: Params<Filter>): SQL | undefined {
  return and(
    p.serviceId && eq(audit.serviceId, p.serviceId),
    p.requestId && eq(audit.requestId, p.requestId),
    p.action && eq(audit.action, p.action),
    p.since && gte(audit.createdAt, p.since),
    p.until && lte(audit.createdAt, p.until),
  );
}

const entriesNaming = entriesById(matches);

const selectEntries = query((dialect, p: Params<Filter>) => {
  const { audit } = dialect.t;
  return dialect.db
    .select()
    .from(audit)
    .where(and(eq(audit.userId, p.userId), matches(dialect, p), p.after && (p.newest ? lt : gt)(audit.seq, p.after)))
    .orderBy((p.newest ? desc : asc)(audit.seq))
    .limit(p.limit);
});

async function findEntries(scope: Scope, filter: Filter): Promise<Entry[]> {
  if (!filter.entityId && !filter.recordId) return withIds(scope, await selectEntries(scope, filter));
  const entries: Entry[] = [];
  for await (const entry of entriesNaming(scope, filter)) if (entries.push(entry) === filter.limit) break;
  return entries;
}

export async function listAudit(
  scope: Scope,
  { cursor, order, limit, ...filter }: Input,
): Promise<{ entries: Entry[]; nextCursor: string | null }> {
  const newest = order === "newest" || undefined;
  const entityId = filter.entityId && (await idInLog(scope, filter.entityId));
  const recordId = filter.recordId && (await idInLog(scope, filter.recordId));
  const wanted = { ...filter, entityId, recordId, after: numberIn(cursor), newest, limit: limit + 1 };
  const found = [...(await findEntries(scope, wanted)), ...(await exportsWith(scope, wanted))];
  found.sort((a, b) => (newest ? b.seq - a.seq : a.seq - b.seq));
  const { rows, nextCursor } = toPage(found, limit, (last) => last.seq);
  return { entries: rows, nextCursor };
}

/** The exports of everything that held what the filter names. Each is shown with those ids. */
async function exportsWith(scope: Scope, filter: Filter): Promise<Entry[]> {
  const { entityId, recordId } = filter;
  const subjectId = entityId ?? recordId;
  if (!subjectId) return [];
  const [first] = (await listEvents(scope, { subjectId, order: "oldest", limit: 1 })).events;
  if (!first) return [];
  const since = [filter.since ?? "", first.createdAt].sort()[1];
  const everything = { ...filter, since, entityId: entityId && EVERY_ID, recordId: recordId && EVERY_ID };
  const held: Entry[] = [];
  for await (const entry of entriesNaming(scope, everything)) {
    const entity = entityId ? await entityAt(scope, entityId, { until: entry.createdAt }) : undefined;
    // Only an archive holds what is deleted.
    if (!entity && entry.operation !== ARCHIVE_EXPORT) continue;
    const entityIds = entityId ? [entityId] : [];
    const hasText = entity?.documentId !== null;
    held.push({ ...entry, entityIds, recordIds: recordId ? [recordId] : [], textIds: hasText ? entityIds : [] });
    if (held.length === filter.limit) break;
  }
  return held;
}
