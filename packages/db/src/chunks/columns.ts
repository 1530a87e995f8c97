import { Column, getTableName, is } from "drizzle-orm";
import type { UserDb } from "../database.ts";
import { readTrees, saveChunks } from "./store.ts";
import { buildTree, parseReference, type Reference } from "./tree.ts";

/**
 * The columns whose long strings are stored as chunks, so that a note's versions, events and proposals share the text
 * that they have in common. Writes and reads convert, and only SQL that looks into a column sees a reference.
 */
export const CHUNKED_COLUMNS: Record<string, string[]> = {
  events: ["data"],
  document_versions: ["content"],
  proposals: ["request", "review"],
};

const LONG = 4096;

type Values = Record<string, unknown>;

export function isChunked(field: unknown): boolean {
  return is(field, Column) && (CHUNKED_COLUMNS[getTableName(field.table)]?.includes(field.name) ?? false);
}

/** A string that looks like a reference is chunked too, so that it reads back as itself. */
function needsChunks(text: string): boolean {
  // Only JSON can hold a NUL or half a surrogate pair, as an escape.
  return text.length >= LONG ? text.isWellFormed() && !text.includes("\0") : parseReference(text) !== undefined;
}

function mapStrings(value: unknown, map: (text: string) => string): unknown {
  if (typeof value === "string") return map(value);
  if (Array.isArray(value)) return value.map((item) => mapStrings(item, map));
  if (typeof value !== "object" || value === null) return value;
  return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, mapStrings(item, map)]));
}

function hasLongString(value: unknown): boolean {
  if (typeof value === "string") return needsChunks(value);
  if (typeof value !== "object" || value === null) return false;
  for (const key in value) if (hasLongString((value as Values)[key])) return true;
  return false;
}

/** Stores the long strings in these columns of the rows as chunks, and gives the rows with references in their place. */
export async function storeTexts(
  userDb: UserDb,
  columns: [string, Column][],
  rows: readonly Values[],
): Promise<Values[]> {
  const chunks = new Map<string, string>();
  const toReference = (text: string): string => (needsChunks(text) ? buildTree(text, chunks) : text);
  const stored = rows.map((given) => {
    let row = given;
    for (const [name, column] of columns) {
      if (!hasLongString(row[name])) continue;
      const asRead = column.mapFromDriverValue(column.mapToDriverValue(row[name]));
      row = { ...row, [name]: mapStrings(asRead, toReference) };
    }
    return row;
  });
  await saveChunks(userDb, chunks);
  return stored;
}

/** A column of a row that was just read. */
export type Cell = [record: Values, name: string];

/** Puts the texts back in place of their references. */
export async function fillTexts(userDb: UserDb, cells: Cell[]): Promise<void> {
  const references = new Map<string, Reference>();
  for (const [record, name] of cells) {
    mapStrings(record[name], (text) => {
      const reference = parseReference(text);
      if (reference) references.set(text, reference);
      return text;
    });
  }
  const read = await readTrees(userDb, [...references.values()]);
  const texts = new Map([...references.keys()].map((reference, at) => [reference, read[at]]));
  for (const [record, name] of cells) record[name] = mapStrings(record[name], (text) => texts.get(text) ?? text);
}
