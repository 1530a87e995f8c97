import type { Term } from "./terms.ts";
import type { Word } from "./words.ts";

/** Words to find in a text. The forms of one word of the query have the same `concept`. */
export interface Sought extends Term {
  concept: number;
  worth: number;
}

/** Where one was found, from `at` to `end` in UTF-16 units. */
export interface Match {
  at: number;
  end: number;
  concept: number;
  worth: number;
}

export function soughtAsTyped(terms: Term[]): Sought[] {
  const distinct = new Map(terms.map((term) => [`${term.words} ${term.prefix} ${term.withSymbols}`, term]));
  return [...distinct.values()].map((term, concept) => ({ ...term, concept, worth: 1 }));
}

/** The comparisons past a phrase's first word that one text may take. Only endless repetition in both comes near it. */
const MAX_COMPARISONS = 2_000_000;

/** The last of the sought words, if they stand in order from `words[first]` on. */
function lastOf(
  { words: wanted, prefix }: Sought,
  words: Word[],
  first: number,
  budget: { left: number },
): Word | undefined {
  const start = (words[first] as Word).position;
  let step = 0;
  for (let at = first; at < words.length; at++) {
    const word = words[at] as Word;
    if (word.position > start + step || (at > first && budget.left-- <= 0)) return undefined;
    const [text, isLast] = [wanted[step] as string, step === wanted.length - 1];
    const fits = word.position === start + step && (prefix && isLast ? word.text.startsWith(text) : word.text === text);
    if (fits && isLast) return word;
    if (fits) step++;
    else if (at === first) return undefined;
  }
  return undefined;
}

/** Makes a function that finds every match among a text's words, in order. */
export function matcherOf(sought: Sought[]): (words: Word[]) => Match[] {
  const [byWord, byLetter] = [new Map<string, Sought[]>(), new Map<number, Sought[]>()];
  for (const one of sought) {
    const [first = ""] = one.words;
    const letter = first.charCodeAt(0);
    const isOpen = one.prefix && one.words.length === 1;
    byLetter.set(letter, (byLetter.get(letter) ?? []).concat(isOpen ? one : []));
    if (!isOpen) byWord.set(first, (byWord.get(first) ?? []).concat(one));
  }
  return (words) => {
    const matches: Match[] = [];
    const budget = { left: MAX_COMPARISONS };
    for (let at = 0; at < words.length; at++) {
      const word = words[at] as Word;
      const open = byLetter.get(word.text.charCodeAt(0));
      if (!open) continue;
      const whole = byWord.get(word.text);
      for (const one of whole ? whole.concat(open) : open) {
        const last = lastOf(one, words, at, budget);
        if (last) matches.push({ at: word.start, end: last.end, concept: one.concept, worth: one.worth });
      }
    }
    return matches.sort((a, b) => a.at - b.at);
  };
}
