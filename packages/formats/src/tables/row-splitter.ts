import { MAX_RECORD_LENGTH } from "../text/text-file.ts";

export interface Row {
  line: number;
  cells: string[];
  /** Why the row could not be split. */
  fault?: string;
}

/** As a delimiter, any run of spaces and tabs. */
export const WHITESPACE = " ";

/**
 * A comment line or a Markdown code fence. The marker must stand alone, since `#a,b` may be a hashtag and `#,name` a
 * header.
 */
const COMMENT = /^\s*(?:#+|%+|\/\/+)(?: |\s*$)|^```\w*\s*$/;

/** A row with more multi-line cells than this is taken for stray quotes that pair up across rows. */
const MAX_LONG_CELLS = 50;

interface OpenRow {
  cells: string[];
  /** The text so far of a quoted cell that runs on into the next line. */
  quoted?: string;
  longCells: number;
}

/** The place of the quote that closes a cell, or -1. A doubled quote stands for one. */
function closingQuote(text: string, from: number): number {
  let at = text.indexOf('"', from);
  while (at >= 0 && text[at + 1] === '"') at = text.indexOf('"', at + 2);
  return at;
}

/**
 * Splits lines into cells as RFC 4180 does, and drops blank rows and comments. Unlike a CSV library it goes back
 * after a quote that is never closed, so that the fault costs one row and not the rest of the file.
 */
export class RowSplitter {
  readonly #delimiter: string;
  #line = 0;
  #open: OpenRow | undefined;
  /** The lines of the open row. */
  #held: string[] = [];

  #heldLength = 0;
  readonly #maxLength: number;

  /** A row that runs over several lines is given up once it is longer than `maxLength`. */
  constructor(delimiter: string, maxLength = MAX_RECORD_LENGTH) {
    this.#maxLength = maxLength;
    this.#delimiter = delimiter;
  }

  push(lines: string[]): Row[] {
    const rows: Row[] = [];
    for (const line of lines) this.#take(line, rows);
    return rows;
  }

  end(): Row[] {
    const rows: Row[] = [];
    while (this.#open) this.#giveUp(rows);
    return rows;
  }

  #take(text: string, rows: Row[]): void {
    this.#line++;
    if (!this.#open) {
      if (COMMENT.test(text)) return;
      if (!text.includes('"')) {
        const cells = this.#delimiter === WHITESPACE ? text.trim().split(/[ \t]+/) : text.split(this.#delimiter);
        emit(rows, { line: this.#line, cells: cells.map((cell) => cell.trim()) });
        return;
      }
    }
    const row = this.#open ?? { cells: [], longCells: 0 };
    this.#open = row;
    this.#held.push(text);
    this.#heldLength += text.length;
    if (!this.#scan(text, row) || (row.quoted !== undefined && this.#heldLength > this.#maxLength)) this.#giveUp(rows);
    else if (row.quoted === undefined) emit(rows, { line: this.#line - this.#close().length + 1, cells: row.cells });
  }

  #close(): string[] {
    const held = this.#held;
    this.#open = undefined;
    this.#held = [];
    this.#heldLength = 0;
    return held;
  }

  #giveUp(rows: Row[]): void {
    const rest = this.#close().slice(1);
    this.#line -= rest.length;
    rows.push({ line: this.#line, cells: [], fault: "A quote on this line is never closed." });
    for (const line of rest) this.#take(line, rows);
  }

  #cellEnd(text: string, from: number): number {
    if (this.#delimiter !== WHITESPACE) {
      const at = text.indexOf(this.#delimiter, from);
      return at < 0 ? text.length : at;
    }
    let at = from;
    while (at < text.length && text[at] !== " " && text[at] !== "\t") at++;
    return at;
  }

  /** Adds one line's cells to the row. False means that a cell from an earlier line does not end as a quoted one must. */
  #scan(text: string, row: OpenRow): boolean {
    const spaced = this.#delimiter === WHITESPACE;
    let at = 0;
    while (at <= text.length) {
      const begun = row.quoted;
      row.quoted = undefined;
      if (begun === undefined) {
        while ((spaced || text[at] !== this.#delimiter) && /\s/.test(text[at] ?? "")) at++;
        if (spaced && at === text.length) break;
      }
      if (begun !== undefined || text[at] === '"') {
        const start = begun === undefined ? at + 1 : at;
        const close = closingQuote(text, start);
        const value = (begun ?? "") + text.slice(start, close < 0 ? undefined : close).replaceAll('""', '"');
        if (close < 0) {
          row.quoted = value;
          return true;
        }
        const end = this.#cellEnd(text, close);
        if (begun !== undefined && ++row.longCells > MAX_LONG_CELLS) return false;
        if (text.slice(close + 1, end).trim() === "") {
          row.cells.push(value);
          at = end + 1;
          continue;
        }
        if (begun !== undefined) return false;
      }
      // Also a cell such as `"Weird Al" Yankovic`, whose quotes are part of its text.
      const end = this.#cellEnd(text, at);
      row.cells.push(text.slice(at, end).trim());
      at = end + 1;
    }
    return true;
  }
}

function emit(rows: Row[], row: Row): void {
  if (row.cells.some((cell) => cell.trim() !== "")) rows.push(row);
}
