import { diffArrays } from "diff";
import { commonEnds } from "./common-ends.ts";

/** A stretch of a text, which the other text has too or does not. */
export interface Piece {
  text: string;
  isChanged: boolean;
}

/** Scripts without spaces compare by the character. */
const UNSPACED = String.raw`[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Thai}]`;
const WORD = String.raw`${UNSPACED}\p{M}*|(?:(?!${UNSPACED})[\p{L}\p{N}\p{M}]){1,100}`;
const WORDS = new RegExp(WORD, "gu");
/** An emoji stays in one piece with its joiners and its skin tone. */
const TOKENS = new RegExp(String.raw`${WORD}|\s+|.(?:\u200D.|\p{M}|\p{Emoji_Modifier})*`, "gsu");
/** Past this many changed tokens a comparison is slow, and all between the first and the last is marked. */
const MAX_CHANGED = 400;
const LEAST_SHARED = 0.4;

/** Whether one text reads as a rewording of the other. Marks in unrelated texts are only noise. */
export function areAlike(old: string, next: string): boolean {
  const [a, b] = [new Set(old.toLowerCase().match(WORDS)), new Set(next.toLowerCase().match(WORDS))];
  const shared = [...a].filter((word) => b.has(word)).length;
  return shared > 0 && (2 * shared) / (a.size + b.size) >= LEAST_SHARED;
}

function append(pieces: Piece[], tokens: string[], isChanged: boolean): void {
  const text = tokens.join("");
  if (!text) return;
  // The space between two changed words is marked with them.
  if (isChanged && pieces.at(-2)?.isChanged && pieces.at(-1)?.text === " ") {
    pieces.pop();
    append(pieces, [" "], true);
  }
  const last = pieces.at(-1);
  if (last?.isChanged === isChanged) last.text += text;
  else pieces.push({ text, isChanged });
}

/** `text` in pieces, with the words marked that `other` lacks. Unless `isOld`, `text` is the later of the two. */
export function piecesOf(text: string, other: string, isOld: boolean): Piece[] {
  const [own, others] = [text.match(TOKENS) ?? [], other.match(TOKENS) ?? []] as [string[], string[]];
  const [head, tail] = commonEnds(own, others);
  const [mine, theirs] = [own.slice(head, own.length - tail), others.slice(head, others.length - tail)];
  // Both sides compare in the same direction, so that they agree on what stays.
  const parts = diffArrays(isOld ? mine : theirs, isOld ? theirs : mine, { maxEditLength: MAX_CHANGED });

  const pieces: Piece[] = [];
  append(pieces, own.slice(0, head), false);
  if (!parts) append(pieces, mine, true);
  for (const { value, added, removed } of parts ?? [])
    if (!(isOld ? added : removed)) append(pieces, value, added || removed);
  append(pieces, own.slice(own.length - tail), false);
  return pieces;
}
