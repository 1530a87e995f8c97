import { DEFAULT_ENTITY_TYPE, type EntityDraft } from "../fit/fit-entity.ts";
import type { Draft } from "../fit/fit-file.ts";
import { hasKnownFields } from "../fit/known-fields.ts";
import { quoteLongIntegers } from "../json/long-integers.ts";
import { ENTITY_TYPES } from "../options.ts";
import { isObject, type Metadata, skipped, type WarningRecord, warning } from "../records.ts";
import { readKnownColumns } from "./known-columns.ts";
import type { Roles } from "./roles.ts";

/** Text, numbers and booleans can be names; a list or an object gives nothing. */
export function asName(value: unknown): string | undefined {
  if (value === undefined || value === null) return "";
  return typeof value === "object" ? undefined : String(value).trim();
}

/** Normalises a name so that look-alikes get one id: collapses spaces, drops invisible marks and composes accents. */
export function asId(value: unknown): string | undefined {
  const name = asName(value);
  if (name === undefined || !/[^ -~]| {2}/.test(name)) return name;
  const visible = name.replace(/[\u00ad\u200b\u200e\u200f\u202a-\u202e\u2060\ufeff]/g, "");
  return visible
    .replace(/\p{Zs}+/gu, " ")
    .trim()
    .normalize("NFC");
}

function asObject(value: unknown): Metadata | undefined {
  if (typeof value !== "string") return isObject(value) ? value : undefined;
  try {
    return value.startsWith("{") ? JSON.parse(quoteLongIntegers(value)) : undefined;
  } catch {
    return undefined;
  }
}

function draftEntity(line: number, names: string[], values: unknown[], roles: Roles): Draft {
  const { at } = roles;
  const extras = [...roles.others];
  const take = <Value>(index: number | undefined, read: (value: unknown) => Value | undefined): Value | undefined => {
    const written = values[index ?? -1];
    if (index === undefined || written === undefined || written === null) return undefined;
    const value = read(written);
    if (value === undefined) extras.push(index);
    return value;
  };
  const asText = (value: unknown): string | undefined => (typeof value === "object" ? undefined : String(value));
  const id = take(at.id, asId) ?? "";
  const route = roles.route?.flatMap((index) => asId(values[index]) || []).join(" → ");
  const title = route || take(at.title, id ? asName : asId) || id;
  const written = take(at.type, asId) || roles.type || DEFAULT_ENTITY_TYPE;
  const type = hasKnownFields(written.toLowerCase()) ? written.toLowerCase() : written;
  const description = take(at.description, asText);
  const content = take(at.content, asText);
  const given = take(at.metadata, asObject) ?? {};
  const metadataWithout = (used?: Set<number>): Metadata => {
    const metadata = new Map(Object.entries(given));
    for (const index of extras) {
      if (values[index] === undefined || used?.has(index)) continue;
      const name = names[index] || `column${index + 1}`;
      metadata.set(metadata.has(name) ? `${name}${index + 1}` : name, values[index]);
    }
    return Object.fromEntries(metadata);
  };
  const plain: EntityDraft = {
    kind: "entity",
    line,
    id,
    type,
    title,
    description,
    content,
    metadata: metadataWithout(),
    ...(route ? { lacksId: true, isZoned: true } : {}),
  };
  const draft = readKnownColumns(plain, values, roles, metadataWithout);
  if (draft.title === "") return skipped({ line }, "It has neither an id nor a title.");
  return id || draft === plain ? draft : { ...draft, title: asId(draft.title) || draft.title };
}

/** Makes a draft from a table's row or a JSON object's values. An empty cell is `undefined`. */
export function draftRow(line: number, names: string[], values: unknown[], roles: Roles): Draft {
  if (roles.kind === "entity") return draftEntity(line, names, values, roles);
  const { at } = roles;
  const sourceEntityId = asId(values[at.source ?? -1]);
  const targetEntityId = asId(values[at.target ?? -1]);
  const type = asId(values[at.type ?? -1]);
  if (sourceEntityId === undefined || targetEntityId === undefined || type === undefined) {
    return skipped({ line }, "Its source, target and type must be text or numbers.");
  }
  const fallback = roles.type && !ENTITY_TYPES.has(roles.type) ? roles.type : "";
  return { kind: "relation", line, sourceEntityId, targetEntityId, type: type || fallback };
}

/** With `--type person`, the ends of an edge list are people. */
export function draftEnds(draft: Draft, { type }: Roles): Draft[] {
  if (draft.kind !== "relation" || !type || !ENTITY_TYPES.has(type)) return [];
  const ends = [draft.sourceEntityId, draft.targetEntityId];
  return ends.includes("") ? [] : ends.map((id) => ({ kind: "entity", line: draft.line, id, type, title: id }));
}

export function warnOfLeftOut(line: number, names: string[]): WarningRecord {
  return warning({ line }, `Relations take no metadata, so these fields are left out: ${names.join(", ")}.`);
}
