import type { Corpus } from "../index/corpus.ts";
import type { Sought } from "../text/matches.ts";
import { termsOf } from "../text/terms.ts";
import { placesOf, wholeTitles } from "./all.ts";
import { scoreWords, type WordScores } from "./bm25.ts";
import { type Concept, conceptsOf } from "./concepts.ts";
import { addDates } from "./dates.ts";
import type { Graph } from "./graph.ts";
import { namedEntries } from "./names.ts";
import { addNeighbours } from "./neighbours.ts";
import { addProximity } from "./proximity.ts";
import { addSimilarity, type Similarity } from "./similarity.ts";
import { add, type Scores } from "./top.ts";

/** The ranking of `match: "best"`. Every step works on scores that are scaled to the best match by words. */

export interface Question {
  query: string;
  type?: string;
  /** The time, for a query that says "yesterday". */
  now: number;
  similar: Similarity[];
}

/** A title that the query names adds this. */
const NAMED_WEIGHT = 0.4;
/** More than any other score, so that these come first, in this order. */
const EXACT_TITLE = 2000;
const EXACT_ALIAS = 1000;
/** The least score that lists an entity, for one that has a quoted phrase and nothing else. */
const TRACE = 1e-9;

function scaleToBest(corpus: Corpus, scores: Scores, type: string | undefined): void {
  let best = 0;
  for (let entry = 0; entry < corpus.size; entry++) {
    if ((scores[entry] as number) > best && (!type || corpus.typeOf(entry) === type)) best = scores[entry] as number;
  }
  for (let entry = 0; best > 0 && entry < corpus.size; entry++) scores[entry] = (scores[entry] as number) / best;
}

function soughtFor(concepts: Concept[], { worth }: WordScores): Sought[] {
  return concepts.flatMap(({ words, forms }, concept) =>
    forms.flatMap((lists, nearness) =>
      [...new Set(lists.map(({ word }) => word))].map((word) => {
        return { words: word ? [word] : words, prefix: false, concept, worth: worth[concept]?.[nearness] ?? 0 };
      }),
    ),
  );
}

/** Gives the scores, and the words that earned them. */
export async function scoreBest(
  corpus: Corpus,
  graph: Graph,
  { query, type, now, similar }: Question,
): Promise<{ scores: Scores; sought: Sought[] }> {
  const terms = termsOf(query);
  const concepts = await conceptsOf(corpus, query);
  const words = await scoreWords(corpus, graph, concepts);
  const { scores } = words;
  await addProximity(corpus, concepts, words);
  scaleToBest(corpus, scores, type);
  const { named, exact } = await namedEntries(corpus, graph, query, concepts, words);
  await addSimilarity(corpus, graph, { query, similar }, concepts, words);
  await addNeighbours(corpus, graph, scores, words);
  for (const entry of named) add(scores, entry, NAMED_WEIGHT);
  await addDates(corpus, graph, { query, now }, concepts, scores);
  for (const entry of exact) add(scores, entry, EXACT_ALIAS);
  for (const entry of await wholeTitles(corpus, terms, words.named.keys())) add(scores, entry, EXACT_TITLE);

  const sought = soughtFor(concepts, words);
  const phrases = terms.filter(({ prefix }) => !prefix);
  const most = Math.max(1, ...words.worth.flat());
  for (const [at, phrase] of phrases.entries()) {
    const places = await placesOf(corpus, graph, phrase);
    for (let entry = 0; entry < corpus.size; entry++) {
      scores[entry] = places[entry] ? (scores[entry] as number) || (at === 0 ? TRACE : 0) : 0;
    }
    sought.push({ ...phrase, concept: concepts.length + at, worth: most * 2 });
  }
  return { scores, sought };
}
