import { clip } from "../../base/clip.ts";
import { stringsIn } from "../../base/nesting.ts";
import { pacer } from "../../base/pace.ts";
import { INDEXED_CHARACTERS, wordsOf } from "../../graph/search/text/words.ts";
import type { Remainder } from "./remainder.ts";

/** Lengths are in bytes of UTF-8, so that a character of a script without spaces counts as about three letters. */
const SHORTEST_VALUE = 6;
const SHORTEST_LINE = 16;
const PASSAGE = 32;
const SHORTEST_WORD = 4;
/** In words. */
const LONGEST_PHRASE = 16;
/** Bounds the memory that a document with many long versions takes. About as many words are looked for. */
const MAX_NGRAMS = 500_000;

export function wordsIn(text: string): string[] {
  return wordsOf(text).flatMap((word) => (word.isExtra ? [] : word.text));
}

/** The n-grams that start at one word, each a word longer than the last, up to the length of a passage. */
function* ngramsFrom(words: string[], start: number): Generator<{ ngram: string; bytes: number }> {
  let ngram = "";
  for (let at = start, bytes = -1; at < words.length && bytes < PASSAGE; at++) {
    const word = words[at] as string;
    ngram = at === start ? word : `${ngram} ${word}`;
    bytes += Buffer.byteLength(word) + 1;
    yield { ngram, bytes };
  }
}

/**
 * Recognises erased text where it is quoted, whatever the case, accents and punctuation: a short value whole, or any
 * passage of a long one. Words that a search still finds in another entity are too common to mark a quotation.
 */
export class Quotes {
  readonly #remainder: Remainder;
  /** The subject's n-grams. One that other records have too maps to `false`. */
  readonly #ngrams = new Map<string, boolean>();
  readonly #searched = new Map<string, boolean>();
  readonly #words = new Set<string>();
  readonly #seen = new Set<string>();
  readonly #pace = pacer();

  constructor(remainder: Remainder) {
    this.#remainder = remainder;
  }

  async addText(whole: string): Promise<void> {
    const text = clip(whole, INDEXED_CHARACTERS).trim();
    const lines = text.split("\n");
    if (text.length < PASSAGE || lines.length === 1) await this.#add(text, SHORTEST_VALUE);
    if (lines.length > 1) for (const line of lines) await this.#add(line, SHORTEST_LINE);
  }

  /** A short message, such as "Thank you", is said too often to be quoted. */
  async addMessage(whole: string): Promise<void> {
    for (const line of clip(whole, INDEXED_CHARACTERS).split("\n")) await this.#add(line, SHORTEST_LINE);
  }

  /** Stops counting as a quotation any n-gram that these values have too. */
  async discount(...values: unknown[]): Promise<void> {
    for await (const ngrams of this.#ngramsIn(values)) for (const ngram of ngrams) this.#ngrams.set(ngram, false);
  }

  async #add(text: string, shortest: number): Promise<void> {
    // A document's versions share most of their lines.
    if (this.#seen.has(text) || this.#ngrams.size >= MAX_NGRAMS) return;
    const words = wordsIn(text);
    for (const word of words) if (Buffer.byteLength(word) >= SHORTEST_WORD) this.#words.add(word);
    for (let start = 0; start < words.length; start++) {
      const { ngram = "", bytes = 0 } = [...ngramsFrom(words, start)].at(-1) ?? {};
      if (bytes < (start === 0 ? shortest : PASSAGE)) break;
      if (start === 0) this.#seen.add(text);
      if (!this.#ngrams.has(ngram)) this.#ngrams.set(ngram, true);
      await this.#pace();
    }
  }

  /** For each text in these values, however deep, the subject's n-grams that it holds. */
  async *#ngramsIn(values: unknown[]): AsyncGenerator<Set<string>> {
    for (const text of stringsIn(values)) {
      const [words, found] = [wordsIn(text), new Set<string>()];
      for (let start = 0; start < words.length; start++) {
        for (const { ngram } of ngramsFrom(words, start)) if (this.#ngrams.has(ngram)) found.add(ngram);
      }
      yield found;
      await this.#pace();
    }
  }

  /** Whether any text in these values quotes the subject. */
  async areIn(...values: unknown[]): Promise<boolean> {
    for await (const ngrams of this.#ngramsIn(values))
      for (const ngram of ngrams) if (await this.#isOwnNgram(ngram)) return true;
    return false;
  }

  /** A looser test than quotation: whether they hold a single word of the subject's that no remaining entity has. */
  async hasOwnWord(...values: unknown[]): Promise<boolean> {
    for (const text of stringsIn(values)) {
      for (const word of wordsIn(text)) if (this.#words.has(word) && (await this.isOwn(word))) return true;
    }
    return false;
  }

  /** Whether no remaining entity has these words in a row. */
  async isOwn(text: string): Promise<boolean> {
    const words = wordsIn(text).slice(0, LONGEST_PHRASE);
    const phrase = words.join(" ");
    const isOwn = this.#searched.get(phrase) ?? (words.length === 0 || !(await this.#remainder.hasPhrase(words)));
    this.#searched.set(phrase, isOwn);
    await this.#pace();
    return isOwn;
  }

  async #isOwnNgram(ngram: string): Promise<boolean> {
    return this.#ngrams.get(ngram) === true && this.isOwn(ngram);
  }
}
