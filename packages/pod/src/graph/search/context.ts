import type { Context } from "../../base/pod.ts";
import type { EntityRow } from "../entities/entity.ts";
import { findEntities } from "../entities/find.ts";
import type { Visibility } from "../visibility.ts";
import { entryOf } from "./index/entry.ts";
import { FIELD } from "./index/postings.ts";
import { entitiesAt } from "./links.ts";
import { type Similarity, worthOf } from "./rank/similarity.ts";
import { rank } from "./search.ts";
import type { Matcher } from "./snippet.ts";
import { matcherOf } from "./text/matches.ts";
import { type Passage, passagesOf } from "./text/passages.ts";
import { wordsOf } from "./text/words.ts";
import { withTexts } from "./texts.ts";

/** What `hub.getContext` chooses from: the passages that answer a question, from the most to the least useful. */

export interface Excerpt {
  entity: EntityRow;
  /** None for an entity that has no text that may be read. */
  passage?: Passage & { source: "content" | "description" };
  score: number;
}

interface Asked {
  query?: string;
  entityIds?: string[];
  maxBytes: number;
}

const FEWEST_ENTITIES = 10;
const MAX_ENTITIES = 100;
const BYTES_FOR_AN_ENTITY = 400;
/** A passage ranks by its own words, and by its entity's rank with this weight. */
const ENTITY_WEIGHT = 1;
/** More than any other score, so that each entity that was asked for has a passage before any has two. */
const ASKED_FOR = 10;
/** The best match comes next, even if it matches by a date or a link and has no word of the query. */
const BEST_MATCH = 5;

/** Scores a text: each concept counts in full once, and repeats add little. */
function worthIn(text: string, matcher: Matcher): number {
  const concepts = new Map<number, { worth: number; count: number }>();
  for (const { concept, worth } of matcher(text)) {
    const known = concepts.get(concept) ?? { worth, count: 0 };
    concepts.set(concept, { worth: Math.max(known.worth, worth), count: known.count + 1 });
  }
  return [...concepts.values()].reduce((sum, { worth, count }) => sum + (worth * count * 1.3) / (count + 0.3), 0);
}

/** A small answer has smaller passages than those that were embedded, so a passage goes by its middle. */
function isWithin(passage: Passage, { offset = 0, length = 0 }: Similarity): boolean {
  const middle = passage.offset + passage.text.length / 2;
  return middle >= offset && middle < offset + length;
}

/** `hasMore` tells that further entities match. */
export async function excerptsFor(
  ctx: Context,
  visibility: Visibility,
  { query = "", entityIds = [], maxBytes }: Asked,
  similar: Similarity[] = [],
): Promise<{ excerpts: Excerpt[]; hasMore: boolean }> {
  const count = Math.min(MAX_ENTITIES, Math.max(FEWEST_ENTITIES, Math.ceil(maxBytes / BYTES_FOR_AN_ENTITY)));
  const { ranked, sought } = await rank(ctx, visibility, { query, match: "best" }, count + 1, similar);
  const asked = await findEntities(ctx, visibility, entityIds);
  const seqs = ranked.slice(0, count).map(({ seq }) => seq);
  const found = (await entitiesAt(ctx, visibility, seqs)).filter(({ id }) => !entityIds.includes(id));
  // An exact title scores far above the rest, which would all seem equal beside it.
  const scores = new Map(ranked.map(({ seq, score }) => [seq, Math.min(score, 3)]));
  const best = Math.max(...scores.values());
  const findSought = matcherOf(sought);
  const matcher: Matcher = (text) => findSought(wordsOf(text));
  // A small answer needs small passages, even in a script of three bytes a character.
  const length = maxBytes < 4000 ? Math.ceil(maxBytes / 6) : undefined;
  const candidates: (Excerpt & { worth: number })[] = [];
  for await (const { entity, content } of withTexts(ctx, visibility, [...asked, ...found])) {
    const isAsked = entityIds.includes(entity.id);
    const score = ENTITY_WEIGHT * (isAsked ? 1 : (scores.get(entity.seq) ?? 0) / best);
    const near = similar.find(({ entityId }) => entityId === entity.id);
    const own = [
      ...passagesOf(entity.description ?? "", length).map((passage) => ({
        ...passage,
        source: "description" as const,
      })),
      ...passagesOf(content, length).map((passage) => ({ ...passage, source: "content" as const })),
    ].map((passage) => {
      const gain = near && passage.source === "content" && isWithin(passage, near) ? worthOf(near) : 0;
      return { entity, passage, score, worth: worthIn(passage.text, matcher), gain };
    });
    own.sort((a, b) => b.worth - a.worth || b.gain - a.gain);
    // The rest of a text is wanted too if its entity was asked for, or is the best match.
    const isWanted = isAsked || entity === found[0];
    const kept = own.filter(({ worth, gain }, at) => at === 0 || worth + gain > 0 || isWanted);
    // Its summary comes with its first passage, and may be what answers.
    const ownWorth = worthIn(entryOf(entity, null).texts.toSpliced(FIELD.summary, 1).join("\n"), matcher);
    const lead = isAsked ? ASKED_FOR : entity === found[0] ? BEST_MATCH : 0;
    for (const [at, { gain, ...excerpt }] of (kept.length > 0 ? kept : [{ entity, worth: 0, gain: 0 }]).entries()) {
      const share = at === 0 ? 1 : excerpt.worth + gain > 0 ? 0.8 : 1 / (1 + at);
      const worth = at === 0 ? Math.max(excerpt.worth, ownWorth) : excerpt.worth;
      candidates.push({ ...excerpt, worth, score: score * share + gain + (at === 0 ? lead : 0) });
    }
  }
  const most = candidates.reduce((greatest, { worth }) => Math.max(greatest, worth), 0) || 1;
  const excerpts = candidates.map(({ worth, ...excerpt }) => ({ ...excerpt, score: excerpt.score + worth / most }));
  return { excerpts: excerpts.sort((a, b) => b.score - a.score), hasMore: ranked.length > count };
}
