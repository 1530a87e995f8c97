import type { Row } from "@datapod/db";
import { DAY } from "@datapod/formats";
import { isJsonObject, toUtc } from "@datapod/hub-protocol/internal";
import { clip } from "../../../base/clip.ts";
import { DATE_MARK, daysIn } from "../text/dates.ts";
import { statesOf } from "../text/task-states.ts";
import { INDEXED_CHARACTERS } from "../text/words.ts";

export type Indexed = Pick<Row<"entities">, "seq" | "type" | "title" | "description" | "metadata" | "createdAt">;

/** What the index takes from an entity. */
export interface Entry {
  seq: number;
  type: string;
  /** In the order of `FIELD`. */
  texts: string[];
  /** Special tokens for its dates and a task's state. Each has a prefix that no word has. */
  marked: string[];
}

const MAX_DATES = 20;
const MAX_DAYS_BETWEEN = 92;

/** Years, amounts and serial numbers are looked for. Ratings and counts would match far too much. */
const LEAST_NUMBER = 1000;
const PHONE_NUMBER = /^(?=.*\d[ ()/-])[+(\d][\d ()/-]{6,24}$/;
const ALIASES = ["aliases", "alias"];
/** Values that a program reads, and that would match far too much as words. */
const CODES: Record<string, string[]> = { task: ["status", "priority"], event: ["timezone", "recurrence"] };

function searchableIn(value: unknown): string[] {
  if (typeof value === "string") return [value];
  if (typeof value === "number") return value >= LEAST_NUMBER ? [String(value)] : [];
  return Array.isArray(value) || isJsonObject(value) ? Object.values(value).flatMap(searchableIn) : [];
}

/** The tags in an entity's own metadata. */
export function ownTags({ metadata }: Pick<Indexed, "metadata">): string {
  return [metadata.tags]
    .flat()
    .filter((tag) => typeof tag === "string" || typeof tag === "number")
    .join(", ");
}

export function aliasesOf({ metadata }: Pick<Indexed, "metadata">): string[] {
  return ALIASES.flatMap((key) => searchableIn(metadata[key]));
}

/** The text in an entity's metadata, but for its tags and aliases. */
export function metadataValues({ type, metadata }: Pick<Indexed, "type" | "metadata">): string[] {
  const skipped = ["tags", ...ALIASES, ...(Object.hasOwn(CODES, type) ? (CODES[type] ?? []) : [])];
  return Object.entries(metadata).flatMap(([key, value]) => (skipped.includes(key) ? [] : searchableIn(value)));
}

/** The days between an event's first and its last. */
function daysBetween({ type, metadata: { startTime, endTime } }: Indexed): string[] {
  if (type !== "event" || typeof startTime !== "string" || typeof endTime !== "string") return [];
  const [first = 0, last = 0] = [startTime, endTime].map((time) => Date.parse(time.slice(0, 10)));
  return Array.from({ length: Math.min(MAX_DAYS_BETWEEN, (last - first) / DAY - 1) }, (_, at) =>
    new Date(first + (at + 1) * DAY).toISOString().slice(0, 10),
  );
}

/** An entity is indexed under the dates in its metadata and title or, with none, under the time it was made. */
export function entryOf(entity: Indexed, content: string | null): Entry {
  const { seq, type, title, description, createdAt } = entity;
  const [values, dates] = [[] as string[], daysIn(title)];
  for (const value of metadataValues(entity)) {
    const moment = toUtc(value);
    if (moment) dates.push(value.length === 10 ? value : moment.slice(0, 13));
    else values.push(value, ...(PHONE_NUMBER.test(value) ? [value.replace(/\D/g, "")] : []));
  }
  if (dates.length === 0) dates.push(createdAt.slice(0, 13));
  const days = [...[...new Set(dates)].slice(0, MAX_DATES), ...daysBetween(entity)];
  const summary = `${ownTags(entity)} ${description ?? ""}`;
  const texts = [title, summary, aliasesOf(entity).join("\n"), values.join("\n"), content ?? ""];
  return {
    seq,
    type,
    texts: texts.map((text) => clip(text, INDEXED_CHARACTERS)),
    marked: [...new Set([...days.map((day) => DATE_MARK + day), ...statesOf(entity)])],
  };
}
