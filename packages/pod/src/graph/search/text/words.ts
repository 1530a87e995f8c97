import { clip } from "../../../base/clip.ts";

export interface Word {
  /** Folded: no case, no accents. */
  text: string;
  start: number;
  end: number;
  /** How many words stand before it. */
  position: number;
  /** Another reading of the word at this position: `c++` beside `c`, or a part of `**un**tidy` beside the whole. */
  isExtra: boolean;
}

/** How much of one text is searched. */
export const INDEXED_CHARACTERS = 1_000_000;
const LONGEST_WORD = 64;

/** Scripts that are written without spaces. Each character is a word, so a query in them is a phrase. */
const UNSPACED = String.raw`[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Thai}\p{sc=Lao}\p{sc=Khmer}\p{sc=Myanmar}ーｰ]`;
const SPACED_WORD = String.raw`(?!${UNSPACED})[\p{L}\p{N}](?:(?!${UNSPACED})[\p{L}\p{N}\p{M}]){0,999}`;
const WORD = new RegExp(String.raw`${UNSPACED}[\p{M}ﾞﾟ]{0,8}|\p{Extended_Pictographic}|${SPACED_WORD}`, "uy");
const STARTS_UNSPACED = new RegExp(`^${UNSPACED}`, "u");
/** What a reader does not see inside a word: Markdown's emphasis, a soft hyphen, a joiner. */
const UNSEEN = new RegExp(String.raw`(\*{1,3}|~~|==|__|\x60|[\u00ad\u200c\u200d\u2060])(${SPACED_WORD})`, "uy");
const SYMBOLS = /(?:\+\+?|#)(?![\p{L}+#])/uy;
const MAX_PARTS = 12;

/** Accents, and the vowel marks that Hebrew and Arabic mostly leave out. */
const OPTIONAL_MARKS =
  /[\u0300-\u036f]|[\ufe00-\ufe0f]|[\u0591-\u05c7]|[\u0610-\u061a]|[\u064b-\u065f]|\u0670|[\u06d6-\u06e4]|\u0640/g;
/** Letters that do not decompose into a plain one and an accent. */
const PLAIN: Record<string, string> = {
  ...{ ß: "ss", ς: "σ", ø: "o", ł: "l", đ: "d", æ: "ae", œ: "oe", ı: "i" },
  ...{ "\u0649": "\u064a", "\u06cc": "\u064a", "\u06a9": "\u0643", "\u0671": "\u0627" },
};
const NOT_PLAIN = new RegExp(`[${Object.keys(PLAIN).join("")}]`, "g");

function fold(word: string): string {
  if (/^[а-иклмнопрстуфхцчшщъыьэюя\u4e00-\u9fff]+$/.test(word)) return clip(word, LONGEST_WORD);
  const plain = word
    .normalize("NFKD")
    .toLowerCase()
    .replace(OPTIONAL_MARKS, "")
    .replace(/[^\p{L}\p{N}\p{M}\p{Extended_Pictographic}]/gu, "")
    .replace(NOT_PLAIN, (letter) => PLAIN[letter] ?? letter);
  return clip(plain.normalize("NFC"), LONGEST_WORD);
}

export function isUnspaced(word: string): boolean {
  return word.charCodeAt(0) >= 0xe00 && STARTS_UNSPACED.test(word);
}

function isAsciiLetterOrDigit(code: number): boolean {
  return (code >= 97 && code <= 122) || (code >= 65 && code <= 90) || (code >= 48 && code <= 57);
}

function matchAt(pattern: RegExp, text: string, at: number): RegExpExecArray | null {
  pattern.lastIndex = at;
  return pattern.exec(text);
}

/** Whether a mark is one of a pair on its line, unlike the star in `2*3`. */
function isPaired(text: string, at: number, mark: string): boolean {
  const before = text.slice(Math.max(0, at - 200), at).split("\n");
  const after = text.slice(at + mark.length, at + 200).split("\n");
  const isSum = /\d$/.test(before.at(-1) ?? "") && /^\d/.test(after[0] ?? "");
  return !isSum && `${before.at(-1)} ${after[0]}`.split(/[^*~=_`]+/).includes(mark);
}

/** Adds a word that something other than a space or a comma follows, with its extra readings. Gives its end. */
function addWithExtras(words: Word[], text: string, first: Word): number {
  const parts = [first];
  let { end } = first;
  while (parts.length < MAX_PARTS && !isUnspaced(first.text)) {
    const [whole, mark = "", part = ""] = matchAt(UNSEEN, text, end) ?? [];
    if (!whole || (mark < "\u0080" && !isPaired(text, end, mark))) break;
    parts.push({ ...first, text: fold(part), start: end + mark.length, end: end + whole.length });
    end += whole.length;
  }
  const joined = clip(parts.map((part) => part.text).join(""), LONGEST_WORD);
  words.push({ ...first, text: joined, end });
  if (parts.length > 1) words.push(...parts.filter((part) => part.text).map((part) => ({ ...part, isExtra: true })));
  const symbols = /^[a-z]+$/.test(joined) && matchAt(SYMBOLS, text, end)?.[0];
  if (symbols) words.push({ ...first, text: joined + symbols, end: end + symbols.length, isExtra: true });
  return end;
}

/** Splits text the one way that is used for the index, for queries and for snippets. */
export function wordsOf(text: string): Word[] {
  const words: Word[] = [];
  for (let start = 0, position = 0; start < text.length; ) {
    // Most words are plain ASCII, and a loop reads those several times as fast as the pattern does.
    let end = start;
    while (end < text.length && end - start < 1000 && isAsciiLetterOrDigit(text.charCodeAt(end))) end++;
    let folded = "";
    if (end < text.length && text.charCodeAt(end) >= 128) {
      const found = matchAt(WORD, text, start)?.[0] ?? "";
      end = start + found.length;
      folded = found && fold(found);
    } else if (end > start) folded = text.slice(start, Math.min(end, start + LONGEST_WORD)).toLowerCase();
    if (folded) {
      const word = { text: folded, start, end, position: position++, isExtra: false };
      const next = text[end] ?? " ";
      if (" .,\n".includes(next) || (next > "\u2060" && next < "\uffff")) words.push(word);
      else end = addWithExtras(words, text, word);
    }
    start = end > start ? end : start + ((text.codePointAt(start) ?? 0) > 0xffff ? 2 : 1);
  }
  return words;
}
