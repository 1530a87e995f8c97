import { type DraftFile, fitFile } from "../fit/fit-file.ts";
import type { RecordSource } from "../open-source.ts";
import { ENTITY_TYPES, type Settings } from "../options.ts";
import { type Chunk, readLines, type TextFile } from "../text/text-file.ts";
import { findDelimiter, sampleRows, withoutSeparatorLine } from "./delimiter.ts";
import { filledWidth, findHeader, guessEdgeList } from "./layout.ts";
import { readList } from "./read-list.ts";
import { type Grid, readTable } from "./read-table.ts";
import { type Row, RowSplitter, WHITESPACE } from "./row-splitter.ts";

/** An edge list has no long cells, so an unclosed quote in one is given up on after this many characters. */
const MAX_RELATION_LENGTH = 256 * 1024;
/** As a delimiter, it leaves each line whole. */
const NO_DELIMITER = "\u001f";
const EDGE_LIST_EXTENSION = /^\.(?:edges|edgelist|el|ncol)$/;

function gridOf(file: TextFile, sample: string[], delimiter: string, settings: Settings): Grid {
  return {
    size: file.size,
    sample: sampleRows(sample, delimiter),
    isProse: delimiter === WHITESPACE && settings.format !== "whitespace",
    async *rows(onlyRelations): AsyncGenerator<Chunk<Row>> {
      const splitter = new RowSplitter(delimiter, onlyRelations ? MAX_RELATION_LENGTH : undefined);
      let first = true;
      for await (const chunk of readLines(file)) {
        yield { ...chunk, items: splitter.push(first ? withoutSeparatorLine(chunk.items) : chunk.items) };
        first = false;
      }
      yield { items: splitter.end(), bytes: file.size };
    },
  };
}

function hasHeader({ sample }: Grid, settings: Settings): boolean {
  return settings.header !== false && findHeader(sample, settings)?.cells.some(Boolean) === true;
}

/** A table or, with `--type`, one column of titles with no header. */
export function readGrid(grid: Grid, settings: Settings): DraftFile {
  const { type, columns } = settings;
  const isList = type && !columns && grid.sample.every((row) => filledWidth(row) <= 1) && !hasHeader(grid, settings);
  return isList ? readList(grid, type, settings) : readTable(grid, settings);
}

/** With `--type`, a text file's lines are titles, commas and all, unless they have a header or are plainly edges. */
function isListOfLines(gridBy: (delimiter: string) => Grid, extension: string, settings: Settings): boolean {
  const { type, columns, delimiter, format } = settings;
  if (!type || columns || delimiter || (format && format !== "csv") || extension === ".tsv") return false;
  const grids = ["\t", ",", ";", "|"].map(gridBy);
  const isCut = ({ sample }: Grid): boolean => sample.filter((row) => filledWidth(row) > 1).length > sample.length / 2;
  const isCsv = format === "csv" || extension === ".csv";
  const isTable = (grid: Grid, index: number): boolean =>
    hasHeader(grid, settings) || (isCut(grid) && (isCsv || index === 0 || !!guessEdgeList(grid.sample, false)));
  if (grids.some(isTable)) return false;
  const spaced = gridBy(WHITESPACE);
  const isRelationType = !ENTITY_TYPES.has(type);
  const isIds = spaced.sample.every((row) => row.cells.every((cell) => /\d|^[#%]/.test(cell)) || row.line === 1);
  const header = findHeader(spaced.sample, {});
  const isAligned = header !== undefined && spaced.sample.every((row) => row.cells.length === header.cells.length);
  return !isAligned && !((isRelationType || isIds) && guessEdgeList(spaced.sample, true));
}

/** A text file of rows: an edge list, a table of entities, or a list of titles. */
export async function openTable(
  file: TextFile,
  sample: string[],
  extension: string,
  given: Settings,
): Promise<RecordSource> {
  const gridBy = (delimiter: string): Grid => gridOf(file, sample, delimiter, given);
  if (given.type && isListOfLines(gridBy, extension, given)) {
    const grid = gridBy(extension === ".csv" ? "," : NO_DELIMITER);
    return { kind: "records", format: "list", batches: await fitFile(readList(grid, given.type, given), given) };
  }
  const delimiter = findDelimiter(sample, given, extension);
  const grid = gridBy(delimiter);
  // The file's name or --format whitespace says that pairs of words are edges.
  const isDeclared = EDGE_LIST_EXTENSION.test(extension) || given.format === "whitespace";
  const isPairs = isDeclared && grid.sample.every((row) => filledWidth(row) <= 2) && !hasHeader(grid, given);
  const declared: Settings = isDeclared ? { ...given, format: "whitespace" } : given;
  const settings = isPairs ? { ...declared, columns: given.columns ?? ["source", "target"] } : declared;
  const table = readGrid(grid, settings);
  // `fitFile` makes no first pass over an edge list, so read it through here, to find truncation or a wrong encoding
  // before anything is written.
  if (table.onlyRelations) for await (const _ of readLines(file));
  const format = delimiter === WHITESPACE ? "whitespace" : delimiter === "\t" ? "tsv" : "csv";
  return { kind: "records", format, onlyRelations: table.onlyRelations, batches: await fitFile(table, settings) };
}
