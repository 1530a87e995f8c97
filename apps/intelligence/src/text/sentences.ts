import { keywordsOf, shorten } from "./words.ts";

const segmenter = new Intl.Segmenter("en", { granularity: "sentence" });

/** The prose of a Markdown text, without its front matter, code, headings, tables and markup. */
export function sentencesOf(markdown: string): string[] {
  const blocks = markdown
    .replace(/\r\n?/g, "\n")
    .replace(/^\uFEFF?---\n[\s\S]*?\n---\n/, "")
    .replace(/^(```|~~~)[\s\S]*?^\1.*$/gm, "")
    .replace(/^(#{1,6} |\|).*$/gm, "")
    .replace(/^[ \t]*(?:[-*+]|\d+[.)]) +(?:\[[ x]\] )?/gm, "\n")
    .replace(/^> ?/gm, "")
    .split(/\n[ \t]*\n/);
  return blocks
    .map((block) =>
      block
        .replace(/!?\[([^[\]]*)\]\([^()]*\)|\[\[(?:[^[\]|]*\|)?([^[\]]*)\]\]/g, "$1$2")
        .replace(/\*\*|__|`/g, "")
        .replace(/\s+/g, " ")
        // The segmenter would end a sentence at a title's full stop, so a noncharacter stands in for it.
        .replace(/\b(Dr|Mr|Mrs|Ms|Prof|St)\./g, "$1\uFDD0"),
    )
    .flatMap((block) => block.match(/.{1,4000}(?: |$)|.{4000}/g) ?? [])
    .flatMap((piece) => Array.from(segmenter.segment(piece), ({ segment }) => segment.replaceAll("\uFDD0", ".")))
    .map((sentence) => shorten(sentence, 500))
    .filter((sentence) => keywordsOf(sentence).length > 0);
}

/**
 * The sentences that say most, best first. A word weighs by how many sentences hold it, and loses half of its weight
 * once it has been said, so that the next pick adds something.
 */
export function centralSentences(sentences: string[], count: number, title = ""): string[] {
  const candidates = new Map(sentences.map((sentence) => [sentence, keywordsOf(sentence)]));
  const weights = new Map<string, number>();
  for (const word of [...candidates.values(), keywordsOf(title)].flat())
    weights.set(word, (weights.get(word) ?? 0) + 1);

  const picked: string[] = [];
  while (picked.length < count && candidates.size > 0) {
    let best = { sentence: "", score: -1 };
    for (const [sentence, words] of candidates) {
      const weight = words.reduce((sum, word) => sum + (weights.get(word) ?? 0), 0) / Math.sqrt(words.length + 2);
      const score = sentence === sentences[0] ? weight * 1.5 : weight;
      if (score > best.score) best = { sentence, score };
    }
    for (const word of candidates.get(best.sentence) ?? []) weights.set(word, (weights.get(word) ?? 0) / 2);
    candidates.delete(best.sentence);
    picked.push(best.sentence);
  }
  return picked;
}
