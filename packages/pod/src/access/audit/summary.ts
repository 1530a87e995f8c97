import type { Params, UserDb } from "@datapod/db";
import { and, desc, eq, gt, lt, query, tables } from "@datapod/db";
import { name, page, time } from "@datapod/hub-protocol/internal";
import { z } from "zod";
import { pacer } from "../../base/pace.ts";
import { numberIn, toPage } from "../../base/paging.ts";
import { EVERY_SEQ, type SeqRange } from "../../base/seq-scan.ts";
import { findLabels } from "../../graph/entities/outlines.ts";
import { EVERYTHING } from "../../graph/visibility.ts";
import { seqsBetween } from "../../log/time-range.ts";
import { requireService } from "../registry/read.ts";
import type { Entry } from "./entry.ts";
import { withEntityIds } from "./id-lists.ts";

export const auditSummaryInput = z.object({ serviceId: name, since: time("start").optional(), ...page });

interface EntityReads {
  entityId: string;
  /** How often it left the pod, and how many of those times with its text. */
  reads: number;
  textReads: number;
  depth: "summary" | "text";
  lastReadAt: string;
}

export interface AuditSummary {
  counts: Record<"reads" | "searches" | "submissions" | "deliveries" | "refusals" | "entities" | "texts", number>;
  /** The most read first. One that has been deleted has no `title` or `type`. */
  entities: (EntityReads & { title: string | null; type: string | null })[];
  /** The latest hundred different ones, the latest first. */
  queries: { query: string; count: number; lastAt: string }[];
  nextCursor: string | null;
}

const QUERIES_SHOWN = 100;
const COUNTED = { read: "reads", submission: "submissions", delivery: "deliveries", refusal: "refusals" } as const;

const READ_AT_ONCE = 200;

const selectEntries = query(({ db, t: { audit } }, p: Params<{ serviceId: string } & SeqRange>) => {
  const { seq, action, operation, entityIds, textIds, createdAt, positions, repeatsSeq } = audit;
  const isOfService = and(eq(audit.userId, p.userId), eq(audit.serviceId, p.serviceId));
  return db
    .select({ seq, action, operation, entityIds, textIds, query: audit.query, createdAt, positions, repeatsSeq })
    .from(audit)
    .where(and(isOfService, gt(seq, p.low), lt(seq, p.high)))
    .orderBy(desc(seq))
    .limit(READ_AT_ONCE);
});

type Counted = Pick<Entry, "action" | "operation" | "entityIds" | "textIds" | "query" | "createdAt">;

/** Gives `count` each of a service's entries, the newest first. The audit is in the order of time. */
async function forEachEntry(
  userDb: UserDb,
  serviceId: string,
  since: string,
  count: (entry: Counted) => void,
): Promise<void> {
  const { low } = await seqsBetween(userDb, "audit", since);
  const pace = pacer();
  for (let high: number | undefined = EVERY_SEQ.high; high !== undefined; await pace()) {
    const rows: Awaited<ReturnType<typeof selectEntries>> = await selectEntries(userDb, { serviceId, low, high });
    const recent = rows.filter(({ createdAt }) => createdAt >= since);
    for (const entry of await withEntityIds(userDb, recent)) count(entry);
    high = rows[READ_AT_ONCE - 1]?.seq;
  }
}

/** What one service has read and searched for. A service that has been unregistered is still known by its entries. */
export async function summarizeAudit(
  userDb: UserDb,
  { serviceId, since, limit, cursor }: z.infer<typeof auditSummaryInput>,
): Promise<AuditSummary> {
  if (!(await tables.audit.find(userDb, { serviceId }))) await requireService(userDb, { serviceId });
  const counts = { reads: 0, searches: 0, submissions: 0, deliveries: 0, refusals: 0 };
  const byEntity = new Map<string, EntityReads>();
  const queries = new Map<string, AuditSummary["queries"][number]>();
  await forEachEntry(userDb, serviceId, since ?? "", ({ action, operation, entityIds, textIds, query, createdAt }) => {
    if (action === "mint" || action === "export") return;
    counts[COUNTED[action]]++;
    // An erasure may have taken a search's words, and release 0.1.0 recorded none.
    if (query !== null || operation === "hub.search") counts.searches++;
    if (query !== null) {
      const asked = queries.get(query) ?? { query, count: 0, lastAt: createdAt };
      asked.count++;
      if (queries.size < QUERIES_SHOWN) queries.set(query, asked);
    }
    // Release 0.1.0 recorded no `textIds`, but this call gave the whole text.
    const withText = new Set(operation === "hub.getDocument" && textIds.length === 0 ? entityIds : textIds);
    for (const entityId of action === "submission" ? [] : entityIds) {
      const read = byEntity.get(entityId) ?? {
        entityId,
        reads: 0,
        textReads: 0,
        depth: "summary",
        lastReadAt: createdAt,
      };
      byEntity.set(entityId, read);
      read.reads++;
      if (withText.has(entityId)) Object.assign(read, { textReads: read.textReads + 1, depth: "text" });
    }
  });
  const all = [...byEntity.values()].sort((a, b) => b.reads - a.reads);
  const skipped = numberIn(cursor) ?? 0;
  const { rows, nextCursor } = toPage(all.slice(skipped, skipped + limit + 1), limit, () => skipped + limit);
  const live = await findLabels(
    userDb,
    EVERYTHING,
    rows.map(({ entityId }) => entityId),
  );
  const byId = new Map(live.map((entity) => [entity.id, entity]));
  return {
    counts: { ...counts, entities: all.length, texts: all.filter(({ depth }) => depth === "text").length },
    entities: rows.map((read) => {
      const { title = null, type = null } = byId.get(read.entityId) ?? {};
      return { ...read, title, type };
    }),
    queries: [...queries.values()],
    nextCursor,
  };
}
