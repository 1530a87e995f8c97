import type { Params, Scope } from "@datapod/db";
import { and, asc, desc, eq, gt, gte, isOneOf, lt, lte, ne, or, query, sql } from "@datapod/db";
import { pageBudget, takeFitting } from "../../base/budgeted.ts";
import type { Page, PageInput } from "../../base/paging.ts";
import { numberIn, pageBySeq, withCursor } from "../../base/paging.ts";
import { eventsInRange } from "../calendar/in-range.ts";
import type { DateRange } from "../calendar/range.ts";
import type { Visibility, VisibilityArgs } from "../visibility.ts";
import { isVisible, seesType, visibilityArgs } from "../visibility.ts";
import type { EntityRow } from "./entity.ts";

export interface EntityFilter {
  updatedAfter?: string;
  /** A calendar event matches if one of its occurrences overlaps it, and anything else by the time it was made. */
  dateRange?: DateRange;
}

interface Selection extends VisibilityArgs {
  type?: string;
  updatedAfter?: string;
  start?: string;
  end?: string;
  /** The events that are in the range. */
  eventIds?: string[];
  after?: number;
  newest?: true;
  limit: number;
  offset?: number;
}

const selectEntities = query((dialect, p: Params<Selection>) => {
  const { db, t } = dialect;
  const { entities } = t;
  const inRange =
    p.start &&
    p.end &&
    or(
      and(ne(entities.type, "event"), gte(entities.createdAt, p.start), lte(entities.createdAt, p.end)),
      p.eventIds && isOneOf(dialect, sql`${entities.id} || ''`, p.eventIds),
    );
  const rows = db
    .select()
    .from(entities)
    .where(
      and(
        p.visibleTypes && isOneOf(dialect, entities.type, p.visibleTypes),
        eq(entities.userId, p.userId),
        p.type && eq(entities.type, p.type),
        isVisible(dialect, p),
        // The expression keeps the planner to an index in the page's order.
        p.updatedAfter && gt(sql`(${entities.updatedAt} || '')`, p.updatedAfter),
        p.after && (p.newest ? lt : gt)(entities.seq, p.after),
        inRange,
      ),
    )
    .orderBy((p.newest ? desc : asc)(entities.seq))
    .limit(p.limit);
  return p.offset ? rows.offset(p.offset) : rows;
});

/** A page of the entities that pass the filter. Only the Hub Protocol, which reads oldest first, gives an `offset` or a `dateRange`. */
export async function entityPage(
  scope: Scope,
  visibility: Visibility,
  { updatedAfter, dateRange }: EntityFilter,
  { offset, ...page }: PageInput & { offset?: number },
): Promise<Page<EntityRow>> {
  const visible = visibilityArgs(visibility);
  // One type has an index of its own, in the order of the page.
  const narrowed = visible.visibleTypes?.length === 1 && { type: visible.visibleTypes[0], visibleTypes: undefined };
  const start = numberIn(page.cursor);
  let eventIds: string[] | undefined;
  if (dateRange && seesType(visibility, "event")) {
    const events = eventsInRange(scope, visibility, dateRange, {
      afterSeq: start,
      updatedAfter,
      offset: narrowed ? offset : 0,
    });
    if (narrowed) {
      const found = await takeFitting(events, { limit: page.limit, budget: page.budget ?? pageBudget(scope) });
      return withCursor(found, (last) => last.seq);
    }
    eventIds = [];
    for await (const { id } of events) if (eventIds.push(id) > (offset ?? 0) + page.limit) break;
  }
  const filter = { ...visible, ...narrowed, updatedAfter, start: dateRange?.start, end: dateRange?.end, eventIds };
  const newest = page.order === "newest" || undefined;
  return pageBySeq(scope, page, (within, place) =>
    selectEntities(within, { ...filter, newest, ...place, offset: (place.after === start && offset) || undefined }),
  );
}
