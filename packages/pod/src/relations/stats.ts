import { and, eq, type Params, query, type Scope, sql } from "@datapod/db";
import { name } from "@datapod/hub-protocol/internal";
import { z } from "zod";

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
    // Self-loops are few: the expression lets the planner read just them, instead of all in the order of type.
    .groupBy(p.source && p.target ? sql`${relations.type} || '', ${relations.type}` : relations.type),
);

/** A self-loop is both outgoing and incoming, and counts once in `total` and `byType`. */
export async function relationStats(scope: Scope, id: string): Promise<RelationStats> {
  const byType = new Map<string, number>();
  const add = async (run: { source?: string; target?: string }, sign: number): Promise<number> => {
    let sum = 0;
    for (const { type, count } of await countByType(scope, run)) {
      byType.set(type, (byType.get(type) ?? 0) + sign * count);
      sum += count;
    }
    return sum;
  };
  const outgoing = await add({ source: id }, 1);
  const incoming = await add({ target: id }, 1);
  const loops = await add({ source: id, target: id }, -1);
  return { total: outgoing + incoming - loops, outgoing, incoming, byType: Object.fromEntries(byType) };
}
