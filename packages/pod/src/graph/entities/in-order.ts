import type { Dialect, Params, SQL } from "@datapod/db";
import { and, asc, desc, eq, gt, lt, query } from "@datapod/db";
import { type PageScope, pageBudget } from "../../base/budgeted.ts";
import { numberIn, type Page, type PageInput, pageBySeq } from "../../base/paging.ts";
import { isVisible, type VisibilityArgs } from "../visibility.ts";
import type { EntityRow } from "./entity.ts";

/** Pages that are read straight from the index of all entities, or from that of one type. */

type Start = { type?: string; after?: number; newest?: true };

function pastStart({ t: { entities } }: Dialect, p: Params<Start>): { condition: SQL | undefined; order: SQL } {
  const { userId, type, seq } = entities;
  const isPast = p.after && (p.newest ? lt : gt)(seq, p.after);
  return {
    condition: and(eq(userId, p.userId), p.type && eq(type, p.type), isPast),
    order: (p.newest ? desc : asc)(seq),
  };
}

const selectEntities = query(
  (dialect, p: Params<Start & VisibilityArgs & { edge?: number; limit: number; offset?: number }>) => {
    const { entities } = dialect.t;
    const { condition, order } = pastStart(dialect, p);
    const rows = dialect.db
      .select()
      .from(entities)
      .where(and(condition, p.edge && (p.newest ? gt : lt)(entities.seq, p.edge), isVisible(dialect, p)))
      .orderBy(order)
      .limit(p.limit);
    return p.offset ? rows.offset(p.offset) : rows;
  },
);

const selectEdge = query((dialect, p: Params<Start & { offset: number }>) => {
  const { entities } = dialect.t;
  const { condition, order } = pastStart(dialect, p);
  return dialect.db
    .select({ seq: entities.seq })
    .from(entities)
    .where(condition)
    .orderBy(order)
    .limit(1)
    .offset(p.offset);
});

export function unfilteredPage(
  userDb: PageScope,
  type: string | undefined,
  page: PageInput,
  offset: number,
): Promise<Page<EntityRow>> {
  const [after, newest] = [numberIn(page.cursor), page.order === "newest" || undefined];
  return pageBySeq(userDb, page, (within, place) =>
    selectEntities(within, { type, newest, ...place, offset: (place.after === after && offset) || undefined }),
  );
}

/**
 * A page of visible entities, unless about half of the next ones are hidden. Usually few are, and then this one pass is
 * cheaper than a scan, which finds the rows first and reads them afterwards.
 */
export async function densePage(
  userDb: PageScope,
  type: string | undefined,
  { visibleTypes, hideRuleIds, onlyRuleIds }: VisibilityArgs,
  { limit, cursor, order, budget = pageBudget(userDb) }: PageInput,
): Promise<Page<EntityRow> | undefined> {
  const newest = order === "newest" || undefined;
  const [edge] = await selectEdge(userDb, { type, newest, after: numberIn(cursor), offset: 2 * (limit + 1) });
  const { spent } = budget;
  const page = await pageBySeq(userDb, { limit, cursor, budget }, (within, { after, limit }) =>
    selectEntities(within, { type, newest, after, limit, edge: edge?.seq, visibleTypes, hideRuleIds, onlyRuleIds }),
  );
  if (!edge || page.nextCursor) return page;
  // The rows are discarded, so their bytes are refunded.
  budget.spend(spent - budget.spent);
  return undefined;
}
