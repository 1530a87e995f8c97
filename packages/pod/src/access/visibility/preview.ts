import { and, eq, sql } from "@datapod/db";
import { name, page, text } from "@datapod/hub-protocol/internal";
import { z } from "zod";
import { numberIn, type Page, type PageInput, shown } from "../../base/paging.ts";
import type { Context } from "../../base/pod.ts";
import { EVERY_SEQ, pastCursor, seqScan } from "../../base/seq-scan.ts";
import type { Entity, EntityRow } from "../../graph/entities/entity.ts";
import { entityPage, matchedBy, pageAt } from "../../graph/entities/page.ts";
import { commonestFirst } from "../../graph/entities/tallies.ts";
import type { Match } from "../../graph/search/hits.ts";
import { search } from "../../graph/search/search.ts";
import type { Visibility, VisibilityArgs } from "../../graph/visibility.ts";
import { isVisible, ofTypes, seesEveryEntity, visibilityArgs } from "../../graph/visibility.ts";
import { requireService } from "../registry/read.ts";
import { countVisible } from "./tallies.ts";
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

const scanHidden = seqScan<VisibilityArgs & { type?: string }>((dialect, p) => {
  const { entities } = dialect.t;
  return {
    table: entities,
    indexed: and(eq(entities.userId, p.userId), p.type && eq(entities.type, p.type)),
    test: sql`not (${isVisible(dialect, p)})`,
  };
});

async function hiddenPage(
  ctx: Context,
  visibility: Visibility,
  { type, ...page }: PageInput & { type?: string },
): Promise<Page<EntityRow>> {
  if (seesEveryEntity(visibility)) return { rows: [], nextCursor: null };
  const { visibleTypes, hideRuleIds, onlyRuleIds } = visibilityArgs(visibility);
  const supersets = hideRuleIds && !visibleTypes && !onlyRuleIds ? [matchedBy(ctx, hideRuleIds)] : [];
  const sought = { ...pastCursor(EVERY_SEQ, numberIn(page.cursor)), count: page.limit + 1, supersets };
  return pageAt(ctx, await scanHidden(ctx, { visibleTypes, hideRuleIds, onlyRuleIds, type }, sought), page);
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
  const { visible: byType, total } = await countVisible(ctx, visibility);
  const visible = [...byType.values()].reduce((sum, count) => sum + count, 0);
  return { entities: rows.map(shown), visible, hidden: total - visible, types: commonestFirst(byType), nextCursor };
}
