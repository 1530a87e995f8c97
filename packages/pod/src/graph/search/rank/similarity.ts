import type { Corpus } from "../index/corpus.ts";
import { languageOf } from "../text/function-words.ts";
import { isUnspaced, wordsOf } from "../text/words.ts";
import type { WordScores } from "./bm25.ts";
import type { Concept } from "./concepts.ts";
import type { Graph } from "./graph.ts";
import { add, top } from "./top.ts";

/** How near in meaning an entity, or a passage of its document, is to a query. */
export interface Similarity {
  entityId: string;
  /**
   * A normalised cosine: 0 is the mean over all that the caller may see, and 1 the highest that so many entities would
   * reach by chance. A model that does not know the language scores everything near 0, and so barely changes the
   * ranking.
   */
  score: number;
  /** Where the passage stands in the document, if it is one. */
  offset?: number;
  length?: number;
}

/** What a similarity of 1 is worth beside the best match by words, if that has none of the query, and if it has all. */
const MAX_WEIGHT = 0.7;
const LEAST_WEIGHT = 0.2;

/** The share of a query, by the worth of its words, that the best match by words has. */
function coverageOf(corpus: Corpus, query: string, concepts: Concept[], words: WordScores): number {
  const [best] = top(corpus, words.scores, 1);
  if (best === undefined) return 0;
  let [all, held] = [0, 0];
  for (const [concept, [worth = 0]] of words.worth.entries()) {
    all += worth;
    if ((words.concepts[best] as number) & (1 << concept)) held += worth;
  }
  // A query word that is in no entry has no concept. Count it as uncovered, since it suggests that the text uses other
  // words.
  const typed = wordsOf(query).flatMap(({ text, isExtra }) => (isExtra || isUnspaced(text) ? [] : text));
  const { functionWords } = languageOf(typed);
  const asked = new Set(typed.filter((word) => !functionWords.has(word))).size;
  const found = concepts.filter(({ words: [first = ""] }) => !isUnspaced(first)).length;
  return (held / (all || 1)) * (concepts.length / (concepts.length + Math.max(0, asked - found)));
}

/** What a similarity adds to a score. The less of the query its words explain, the more meaning counts. */
export function worthOf({ score }: Similarity, coverage = 0): number {
  return score * (MAX_WEIGHT - (MAX_WEIGHT - LEAST_WEIGHT) * coverage);
}

/** An entity gains by its nearest passage. */
export async function addSimilarity(
  corpus: Corpus,
  graph: Graph,
  { query, similar }: { query: string; similar: Similarity[] },
  concepts: Concept[],
  words: WordScores,
): Promise<void> {
  if (similar.length === 0) return;
  const coverage = coverageOf(corpus, query, concepts, words);
  const seqs = await graph.seqsOf(similar.map(({ entityId }) => entityId));
  for (const one of similar) {
    const entry = corpus.entryOf(seqs.get(one.entityId) ?? -1);
    if (entry !== undefined) add(words.scores, entry, worthOf(one, coverage));
  }
}
