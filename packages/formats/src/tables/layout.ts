import { foldName, readStatus } from "../fit/vocabulary.ts";
import { FormatError, quote } from "../format-error.ts";
import type { Settings } from "../options.ts";
import { type WarningRecord, warning } from "../records.ts";
import { warnOfLeftOut } from "./draft-row.ts";
import { settleFromTo } from "./from-to.ts";
import { firstRowStandsOut, guessColumns } from "./guess-columns.ts";
import { isHeading } from "./headings.ts";
import { mostly, SAMPLED_ROWS } from "./recognise-type.ts";
import { type Clues, COLUMNS_HINT, findRoles, isByName, isColumnName, type Roles, renameColumns } from "./roles.ts";
import type { Row } from "./row-splitter.ts";
import { isTodoist } from "./todoist.ts";

const HEADER_SEARCH_ROWS = 20;

export interface Layout {
  names: string[];
  roles: Roles;
  /** Rows up to and including this line are no data. */
  headerLine: number;
  warnings: WarningRecord[];
}

export function filledWidth({ cells }: Row): number {
  return cells.findLastIndex((cell) => cell.trim() !== "") + 1;
}

/** The commonest width of a row, leaving aside rows of one cell. */
export function usualWidth(rows: Row[]): { width: number; share: number } {
  const counts = new Map<number, number>();
  for (const width of rows.map(filledWidth)) if (width > 1) counts.set(width, (counts.get(width) ?? 0) + 1);
  const [width, count] = [...counts].sort((a, b) => b[1] - a[1] || b[0] - a[0])[0] ?? [1, 0];
  return { width, share: count / (rows.length || 1) };
}

function isComment({ cells }: Row): boolean {
  return /^[#%]/.test(cells[0] ?? "");
}

function filledCells(row: Row): number {
  return row.cells.filter((cell) => cell !== "").length;
}

/**
 * Whether a would-be header is a data row. In `ada,name,Ada` one word looks like a column's name, but a real header's
 * values do not recur below it.
 */
function looksLikeData(row: Row, roles: Roles, rows: Row[]): boolean {
  // `To do` and `Done` name columns, but in `Sweep,done` above `Mop,todo` they are values.
  const below = cellsBelow(row.line, rows);
  if (
    row.cells.some((cell, at) => readStatus(cell) && mostly(below, at, readStatus)) &&
    row.cells.filter(isKnownName).length < 2
  )
    return true;
  if (Object.keys(roles.at).length > 1 || row.cells.filter(isHeading).length > 1) return false;
  const repeats = (other: Row): number => row.cells.filter((cell, at) => cell && cell === other.cells[at]).length;
  return rows.some((other) => repeats(other) > 0 && repeats(other) < filledCells(row));
}

function cellsBelow(line: number, rows: Row[]): string[][] {
  return rows
    .filter((row) => row.line > line)
    .slice(0, SAMPLED_ROWS)
    .map((row) => row.cells);
}

function cluesBelow(line: number, rows: Row[], { type }: Settings): Clues {
  return { type, rows: cellsBelow(line, rows) };
}

function isKnownName(name: string): boolean {
  return isColumnName(name) || isHeading(name);
}

/** The first row with known column names that is wider than every row above it, which are then a title block. */
export function findHeader(rows: Row[], settings: Settings): Row | undefined {
  const { columns } = settings;
  const { width } = usualWidth(rows);
  let widest = 0;
  for (const [index, row] of rows.slice(0, HEADER_SEARCH_ROWS).entries()) {
    const filled = filledCells(row);
    if (isTodoist(row.cells)) return row;
    const names = columns && isByName(columns) ? renameColumns(row.cells, columns) : row.cells;
    const isNamed = names.some((name) => isKnownName(name) || foldName(name) === settings.type);
    const roles = isNamed ? findRoles(names, cluesBelow(row.line, rows, settings)) : undefined;
    const isTitle =
      filled === 1 && width > 1 && rows.slice(index + 1, index + 3).every((next) => filledCells(next) > 1);
    // A two-column header is no wider than a title row such as `Exported by,Ada`, so accept it only if it is exactly
    // `source,target` or `id,title`.
    const isPlain =
      index < 5 && widest <= 2 && /^(?:source,target|id,title)$/i.test(row.cells.join().replace(/,+$/, ""));
    if (roles && !isTitle && (filled > widest || isPlain) && !looksLikeData(row, roles, rows)) return row;
    if (!isComment(row)) widest = Math.max(widest, filled);
  }
  return undefined;
}

function describe(row: Row, isProse = false): string {
  return `line ${row.line}, ${quote(row.cells.join(isProse ? " " : ", "))}`;
}

function nameColumns(rows: Row[], first: Row, header: Row | undefined, settings: Settings, isProse: boolean): string[] {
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
  if (header && (isTodoist(header.cells) || findRoles(header.cells, cluesBelow(header.line, rows, settings)))) {
    return header.cells.map((cell) => cell.trim());
  }
  const data = rows.filter((row) => row.line > (header?.line ?? 0));
  const guess = guessEdgeList(data, isProse);
  if (guess && (settings.header === false || !first.cells.every(isColumnName))) return guess;
  const hint =
    isProse || width === 1
      ? "For a list, say what each line is with --type, such as --type task. For an edge list, use --columns source,target."
      : `${COLUMNS_HINT} Or say what each row is with --type, such as --type task --header.`;
  throw new FormatError(
    `It is not clear what the ${isProse || width === 1 ? "lines" : "columns"} hold (${describe(first, isProse)}). ${hint}`,
  );
}

export function guessEdgeList(rows: Row[], isProse: boolean): string[] | undefined {
  const { width } = usualWidth(rows);
  const cells = rows.filter((row) => row.cells.length >= width && filledWidth(row) <= width).map((row) => row.cells);
  // A title and a few bad rows are usual, but lines of many lengths are no table.
  const misfits = rows.filter((row) => !isComment(row)).length - cells.length;
  return misfits > 1 + cells.length / (isProse ? 4 : 1) ? undefined : guessColumns(cells, width, isProse);
}

/** Works out from the first rows where the data start and what each column holds. */
export function findLayout(rows: Row[], settings: Settings, isProse = false): Layout {
  const { width } = usualWidth(rows);
  const table = rows.filter((row) => filledWidth(row) >= width && !row.cells[0]?.startsWith("#"));
  const first = table[0] ?? rows[0];
  if (!first) throw new FormatError("The file holds no records: it has only comments or empty rows.");
  const known = settings.header === false ? undefined : findHeader(rows, settings);
  const header = known ?? (settings.header ? first : undefined);
  const names = nameColumns(rows, first, header, settings, isProse);
  const isTodoistTable = !settings.columns && isTodoist(names);
  const clues = cluesBelow(header?.line ?? 0, rows, settings);
  const named = findRoles(isTodoistTable ? ["title"] : names, clues);
  const roles = named && settleFromTo(names, named, clues.rows ?? [], settings);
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
    .filter((row) => !isComment(row))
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
