import { DEFAULT_ENTITY_TYPE } from "../fit/fit-entity.ts";
import type { Draft } from "../fit/fit-file.ts";
import { hasKnownFields } from "../fit/known-fields.ts";
import { isObject, type Metadata, skipped, type WarningRecord, warning } from "../records.ts";
import type { Roles } from "./roles.ts";

/** Text, numbers and booleans can be names; a list or an object gives nothing. */
export function asName(value: unknown): string | undefined {
  if (value === undefined || value === null) return "";
  return typeof value === "object" ? undefined : String(value).trim();
}

function asObject(value: unknown): Metadata | undefined {
  if (typeof value !== "string") return isObject(value) ? value : undefined;
  try {
    return value.startsWith("{") ? JSON.parse(value) : undefined;
  } catch {
    return undefined;
  }
}

function draftEntity(line: number, names: string[], values: unknown[], { at, others }: Roles): Draft {
  const extras = [...others];
  const take = <Value>(index: number | undefined, read: (value: unknown) => Value | undefined): Value | undefined => {
    const written = values[index ?? -1];
    if (index === undefined || written === undefined || written === null) return undefined;
    const value = read(written);
    if (value === undefined) extras.push(index);
    return value;
  };
  const asText = (value: unknown): string | undefined => (typeof value === "object" ? undefined : String(value));
  const id = take(at.id, asName) ?? "";
  const title = take(at.title, asName) || id;
  if (title === "") return skipped({ line }, "It has neither an id nor a title.");
  const written = take(at.type, asName) || DEFAULT_ENTITY_TYPE;
  const type = hasKnownFields(written.toLowerCase()) ? written.toLowerCase() : written;
  const description = take(at.description, asText);
  const content = take(at.content, asText);
  const metadata = new Map(Object.entries(take(at.metadata, asObject) ?? {}));
  for (const index of extras) {
    if (values[index] === undefined) continue;
    const name = names[index] || `column${index + 1}`;
    metadata.set(metadata.has(name) ? `${name}${index + 1}` : name, values[index]);
  }
  return { kind: "entity", line, id, type, title, description, content, metadata: Object.fromEntries(metadata) };
}

/** Makes a draft from a table's row or a JSON object's values. An empty cell is `undefined`. */
export function draftRow(line: number, names: string[], values: unknown[], roles: Roles): Draft {
  if (roles.kind === "entity") return draftEntity(line, names, values, roles);
  const { at } = roles;
  const sourceEntityId = asName(values[at.source ?? -1]);
  const targetEntityId = asName(values[at.target ?? -1]);
  const type = asName(values[at.type ?? -1]);
  if (sourceEntityId === undefined || targetEntityId === undefined || type === undefined) {
    return skipped({ line }, "Its source, target and type must be text or numbers.");
  }
  return { kind: "relation", line, sourceEntityId, targetEntityId, type };
}

export function warnOfLeftOut(line: number, names: string[]): WarningRecord {
  return warning({ line }, `Relations take no metadata, so these fields are left out: ${names.join(", ")}.`);
}
