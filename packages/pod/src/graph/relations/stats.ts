import { and, eq, type Params, query, sql, type UserDb } from "@datapod/db";
import { name } from "@datapod/hub-protocol/internal";
import { z } from "zod";
import { EVERYTHING } from "../visibility.ts";
import { scanRanges } from "./lookup.ts";

export const statsInput = z.object({ entityId: name });

export interface RelationStats {
  total: number;
  outgoing: number;
  incoming: number;
  byType: Record<string, number>;
}

const countByType = query(({ db, t: { relations } }, p: Params<{ source?: string; target?: string }>) =>
  db
    .select({ type: relations.type, count: sql<number>`count(*)` })
    .from(relations)
    .where(
      and(
        eq(relations.userId, p.userId),
        p.source && eq(relations.sourceEntityId, p.source),
        p.target && eq(relations.targetEntityId, p.target),
      ),
    )
    .groupBy(relations.type),
);

/** A self-loop is both outgoing and incoming, and counts once in `total` and `byType`. */
export async function relationStats(userDb: UserDb, id: string): Promise<RelationStats> {
  const byType = new Map<string, number>();
  const add = (type: string, count: number): unknown => byType.set(type, (byType.get(type) ?? 0) + count);
  const sumOf = async (range: { source?: string; target?: string }): Promise<number> => {
    const counts = await countByType(userDb, range);
    for (const { type, count } of counts) add(type, count);
    return counts.reduce((sum, { count }) => sum + count, 0);
  };
  const [outgoing, incoming] = [await sumOf({ source: id }), await sumOf({ target: id })];
  let total = outgoing + incoming;
  // Read as rows, because to group them the planner would go through all of the entity's relations once more.
  for await (const loops of scanRanges(userDb, EVERYTHING, [{ source: id, target: id }])) {
    for (const { type } of loops) add(type, -1);
    total -= loops.length;
  }
  return { total, outgoing, incoming, byType: Object.fromEntries(byType) };
}
