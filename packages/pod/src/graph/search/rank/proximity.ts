import { pacer } from "../../../base/pace.ts";
import type { Corpus } from "../index/corpus.ts";
import { PostingReader } from "../index/postings.ts";
import { INDEXED_CHARACTERS, isUnspaced } from "../text/words.ts";
import type { WordScores } from "./bm25.ts";
import type { Concept } from "./concepts.ts";
import { add, top } from "./top.ts";

/** An entry ranks by its whole text and its best passage together. The passage is found from positions alone. */

const RESCORED = 100;
/** How far from its middle a passage reaches, in words. A script without spaces counts characters, and needs more. */
const REACH = 40;
const UNSPACED_REACH = 64;
const PASSAGE_WEIGHT = 1.5;
/** Concepts that follow each other in the query are worth more where they stand this close. */
const PAIR_DISTANCE = 3;
const PAIR_WEIGHT = 0.4;
/** The occurrences read for one word form in one field. More add nothing, and a book could have a hundred thousand. */
const MAX_OCCURRENCES = 2000;

export interface Occurrence {
  /** Any measure of the place in a text. */
  at: number;
  concept: number;
  worth: number;
}

/**
 * The occurrence at the middle of the best-scoring window, and that score: each concept counts once, and less the
 * further away it is. Of equals, the first is taken. `occurrences` are in order.
 */
export function densest<O extends Occurrence>(occurrences: O[], reach: number): { middle?: O; worth: number } {
  const sums = new Float64Array(occurrences.length);
  for (const concept of new Set(occurrences.map((occurrence) => occurrence.concept))) {
    const own = occurrences.filter((occurrence) => occurrence.concept === concept);
    let next = 0;
    for (let place = 0; place < occurrences.length; place++) {
      const { at } = occurrences[place] as O;
      while (next < own.length && (own[next] as O).at < at) next++;
      let most = 0;
      for (let near = Math.max(0, next - 1); near <= next && near < own.length; near++) {
        most = Math.max(most, (own[near] as O).worth * (1 - Math.abs((own[near] as O).at - at) / reach));
      }
      sums[place] = (sums[place] as number) + most;
    }
  }
  const worth = sums.reduce((most, sum) => Math.max(most, sum), 0);
  return { middle: occurrences[sums.indexOf(worth)], worth };
}

function pairsIn(occurrences: Occurrence[]): number {
  const pairs = new Map<number, number>();
  for (const [place, first] of occurrences.entries()) {
    for (let next = place + 1; (occurrences[next]?.at ?? Infinity) - first.at <= PAIR_DISTANCE; next++) {
      const second = occurrences[next] as Occurrence;
      if (Math.abs(first.concept - second.concept) !== 1) continue;
      const pair = Math.min(first.concept, second.concept);
      pairs.set(pair, Math.max(pairs.get(pair) ?? 0, (first.worth + second.worth) / 2));
    }
  }
  return [...pairs.values()].reduce((sum, worth) => sum + worth, 0);
}

/** Adds to the best entries' scores for concepts that stand close together. */
export async function addProximity(corpus: Corpus, concepts: Concept[], { scores, worth }: WordScores): Promise<void> {
  const found = new Map(top(corpus, scores, RESCORED).map((entry) => [entry, [] as Occurrence[]]));
  const isRescored = new Uint8Array(corpus.size);
  for (const entry of found.keys()) isRescored[entry] = 1;
  const pace = pacer();
  for (const [concept, { forms }] of concepts.entries()) {
    for (const [nearness, lists] of forms.entries()) {
      const value = worth[concept]?.[nearness] ?? 0;
      for (const list of lists) {
        for (const posting = new PostingReader(list); posting.next(); ) {
          if (!isRescored[posting.entry] || !corpus.counts(posting)) continue;
          const start = posting.field * INDEXED_CHARACTERS * 2;
          const positions = posting.positions().slice(0, MAX_OCCURRENCES);
          for (const at of positions) found.get(posting.entry)?.push({ at: start + at, concept, worth: value });
        }
      }
      await pace();
    }
  }
  const reach = concepts.some(({ words }) => isUnspaced(words[0] ?? "")) ? UNSPACED_REACH : REACH;
  for (const [entry, occurrences] of found) {
    occurrences.sort((a, b) => a.at - b.at || a.concept - b.concept || b.worth - a.worth);
    add(scores, entry, PASSAGE_WEIGHT * densest(occurrences, reach).worth + PAIR_WEIGHT * pairsIn(occurrences));
    await pace();
  }
}
