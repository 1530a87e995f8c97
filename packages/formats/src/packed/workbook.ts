import { readFile } from "node:fs/promises";
import { fitFile } from "../fit/fit-file.ts";
import { FormatError } from "../format-error.ts";
import type { RecordSource, Source } from "../open-source.ts";
import type { Settings } from "../options.ts";
import { readGrid } from "../tables/open-table.ts";
import type { Grid } from "../tables/read-table.ts";
import type { Row } from "../tables/row-splitter.ts";
import { checkExtent, unreadable } from "./extent.ts";
import { joinParts, type Part } from "./parts.ts";
import type { ZipEntry } from "./zip.ts";

const CHUNK_ROWS = 2000;

export function isWorkbook(entries: ZipEntry[]): boolean {
  return entries.some(({ name }) => name === "xl/workbook.xml");
}

/**
 * A date cell as ISO text with no zone. A cell with only a time of day is dated at the workbook's epoch, in 1899 or
 * 1904, so that day is dropped.
 */
function dateText(date: Date): string {
  if (Number.isNaN(date.getTime())) return "";
  const [day = "", time = ""] = new Date(Math.round(date.getTime() / 1000) * 1000).toISOString().split(/T|\./);
  if (/^(?:1899-12-3[01]|1904-01-01)$/.test(day)) return time;
  return time === "00:00:00" ? day : `${day}T${time}`;
}

/** A spreadsheet shows 15 digits, and stores 0.3 as 0.30000000000000004. */
function numberText(stored: string): string {
  return /^-?\d+$/.test(stored) ? stored : String(Number(Number(stored).toPrecision(15)));
}

function cellText(value: unknown): string {
  return value instanceof Date ? dateText(value) : String(value ?? "");
}

function gridOf(data: unknown[][]): Grid {
  const isFilled = (value: unknown): boolean => cellText(value) !== "";
  const filled = data.flatMap((values, index) => (values.some(isFilled) ? [{ line: index + 1, values }] : []));
  // A table often stands a column or two from the edge.
  const margin = filled.reduce((least, { values }) => Math.min(least, values.findIndex(isFilled)), Infinity);
  const chunk = (from: number): Row[] =>
    filled
      .slice(from, from + CHUNK_ROWS)
      .map(({ line, values }) => ({ line, cells: values.slice(margin).map(cellText) }));
  return {
    size: filled.length,
    sample: chunk(0),
    *rows() {
      for (let from = 0; from < filled.length; from += CHUNK_ROWS) {
        yield { items: chunk(from), bytes: Math.min(filled.length, from + CHUNK_ROWS) };
      }
    },
  };
}

/** An .xlsx file, each of whose sheets is a table. */
export async function openWorkbook(path: string, entries: ZipEntry[], settings: Settings): Promise<Source> {
  await checkExtent(entries);
  const { default: readSheets } = await import("read-excel-file/universal");
  const sheets = await readSheets(new Blob([await readFile(path)]), { parseNumber: numberText }).catch((cause) => {
    throw unreadable(cause);
  });
  const parts = sheets.flatMap(({ sheet, data }): Part[] => {
    // A chart on a sheet of its own has no data.
    const grid = gridOf(data ?? []);
    const open = async (): Promise<RecordSource> => {
      const table = readGrid(grid, settings);
      const batches = await fitFile(table, settings);
      return { kind: "records", format: "xlsx", onlyRelations: table.onlyRelations, batches };
    };
    return grid.size > 0 ? [{ name: sheet, size: grid.size, open }] : [];
  });
  const [only, second] = parts;
  if (!only) throw new FormatError("The workbook is empty.");
  return second ? joinParts("xlsx", parts) : only.open();
}
