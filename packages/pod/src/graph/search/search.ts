import { name, page, searchMatch, text } from "@datapod/hub-protocol/internal";
import { z } from "zod";
import { readKeyed } from "../../base/budgeted.ts";
import { numberIn, type Page } from "../../base/paging.ts";
import type { Context } from "../../base/pod.ts";
import type { Visibility } from "../visibility.ts";
import { type Hit, hitMaker } from "./hits.ts";
import { withCorpus } from "./index/open.ts";
import { entitiesAt, graphOf } from "./links.ts";
import { scoreAll } from "./rank/all.ts";
import { scoreBest } from "./rank/best.ts";
import type { Similarity } from "./rank/similarity.ts";
import { keepType, top } from "./rank/top.ts";
import { type Sought, soughtAsTyped } from "./text/matches.ts";
import { termsOf } from "./text/terms.ts";
import { withTexts } from "./texts.ts";

export const searchInput = z.object({ query: text(1000), type: name.optional(), match: searchMatch, ...page });
type Input = z.infer<typeof searchInput>;

interface Ranking {
  /** Best first. */
  ranked: { seq: number; score: number }[];
  sought: Sought[];
}

/** The first `count` entities for a query. What is not visible neither finds nor ranks one. */
export async function rank(
  ctx: Context,
  visibility: Visibility,
  { query, type, match }: Pick<Input, "query" | "type" | "match">,
  count: number,
  similar: Similarity[],
): Promise<Ranking> {
  const terms = termsOf(query);
  if (terms.length === 0) return { ranked: [], sought: [] };
  return withCorpus(ctx, visibility, async (corpus, userDb) => {
    const graph = graphOf(userDb, visibility);
    const first = (scores: Float64Array): Ranking["ranked"] => {
      keepType(corpus, scores, type);
      return top(corpus, scores, count).map((entry) => ({ seq: corpus.seqOf(entry), score: scores[entry] as number }));
    };
    if (match === "best") {
      const { scores, sought } = await scoreBest(corpus, graph, { query, type, now: ctx.pod.now(), similar });
      const ranked = first(scores);
      // A letter or two is no word to rank by, but may be the start of one.
      if (ranked.length > 0) return { ranked, sought };
    }
    return { ranked: first(await scoreAll(corpus, graph, terms)), sought: soughtAsTyped(terms) };
  });
}

/** A page of results, each with its snippet. `similar` joins the ranking of `match: "best"`. */
export async function search(
  ctx: Context,
  visibility: Visibility,
  { limit, cursor, ...asked }: Input,
  similar: Similarity[] = [],
): Promise<Page<Hit>> {
  const skipped = numberIn(cursor) ?? 0;
  const { ranked, sought } = await rank(ctx, visibility, asked, skipped + limit + 1, similar);
  const seqs = ranked.slice(skipped, skipped + limit).map(({ seq }) => seq);
  const { rows, taken } = await readKeyed(ctx, seqs, (within, some) => entitiesAt(within, visibility, some));
  const nextCursor = skipped + taken < ranked.length ? String(skipped + taken) : null;
  const tags = await graphOf(ctx, visibility).tagsOf(seqs.slice(0, taken));
  const toHit = hitMaker(sought, asked.match === "best" ? soughtAsTyped(termsOf(asked.query)) : undefined);
  const hits: Hit[] = [];
  for await (const found of withTexts(ctx, visibility, rows)) {
    const near = similar.find(({ entityId }) => entityId === found.entity.id);
    hits.push(toHit(found, tags.get(found.entity.seq) ?? [], near?.offset));
  }
  return { rows: hits, nextCursor };
}
