import { type JsonObject, ownValue } from "../pod/records.ts";

/** A field as it is edited. Its `kind` keeps the text `007` apart from the number 7. */
export interface MetadataRow {
  name: string;
  text: string;
  kind: "text" | "json";
  /** It was typed as a row, and stays one even if its field has a control. */
  isTyped?: boolean;
}

export function rowsOf(metadata: JsonObject): MetadataRow[] {
  return Object.entries(metadata).map(([name, value]) =>
    typeof value === "string"
      ? { name, text: value, kind: "text" }
      : { name, text: JSON.stringify(value), kind: "json" },
  );
}

function valueIn({ name, text, kind }: MetadataRow): unknown {
  try {
    return kind === "text" ? text : JSON.parse(text);
  } catch {
    throw new Error(`The field "${name}" is not valid JSON. Write a number, true, false or a list, or make it text.`);
  }
}

/** What turns `original` into the rows when it is merged, with `null` for a removal; `undefined` if they agree. */
export function metadataPatch(original: JsonObject, rows: MetadataRow[]): JsonObject | undefined {
  const edited = new Map<string, unknown>();
  for (const row of rows) {
    if (row.name === "" && row.text === "") continue;
    if (row.name === "" && !Object.hasOwn(original, "")) throw new Error(`The value "${row.text}" needs a field name.`);
    if (edited.has(row.name)) throw new Error(`There are two fields named "${row.name}".`);
    edited.set(row.name, valueIn(row));
  }
  const changed = [...new Set([...Object.keys(original), ...edited.keys()])]
    .map((name): [string, unknown] => [name, edited.get(name) ?? null])
    .filter(([name, value]) => JSON.stringify(value) !== JSON.stringify(ownValue(original, name) ?? null));
  return changed.length > 0 ? Object.fromEntries(changed) : undefined;
}
