import { MAX_RECORD_LENGTH, readLines, recordTooLong, type TextFile } from "../text/text-file.ts";
import { byteDecoder } from "./charsets.ts";

/** One property, unfolded. Its text is raw bytes in a Latin-1 string. */
export interface ContentLine {
  text: string;
  line: number;
}

/** At the start of a file, or of each of several that were joined. */
const BYTE_ORDER_MARKS = /^(?:\xef\xbb\xbf)+/;
const BOUNDARY = /^(?:BEGIN|END):V?[A-Z-]+\s*$/i;
const PROPERTY = /^(?:[\w-]+\.)?([a-z][\w-]*)[;:]/i;
const FREE_TEXT = /^(?:DESCRIPTION|NOTE|LOCATION|SUMMARY)[;:]/;
const QUOTED_PRINTABLE = /^[^:]{0,500}QUOTED-PRINTABLE/i;

/**
 * Whether a line continues the previous value without being folded. Some producers leave line breaks unescaped, so
 * "Agenda: budget" after a DESCRIPTION is text and not a property.
 */
function isStrayText(text: string, start: string, known: ReadonlySet<string>): boolean {
  const name = PROPERTY.exec(text)?.[1];
  if (name === undefined) return true;
  const upper = name.toUpperCase();
  return (
    FREE_TEXT.test(start) && name !== upper && !upper.startsWith("X-") && !known.has(upper) && !BOUNDARY.test(text)
  );
}

/** The content lines of an iCalendar or vCard file, some at a time. `known` has the names that the reader uses. */
export async function* unfold(file: TextFile, known: ReadonlySet<string>): AsyncGenerator<ContentLine[]> {
  let held: ContentLine | undefined;
  /** The first physical line of `held`, and whether its last one ended in a quoted-printable soft break. */
  let [start, isSoftBreak] = ["", false];
  let [line, blanks, afterCr] = [0, 0, false];
  for await (const { items } of readLines({ ...file, decoderFor: byteDecoder })) {
    const done: ContentLine[] = [];
    for (const item of items) {
      // CR CR LF, which some versions of iOS wrote, is one line end.
      const isSameEnd = afterCr && item === "\r\n";
      afterCr = item.endsWith("\r");
      if (isSameEnd) continue;
      line++;
      let text = item.replace(/\r?\n?$/, "").replace(BYTE_ORDER_MARKS, "");
      const continuesSoftly: boolean = isSoftBreak && !BOUNDARY.test(text);
      const isFold = /^[ \t]/.test(text) && !BOUNDARY.test(start);
      if (!continuesSoftly && !isFold && text.trim() === "") {
        blanks++;
        continue;
      }
      if (continuesSoftly) text = text.replace(/^[ \t](?==[89AB])/, "");
      else if (held && isFold) text = text.slice(1);
      else if (held && !BOUNDARY.test(start) && isStrayText(text, start, known)) {
        text = (FREE_TEXT.test(start) ? "\n".repeat(blanks + 1) : "") + text;
      } else {
        if (held) done.push(held);
        text = text.replace(/^[ \t]+/, "");
        [held, start] = [{ text: "", line }, text];
      }
      isSoftBreak = text.trimEnd().endsWith("=") && QUOTED_PRINTABLE.test(start);
      blanks = 0;
      if (!held) continue;
      held.text += isSoftBreak ? text.slice(0, text.lastIndexOf("=")) : text;
      if (held.text.length > MAX_RECORD_LENGTH) {
        throw recordTooLong(`The value on line ${held.line}`);
      }
    }
    yield done;
  }
  if (held) yield [held];
}
