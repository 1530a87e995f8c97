import type { Params } from "@datapod/db";
import { and, asc, desc, eq, gt, query, sql, tables } from "@datapod/db";
import { name, page, text } from "@datapod/hub-protocol/internal";
import { z } from "zod";
import { type Page, type PageInput, pageBySeq, shown } from "../../base/paging.ts";
import type { Context } from "../../base/pod.ts";
import type { Entity, EntityRow } from "../../graph/entities/entity.ts";
import { entityPage } from "../../graph/entities/page.ts";
import type { Match } from "../../graph/search/hits.ts";
import { search } from "../../graph/search/search.ts";
import type { Visibility, VisibilityArgs } from "../../graph/visibility.ts";
import { isVisible, ofTypes, seesEveryEntity, visibilityArgs } from "../../graph/visibility.ts";
import { requireService } from "../registry/read.ts";
import { viewerOf } from "./viewer.ts";

export const previewVisibilityInput = z
  .object({
    serviceId: name,
    show: z.enum(["visible", "hidden"]).default("visible").describe("Which of the two `entities` lists"),
    type: name.optional(),
    query: text(1000).optional().describe("Searches by words, as the service would"),
    ...page,
  })
  .refine(({ show, query }) => show === "visible" || !query, {
    path: ["query"],
    message: "searches only what is visible",
  });

type Input = z.infer<typeof previewVisibilityInput>;

interface Preview {
  entities: (Entity & Partial<Match>)[];
  visible: number;
  /** All the other entities, whether a rule or its scopes keep them from it. */
  hidden: number;
  /** How many of each type are visible, the commonest first. */
  types: { type: string; count: number }[];
  nextCursor: string | null;
}

const MOST_TYPES = 1000;

const countVisible = query((dialect, p: Params<VisibilityArgs>) => {
  const { entities } = dialect.t;
  return dialect.db
    .select({ type: entities.type, count: sql<number>`count(*)` })
    .from(entities)
    .where(and(eq(entities.userId, p.userId), isVisible(dialect, p)))
    .groupBy(entities.type)
    .orderBy(desc(sql`count(*)`), asc(entities.type));
});

const selectHidden = query((dialect, p: Params<VisibilityArgs & { type?: string; after?: number; limit: number }>) => {
  const { entities } = dialect.t;
  return dialect.db
    .select()
    .from(entities)
    .where(
      and(
        eq(entities.userId, p.userId),
        p.type && eq(entities.type, p.type),
        p.after && gt(entities.seq, p.after),
        sql`not (${isVisible(dialect, p)})`,
      ),
    )
    .orderBy(asc(entities.seq))
    .limit(p.limit);
});

async function hiddenPage(
  ctx: Context,
  visibility: Visibility,
  { type, ...page }: PageInput & { type?: string },
): Promise<Page<EntityRow>> {
  return pageBySeq(ctx, page, async (within, place) =>
    seesEveryEntity(visibility) ? [] : selectHidden(within, { ...visibilityArgs(visibility), type, ...place }),
  );
}

async function pageOf(
  ctx: Context,
  visibility: Visibility,
  { show, query, type, limit, cursor }: Input,
): Promise<Page<EntityRow & Partial<Match>>> {
  if (show === "hidden") return hiddenPage(ctx, visibility, { type, limit, cursor });
  if (!query) return entityPage(ctx, ofTypes(visibility, type ? [type] : undefined), {}, { limit, cursor });
  const { rows, nextCursor } = await search(ctx, visibility, { query, type, match: "best", limit, cursor });
  return { rows: rows.map(({ source: _, ...hit }) => hit), nextCursor };
}

/** The pod as a service sees it now. Nothing leaves the pod, so this is not in the audit. */
export async function previewVisibility(ctx: Context, input: Input): Promise<Preview> {
  const service = await requireService(ctx, { serviceId: input.serviceId });
  const viewer = await viewerOf(ctx, service);
  const visibility = ofTypes(viewer.visibility, service.status === "active" ? undefined : []);
  const { rows, nextCursor } = await pageOf(ctx, visibility, input);
  const types = await countVisible(ctx, visibilityArgs(visibility));
  const visible = types.reduce((sum, { count }) => sum + count, 0);
  const hidden = (await tables.entities.count(ctx)) - visible;
  return { entities: rows.map(shown), visible, hidden, types: types.slice(0, MOST_TYPES), nextCursor };
}
