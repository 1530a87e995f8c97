import type { JsonObject } from "@datapod/db";
import { DESTRUCTIVE_WORDS } from "@datapod/hub-protocol/internal";
import { linesOf } from "../../graph/three-way/text.ts";
import type { Preview } from "../../log/command.ts";
import type { DiffHunk } from "./diff.ts";
import { type FieldLosses, fieldLossesOf } from "./field-losses.ts";
import type { ProposalRow } from "./obstacles.ts";
import { countLost, wordsOf } from "./words.ts";

/** How much a proposal changes, and what of the owner's would be gone afterwards. */
export interface Impact extends FieldLosses {
  linesAdded: number;
  linesRemoved: number;
  /** The words that leave the text, however few. Several edits of one text may lose much together. */
  wordsRemoved: number;
  /** Set where it takes more out of a text than a rewording does. `isWhole` if next to nothing of the text stays. */
  textLost: { words: number; isWhole: boolean } | null;
  /** Whether it deletes a record, or loses text or a field. `fieldsReplaced` does not count here. */
  destroys: boolean;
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

function linesIn(record: JsonObject | null): string[] {
  return typeof record?.content === "string" ? linesOf(record.content) : [];
}

export function impactOf({ command, eventType }: ProposalRow, preview: Preview, diff: DiffHunk[] | null): Impact {
  const { before, after } = preview;
  const signed = (sign: string): string[] | undefined =>
    diff?.flatMap(({ lines }) => lines.filter((line) => line[0] === sign).map((line) => line.slice(1)));
  const [removed, added] = [signed("-") ?? (after ? [] : linesIn(before)), signed("+") ?? linesIn(after)];
  const wordsRemoved = wordsLost(removed, added);
  const textLost = lossOf(String(before?.content ?? ""), removed, added, wordsRemoved);
  const { fieldsLost, fieldsReplaced: overwritten } = fieldLossesOf(preview);
  // Ticking off a repeating task moves its dates, by the task's own rule.
  const fieldsReplaced = eventType === "task.completion.requested" ? [] : overwritten;
  const deletes = command.endsWith(".delete") || command === "entities.merge";
  const destroys = deletes || textLost !== null || fieldsLost.length > 0;
  return {
    linesAdded: added.length,
    linesRemoved: removed.length,
    wordsRemoved,
    textLost,
    fieldsLost,
    fieldsReplaced,
    destroys,
  };
}
