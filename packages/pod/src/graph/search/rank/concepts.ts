import type { Corpus } from "../index/corpus.ts";
import { exactly, startingWith } from "../index/pages.ts";
import { phraseOf } from "../index/phrases.ts";
import { type PostingList, PostingReader } from "../index/postings.ts";
import { dateWordsIn } from "../text/dates.ts";
import { languageOf, UNSPACED_QUESTION_WORDS } from "../text/function-words.ts";
import { isWithin, withOtherStart } from "../text/spelling.ts";
import { statesAsked } from "../text/task-states.ts";
import { formsOf, INFLECTED, SAME } from "../text/word-forms.ts";
import { isUnspaced, type Word, wordsOf } from "../text/words.ts";

/** One thing that a query asks about, with all its spellings in the index. */
export interface Concept {
  /** One word, or characters that stand together in a script without spaces. */
  words: string[];
  /** Where it stands in the query, counted in words. */
  position: number;
  weight: number;
  /** Whether it spells a date, or a part of one. */
  isDate?: boolean;
  /** The lists of its forms, by their nearness to what was typed. */
  forms: PostingList[][];
}

const HAN = /\p{sc=Han}/u;
const MAX_WORDS = 64;
const MAX_CORRECTED = 3;
const CORRECTED_WEIGHT = 0.7;
const DATE_WORD_WEIGHT = 0.3;
const CHARACTER_WEIGHT = 0.4;
const PAIR_WEIGHT = 0.7;
let segmenter: Intl.Segmenter | undefined;

function isFound(corpus: Corpus, lists: PostingList[]): boolean {
  return lists.some((list) => {
    for (const posting = new PostingReader(list); posting.next(); ) if (corpus.counts(posting)) return true;
    return false;
  });
}

/** The lists of the visible words that are nearest in spelling. */
async function corrections(corpus: Corpus, typed: string): Promise<PostingList[]> {
  const most = typed.length >= 8 ? 2 : 1;
  const [alike = []] = await corpus.lookUp([
    { ...startingWith(typed.slice(0, 1)), wanted: (word) => isWithin(word, typed, most) },
  ]);
  const nearest = alike.filter(({ word }) => isWithin(word, typed, 1));
  if (isFound(corpus, nearest)) return nearest;
  const others = (await corpus.lookUp(withOtherStart(typed).map(exactly))).flat();
  return isFound(corpus, others) ? others : alike;
}

interface Reading {
  language: string;
  /** The query's last word, which may still be being typed. */
  last?: Word;
  dateWords: string[];
}

async function spacedConcepts(
  corpus: Corpus,
  words: Word[],
  { language, last, dateWords }: Reading,
): Promise<Concept[]> {
  const distinct = [...new Map(words.toReversed().map((word) => [word.text, word])).values()].reverse();
  const allForms = distinct.map(({ text }) => formsOf(text, language, text === last?.text));
  const ranges = allForms.map(({ starts, whole }) => [...starts.map(startingWith), ...whole.map(exactly)]);
  const found = await corpus.lookUp(ranges.flat());
  const states = statesAsked(distinct.map(({ text }) => text).filter((text) => !dateWords.includes(text)));
  const concepts: Concept[] = [];
  let corrected = 0;
  for (const [at, { text, position }] of distinct.entries()) {
    const forms: PostingList[][] = [[], [], []];
    const known = new Map<string, number>();
    for (const list of found.splice(0, ranges[at]?.length).flat()) {
      if (!known.has(list.word)) known.set(list.word, allForms[at]?.nearness(list.word) ?? -1);
      forms[known.get(list.word) as number]?.push(list);
    }
    const state = states.get(text);
    if (state) forms[SAME]?.push(...(await corpus.lookUp([exactly(state)])).flat());
    const concept = { words: [text], position, weight: 1, forms };
    concepts.push(concept);
    if (!/^\p{L}[\p{L}\p{M}]{3,}$/u.test(text) || isFound(corpus, forms.slice(SAME, INFLECTED + 1).flat())) continue;
    const completions = text === last?.text ? forms.flat().filter(({ word }) => word.startsWith(text)) : [];
    if (isFound(corpus, completions) || dateWords.includes(text) || corrected++ >= MAX_CORRECTED) continue;
    const meant = await corrections(corpus, text);
    if (!isFound(corpus, meant)) continue;
    const words = new Set(meant.map(({ word }) => word));
    concept.forms = [[], meant, forms.flat().filter(({ word }) => !words.has(word))];
    concept.weight = CORRECTED_WEIGHT;
  }
  return concepts;
}

