/** Scripts without spaces count by the character. */
const UNSPACED = String.raw`[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Thai}\p{Extended_Pictographic}]`;
const WORD = new RegExp(String.raw`${UNSPACED}|(?:(?!${UNSPACED})[\p{L}\p{N}\p{M}]){1,100}`, "gu");

export function wordsOf(text: string): string[] {
  return text.toLowerCase().match(WORD) ?? [];
}

/** How many of `old` have no counterpart in `next`, wherever they stand. */
export function countLost(old: string[], next: string[]): number {
  const spare = new Map<string, number>();
  for (const word of next) spare.set(word, (spare.get(word) ?? 0) + 1);
  return old.filter((word) => {
    const left = spare.get(word) ?? 0;
    spare.set(word, left - 1);
    return left <= 0;
  }).length;
}
