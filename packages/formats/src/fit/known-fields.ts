import { quote } from "../format-error.ts";
import type { DateOrder } from "../options.ts";
import type { Metadata } from "../records.ts";
import { DAY, localToUtc } from "../time/zone.ts";
import { addDays, lacksYear, momentOf, readBirthday, readDate } from "./dates.ts";
import { foldName, readPriority, readStatus } from "./vocabulary.ts";

interface Field {
  key: string;
  /** The keys that a file may use for it, as `foldName` gives them. */
  names: string[];
  expected: string;
  /** Gives the value as a pod takes it, or nothing where it cannot be read. */
  normalise(value: unknown, order?: DateOrder): unknown;
}

const A_DATE = "a date such as 2031-04-09";

function dateField(key: string, names: string[]): Field {
  return { key, names, expected: A_DATE, normalise: (value, order) => readDate(value, order).iso };
}

const FIELDS = new Map<string, Field[]>([
  [
    "task",
    [
      {
        key: "status",
        names: ["status"],
        expected: "todo, open, in_progress, blocked, done or cancelled",
        normalise: readStatus,
      },
      {
        key: "priority",
        names: ["priority"],
        expected: "low, medium, high, urgent or 0 to 5",
        normalise: readPriority,
      },
      dateField("dueDate", ["duedate", "due", "deadline"]),
    ],
  ],
  [
    "event",
    [
      dateField("startTime", ["starttime", "start", "startdate"]),
      dateField("endTime", ["endtime", "end", "enddate"]),
      {
        key: "location",
        names: ["location"],
        expected: "text",
        normalise: (value) => (typeof value === "string" || typeof value === "number" ? String(value) : undefined),
      },
    ],
  ],
]);

/** The entity types whose metadata a pod checks. */
export function hasKnownFields(type: string): boolean {
  return FIELDS.has(type);
}

function keyOf(field: Field, metadata: Metadata, exact: boolean): string | undefined {
  if (Object.hasOwn(metadata, field.key)) return field.key;
  return exact ? undefined : Object.keys(metadata).find((key) => field.names.includes(foldName(key)));
}

/** Whether the metadata has a checked field, under any of its names. */
export function givesField(type: string, key: string, metadata: Metadata): boolean {
  return FIELDS.get(type)?.some((field) => field.key === key && keyOf(field, metadata, false) !== undefined) ?? false;
}

/** The values that will be read as dates. */
export function datesIn(type: string, metadata: Metadata, exact = false): unknown[] {
  const keys = FIELDS.get(type)?.map((field) =>
    field.expected === A_DATE ? keyOf(field, metadata, exact) : undefined,
  );
  return keys?.flatMap((key) => (key === undefined ? [] : [metadata[key]])) ?? [];
}

/** Stores a value under `wanted`, or a numbered form of it that is free, and returns the key. */
export function keepAside(metadata: Metadata, wanted: string, value: unknown): string {
  let key = wanted;
  for (let copy = 2; Object.hasOwn(metadata, key); copy++) key = `${wanted}${copy}`;
  metadata[key] = value;
  return key;
}

/** How the fields of one entity are to be read. */
export interface FieldOptions {
  dateOrder?: DateOrder;
  /** Only the pod's own keys are looked at, so that what a pod wrote comes back as it was. */
  exact?: boolean;
  /** The zone of its times that name none. Without it they stay as they are, which a pod reads as UTC. */
  timezone?: string;
  /** Days to add to an event's end: 1 where it runs past midnight, -1 where the file gives the day after its last. */
  endShift?: number;
  /** How long an event with no end lasts, in milliseconds. */
  duration?: number;
}

/**
 * The end of an event from its duration. An all-day event ends on its last day. Whole days are added to the local date,
 * so the time of day survives a DST change; any other duration is elapsed time.
 */
function endAfter(start: string, duration: number, timezone = "UTC"): string | undefined {
  const isDays = duration % DAY === 0;
  if (!start.includes("T")) return isDays && duration > 0 ? addDays(start, duration / DAY - 1) : undefined;
  if (isDays) return addDays(start, duration / DAY);
  return new Date(Date.parse(localToUtc(start, timezone)) + duration).toISOString();
}

function applyShiftAndZone(metadata: Metadata, keys: string[], { timezone, endShift }: FieldOptions): void {
  for (const key of keys) {
    const written = metadata[key];
    if (typeof written !== "string") continue;
    const iso = key === "endTime" && endShift ? addDays(written, endShift) : written;
    metadata[key] = timezone && /T[\d:.]+$/.test(iso) ? localToUtc(iso, timezone) : iso;
  }
}

/** A pod takes any birthday, so one that cannot be read stays as it is. */
export function normaliseBirthday(metadata: Metadata, order?: DateOrder): string[] {
  const { birthday } = metadata;
  if (birthday === undefined) return [];
  const read = readBirthday(birthday, order);
  metadata.birthday = read ?? birthday;
  return read ? [] : [`birthday ${quote(birthday)} ${dateFault(birthday, order)}, so it is kept as written.`];
}

function dateFault(written: unknown, order?: DateOrder): string {
  const { ambiguous } = readDate(written, order);
  if (lacksYear(written)) return "has no year";
  return ambiguous ? "may have the day or the month first (see --date-order)" : `is not ${A_DATE}`;
}

/** Rewrites the checked fields of a task or an event in place, and returns a warning for each value set aside. */
export function normaliseKnownFields(type: string, metadata: Metadata, options: FieldOptions): string[] {
  const { dateOrder: order, exact = false } = options;
  const fields = FIELDS.get(type) ?? [];
  const warnings: string[] = [];
  const setAside = (key: string, fault: string): void => {
    const value = metadata[key];
    delete metadata[key];
    warnings.push(`${key} ${quote(value)} ${fault}; it is kept as ${keepAside(metadata, `${key}AsWritten`, value)}.`);
  };
  for (const field of fields) {
    const key = keyOf(field, metadata, exact);
    if (key === undefined || metadata[key] === null) continue;
    const written = metadata[key];
    const value = field.normalise(written, order);
    if (value !== undefined || written === "") {
      if (key !== field.key || value === undefined) delete metadata[key];
      if (value !== undefined) metadata[field.key] = value;
      continue;
    }
    const fault = field.expected === A_DATE ? dateFault(written, order) : `is not ${field.expected}`;
    if (key === field.key) setAside(key, fault);
    else warnings.push(`${key} ${quote(written)} ${fault}, so it is kept as written and not as ${field.key}.`);
  }
  const dateKeys = fields.filter(({ expected }) => expected === A_DATE).map(({ key }) => key);
  // An end computed from a start in the 9900s could pass the year 9999.
  if (
    options.duration !== undefined &&
    typeof metadata.startTime === "string" &&
    !metadata.startTime.startsWith("99")
  ) {
    const end = endAfter(metadata.startTime, options.duration, options.timezone);
    if (end) metadata.endTime ??= end;
  }
  applyShiftAndZone(metadata, dateKeys, options);
  if (type === "event" && momentOf(metadata.endTime, "23:59:59.999") < momentOf(metadata.startTime, "00:00")) {
    setAside("endTime", "is before startTime");
  }
  return warnings;
}
