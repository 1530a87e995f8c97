import { FormatError, quote } from "../format-error.ts";
import type { Settings } from "../options.ts";
import { type WarningRecord, warning } from "../records.ts";
import { warnOfLeftOut } from "./draft-row.ts";
import { firstRowStandsOut, guessColumns } from "./guess-columns.ts";
import { POD_CSV_HEADER } from "./pod-csv.ts";
import { COLUMNS_HINT, findRoles, isByName, isColumnName, type Roles, renameColumns } from "./roles.ts";
import { type Row, RowSplitter, WHITESPACE } from "./row-splitter.ts";

const HEADER_SEARCH_ROWS = 20;
/** Excel's way to name the delimiter. */
const SEPARATOR_LINE = /^"?sep=(.)"?\s*$/i;

export interface Layout {
  names: string[];
  roles: Roles;
  /** Rows up to and including this line are no data. */
  headerLine: number;
  warnings: WarningRecord[];
}

export function withoutSeparatorLine(lines: string[]): string[] {
  return SEPARATOR_LINE.test(lines[0] ?? "") ? lines.with(0, "") : lines;
}

export function sampleRows(sample: string[], delimiter: string): Row[] {
  const splitter = new RowSplitter(delimiter);
  const lines = withoutSeparatorLine(sample.slice(0, 2000));
  return [...splitter.push(lines), ...splitter.end()].filter((row) => !row.fault);
}

export function filledWidth({ cells }: Row): number {
  return cells.findLastIndex((cell) => cell.trim() !== "") + 1;
}

/** The commonest width of a row, leaving aside rows of one cell. */
function usualWidth(rows: Row[]): { width: number; share: number } {
  const counts = new Map<number, number>();
  for (const width of rows.map(filledWidth)) if (width > 1) counts.set(width, (counts.get(width) ?? 0) + 1);
  const [width, count] = [...counts].sort((a, b) => b[1] - a[1] || b[0] - a[0])[0] ?? [1, 0];
  return { width, share: count / (rows.length || 1) };
}

function filledCells(row: Row): number {
  return row.cells.filter((cell) => cell !== "").length;
}

/** In `ada,name,Ada` one word looks like a column's name, but the values of a header would not come again below it. */
function looksLikeData(row: Row, roles: Roles, rows: Row[]): boolean {
  if (Object.keys(roles.at).length > 1) return false;
  const repeats = (other: Row): number => row.cells.filter((cell, at) => cell && cell === other.cells[at]).length;
  return rows.some((other) => repeats(other) > 0 && repeats(other) < filledCells(row));
}

