import { pacer } from "../../../base/pace.ts";
import type { Corpus } from "../index/corpus.ts";
import { FIELD, type PostingList, PostingReader } from "../index/postings.ts";
import { RELATED } from "../text/word-forms.ts";
import { taggedEntries } from "./all.ts";
import type { Concept } from "./concepts.ts";
import type { Graph } from "./graph.ts";
import type { Scores } from "./top.ts";

const K1 = 1.2;
const B = 0.7;
/** What a word in a title, an alias or a linked tag counts as, in words of a text of the mean length. */
const NAME_WEIGHT = 2;
/** A concept is scored three times: as typed, with its inflections, and with related words too. Each has its own rarity. */
const SHARES = [0.1, 0.5, 0.4];

export interface WordScores {
  scores: Scores;
  /** What one occurrence of each concept is worth, by the nearness of its form. */
  worth: number[][];
  /** Which concepts each entry has, as bits. Past 32 concepts, some share a bit. */
  concepts: Int32Array;
  /** For the entries with a concept in a name: the positions in the title that the query covers. */
  named: Map<number, { covered: Set<number>; inAlias: boolean }>;
}

/** Counts one concept at a time. Counts are whole numbers, so no score depends on how the index is cut. */
class Tally {
  readonly entries: Int32Array;
  size = 0;
  readonly inBody: Int32Array;
  readonly inNames: Int32Array;

  constructor(size: number) {
    [this.entries, this.inBody, this.inNames] = [new Int32Array(size), new Int32Array(size), new Int32Array(size)];
  }

  count(entry: number, counts: Int32Array, times: number): void {
    if (this.inBody[entry] === 0 && this.inNames[entry] === 0) this.entries[this.size++] = entry;
    counts[entry] = (counts[entry] as number) + times;
  }

  /** Counts a list, and tells of each posting that is in a name. */
  countList(corpus: Corpus, list: PostingList, onName: (posting: PostingReader) => void): void {
    for (const posting = new PostingReader(list); posting.next(); ) {
      if (!corpus.counts(posting)) continue;
      const isName = posting.field === FIELD.title || posting.field === FIELD.aliases;
      this.count(posting.entry, isName ? this.inNames : this.inBody, posting.count);
      if (isName) onName(posting);
    }
  }

  addTo({ scores, concepts }: WordScores, corpus: Corpus, weight: number, bit: number): void {
    const { entries, inBody, inNames, size } = this;
    const perWord = B / corpus.meanLength;
    for (let at = 0; at < size; at++) {
      const entry = entries[at] as number;
      const length = 1 - B + perWord * corpus.bodyLengthOf(entry);
      // BM25's fraction, with both of its parts multiplied by the length.
      const count = (inBody[entry] as number) + (inNames[entry] as number) * NAME_WEIGHT * length;
      scores[entry] = (scores[entry] as number) + (weight * count * (K1 + 1)) / (count + K1 * length);
      concepts[entry] = (concepts[entry] as number) | bit;
    }
  }

  clear(): void {
    for (let at = 0; at < this.size; at++) {
      const entry = this.entries[at] as number;
      this.inBody[entry] = 0;
      this.inNames[entry] = 0;
    }
    this.size = 0;
  }
}

/** A cleared tally, kept for the next search: its arrays are as long as the corpus, and garbage that large piles up. */
let spare: Tally | undefined;

function takeTally(size: number): Tally {
  const tally = spare;
  spare = undefined;
  // A little longer than needed, since every write adds an entry.
  return tally && tally.entries.length >= size ? tally : new Tally(size + 1024);
}

/** BM25F over the query's concepts, with the statistics of what the caller may see. */
export async function scoreWords(corpus: Corpus, graph: Graph, concepts: Concept[]): Promise<WordScores> {
  const { size, visibleCount } = corpus;
  const result: WordScores = {
    scores: new Float64Array(size),
    worth: [],
    concepts: new Int32Array(size),
    named: new Map(),
  };
  const [tally, pace] = [takeTally(size), pacer()];
  for (const [at, { forms, words, weight }] of concepts.entries()) {
    const worth = SHARES.map(() => 0);
    for (const [nearness, lists] of forms.entries()) {
      const titled = new Set<number>();
      const onName = (posting: PostingReader): void => {
        if (posting.field === FIELD.title) titled.add(posting.entry);
        const name = result.named.get(posting.entry) ?? { covered: new Set(), inAlias: false };
        result.named.set(posting.entry, name);
        if (nearness === RELATED) return;
        if (posting.field === FIELD.aliases) name.inAlias = true;
        else for (const start of posting.positions()) for (const step of words.keys()) name.covered.add(start + step);
      };
      for (const [place, list] of lists.entries()) {
        tally.countList(corpus, list, onName);
        if (place % 16 === 15) await pace();
      }
      if (tally.size === 0) continue;
      for (const [, entry] of await taggedEntries(corpus, graph, [...titled])) tally.count(entry, tally.inNames, 1);
      const rarity = Math.log(1 + (visibleCount - tally.size + 0.5) / (tally.size + 0.5));
      const share = weight * rarity * (SHARES[nearness] as number);
      for (let nearer = 0; nearer <= nearness; nearer++) worth[nearer] = (worth[nearer] as number) + share;
      tally.addTo(result, corpus, share, 1 << at);
      await pace();
    }
    result.worth.push(worth);
    tally.clear();
  }
  spare = tally;
  return result;
}
