import type { Params, UserDb } from "@datapod/db";
import { and, eq, gt, gte, isOneOf, lte, ne, query, sql, tables } from "@datapod/db";
import { pageBudget, readKeyed, takeFitting } from "../../base/budgeted.ts";
import type { Page, PageInput } from "../../base/paging.ts";
import { numberIn, withCursor } from "../../base/paging.ts";
import { pastCursor, type Superset, seqScan } from "../../base/seq-scan.ts";
import { seqsBetween } from "../../log/time-range.ts";
import { eventsInRange } from "../calendar/in-range.ts";
import type { DateRange } from "../calendar/range.ts";
import type { Visibility, VisibilityArgs } from "../visibility.ts";
import { isVisible, seesType, visibilityArgs } from "../visibility.ts";
import type { EntityRow } from "./entity.ts";
import { densePage, unfilteredPage } from "./in-order.ts";

export interface EntityFilter {
  updatedAfter?: string;
  /** A calendar event matches if one of its occurrences overlaps it, and anything else by the time it was made. */
  dateRange?: DateRange;
}

type Paged = PageInput & { offset?: number };
type Selection = VisibilityArgs & { type?: string; updatedAfter?: string; start?: string; end?: string };

const scanMatching = seqScan<Selection>((dialect, p) => {
  const { entities } = dialect.t;
  const { userId, type, createdAt, updatedAt } = entities;
  const isMadeInRange = p.start && p.end && and(ne(type, "event"), gte(createdAt, p.start), lte(createdAt, p.end));
  return {
    table: entities,
    indexed: and(eq(userId, p.userId), p.type && eq(type, p.type)),
    test: and(p.updatedAfter && gt(updatedAt, p.updatedAfter), isMadeInRange, isVisible(dialect, p)),
  };
});

/** With an `offset`, the queries below tell from the index alone whether a set has more rows than that. */
type Limits = { limit: number; offset: number };

const selectSome = query((dialect, p: Params<Limits & { updatedAfter?: string; types?: string[] }>) => {
  const { userId, seq, type, updatedAt } = dialect.t.entities;
  const isAmong = p.types ? isOneOf(dialect, type, p.types) : p.updatedAfter && gt(updatedAt, p.updatedAfter);
  return dialect.db
    .select({ seq })
    .from(dialect.t.entities)
    .where(and(eq(userId, p.userId), isAmong))
    .orderBy(p.types ? type : updatedAt)
    .limit(p.limit)
    .offset(p.offset);
});

/** A deleted entity that a rule matches is given as 0. */
const selectMatched = query((dialect, p: Params<Limits & { ruleIds: string[] }>) => {
  const { ruleEntities: matched } = dialect.t;
  const some = dialect.db
    .select({ id: matched.entityId })
    .from(matched)
    .where(and(eq(matched.userId, p.userId), isOneOf(dialect, matched.ruleId, p.ruleIds)))
    .limit(p.limit)
    .offset(p.offset);
  const seq = sql`select live.seq from entities live where live.user_id = ${p.userId} and live.id = matched.entity_id`;
  return dialect.db.select({ seq: sql<number>`coalesce((${seq}), 0)` }).from(sql`${some} as matched`);
});

function supersetOf(read: (limits: Limits) => Promise<{ seq: number }[]>): Superset {
  return async (limit) => {
    if ((await read({ limit: 1, offset: limit - 1 })).length > 0) return undefined;
    const rows = await read({ limit, offset: 0 });
    return rows.length < limit ? rows.map(({ seq }) => seq) : undefined;
  };
}

/** The entities that one of these rules matches. */
export function matchedBy(userDb: UserDb, ruleIds: string[]): Superset {
  return supersetOf((limits) => selectMatched(userDb, { ruleIds, ...limits }));
}

function supersetsOf(userDb: UserDb, { updatedAfter, visibleTypes: types, onlyRuleIds }: Selection): Superset[] {
  const supersets: Superset[] = [];
  if (updatedAfter) supersets.push(supersetOf((limits) => selectSome(userDb, { updatedAfter, ...limits })));
  if (types) supersets.push(supersetOf((limits) => selectSome(userDb, { types, ...limits })));
  if (onlyRuleIds) supersets.push(matchedBy(userDb, onlyRuleIds));
  return supersets;
}

/** The page of the first entities with these `seq`, of which there may be one more than its limit. */
export async function pageAt(userDb: UserDb, seqs: number[], { limit, budget }: PageInput): Promise<Page<EntityRow>> {
  const read = (within: UserDb, some: number[]) => tables.entities.findEach(within, "seq", some);
  const { rows, taken } = await readKeyed(userDb, seqs.slice(0, limit), read, budget);
  const bySeq = new Map(rows.map((row) => [row.seq, row]));
  return {
    rows: seqs.slice(0, taken).flatMap((seq) => bySeq.get(seq) ?? []),
    nextCursor: taken < seqs.length ? String(seqs[taken - 1]) : null,
  };
}

function isEmpty(filter: object): boolean {
  return Object.values(filter).every((value) => value === undefined);
}

/** A page of the entities that pass the filter. Only the Hub Protocol, which reads oldest first, gives an `offset` or a `dateRange`. */
export async function entityPage(
  userDb: UserDb,
  visibility: Visibility,
  { updatedAfter, dateRange }: EntityFilter,
  { offset = 0, ...page }: Paged,
): Promise<Page<EntityRow>> {
  const { visibleTypes, ...rules } = visibilityArgs(visibility);
  // One type has an index of its own, in the order of the page.
  const type = visibleTypes?.length === 1 ? visibleTypes[0] : undefined;
  const times = { updatedAfter, start: dateRange?.start, end: dateRange?.end };
  const hiding = { visibleTypes: type === undefined ? visibleTypes : undefined, ...rules };
  if (isEmpty(times) && isEmpty(hiding)) return unfilteredPage(userDb, type, page, offset);
  const dense = isEmpty(times) && offset === 0 && (await densePage(userDb, type, hiding, page));
  if (dense) return dense;

  const tests = { ...hiding, ...times };
  const [after, newest] = [numberIn(page.cursor), page.order === "newest" || undefined];
  const count = offset + page.limit + 1;
  const eventSeqs: number[] = [];
  if (dateRange && seesType(visibility, "event")) {
    const events = eventsInRange(userDb, visibility, dateRange, {
      afterSeq: after,
      updatedAfter,
      offset: type ? offset : 0,
    });
    if (type) {
      const found = await takeFitting(events, { limit: page.limit, budget: page.budget ?? pageBudget(userDb) });
      return withCursor(found, (last) => last.seq);
    }
    for await (const { seq } of events) if (eventSeqs.push(seq) === count) break;
  }
  const range = pastCursor(await seqsBetween(userDb, "events", times.start, times.end), after, newest);
  const supersets = supersetsOf(userDb, tests);
  const others = await scanMatching(userDb, { type, ...tests }, { ...range, newest, count, supersets });
  const seqs = eventSeqs.length > 0 ? others.concat(eventSeqs).sort((a, b) => a - b) : others;
  return pageAt(userDb, seqs.slice(offset, count), page);
}