/** The first row whose names are known, if all above it could be a title: they have fewer cells. */
function findHeader(rows: Row[], columns?: string[]): Row | undefined {
  const { width } = usualWidth(rows);
  let widest = 0;
  for (const [index, row] of rows.slice(0, HEADER_SEARCH_ROWS).entries()) {
    const filled = filledCells(row);
    const roles = findRoles(columns && isByName(columns) ? renameColumns(row.cells, columns) : row.cells);
    const isTitle =
      filled === 1 && width > 1 && rows.slice(index + 1, index + 3).every((next) => filledCells(next) > 1);
    // Below `Exported by,Ada` a header of two columns is no wider, and must then be beyond doubt.
    const isPlain =
      index < 5 && widest <= 2 && /^(?:source,target|id,title)$/i.test(row.cells.join().replace(/,+$/, ""));
    if (roles && !isTitle && (filled > widest || isPlain) && !looksLikeData(row, roles, rows)) return row;
    if (!/^[#%]/.test(row.cells[0] ?? "")) widest = Math.max(widest, filled);
  }
  return undefined;
}

export function findDelimiter(sample: string[], settings: Settings, extension: string): string {
  const named = settings.delimiter ?? SEPARATOR_LINE.exec(sample[0] ?? "")?.[1];
  if (named) return named;
  if (sample[0]?.trim() === POD_CSV_HEADER) return ",";
  if (settings.format === "tsv") return "\t";
  if (settings.format === "whitespace") return WHITESPACE;
  const isCsv = settings.format === "csv" || extension === ".csv";
  const [best, next] = ["\t", ",", ";", "|", WHITESPACE]
    .map((delimiter) => {
      const rows = sampleRows(sample, delimiter);
      const header = findHeader(rows, settings.columns);
      const { share } = usualWidth(rows);
      // A list of titles holds spaces and commas, which are then no delimiters.
      const names =
        (delimiter === WHITESPACE ? header?.cells.filter(isColumnName) : header?.cells.filter(Boolean)) ?? [];
      const known = Math.min(2, names.length);
      // Values hold spaces far more often than tabs.
      const weight = delimiter === WHITESPACE ? 0.45 : delimiter === "\t" ? 1.1 : 1;
      return { delimiter, known, score: (known === 1 ? 1.5 : 2 * known + share) * weight };
    })
    .sort((a, b) => b.score - a.score);
  if (!best || best.score === 0) return ",";
  if (best.known === 1) return isCsv ? "," : "\t";
  if (best.score !== next?.score || (isCsv && best.delimiter === "," && next.delimiter === "|")) return best.delimiter;
  throw new FormatError(
    `The columns may be separated by ${quote(best.delimiter)} or by ${quote(next.delimiter)}. Say which with --delimiter.`,
  );
}

function describe(row: Row): string {
  return `line ${row.line}, ${quote(row.cells.join(", "))}`;
}

function nameColumns(rows: Row[], first: Row, header: Row | undefined, settings: Settings): string[] {
  const { columns } = settings;
  const { width } = usualWidth(rows);
  if (columns && isByName(columns)) {
    const names = (header ?? first).cells;
    const renamed = renameColumns(names, columns);
    const missing = columns.find((column) => !renamed.includes(column.split("=")[0]?.trim() ?? ""));
    if (!missing) return renamed;
    throw new FormatError(`--columns has ${quote(missing)}, but the header is ${describe(header ?? first)}.`);
  }
  if (columns) {
    if (rows.some((row) => row.cells.length >= columns.length) && columns.length >= width) {
      return columns.map((name) => name || "-");
    }
    throw new FormatError(
      `--columns names ${columns.length} columns, but the file has ${width}. Write - for one to leave out, or check --delimiter.`,
    );
  }
  if (header && findRoles(header.cells)) return header.cells.map((cell) => cell.trim());
  const data = rows.filter((row) => row.line > (header?.line ?? 0));
  const cells = data.filter((row) => row.cells.length >= width && filledWidth(row) <= width).map((row) => row.cells);
  const guess = guessColumns(cells, width);
  if (guess && (settings.header === false || !first.cells.every(isColumnName))) return guess;
  throw new FormatError(`It is not clear what the columns hold (${describe(first)}). ${COLUMNS_HINT}`);
}

/** Works out from the first rows where the data start and what each column holds. */
export function findLayout(rows: Row[], settings: Settings): Layout {
  const { width } = usualWidth(rows);
  const table = rows.filter((row) => filledWidth(row) >= width && !row.cells[0]?.startsWith("#"));
  const first = table[0] ?? rows[0];
  if (!first) throw new FormatError("The file holds no records: it has only comments or empty rows.");
  const known = settings.header === false ? undefined : findHeader(rows, settings.columns);
  const header = known ?? (settings.header ? first : undefined);
  const names = nameColumns(rows, first, header, settings);
  const roles = findRoles(names);
  if (!roles) {
    throw new FormatError(
      `The columns ${quote(names.join(","))} have neither a source and a target, nor an id or a title. ${COLUMNS_HINT}`,
    );
  }
  const above = rows.filter((row) => row.line < (header ?? first).line);
  // With no header, only lone cells that could not be relations are taken for a title.
  const titles = header || (roles.kind === "relation" && above.every((row) => filledWidth(row) <= 1)) ? above : [];
  const below = header ? "header" : "table";
  const warnings = titles
    .filter((row) => !/^[#%]/.test(row.cells[0] ?? ""))
    .map((row) => warning(row, `${quote(row.cells.join(" ").trim())} stands above the ${below}, and is left out.`));
  if (!header && settings.header === undefined && firstRowStandsOut(table.map((row) => row.cells.filter(Boolean)))) {
    throw new FormatError(
      `It is not clear whether ${describe(first)}, is a header. Say so with --header or --no-header.`,
    );
  }
  const leftOut = roles.kind === "relation" ? roles.others.flatMap((index) => names[index] || []) : [];
  if (leftOut.length > 0) warnings.push(warnOfLeftOut((header ?? first).line, leftOut));
  return { names, roles, headerLine: (header ?? titles.at(-1))?.line ?? 0, warnings };
}
