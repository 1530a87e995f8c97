import type { Corpus } from "../index/corpus.ts";
import { wordsOf } from "../text/words.ts";
import type { WordScores } from "./bm25.ts";
import type { Concept } from "./concepts.ts";
import type { Graph } from "./graph.ts";
import { rankOrder } from "./top.ts";

/** Titles with function words in them, and aliases, are compared as text, so only this many are. */
const MAX_COMPARED = 50;

function spelled(text: string): string {
  return ` ${wordsOf(text)
    .flatMap((word) => (word.isExtra ? [] : word.text))
    .join(" ")} `;
}

/** The entries whose title or alias the query names in full, and those of them with an alias that is the whole query. */
export async function namedEntries(
  corpus: Corpus,
  graph: Graph,
  query: string,
  concepts: Concept[],
  { named, scores }: WordScores,
): Promise<{ named: number[]; exact: number[] }> {
  const asked = spelled(query);
  const otherWords = asked.split(" ").length - 2 - new Set(concepts.map(({ position }) => position)).size;
  const result = { named: [] as number[], exact: [] as number[] };
  const doubtful: number[] = [];
  for (const [entry, { covered, inAlias }] of named) {
    const uncovered = corpus.titleLengthOf(entry) - covered.size;
    if (covered.size > 0 && uncovered <= 0) result.named.push(entry);
    else if (inAlias || (covered.size > 0 && uncovered <= otherWords)) doubtful.push(entry);
  }
  const best = doubtful.sort(rankOrder(corpus, scores)).slice(0, MAX_COMPARED);
  const compared = new Map(best.map((entry) => [corpus.seqOf(entry), entry]));
  for (const [seq, names] of await graph.namesOf([...compared.keys()])) {
    const spellings = names.map(spelled).filter((name) => name.trim());
    if (spellings.some((name) => asked.includes(name))) result.named.push(compared.get(seq) as number);
    if (spellings.includes(asked)) result.exact.push(compared.get(seq) as number);
  }
  return result;
}
