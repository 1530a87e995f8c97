/**
 * Characters that draw nothing, yet reverse the text after them or carry words that only a model reads. The tag
 * characters of a flag such as Scotland's are matched first, to leave them be.
 */
const INVISIBLE =
  /(\u{1F3F4}[\u{E0061}-\u{E007A}]{4,6}\u{E007F})|[\u202A-\u202E\u2066-\u2069]|([\u{E0020}-\u{E007E}]+)/gu;
const FIRST_TAG = 0xe0000;

const codeOf = (character: string): number => character.codePointAt(0) ?? 0;

/** A text with its invisible characters spelt out, so that a reviewer reads what would be stored. */
export function revealed(text: string): string {
  return text.replace(INVISIBLE, (found, flag?: string, tags?: string) => {
    if (flag) return flag;
    if (!tags) return `‹U+${codeOf(found).toString(16).toUpperCase()}›`;
    return `‹invisible: ${[...tags].map((tag) => String.fromCodePoint(codeOf(tag) - FIRST_TAG)).join("")}›`;
  });
}
