import { type Row, tables, type UserDb } from "@datapod/db";
import { name } from "@datapod/hub-protocol/internal";
import { z } from "zod";
import { notFound } from "../../base/errors.ts";
import { listPage, orderedPage, shown } from "../../base/paging.ts";
import type { ProposalRow } from "../proposals/obstacles.ts";

export const listInsightsInput = z.object({
  serviceId: name.optional(),
  requestId: name.optional(),
  ...orderedPage("newest"),
});

export type Insight = Omit<Row<"insights">, "seq">;

export async function listInsights(
  userDb: UserDb,
  { serviceId, requestId, ...page }: z.infer<typeof listInsightsInput>,
): Promise<{ insights: Insight[]; nextCursor: string | null }> {
  const { rows, nextCursor } = await listPage(userDb, tables.insights, page, { serviceId, requestId });
  return { insights: rows.map(shown), nextCursor };
}

export async function getInsight(userDb: UserDb, id: string): Promise<{ insight: Insight }> {
  const insight = await tables.insights.find(userDb, { id });
  if (!insight) throw notFound("insight", id);
  return { insight: shown(insight) };
}

/** The insight that ended a request, with its proposals in their order. */
export async function insightOfRequest(
  userDb: UserDb,
  requestId: string,
): Promise<Row<"insights"> & { proposals: ProposalRow[] }> {
  const insight = (await tables.insights.find(userDb, { requestId })) as Row<"insights">;
  const stored = new Map(
    (await tables.proposals.findEach(userDb, "id", insight.proposalIds)).map((row) => [row.id, row]),
  );
  return { ...insight, proposals: insight.proposalIds.flatMap((id) => stored.get(id) ?? []) };
}
