import { pacer } from "../../../base/pace.ts";
import type { Corpus } from "./corpus.ts";
import { ByteWriter, FIELDS, type PostingList, PostingReader } from "./postings.ts";

const sizeOf = (lists: PostingList[]): number => lists.reduce((sum, { start, end }) => sum + end - start, 0);

/** Where a word's lists put the start of a phrase in which it stands at `offset`, by slot. */
function startsOf(
  lists: PostingList[],
  offset: number,
  isWanted: (posting: PostingReader, slot: number) => boolean,
): Map<number, number[]> {
  const starts = new Map<number, number[]>();
  for (const list of lists) {
    for (const posting = new PostingReader(list); posting.next(); ) {
      const slot = posting.entry * FIELDS + posting.field;
      if (!isWanted(posting, slot)) continue;
      const positions = posting.positions(-offset);
      const known = starts.get(slot);
      starts.set(slot, known ? known.concat(positions).sort((a, b) => a - b) : positions);
    }
  }
  return starts;
}

function common(ours: number[], theirs: number[]): number[] {
  const both: number[] = [];
  for (let our = 0, their = 0; our < ours.length && their < theirs.length; ) {
    const difference = (ours[our] as number) - (theirs[their] as number);
    if (difference === 0) both.push(ours[our] as number);
    if (difference <= 0) our++;
    else their++;
  }
  return both;
}

/** Each check of a word reads all its positions, so "la la la …" would take quadratic time in a text like it. */
const MAX_CHECKS_OF_A_WORD = 8;

/** The offsets at which the phrase is checked: all, unless a word stands in it very often, and always the last. */
function offsetsToCheck(words: PostingList[][]): number[] {
  const checks = new Map<string, number>();
  return [...words.keys()].filter((offset) => {
    const key = `${words[offset]?.map(({ word }) => word)}`;
    const count = (checks.get(key) ?? 0) + 1;
    checks.set(key, count);
    return count <= MAX_CHECKS_OF_A_WORD || offset === words.length - 1;
  });
}

function phraseIn(corpus: Corpus, words: PostingList[][], field: number | undefined): PostingList[] {
  const rarestFirst = offsetsToCheck(words).map((offset) => {
    const lists = words[offset] ?? [];
    return { lists, offset, size: sizeOf(lists) };
  });
  const isWithin = (posting: PostingReader): boolean =>
    corpus.counts(posting) && (field ?? posting.field) === posting.field;
  let starts: Map<number, number[]> | undefined;
  for (const { lists, offset } of rarestFirst.sort((a, b) => a.size - b.size)) {
    const before = starts;
    starts = startsOf(lists, offset, (posting, slot) => (before ? before.has(slot) : isWithin(posting)));
    for (const [slot, positions] of before ? starts : []) {
      const left = common(positions, before?.get(slot) ?? []);
      if (left.length > 0) starts.set(slot, left);
      else starts.delete(slot);
    }
    if (starts.size === 0) return [];
  }
  const writer = new ByteWriter();
  let last = 0;
  for (const slot of Int32Array.from(starts?.keys() ?? []).sort()) {
    const positions = starts?.get(slot) ?? [];
    writer.posting(slot - last, Int32Array.from(positions), 0, positions.length);
    last = slot;
  }
  const bytes = writer.take();
  return [{ word: "", bytes, start: 0, end: bytes.length, base: 0 }];
}

/** Where words stand one after the other, in any field or in one, as lists like a word's. */
export async function phraseOf(corpus: Corpus, words: PostingList[][], field?: number): Promise<PostingList[]> {
  if (words.length === 1 && field === undefined) return words[0] ?? [];
  const [found, pace] = [[] as PostingList[], pacer()];
  for (const segment of new Set(words[0]?.map(({ base }) => base))) {
    const inSegment = words.map((lists) => lists.filter(({ base }) => base === segment));
    found.push(...phraseIn(corpus, inSegment, field));
    await pace();
  }
  return found;
}
