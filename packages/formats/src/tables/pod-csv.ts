import type { Draft } from "../fit/fit-file.ts";
import { keepAside } from "../fit/known-fields.ts";
import { foldName } from "../fit/vocabulary.ts";
import { quote } from "../format-error.ts";
import { quoteLongIntegers } from "../json/long-integers.ts";
import { type Graph, isObject, skipped } from "../records.ts";
import { inChunks } from "../writers/in-chunks.ts";
import type { Row } from "./row-splitter.ts";

const COLUMNS = ["kind", "id", "type", "title", "description", "metadata", "content", "source", "target"];
export const POD_CSV_HEADER = COLUMNS.join(",");

/**
 * An apostrophe keeps a spreadsheet from running a cell as a formula. It also goes before a value that starts with one
 * and before an empty one, so that taking it off again is never wrong, and empty text differs from none.
 */
const NEEDS_GUARD = /^(?:\s*[=+\-@＝＋－＠]|[\t\r\n']|$)/;

function line(values: (string | undefined)[]): string {
  const cells = COLUMNS.map((_, index) => {
    const value = values[index];
    // Always quoted, so that a spreadsheet which splits at semicolons or tabs finds no new cell inside a value.
    return value === undefined ? "" : `"${NEEDS_GUARD.test(value) ? "'" : ""}${value.replaceAll('"', '""')}"`;
  });
  return `${cells.join(",")}\r\n`;
}

async function* lines(graph: Graph): AsyncGenerator<string> {
  // Excel needs the mark to read UTF-8.
  yield `\ufeff${POD_CSV_HEADER}\r\n`;
  for await (const { id, type, title, description, metadata = {}, content } of graph.entities) {
    const json = Object.keys(metadata).length > 0 ? JSON.stringify(metadata) : undefined;
    yield line(["entity", id, type, title, description, json, content]);
  }
  for await (const { sourceEntityId, targetEntityId, type } of graph.relations) {
    const row: Record<string, string> = { kind: "relation", type, source: sourceEntityId, target: targetEntityId };
    yield line(COLUMNS.map((column) => row[column]));
  }
}

/** Entities and relations as one CSV file, which `openSource` reads back unchanged. */
export function writeCsv(graph: Graph): AsyncGenerator<string> {
  return inChunks(lines(graph));
}

/** Knows the header of {@link writeCsv} in any case and order, as a spreadsheet may save it, and reads its rows. Added columns are metadata. */
export function podCsvReader(header: Row): ((row: Row) => Draft) | undefined {
  const names = header.cells.map((cell) => cell.trim().toLowerCase());
  const positions = COLUMNS.map((column) => names.indexOf(column));
  if (positions.includes(-1)) return undefined;
  const added = header.cells.map((name, at) => ({ name: name.trim(), at })).filter(({ at }) => !positions.includes(at));
  return ({ line, cells }) => {
    const values = positions.map((at) => (cells[at] ? cells[at].replace(/^'/, "") : undefined));
    const [written = "", id = "", type = "", title, description, json, content, source = "", target = ""] = values;
    const kind = foldName(written);
    if (kind === "relation") return { kind, line, sourceEntityId: source, targetEntityId: target, type };
    if (kind !== "entity") return skipped({ line }, `Its kind is ${quote(written)}, and not entity or relation.`);
    if (!type || !title) return skipped({ line }, "An entity needs a type and a title.");
    const metadata = parseMetadata(json);
    if (!isObject(metadata)) return skipped({ line }, "Its metadata is not a JSON object.");
    for (const { name, at } of added) if (cells[at]) keepAside(metadata, name || `column${at + 1}`, cells[at]);
    return { kind, line, id, type, title, description, metadata, content, exact: true };
  };
}

function parseMetadata(json = "{}"): unknown {
  try {
    return JSON.parse(quoteLongIntegers(json));
  } catch {
    return undefined;
  }
}
