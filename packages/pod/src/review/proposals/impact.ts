import type { JsonObject } from "@datapod/db";
import { DESTRUCTIVE_WORDS } from "@datapod/hub-protocol/internal";
import { isBlank } from "../../graph/entities/combine.ts";
import { linesOf } from "../../graph/three-way/text.ts";
import type { Preview } from "../../log/command.ts";
import type { DiffHunk } from "./diff.ts";

/** How much a proposal changes, and what of the owner's would be gone afterwards. */
export interface Impact {
  linesAdded: number;
  linesRemoved: number;
  /** The words that leave the text, however few. Several edits of one text may lose much together. */
  wordsRemoved: number;
  /** Set where it takes more out of a text than a rewording does. `isWhole` if next to nothing of the text stays. */
  textLost: { words: number; isWhole: boolean } | null;
  /** The fields that it empties or cuts, such as `description` and `metadata.phones`. */
  fieldsLost: string[];
  /** Whether it deletes a record, or loses text or a field. */
  destroys: boolean;
}

/** Scripts without spaces count by the character. */
const UNSPACED = String.raw`[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Thai}\p{Extended_Pictographic}]`;
const WORD = new RegExp(String.raw`${UNSPACED}|(?:(?!${UNSPACED})[\p{L}\p{N}\p{M}]){1,100}`, "gu");

function wordsOf(text: string): string[] {
  return text.toLowerCase().match(WORD) ?? [];
}

/** How many of `old` have no counterpart in `next`, wherever they stand. */
function countLost(old: string[], next: string[]): number {
  const spare = new Map<string, number>();
  for (const word of next) spare.set(word, (spare.get(word) ?? 0) + 1);
  return old.filter((word) => {
    const left = spare.get(word) ?? 0;
    spare.set(word, left - 1);
    return left <= 0;
  }).length;
}

function pairsOf(words: string[]): string[] {
  return words.slice(1).map((word, at) => `${words[at]} ${word}`);
}

/** How many words of the `removed` lines are not in the `added` ones, or are there in an order that keeps no sense. */
function wordsLost(removed: string[], added: string[]): number {
  const [lines, given] = [removed.map(wordsOf), wordsOf(added.join("\n"))];
  const gone = countLost(lines.flat(), given);
  if (gone >= DESTRUCTIVE_WORDS) return gone;
  const pairs = lines.flatMap(pairsOf);
  const parted = countLost(pairs, pairsOf(given));
  // A word that is gone parts two pairs, which is no reordering.
  return parted - 2 * gone >= Math.max(DESTRUCTIVE_WORDS, pairs.length / 2) ? parted : gone;
}

/** `removed` and `added` are the changed lines of the text `before`, and lose that many `words`. */
function lossOf(before: string, removed: string[], added: string[], words: number): Impact["textLost"] {
  if (words === 0) return null;
  const taken = wordsOf(removed.join("\n"));
  const filled = (lines: string[]): number => lines.filter((line) => line.trim()).length;
  // A new text shares some small words with any old one.
  const isWhole = words > taken.length / 2 && filled(removed) === filled(linesOf(before));
  return isWhole || words >= DESTRUCTIVE_WORDS || filled(removed) > filled(added) ? { words, isWhole } : null;
}

/** The items of a list, or the keys of an object. */
function partsOf(value: unknown): string[] {
  const isObject = typeof value === "object" && value !== null && !Array.isArray(value);
  return isObject ? Object.keys(value) : [value].flat().map((item) => JSON.stringify(item));
}

/**
 * Whether a change to a field is a loss: the value is removed, or loses items or much of its text. Replacing it is only
 * an edit.
 */
function isCut(old: unknown, next: unknown): boolean {
  if (isBlank(old) || old === next) return false;
  if (typeof old === "object") return countLost(partsOf(old), partsOf(next)) > 0;
  if (isBlank(next)) return true;
  if (typeof old !== "string") return false;
  const words = countLost(wordsOf(old), wordsOf(String(next)));
  return words >= DESTRUCTIVE_WORDS || (words > 0 && linesOf(old).length > linesOf(String(next)).length);
}

function fieldsLostBy({ before, after }: Preview): string[] {
  if (after?.replacesFile) return ["documentId"];
  if (!before || !after) return [];
  const next = new Map(Object.entries(after.metadata ?? {}));
  const cut = Object.entries(before.metadata ?? {}).filter(([key, value]) => isCut(value, next.get(key)));
  return [
    ...(isCut(before.description, after.description) ? ["description"] : []),
    ...(before.documentId && before.documentId !== after.documentId ? ["documentId"] : []),
    ...cut.map(([key]) => `metadata.${key}`),
  ];
}

function linesIn(record: JsonObject | null): string[] {
  return typeof record?.content === "string" ? linesOf(record.content) : [];
}

export function impactOf(command: string, preview: Preview, diff: DiffHunk[] | null): Impact {
  const { before, after } = preview;
  const signed = (sign: string): string[] | undefined =>
    diff?.flatMap(({ lines }) => lines.filter((line) => line[0] === sign).map((line) => line.slice(1)));
  const [removed, added] = [signed("-") ?? (after ? [] : linesIn(before)), signed("+") ?? linesIn(after)];
  const wordsRemoved = wordsLost(removed, added);
  const textLost = lossOf(String(before?.content ?? ""), removed, added, wordsRemoved);
  const fieldsLost = fieldsLostBy(preview);
  const deletes = command.endsWith(".delete") || command === "entities.merge";
  const destroys = deletes || textLost !== null || fieldsLost.length > 0;
  return { linesAdded: added.length, linesRemoved: removed.length, wordsRemoved, textLost, fieldsLost, destroys };
}
