import { quote } from "../format-error.ts";
import type { DateOrder } from "../options.ts";
import { type EntityRecord, type ImportRecord, type Metadata, placeOf, skipped, warning } from "../records.ts";
import { idForName } from "./generated-ids.ts";
import { type FieldOptions, keepAside, normaliseBirthday, normaliseKnownFields } from "./known-fields.ts";
import {
  isLongerThan,
  isStorable,
  MAX_CONTENT_BYTES,
  MAX_CONTENT_MEGABYTES,
  MAX_DESCRIPTION,
  MAX_METADATA_BYTES,
  MAX_METADATA_DEPTH,
  MAX_METADATA_KILOBYTES,
  MAX_NAME,
  MAX_TITLE,
  shorten,
} from "./limits.ts";

/**
 * The type of an entity whose file gives none. A pod gives the same to the placeholder for a relation's missing end.
 */
export const DEFAULT_ENTITY_TYPE = "entity";
export const UNSTORABLE = "It holds a NUL or half of a surrogate pair, which a pod cannot store.";

/** An entity as its file gives it: the id is a name of any length, and no limit has been checked. */
export interface EntityDraft extends EntityRecord, Omit<FieldOptions, "dateOrder"> {
  /** A row of a contact table, whose birthday is a date in any spelling. */
  isContact?: boolean;
  /** A row that was taken for a person, a task or an event by its columns, in a table not written for a pod. */
  isRecognised?: boolean;
  /** The file has no ids, so its reader has made one, or left it to the title. */
  lacksId?: boolean;
  /** The people who attend it. */
  attendees?: EntityRecord[];
  /** Warnings from its reader, about values that could not be read. */
  warnings?: string[];
  /**
   * Its values as JSON, before they were interpreted. If another row has its title, its id is hashed from this, so the
   * text must stay the same in every release.
   */
  asWritten?: string;
  /** Write its times with `Z` even if the owner's zone is UTC, where they would otherwise stay as written. */
  isZoned?: boolean;
}

function faultIn(value: unknown, depth: number): string | undefined {
  if (typeof value === "string") return isStorable(value) ? undefined : UNSTORABLE;
  if (typeof value === "number" && !Number.isFinite(value)) return "It holds a number that is too large to store.";
  if (typeof value !== "object" || value === null) return undefined;
  if (depth > MAX_METADATA_DEPTH) return `Its metadata is nested more than ${MAX_METADATA_DEPTH} levels deep.`;
  for (const [key, inner] of Object.entries(value)) {
    const fault = faultIn(key, depth) ?? faultIn(inner, depth + 1);
    if (fault) return fault;
  }
  return undefined;
}

function isOversized(metadata: Metadata): boolean {
  return Buffer.byteLength(JSON.stringify(metadata)) > MAX_METADATA_BYTES;
}

/** Brings a draft within a pod's limits, moving what is too long to where there is room, or skips it. */
export function fitEntity(draft: EntityDraft, dateOrder?: DateOrder): ImportRecord[] {
  const fault = faultIn(draft, 0);
  if (fault) return [skipped(draft, fault)];
  if (isLongerThan(draft.type, MAX_NAME)) {
    return [skipped(draft, `The type ${quote(draft.type)} is longer than ${MAX_NAME} characters.`)];
  }
  let { title, description, content } = draft;
  let metadata = { ...draft.metadata };
  const notes = normaliseKnownFields(draft.type, metadata, { ...draft, dateOrder });
  if (draft.isRecognised && draft.type === "event" && metadata.startTime === undefined && notes.length === 0) {
    notes.push("The event has no day, so no agenda will show it.");
  }
  notes.push(...(draft.warnings ?? []));
  if (draft.isContact) notes.push(...normaliseBirthday(metadata, dateOrder));
  const moveToDocument = (what: string, text: string): void => {
    content = content ? `${content}\n\n${text}` : text;
    notes.push(`${what}, so the whole of it is in the entity's document.`);
  };
  const id = idForName(draft.id);
  if (id !== draft.id && title !== draft.id) keepAside(metadata, "idAsWritten", draft.id);
  if (isLongerThan(title, MAX_TITLE)) {
    const key = keepAside(metadata, "titleAsWritten", title);
    notes.push(
      `The title is longer than ${MAX_TITLE.toLocaleString("en")} characters, so it is shortened, and kept whole as ${key}.`,
    );
    title = shorten(title, MAX_TITLE);
  }
  if (description !== undefined && isLongerThan(description, MAX_DESCRIPTION)) {
    moveToDocument(`The description is longer than ${MAX_DESCRIPTION.toLocaleString("en")} characters`, description);
    description = shorten(description, MAX_DESCRIPTION);
  }
  if (isOversized(metadata)) {
    moveToDocument(`The metadata is larger than ${MAX_METADATA_KILOBYTES} kB`, JSON.stringify(metadata));
    metadata = Object.fromEntries(Object.entries(metadata).filter((entry) => JSON.stringify(entry).length < 2000));
    if (isOversized(metadata)) metadata = {};
  }
  if (content !== undefined && Buffer.byteLength(content) > MAX_CONTENT_BYTES) {
    return [skipped(draft, `Its document is larger than ${MAX_CONTENT_MEGABYTES} MB.`)];
  }
  const entity: EntityRecord = { kind: "entity", ...placeOf(draft), id, type: draft.type, title };
  if (description !== undefined) entity.description = description;
  if (Object.keys(metadata).length > 0) entity.metadata = metadata;
  if (content !== undefined) entity.content = content;
  return [entity, ...notes.map((note) => warning(draft, note))];
}
