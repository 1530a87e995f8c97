import type { Params, UserDb } from "@datapod/db";
import { and, eq, query, sql } from "@datapod/db";
import { pacer } from "../../base/pace.ts";
import type { Similarity } from "../../graph/search/rank/similarity.ts";
import type { Visibility, VisibilityArgs } from "../../graph/visibility.ts";
import { isUnhiddenDocument, isVisible, seesEveryEntity, visibilityArgs } from "../../graph/visibility.ts";
import type { Place } from "./passages.ts";
import type { EntityVectors, VectorCache } from "./vector-cache.ts";
import { dot, unitScale } from "./vectors.ts";

const MAX_SIMILAR = 200;
/** Related texts have a higher cosine than this in any model, so below it a high z-score is noise. */
const LEAST_COSINE = 0.15;
/** A floor on the standard deviation: smaller differences in cosine mean nothing, however uniform the rest are. */
const LEAST_DEVIATION = 0.01;

const selectVisible = query((dialect, p: Params<VisibilityArgs>) => {
  const { entities } = dialect.t;
  const isUnhidden = isUnhiddenDocument(dialect, p, entities.documentId) ?? sql`1 = 1`;
  return dialect.db
    .select({ id: entities.id, hasText: sql<number>`case when ${isUnhidden} then 1 else 0 end` })
    .from(entities)
    .where(and(eq(entities.userId, p.userId), isVisible(dialect, p)));
});

/** Whether the reader may use an entity's vectors, and those of its document too. */
export type Reach = (entityId: string) => "nothing" | "summary" | "text";

export async function reachOf(userDb: UserDb, visibility: Visibility): Promise<Reach> {
  const depth = visibility.text === "none" ? "summary" : "text";
  if (seesEveryEntity(visibility)) return () => depth;
  const rows = await selectVisible(userDb, visibilityArgs(visibility));
  const hasText = new Map(rows.map((row) => [row.id, Boolean(row.hasText)]));
  return (entityId) => (hasText.has(entityId) ? (hasText.get(entityId) ? depth : "summary") : "nothing");
}

/**
 * The passage that is nearest to the query. The title alone counts only if no passage of the document may be used,
 * since each of those starts with the title.
 */
function nearestIn(
  { values, passages }: EntityVectors,
  asked: Int8Array,
  withText: boolean,
): { place?: Place; score: number } {
  const skipped = withText && passages.some(({ source }) => source === "document") ? "title" : "document";
  let [place, score]: [Place | undefined, number] = [undefined, -Infinity];
  for (const [at, passage] of passages.entries()) {
    if (passage.source === skipped) continue;
    const own = dot(asked, values, at * asked.length) * passage.scale;
    if (own <= score) continue;
    place = passage;
    score = own;
  }
  return { place, score };
}

/** The mean and the standard deviation. One or two cosines have no spread, so a cosine of 0 is added to them. */
function spreadOf(all: Similarity[]): { mean: number; deviation: number; count: number } {
  // Sorted, so that the sums do not depend on the order in which the vectors were loaded.
  const cosines = Float64Array.from(all.length < 3 ? [...all, { score: 0 }] : all, ({ score }) => score).sort();
  const count = cosines.length;
  const mean = cosines.reduce((sum, cosine) => sum + cosine, 0) / count;
  const variance = cosines.reduce((sum, cosine) => sum + (cosine - mean) ** 2, 0) / count;
  return { mean, deviation: Math.max(Math.sqrt(variance), LEAST_DEVIATION), count };
}

/**
 * The entities nearest to the query, plus the nearest of those in `sought`. Scores are normalised over all that the
 * reader may see, so that hidden entities do not affect them.
 */
export async function nearestTo(
  asked: Int8Array,
  cache: VectorCache,
  reach: Reach,
  sought = reach,
): Promise<Similarity[]> {
  const scale = unitScale(asked);
  const all: Similarity[] = [];
  const pace = pacer();
  for (const [entityId, vectors] of cache.entities) {
    const depth = reach(entityId);
    if (depth === "nothing") continue;
    const { place, score } = nearestIn(vectors, asked, depth === "text");
    if (!place) continue;
    const inDocument = place.source === "document" ? place : undefined;
    all.push({ entityId, score: score * scale, offset: inDocument?.offset, length: inDocument?.length });
    if (all.length % 64 === 0) await pace();
  }
  const { mean, deviation, count } = spreadOf(all);
  const near = all
    .filter(({ score }) => score >= Math.max(LEAST_COSINE, mean + LEAST_DEVIATION))
    .sort((a, b) => b.score - a.score || (a.entityId < b.entityId ? -1 : 1));
  const ofSought = near.filter(({ entityId }) => sought(entityId) !== "nothing");
  // The largest of n normal values lies about this far above their mean.
  const byChance = deviation * Math.sqrt(2 * Math.log(count));
  return [...new Set([...near.slice(0, MAX_SIMILAR), ...ofSought.slice(0, MAX_SIMILAR)])].map((similar) => ({
    ...similar,
    score: (similar.score - mean) / byChance,
  }));
}
