import type { Scope } from "@datapod/db";
import { tables } from "@datapod/db";
import { name, page, time } from "@datapod/hub-protocol/internal";
import { z } from "zod";
import { pacer } from "../../base/pace.ts";
import { numberIn, toPage } from "../../base/paging.ts";
import { findLabels } from "../../graph/entities/outlines.ts";
import { EVERYTHING } from "../../graph/visibility.ts";
import { requireService } from "../registry/read.ts";
import type { Entry } from "./entry.ts";
import { withIds } from "./id-lists.ts";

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

/** The audit is in the order of time, so this reads no further back than `since`. */
async function* newestFirst(scope: Scope, serviceId: string, since = ""): AsyncGenerator<Entry> {
  const pace = pacer();
  for (let after: number | undefined; ; await pace()) {
    const entries = await tables.audit.list(scope, {
      where: { serviceId },
      orderBy: "seq",
      descending: true,
      after,
      limit: 200,
    });
    const recent = entries.filter(({ createdAt }) => createdAt >= since);
    yield* await withIds(scope, recent);
    if (recent.length < 200) return;
    after = entries.at(-1)?.seq;
  }
}

/** What one service has read and searched for. A service that has been unregistered is still known by its entries. */
export async function summarizeAudit(
  scope: Scope,
  { serviceId, since, limit, cursor }: z.infer<typeof auditSummaryInput>,
): Promise<AuditSummary> {
  if (!(await tables.audit.find(scope, { serviceId }))) await requireService(scope, { serviceId });
  const counts = { reads: 0, searches: 0, submissions: 0, deliveries: 0, refusals: 0 };
  const byEntity = new Map<string, EntityReads>();
  const queries = new Map<string, AuditSummary["queries"][number]>();
  for await (const { action, operation, entityIds, textIds, query, createdAt } of newestFirst(
    scope,
    serviceId,
    since,
  )) {
    if (action === "mint" || action === "export") continue;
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
  }
  const all = [...byEntity.values()].sort((a, b) => b.reads - a.reads);
  const skipped = numberIn(cursor) ?? 0;
  const { rows, nextCursor } = toPage(all.slice(skipped, skipped + limit + 1), limit, () => skipped + limit);
  const live = await findLabels(
    scope,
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