/** Each character, each pair of neighbours, and each longer word of letters that the runtime's dictionary finds. */
async function unspacedConcepts(corpus: Corpus, query: string, characters: Word[]): Promise<Concept[]> {
  if (characters.length === 0) return [];
  const found = await corpus.lookUp(characters.map(({ text }) => exactly(text)));
  const spans: [from: number, to: number, weight: number][] = [];
  for (const [at, { text, end }] of characters.entries()) {
    // A Han character means something alone. A letter of the other scripts does not.
    if (characters.length === 1 || HAN.test(text)) spans.push([at, at + 1, CHARACTER_WEIGHT]);
    if (characters[at + 1]?.start === end) spans.push([at, at + 2, PAIR_WEIGHT]);
  }
  segmenter ??= new Intl.Segmenter("und", { granularity: "word" });
  for (const { index, segment } of segmenter.segment(query)) {
    const from = characters.findIndex(({ start }) => start === index);
    const to = characters.findIndex(({ end }) => end === index + segment.length) + 1;
    if (from >= 0 && to - from > 2 && !HAN.test(segment)) spans.push([from, to, 1]);
  }
  const concepts = new Map<string, Concept>();
  for (const [from, to, weight] of spans) {
    const words = characters.slice(from, to).map(({ text }) => text);
    if (concepts.has(words.join(""))) continue;
    const forms = [await phraseOf(corpus, found.slice(from, to)), [], []];
    concepts.set(words.join(""), { words, position: (characters[from] as Word).position, weight, forms });
  }
  return [...concepts.values()];
}

/** Capitals tell "IT" from "it" and "Will" from "will", in a query that is otherwise in small letters. */
function isName(query: string, { start, end }: Word): boolean {
  const typed = query.slice(start, end);
  const isInSentence = /[\p{L},] $/u.test(query.slice(0, start));
  return /(?:^| )\p{Ll}/u.test(query) && (/^[A-Z]{2,}$/.test(typed) || (/^[A-Z]./.test(typed) && isInSentence));
}

/** What a query asks about, in its order. Function words count only if it has no other, or with `everyWord`. */
export async function conceptsOf(corpus: Corpus, query: string, everyWord = false): Promise<Concept[]> {
  const asked = everyWord ? query : query.replace(UNSPACED_QUESTION_WORDS, (word) => " ".repeat(word.length));
  const read = wordsOf(asked);
  const symbols = new Map(read.filter(({ text }) => /[+#]$/.test(text)).map((word) => [word.position, word]));
  const all = read.filter((word) => !word.isExtra).map((word) => symbols.get(word.position) ?? word);
  const { name, functionWords } = languageOf(
    all.map(({ text }) => text),
    query,
  );
  const words = all.filter((word) => everyWord || !functionWords.has(word.text) || isName(query, word));
  const last = all.at(-1)?.end === query.length ? all.at(-1) : undefined;
  const dateWords = dateWordsIn(query);
  const reading = { language: name, last, dateWords };
  const concepts = [
    ...(await spacedConcepts(corpus, words.filter(({ text }) => !isUnspaced(text)).slice(0, MAX_WORDS), reading)),
    ...(await unspacedConcepts(corpus, asked, words.filter(({ text }) => isUnspaced(text)).slice(0, MAX_WORDS * 2))),
  ].filter(({ forms }) => isFound(corpus, forms.flat()));
  // The date ranks by itself. As words, "8" and "2031" would also lift every other date that has one of them.
  for (const concept of concepts) {
    concept.isDate = concept.words.every((word) => dateWords.includes(word));
    if (concept.isDate) concept.weight *= DATE_WORD_WEIGHT;
  }
  if (concepts.length === 0 && dateWords.length === 0 && !everyWord) return conceptsOf(corpus, query, true);
  return concepts.sort((a, b) => a.position - b.position);
}
