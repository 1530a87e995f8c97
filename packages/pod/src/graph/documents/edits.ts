import { filledText, text } from "@datapod/hub-protocol/internal";
import { z } from "zod";
import { PodError } from "../../base/errors.ts";
import { lineBreakOf } from "../three-way/text.ts";
import { content } from "./document.ts";
import { bodyStart, findSection } from "./sections.ts";

const MAX_EDITS = 100;

const section = filledText(2000).describe("A heading, with or without its # marks");
const shapes = z.union(
  [
    z.strictObject({ find: text(1024 * 1024).min(1, "must not be empty"), replace: content }),
    z.strictObject({ append: content }),
    z.strictObject({ prepend: content }),
    z.strictObject({ section, replace: content }),
    z.strictObject({ section, append: content }),
  ],
  "must be {find, replace}, {append}, {prepend}, {section, replace} or {section, append}",
);

export const edits = z
  .array(shapes)
  .min(1, "must hold at least one edit")
  .max(MAX_EDITS, `must be at most ${MAX_EDITS} edits`);
export type Edit = z.infer<typeof shapes>;

function withBreaksOf(text: string, addition: string): string {
  return text.includes("\n") ? addition.replace(/\r?\n/g, lineBreakOf(text)) : addition;
}

/** One text after the other, with a line break between them unless either brings one. */
function joined(first: string, second: string, lineBreak: string): string {
  const isApart = !first || !second || first.endsWith("\n") || /^\r?\n/.test(second);
  return first + (isApart ? "" : lineBreak) + second;
}

function replaceOnce(text: string, find: string, replacement: string): string {
  const sought = text.includes(find) ? find : withBreaksOf(text, find);
  const at = text.indexOf(sought);
  if (at < 0) throw new PodError("BAD_REQUEST", "find: is not in the text. Copy it exactly, spaces included.");
  if (text.includes(sought, at + 1)) {
    throw new PodError("BAD_REQUEST", "find: occurs more than once in the text. Add some of the words around it.");
  }
  return text.slice(0, at) + withBreaksOf(text, replacement) + text.slice(at + sought.length);
}

/** The heading and the blank lines around the body stay. */
function editSection(text: string, edit: Extract<Edit, { section: string }>): string {
  const { headingEnd, start, end } = findSection(text, edit.section);
  const given = withBreaksOf(text, "append" in edit ? edit.append : edit.replace).replace(/\r?\n$/, "");
  const before = text.slice(0, "append" in edit ? end : given ? start : headingEnd);
  return joined(before, given, lineBreakOf(text)) + text.slice(end);
}

function applyEdit(text: string, edit: Edit): string {
  if ("section" in edit) return editSection(text, edit);
  if ("find" in edit) return replaceOnce(text, edit.find, edit.replace);
  const lineBreak = lineBreakOf(text);
  if ("append" in edit) return joined(text, withBreaksOf(text, edit.append), lineBreak);
  // Front matter counts only at the very start.
  const start = bodyStart(text);
  const rest = text.slice(start);
  const added = withBreaksOf(text, edit.prepend);
  return (
    joined(text.slice(0, start), added && rest && !added.endsWith("\n") ? added + lineBreak : added, lineBreak) + rest
  );
}

/** The text after one of a list's edits. A refusal names the edit by its index. */
export function applyEditAt(text: string, edit: Edit, index: number): string {
  try {
    return applyEdit(text, edit);
  } catch (error) {
    throw error instanceof PodError ? new PodError(error.code, `edits.${index}.${error.message}`) : error;
  }
}

/** Each edit sees the text as those before it left it. */
export function applyEdits(text: string, list: Edit[]): string {
  return list.reduce(applyEditAt, text);
}
