/// <reference path="./saxen.d.ts" />
import { FormatError } from "../format-error.ts";
import { TooLargeError } from "./allowance.ts";
import type { ZipEntry } from "./zip.ts";

// The library holds a workbook's XML whole, and lays each sheet out as a full rectangle. So a small file with one stray
// cell could take gigabytes, and is measured first, with the XML parser that the library uses.
const MOST_XML_MEGABYTES = 150;
const MOST_EMPTY_CELLS = 10_000_000;
/** The last row that Excel has. */
const LAST_ROW = 1_048_576;
/** A narrower row takes as much memory. */
const LEAST_COLUMNS = 16;
/** Rows that have only formatting, as LibreOffice writes them to a sheet's end, are made and dropped again. */
const BLANK_ROWS_A_CELL = 10;
/** A cell holds 32,767 characters, and the library takes quadratic time over a longer text. It reads no `customXml`. */
const LONGEST_TEXT_BYTES = 2 ** 20;
const ADVICE = "Save each sheet as CSV, and import those.";

export function unreadable(cause: unknown): FormatError {
  return new FormatError("The workbook cannot be read. Save it again as .xlsx, or save the sheet as CSV.", { cause });
}

const unprefixed = (name: string): string => name.slice(name.indexOf(":") + 1);

/** How far one sheet reaches. */
class Extent {
  /** The address of the last cell that widened or lengthened the sheet most. */
  farthest = "";
  #filled = 0;
  #rows = 0;
  #columns = 0;
  #lastRow = 0;
  #row = 0;
  #cell = "";
  #growth = 0;

  get emptyCells(): number {
    return this.#area - this.#filled + this.#lastRow / BLANK_ROWS_A_CELL;
  }

  get #area(): number {
    return this.#rows * Math.max(this.#columns, LEAST_COLUMNS);
  }

  open(tag: string, reference: () => string): void {
    if (tag === "row") this.#reach(Number(reference()) || 0);
    else if (tag === "c") {
      this.#cell = reference();
      const [, row] = this.#cell.match(/^[A-Z]{1,3}(\d+)$/) ?? [];
      if (row) this.#reach(Math.max(this.#row, Number(row)));
    } else if ((tag === "v" || tag === "is") && this.#cell) this.#fill();
  }

  #reach(row: number): void {
    if (row > LAST_ROW) throw new TooLargeError(`The workbook has a row past the last that Excel has. ${ADVICE}`);
    this.#row = row;
    this.#lastRow = Math.max(this.#lastRow, row);
  }

  #fill(): void {
    const [, letters] = this.#cell.match(/^([A-Z]{1,3})\d+$/) ?? [];
    if (!letters) throw unreadable(new Error("A cell has no address."));
    const before = this.#area;
    const column = [...letters].reduce((sum, letter) => sum * 26 + letter.charCodeAt(0) - 64, 0);
    this.#rows = Math.max(this.#rows, this.#row);
    this.#columns = Math.max(this.#columns, column);
    if (this.#area - before > this.#growth) [this.#growth, this.farthest] = [this.#area - before, this.#cell];
    this.#filled++;
    this.#cell = "";
  }
}

/** Reads every entry through, which also holds each to its stated size and checksum. */
export async function checkExtent(entries: ZipEntry[]): Promise<void> {
  const { Parser } = await import("saxen");
  let [bytes, emptyCells] = [0, 0];
  for (const entry of entries) {
    const extent = new Extent();
    const parser = new Parser();
    // The library words a fault of the XML, if it needs this entry at all.
    parser.on("error", () => {});
    let [unparsed, sinceTag] = ["", 0];
    parser.on("openTag", (name, attributes, decode) => {
      sinceTag = 0;
      extent.open(unprefixed(name), () => {
        const found = Object.entries(attributes()).filter(([key]) => unprefixed(key) === "r");
        return decode((found.findLast(([key]) => key !== "r") ?? found[0])?.[1] ?? "");
      });
    });
    for await (const chunk of entry.read()) {
      if (!/\.xml(\.rels)?$/.test(entry.name)) continue;
      bytes += chunk.length;
      if (bytes > MOST_XML_MEGABYTES * 2 ** 20)
        throw new TooLargeError(`The workbook unpacks to more than ${MOST_XML_MEGABYTES} MB. ${ADVICE}`);
      if (sinceTag > LONGEST_TEXT_BYTES && !entry.name.startsWith("customXml/"))
        throw new TooLargeError(`The workbook has a text of over 1 MB in one cell or tag. ${ADVICE}`);
      unparsed += chunk.toString("latin1");
      // The parser begins an unfinished text anew with each piece, so the pieces must grow with it.
      if (unparsed.length < sinceTag) continue;
      sinceTag += unparsed.length;
      parser.write(unparsed);
      unparsed = "";
    }
    parser.write(unparsed);
    emptyCells += extent.emptyCells;
    if (emptyCells > MOST_EMPTY_CELLS) {
      const problem = `The workbook spans more than 10 million empty cells, as far as ${extent.farthest || "its last row"}.`;
      throw new TooLargeError(`${problem} Delete what stands far from the table, or save the sheet as CSV.`);
    }
  }
}
