import type { Corpus } from "../index/corpus.ts";
import type { WordScores } from "./bm25.ts";
import type { Graph } from "./graph.ts";
import { add, type Scores, top } from "./top.ts";

/**
 * Score propagation: a good match (the lender) adds to the score of entities that are linked to it, and of short notes
 * made just before or after it (the borrowers).
 */

const LENDERS = 50;
const LINK_WEIGHT = 0.6;
const FEW_LINKS = 3;
/** Only the two largest loans count, which keeps an index page below the matches that it links to. */
const SECOND_LOAN = 0.6;
/** By the distance in the order of creation. */
const BESIDE_WEIGHTS = [0.5, 0.25, 0.125];
/** A text of more words than this mostly explains itself. */
const SHORT = 60;

/** The share of the lender's match that the borrower lacks. Two notes that say the same do not lift each other. */
function noveltyFor({ concepts, worth }: WordScores, lender: number, borrower: number): number {
  let all = 0;
  let lacking = 0;
  for (let concept = 0; concept < worth.length; concept++) {
    if (!((concepts[lender] as number) & (1 << concept))) continue;
    const value = worth[concept]?.[0] ?? 0;
    all += value;
    if (!((concepts[borrower] as number) & (1 << concept))) lacking += value;
  }
  return all > 0 ? lacking / all : 1;
}

function* besideOf(corpus: Corpus, lender: number): Generator<[borrower: number, weight: number]> {
  if (corpus.bodyLengthOf(lender) > SHORT * 4) return;
  const [entries, place] = [corpus.byCreation, corpus.placeOf(corpus.seqOf(lender))];
  for (const side of [-1, 1]) {
    for (const [step, weight] of BESIDE_WEIGHTS.entries()) {
      const borrower = entries[place + side * (step + 1)];
      if (borrower === undefined || corpus.typeOf(borrower) !== corpus.typeOf(lender)) break;
      const longer = Math.max(corpus.bodyLengthOf(lender), corpus.bodyLengthOf(borrower), SHORT);
      yield [borrower, weight * (SHORT / longer) ** 2];
    }
  }
}

/** By borrower: its two largest loans, and who gave the first. */
type Loans = Map<number, { first: number; second: number; lender: number }>;

/** A lender gives each borrower only its best offer. */
function offer(loans: Loans, lender: number, borrower: number, amount: number): void {
  const held = loans.get(borrower);
  if (!held) return void loans.set(borrower, { first: amount, second: 0, lender });
  if (held.lender !== lender) held.second = Math.max(held.second, Math.min(held.first, amount));
  if (amount <= held.first) return;
  held.first = amount;
  held.lender = lender;
}

function lend(corpus: Corpus, loans: Loans, scores: Scores, words: WordScores, lender: number, links: number[]): void {
  const strength = Math.min(1, scores[lender] as number);
  // One of many links says little by itself, so it mostly raises what the borrower has earned.
  const closeness = Math.min(1, Math.sqrt(FEW_LINKS / links.length));
  for (const other of links) {
    const borrower = corpus.entryOf(other);
    if (borrower === undefined) continue;
    const raise = ((1 - closeness) * (scores[borrower] as number)) / 2;
    offer(loans, lender, borrower, LINK_WEIGHT * (closeness * noveltyFor(words, lender, borrower) + raise) * strength);
  }
  for (const [borrower, weight] of besideOf(corpus, lender)) {
    if (scores[borrower]) offer(loans, lender, borrower, weight * noveltyFor(words, lender, borrower) * strength);
  }
}

/** A link can bring in an entity that has no word of the query. Being made at the same time cannot. */
export async function addNeighbours(corpus: Corpus, graph: Graph, scores: Scores, words: WordScores): Promise<void> {
  const lenders = new Map(top(corpus, scores, LENDERS).map((entry) => [corpus.seqOf(entry), entry]));
  const linked = await graph.linksOf([...lenders.keys()]);
  const loans: Loans = new Map();
  for (const [seq, lender] of lenders) lend(corpus, loans, scores, words, lender, linked.get(seq) ?? []);
  for (const [borrower, { first, second }] of loans) add(scores, borrower, first + second * SECOND_LOAN);
}
