import { pick, seeded } from "./graph.ts";

/** Seeded notes whose words are spread as in real prose: Zipf's law over 200,000 words, and a topic for each note. */

const FUNCTION_WORDS =
  `the of and to a in i is that it was for on with as my at be we this have from or by not but are had
  what when an they which you were all there would their about if will so can who how did where`.split(/\s+/);
const SYLLABLES = [..."bcdfghklmnprstvw"].flatMap((consonant) => [..."aeiou"].map((vowel) => consonant + vowel));
const ENDINGS = ["", "", "", "s", "n", "ed", "ing", "r", "t", "ly"];
const VOCABULARY = 200_000;
const NOTE_BYTES = 3000;
const TOPIC_WORDS = 25;
const TOPIC_SHARE = 0.15;

export interface Note {
  id: string;
  type: "note";
  title: string;
  content: string;
}

function vocabularyOf(random: () => number): string[] {
  const words = new Set(FUNCTION_WORDS);
  while (words.size < VOCABULARY) {
    const length = 2 + Math.floor(random() * Math.min(3, Math.log10(words.size) - 1));
    words.add(Array.from({ length }, () => pick(SYLLABLES, random)).join("") + pick(ENDINGS, random));
  }
  return [...words];
}

export const WORDS = vocabularyOf(seeded(1));
export const isFunctionWord = (word: string): boolean => FUNCTION_WORDS.includes(word);

/** A rank from `first` on, with a chance that falls as 1 / (rank + 2). */
function wordFrom(first: number, random: () => number): string {
  return WORDS[Math.floor((first + 2) * ((VOCABULARY + 2) / (first + 2)) ** random()) - 2] as string;
}

/** The same note for the same number. */
export function noteOf(number: number, bytes = NOTE_BYTES): Note {
  const random = seeded(Math.imul(number + 1, 0x9e3779b1) >>> 0);
  const topic = Array.from({ length: TOPIC_WORDS }, () => wordFrom(200, random));
  const word = (): string => (random() < TOPIC_SHARE ? pick(topic, random) : wordFrom(0, random));
  let content = "";
  while (content.length < bytes) {
    const sentence = Array.from({ length: 6 + Math.floor(random() * 16) }, word).join(" ");
    content += `${sentence[0]?.toUpperCase()}${sentence.slice(1)}.${random() < 0.2 ? "\n\n" : " "}`;
  }
  return { id: `n${number}`, type: "note", title: topic.slice(0, 3).join(" "), content: content.trimEnd() };
}
