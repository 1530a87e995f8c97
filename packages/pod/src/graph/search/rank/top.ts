import type { Corpus } from "../index/corpus.ts";

/** A number for each entry of a corpus. Zero is no match. */
export type Scores = Float64Array;

/** Compares entries, best first. Ties go to the newer entity, so the order is always the same. */
export function rankOrder(corpus: Corpus, scores: Scores): (a: number, b: number) => number {
  return (a, b) => (scores[b] as number) - (scores[a] as number) || corpus.seqOf(b) - corpus.seqOf(a);
}

/** The entries with the highest scores, best first. */
export function top(corpus: Corpus, scores: Scores, count: number): number[] {
  const byRank = rankOrder(corpus, scores);
  let kept: number[] = [];
  let [leastScore, leastSeq] = [Number.MIN_VALUE, 0];
  for (let entry = scores.length - 1; entry >= 0; entry--) {
    const score = scores[entry] as number;
    if (score < leastScore || (score === leastScore && corpus.seqOf(entry) < leastSeq)) continue;
    if (kept.push(entry) < count * 2 + 64) continue;
    kept = kept.sort(byRank).slice(0, count);
    leastScore = scores[kept.at(-1) as number] as number;
    leastSeq = corpus.seqOf(kept.at(-1) as number);
  }
  return kept.sort(byRank).slice(0, count);
}

export function add(scores: Scores, entry: number, amount: number): void {
  scores[entry] = (scores[entry] as number) + amount;
}

export function keepType(corpus: Corpus, scores: Scores, type: string | undefined): void {
  if (type === undefined) return;
  for (let entry = 0; entry < scores.length; entry++) if (corpus.typeOf(entry) !== type) scores[entry] = 0;
}
