/** At most `length` UTF-16 units of the text, without splitting a surrogate pair. */
export function clip(text: string, length: number): string {
  return text.length <= length ? text : text.slice(0, length).replace(/[\uD800-\uDBFF]$/, "");
}

const PREVIEW_LENGTH = 280;

/** The start of a text, on one line. */
export function previewOf(text: string | null, length = PREVIEW_LENGTH): string {
  // A single space is left as it is, which saves rebuilding most texts.
  const line = clip(text?.trimStart() ?? "", length * 4)
    .replace(/\s{2,}|[^\S ]/g, " ")
    .trimEnd();
  return line.length <= length ? line : `${clip(line, length - 1)}…`;
}
