import { hash } from "node:crypto";
import type { JsonObject, Row } from "@datapod/db";
import { isJsonObject, toUtc } from "@datapod/hub-protocol/internal";
import { clip } from "../../base/clip.ts";
import { spanOf } from "../calendar/spans.ts";
import { PRIORITIES } from "./known-metadata.ts";
import { type Field, markersOf } from "./view-markers.ts";

/** How an entity's title and metadata become the rows of `entity_fields`, which views filter and sort by. */

export type Scalar = string | number | boolean;
type Fielded = Pick<Row<"entities">, "id" | "type" | "title" | "metadata"> & { seq?: number };

/** As SQL, spreadsheets and `strftime` write a time: `2031-05-02 12:00:00`, with or without a zone such as `+0200`. */
const LOOSE_TIME = /^(\d{4}-\d\d-\d\d)[T ](\d\d:\d\d[\d:.]*) ?(?:Z|UTC|GMT|([+-]\d\d):?(\d\d)?(?: [A-Z]{3,5})?)?$/i;

/** Sorts after every other character, so a prefix plus this is the end of that prefix's range. */
export const LAST_CHARACTER = "\u{10FFFF}";

const MAX_VALUES = 1000;
const TASK_FIELDS = new Set(["metadata.status", "metadata.priority", "metadata.dueDate"]);
const LONGEST_FIELD = 200;
const SORTED_LENGTH = 120;

/**
 * Text that sorts as the value should, with its kind as the first letter: numbers by size, times by when, priorities by
 * urgency, and other text without regard to case.
 */
export function sortKeyOf(field: string, value: Scalar, dayAs: "start" | "end" = "start"): string {
  if (typeof value === "boolean") return `b${Number(value)}`;
  if (typeof value === "number") return `n${sortableNumber(value)}`;
  const rank = field === "metadata.priority" ? PRIORITIES.indexOf(value) + 1 : 0;
  if (rank > 0) return `n${sortableNumber(rank)}${value}`;
  const moment = field === "title" ? undefined : toUtc(asIsoTime(value), dayAs);
  if (moment) return `d${moment}`;
  const lower = value.toLowerCase().normalize("NFD");
  return `s${lower.length <= SORTED_LENGTH ? lower : clip(lower, SORTED_LENGTH) + hash("sha256", lower).slice(0, 24)}`;
}

function asIsoTime(text: string): string {
  return text.replace(
    LOOSE_TIME,
    (_, day, time, hours, minutes = "00") => `${day}T${time}${hours ? `${hours}:${minutes}` : "Z"}`,
  );
}

/** The bits of a double sort like the number once a negative one has all flipped, and a positive one its sign. */
function sortableNumber(value: number): string {
  const bytes = Buffer.alloc(8);
  bytes.writeDoubleBE(value === 0 ? 0 : value);
  const bits = bytes.readBigUInt64BE();
  return BigInt.asUintN(64, value < 0 ? ~bits : bits ^ (1n << 63n))
    .toString(16)
    .padStart(16, "0");
}

/** What `contains` looks in. */
export function searchableValue(value: Scalar): string {
  return clip(String(value).toLowerCase().normalize("NFC"), 2000);
}

function* scalarsOf(object: JsonObject, path: string): Generator<[string, Scalar]> {
  for (const [key, value] of Object.entries(object)) {
    const field = `${path}.${key}`;
    if (field.length > LONGEST_FIELD) continue;
    for (const item of [value].flat()) {
      if (isJsonObject(item)) yield* scalarsOf(item, field);
      else if (item !== null && !Array.isArray(item)) yield [field, item as Scalar];
    }
  }
}

/**
 * The values to index where there is not room for all: a task's own fields, and then each field's first, each one's
 * second and so on. A long list would otherwise hide the fields after it from views and the agenda.
 */
function chosenOf(values: [string, Scalar][], room: number): [string, Scalar][] {
  if (values.length <= room) return values;
  const counts = new Map<string, number>();
  const rounds: [string, Scalar][][] = [[]];
  for (const value of values) {
    const [field] = value;
    const count = (counts.get(field) ?? 0) + 1;
    counts.set(field, count);
    const round = count === 1 && TASK_FIELDS.has(field) ? 0 : count;
    if (round <= room && !rounds[round]?.push(value)) rounds[round] = [value];
  }
  return rounds.flat().slice(0, room);
}

export function fieldsOf({ id, type, title, metadata, seq = 0 }: Fielded): Field[] {
  const fields: Field[] = [];
  const counts = new Map<string, number>();
  const add = (field: string, value: Scalar): void => {
    const position = counts.get(field) ?? 0;
    counts.set(field, position + 1);
    fields.push({
      entityId: id,
      field,
      position,
      sortKey: sortKeyOf(field, value),
      value: searchableValue(value),
      seq,
    });
  };
  add("title", title);
  const span = type === "event" ? spanOf(metadata) : undefined;
  if (span) fields.push({ entityId: id, position: 0, seq, ...span });
  for (const [field, value] of chosenOf([...scalarsOf(metadata, "metadata")], MAX_VALUES - fields.length)) {
    add(field, value);
  }
  return fields.concat(markersOf(type, fields));
}
