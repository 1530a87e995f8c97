import { clip, previewOf } from "../../base/clip.ts";
import { densest } from "./rank/proximity.ts";
import type { Match } from "./text/matches.ts";
import { plainText } from "./text/plain-text.ts";

/** A match in UTF-16 offsets. Marks are given apart from the text, so that the text stays plain. */
export interface Highlight {
  start: number;
  end: number;
}

/** Finds every match in a text, in order. */
export type Matcher = (text: string) => Match[];

const BEFORE = 50;
const LENGTH = 200;
/** How far around a match Markdown is read, since its marks and addresses take room that the snippet does not show. */
const AROUND = 500;

/** Every match in a short text, in order, with those that overlap or touch joined. */
export function highlightsIn(text: string, matcher: Matcher): Highlight[] {
  const joined: Highlight[] = [];
  for (const { at, end } of matcher(text)) {
    const last = joined.at(-1);
    if (last && at <= last.end) last.end = Math.max(last.end, end);
    else joined.push({ start: at, end });
  }
  return joined;
}

/** The first match in the best-scoring window of a snippet's length. */
export function bestStretch(matches: Match[]): { first?: Match; worth: number } {
  const { middle, worth } = densest(matches, LENGTH);
  const isBefore = (match: Match): boolean => match.at >= (middle?.end ?? 0) - (LENGTH - BEFORE - 20);
  return { first: matches.find((match) => isBefore(match) || match === middle), worth };
}

function cutAt(text: string, match: Match | undefined, isCutBefore: boolean): string {
  const { at = 0, end = 0 } = match ?? {};
  const lead = text.slice(Math.max(0, at - BEFORE), at);
  const wholeLead =
    at > BEFORE ? `…${lead.replace(/^\S*\s|^[\uDC00-\uDFFF]/, "")}` : isCutBefore ? `…${lead.trimStart()}` : lead;
  const length = Math.max(LENGTH, BEFORE + end - at + 10);
  return previewOf(wholeLead + clip(text.slice(at), length * 4), length);
}

/** A line of a text around a match, or its start if there is none. Markdown loses its marks. */
export function snippetOf(text: string, match: Match | undefined, matcher: Matcher, isMarkdown: boolean): string {
  if (!isMarkdown) return cutAt(text, match, false);
  const { at = 0, end = 0 } = match ?? {};
  let start = Math.max(0, at - AROUND);
  const lineBreak = start > 0 ? text.slice(start, at - BEFORE).indexOf("\n") : -1;
  start += lineBreak >= 0 ? lineBreak + 1 : Number(/[\uDC00-\uDFFF]/.test(text[start] ?? ""));
  const piece = clip(text.slice(start), end - start + AROUND * 2);
  const plain = plainText(piece);
  if (plain === piece) return cutAt(text, match, false);
  return cutAt(plain, match && bestStretch(matcher(plain)).first, start > 0);
}
