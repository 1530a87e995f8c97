import { FormatError } from "../format-error.ts";
import { MAX_RECORD_LENGTH, recordTooLong } from "../text/text-file.ts";
import { type JsonRecord, parseRecord } from "./parse-record.ts";

/** The keys under which a document lists its records. */
export const LIST_KEYS = /^(?:entities|nodes|vertices|relations|relationships|edges|links|data|items|records|rows)$/i;
const LIST_OPENING = /"(\w+)"\s*:\s*$/;
/** An object with one of these keys is a record itself, whatever lists it holds. */
const RECORD_KEY = /"(?:id|title|source|from)"\s*:/i;

/**
 * Cuts a JSON document into records as it streams by, so that its size does not matter and a bad record costs only
 * itself. Records are the items of a top-level array, or of an array under one of {@link LIST_KEYS} in a top-level
 * object; a top-level object without such a list is one record.
 */
export class DocumentSplitter {
  #line = 1;
  #depth = 0;
  #previous = "";
  #state: "code" | "string" | "escape" | "comment" | "block" = "code";
  /** The depth of the items of the list being read, or 0 outside one. */
  #listDepth = 0;
  #hadList = false;
  /** The text since the last cut, from earlier pieces. */
  #held = "";
  /** Where the record being read starts, or 0 before its first character. */
  #startLine = 0;

  push(text: string): JsonRecord[] {
    const records: JsonRecord[] = [];
    let from = 0;
    const cut = (at: number, keep: boolean): void => {
      if (keep && this.#startLine) records.push(parseRecord(this.#startLine, this.#held + text.slice(from, at)));
      this.#held = "";
      this.#startLine = 0;
      from = at + 1;
    };
    for (let at = 0; at < text.length; at++) {
      const char = text[at] ?? "";
      if (!this.#isCode(char)) continue;
      const inList = this.#listDepth > 0 && this.#depth === this.#listDepth;
      if (inList && (char === "," || char === "]")) {
        cut(at, true);
        if (char === ",") continue;
        this.#listDepth = 0;
        this.#depth--;
      } else if (char === "[" && !this.#listDepth && this.#opensList(text.slice(from, at))) {
        cut(at, false);
        this.#listDepth = ++this.#depth;
        this.#hadList = this.#depth > 1;
      } else if (this.#depth === 0 && char !== "{") {
        if (char !== ",") throw new FormatError(`Line ${this.#line} is not valid JSON: ${char} is out of place.`);
        cut(at, false);
      } else {
        if (!this.#startLine && this.#depth === 0) cut(at - 1, false);
        this.#startLine ||= this.#line;
        if (char === "{" || char === "[") this.#depth++;
        if (char === "}" || char === "]") this.#depth--;
        if (this.#depth < this.#listDepth) throw new FormatError(`Line ${this.#line} is not valid JSON: a stray }.`);
        if (this.#depth > 0) continue;
        cut(at + 1, !this.#hadList);
        from = at + 1;
        this.#hadList = false;
      }
    }
    this.#held += text.slice(from);
    if (this.#held.length > MAX_RECORD_LENGTH) {
      throw recordTooLong(`The record on line ${this.#startLine}`);
    }
    return records;
  }

  end(): void {
    if (this.#depth === 0) return;
    throw new FormatError(
      `The JSON is cut short, or a bracket or quote is not closed from line ${this.#startLine || this.#line} on.`,
    );
  }

  #opensList(sinceHeld: string): boolean {
    if (this.#depth !== 1) return this.#depth === 0;
    const key = LIST_OPENING.exec(this.#held.slice(-100) + sinceHeld.slice(-100))?.[1] ?? "";
    if (!LIST_KEYS.test(key)) return false;
    return this.#hadList || /^(?:nodes|edges|entities)$/i.test(key) || !RECORD_KEY.test(this.#held + sinceHeld);
  }

  /**
   * Tracks the line number and whether the text is in a string or a comment. True for a character outside both that is
   * not white space, including a string's opening quote.
   */
  #isCode(char: string): boolean {
    const previous = this.#previous;
    const state = this.#state;
    const endsLine = char === "\n" || char === "\r";
    this.#previous = char;
    if (endsLine && (char === "\r" || previous !== "\r")) this.#line++;
    if (state === "string") {
      // No string spans lines, so a lost quote spoils one record.
      if (char === '"' || endsLine) this.#state = "code";
      else if (char === "\\") this.#state = "escape";
    } else if (state === "escape") this.#state = "string";
    else if (state === "comment") this.#state = endsLine ? "code" : state;
    else if (state === "block") this.#state = previous === "*" && char === "/" ? "code" : state;
    else if (previous === "/" && (char === "/" || char === "*")) this.#state = char === "/" ? "comment" : "block";
    else if (this.#depth === 0 && (char === "`" || char === "#")) this.#state = "comment";
    else {
      if (char === '"') this.#state = "string";
      return char > " " && char !== "/";
    }
    return false;
  }
}
