/// <reference path="./saxen.d.ts" />
import { FormatError } from "../format-error.ts";
import { TooLargeError } from "./allowance.ts";
import type { ZipEntry } from "./zip.ts";

// read-excel-file holds a workbook's XML in memory, and allocates each sheet as a full rectangle, so a small file with
// one stray cell could take gigabytes. This measures the sheets first, with the same XML parser.
const MAX_XML_MEGABYTES = 150;
const MAX_EMPTY_CELLS = 10_000_000;
/** The last row that Excel has. */
const LAST_ROW = 1_048_576;
/** A row costs at least this many cells of memory, however narrow it is. */
const LEAST_COLUMNS = 16;
/**
 * LibreOffice writes formatted blank rows to a sheet's end. The library allocates and then drops them, so this many
 * count as one cell.
 */
const BLANK_ROWS_PER_CELL = 10;
/**
 * Excel allows 32,767 characters in a cell, and the library takes quadratic time on far longer texts. `customXml/` is
 * exempt, since the library does not read it.
 */
const LONGEST_TEXT_MEGABYTES = 1;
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
    return this.#area - this.#filled + this.#lastRow / BLANK_ROWS_PER_CELL;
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

/** Refuses a workbook that would take too much memory. Reading every entry also checks its stated size and checksum. */
export async function checkExtent(entries: ZipEntry[]): Promise<void> {
  const { Parser } = await import("saxen");
  let [bytes, emptyCells] = [0, 0];
  for (const entry of entries) {
    const extent = new Extent();
    const parser = new Parser();
    // Ignore malformed XML here: the library reports it, if it reads this entry at all.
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
      if (bytes > MAX_XML_MEGABYTES * 2 ** 20)
        throw new TooLargeError(`The workbook unpacks to more than ${MAX_XML_MEGABYTES} MB. ${ADVICE}`);
      if (sinceTag > LONGEST_TEXT_MEGABYTES * 2 ** 20 && !entry.name.startsWith("customXml/"))
        throw new TooLargeError(
          `The workbook has a text of over ${LONGEST_TEXT_MEGABYTES} MB in one cell or tag. ${ADVICE}`,
        );
      unparsed += chunk.toString("latin1");
      // The parser rescans an unfinished text on every write. Doubling the writes keeps that linear.
      if (unparsed.length < sinceTag) continue;
      sinceTag += unparsed.length;
      parser.write(unparsed);
      unparsed = "";
    }
    parser.write(unparsed);
    emptyCells += extent.emptyCells;
    if (emptyCells > MAX_EMPTY_CELLS) {
      const problem = `The workbook spans more than ${MAX_EMPTY_CELLS / 1e6} million empty cells, as far as ${extent.farthest || "its last row"}.`;
      throw new TooLargeError(`${problem} Delete what stands far from the table, or save the sheet as CSV.`);
    }
  }
}
