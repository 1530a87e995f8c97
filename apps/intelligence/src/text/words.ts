import { z } from "zod";

/**
 * A refinement and not a `regex`, which would be sent as a JSON Schema `pattern`: llama.cpp refuses those, and vLLM
 * then generates a single character.
 */
export const filledText = z.string().refine((text) => text.trim() !== "");

const STOP_WORDS = new Set(
  `a about after again all also am an and any anything are as at be because been before but by can could d did do does
  find for from get got had has have he hello her here hey hi him his how i if in into is it its just know ll look m me
  more my no not of off ok on or our out please re s said say search she should show so some summarise summarize t tell
  than thank thanks that the their them then there these they this those to up us ve was we were what when where which
  who why will with would write wrote you your`.split(/\s+/),
);

export function wordsOf(text: string): string[] {
  const unaccented = text
    .toLowerCase()
    .normalize("NFD")
    .replace(/[\u0300-\u036f]/g, "");
  return unaccented.normalize("NFC").match(/[\p{L}\p{M}\p{N}]+/gu) ?? [];
}

/**
 * A crude stemmer: "flights" matches "flight", and "booked" matches "booking". A stem is always a prefix of its word,
 * so a prefix search finds it.
 */
function stemOf(word: string): string {
  return word.replace(/(?<=.{3})(ing|ed|es|al|e|(?<!s)s)$/, "");
}

/** The stems of the words that carry meaning, each once. */
export function keywordsOf(text: string): string[] {
  return [...new Set(wordsOf(text).flatMap((word) => (STOP_WORDS.has(word) ? [] : stemOf(word))))];
}

export function countShared(keywords: string[], text: string): number {
  const present = new Set(keywordsOf(text));
  return keywords.filter((keyword) => present.has(keyword)).length;
}

/** Runs of capitalised words, which may be names. Only a search can tell. */
export function namesIn(text: string): string[] {
  const runs = text.match(/\p{Lu}[\p{L}\p{M}-]+(?: \p{Lu}[\p{L}\p{M}-]+)*/gu) ?? [];
  return [...new Set(runs)].filter((run) => keywordsOf(run).length > 0);
}

/** Text that a pod will store, of at most this length. */
export function shorten(text: string, length: number): string {
  const clean = text.replaceAll("\0", "").trim();
  return (clean.length <= length ? clean : `${clean.slice(0, length - 1).trimEnd()}…`).toWellFormed();
}

export function capitalize(text: string): string {
  return text.replace(/^\p{Ll}/u, (letter) => letter.toUpperCase());
}

export function withoutCourtesy(message: string): string {
  return message
    .trim()
    .replace(
      /^((hi|hello|hey|ok|please|(can|could|would|will) you|help me( to)?|i(['’]d| would) like (you )?to)[,!]?\s+)+/i,
      "",
    )
    .replace(/,? please(?=[.!?]?$)/i, "");
}

export function bullets(lines: string[]): string {
  return lines.map((line) => `- ${line}`).join("\n");
}

/** The first `most` lines as bullets, and a last one that counts the rest. */
export function firstBullets(lines: string[], most: number): string {
  const more = lines.length > most ? [`and ${lines.length - most} more`] : [];
  return bullets([...lines.slice(0, most), ...more]);
}
