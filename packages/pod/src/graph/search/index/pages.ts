import { ByteReader, ByteWriter, FIELDS, type PostingList } from "./postings.ts";

/**
 * How a segment is stored in rows: a head that lists its entries, and then its words in order, a few kilobytes a page.
 */

export interface Page {
  /** Separated by spaces. */
  words: string;
  /** Each word's posting list, after its length. */
  postings: Buffer;
}

/** The numbers that a head keeps for each entry. `lengths` starts the count of words in each field. */
export const COLUMN = { seq: 0, number: 1, type: 2, titleCharacters: 3, lengths: 4 } as const;
export const COLUMNS = COLUMN.lengths + FIELDS;

export interface Head {
  /** The entity types. The column `type` is an index into this. */
  types: string[];
  /** The first word of each page. */
  firstWords: string[];
  /** A row of `COLUMNS` for each entry, in the order of their numbers. */
  table: Uint32Array;
}

export interface Segment {
  head: Head;
  pages: Page[];
}

const PAGE_BYTES = 3500;

export class PageWriter {
  /** The list of the word that is being written. */
  readonly list = new ByteWriter();
  private readonly postings = new ByteWriter();
  private readonly pages: Page[] = [];
  private readonly firstWords: string[] = [];
  private words: string[] = [];
  private size = 0;

  /** Words come in ascending order. One without postings is left out. */
  endWord(word: string): void {
    if (this.list.length === 0) return;
    const size = word.length + this.list.length + 2;
    if (this.size + size > PAGE_BYTES) this.endPage();
    this.size += size;
    this.words.push(word);
    this.list.moveTo(this.postings);
  }

  finish(types: string[], table: number[]): Segment {
    this.endPage();
    return { head: { types, firstWords: this.firstWords, table: Uint32Array.from(table) }, pages: this.pages };
  }

  private endPage(): void {
    if (this.words.length === 0) return;
    this.firstWords.push(this.words[0] as string);
    this.pages.push({ words: this.words.join(" "), postings: this.postings.take() });
    this.words = [];
    this.size = 0;
  }
}

/** The words from `from` up to and with `to`, or those of them that are `wanted`. */
export interface WordRange {
  from: string;
  to: string;
  wanted?(word: string): boolean;
}

export const exactly = (word: string): WordRange => ({ from: word, to: word });
export const startingWith = (start: string): WordRange => ({ from: start, to: `${start}\uffff` });

/** The lists of a page's words, or of those in a range. */
export function listsIn({ words, postings }: Page, base: number, range = startingWith("")): PostingList[] {
  const { from, to, wanted } = range;
  // Where every word of the range starts with `from`, those before the first such need not be compared.
  const first = to.startsWith(from) && !words.startsWith(from) ? words.indexOf(` ${from}`) + 1 || words.length : 0;
  const reader = new ByteReader(postings);
  const lists: PostingList[] = [];
  for (let start = 0, end = 0; start < words.length && first < words.length; start = end + 1) {
    end = words.indexOf(" ", start);
    if (end < 0) end = words.length;
    const length = reader.number();
    reader.at += length;
    if (start < first) continue;
    const word = words.slice(start, end);
    if (word > to) break;
    if (word >= from && (wanted?.(word) ?? true)) {
      lists.push({ word, bytes: postings, start: reader.at - length, end: reader.at, base });
    }
  }
  return lists;
}

export function headToPage({ types, firstWords, table }: Head): Page {
  const writer = new ByteWriter();
  for (const value of table) writer.number(value);
  return { words: JSON.stringify([types, firstWords, table.length]), postings: writer.take() };
}

export function headFromPage({ words, postings }: Page): Head {
  const [types, firstWords, length] = JSON.parse(words) as [string[], string[], number];
  const [reader, table] = [new ByteReader(postings), new Uint32Array(length)];
  for (let at = 0; at < length; at++) table[at] = reader.number();
  return { types, firstWords, table };
}

/** The place of the last page that starts at or before a word, or -1. */
export function pageOf({ firstWords }: Head, word: string): number {
  let [low, high] = [0, firstWords.length];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if ((firstWords[middle] as string) <= word) low = middle + 1;
    else high = middle;
  }
  return low - 1;
}
