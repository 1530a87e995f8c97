import type { Draft, DraftFile } from "../fit/fit-file.ts";
import { quote } from "../format-error.ts";
import { ENTITY_TYPES, type Settings } from "../options.ts";
import { skipped, warning } from "../records.ts";
import type { Chunk } from "../text/text-file.ts";
import { draftEnds, draftRow } from "./draft-row.ts";
import { filledWidth, findLayout, type Layout } from "./layout.ts";
import { podCsvReader } from "./pod-csv.ts";
import type { Row } from "./row-splitter.ts";
import { isTodoist, todoistDrafts } from "./todoist.ts";

const TOTAL = /^\s*(?:(?:grand )?totals?|summe|gesamt):?\s*$/i;

/** A text file cut into cells, or a sheet of a workbook. */
export interface Grid {
  size: number;
  /** The first rows. */
  sample: Row[];
  /** It was cut at spaces. */
  isProse?: boolean;
  rows(onlyRelations: boolean): AsyncIterable<Chunk<Row>> | Iterable<Chunk<Row>>;
}

function cellValue(cell: string): string | undefined {
  if (cell.includes("\r")) return cellValue(cell.replace(/\r\n?/g, "\n"));
  // A text of several lines keeps its indentation and its last line end.
  return (cell.includes("\n") ? cell : cell.trim()) || undefined;
}

/** Files that were joined end to end repeat their header. */
function repeatsHeader(row: Row, header?: Row): boolean {
  return header?.cells.every((name, index) => name.trim() === (row.cells[index]?.trim() ?? "")) ?? false;
}

function draftCells(row: Row, { names, roles }: Layout): Draft {
  const values = row.cells.map(cellValue);
  // Some programs leave off the empty cells at the end of a row.
  const needed = roles.kind === "entity" ? 0 : Math.max(roles.at.source ?? 0, roles.at.target ?? 0) + 1;
  if (values.length >= needed && (values.length <= names.length || filledWidth(row) <= names.length)) {
    return draftRow(row.line, names, values, roles);
  }
  const count = filledWidth(row);
  return skipped(row, `It has ${count} ${count === 1 ? "field" : "fields"}, but the table has ${names.length}.`);
}

/** A spreadsheet's closing row: the word, and then nothing but figures. */
function looksLikeTotal({ cells }: Row): boolean {
  if (!TOTAL.test(cells.find((cell) => cell !== "") ?? "")) return false;
  return cells.length > 1 && cells.filter((cell) => /\p{L}/u.test(cell)).length === 1;
}

/**
 * Marks the last row as skipped if it is a total. A row that looks like one is held back until it is known whether
 * another follows.
 */
async function* markTotal(chunks: ReturnType<Grid["rows"]>, size: number): AsyncGenerator<Chunk<Row>> {
  let held: Row[] = [];
  for await (const chunk of chunks) {
    const items = held.concat(chunk.items);
    held = items.slice(-1).some(looksLikeTotal) ? items.splice(-1) : [];
    yield { ...chunk, items };
  }
  const fault = "It is the last row, and reads as a total. If it is a record, move it up.";
  yield { items: held.map((row) => ({ ...row, fault })), bytes: size };
}

/** An edge list or a table of entities. */
export function readTable(grid: Grid, settings: Settings): DraftFile {
  const { sample: rows, size } = grid;
  const layout = findLayout(rows, settings, grid.isProse);
  if (!settings.columns && isTodoist(layout.names)) {
    return { size, read: () => todoistDrafts(grid.rows(false), layout) };
  }
  const header = rows.find((row) => row.line === layout.headerLine);
  const readPodRow = header && !settings.columns ? podCsvReader(header) : undefined;
  const onlyRelations = !readPodRow && layout.roles.kind === "relation" && !ENTITY_TYPES.has(settings.type ?? "");
  return {
    size,
    onlyRelations,
    async *read(): AsyncGenerator<Chunk<Draft>> {
      if (!readPodRow) yield { items: layout.warnings, bytes: 0 };
      let warned = false;
      for await (const chunk of markTotal(grid.rows(onlyRelations), size)) {
        const items: Draft[] = [];
        for (const row of chunk.items) {
          if (row.line <= layout.headerLine || repeatsHeader(row, header)) continue;
          const first = row.cells[0] ?? "";
          if (first.startsWith("#") && filledWidth(row) === 1 && layout.names.length > 1) continue;
          if (first.startsWith("#") && !warned) {
            warned = true;
            items.push(
              warning(row, `Rows that start like ${quote(first)} are read as data. A comment starts with "# ".`),
            );
          }
          const draft = row.fault ? skipped(row, row.fault) : (readPodRow?.(row) ?? draftCells(row, layout));
          if (!onlyRelations && !readPodRow) items.push(...draftEnds(draft, layout.roles));
          items.push(draft);
        }
        yield { ...chunk, items };
      }
    },
  };
}
