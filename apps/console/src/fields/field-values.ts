import {
  addDays,
  clockAt,
  dayAt,
  daysBetween,
  HOUR_MS,
  instantAt,
  instantIn,
  isDay,
  isZone,
} from "../calendar/days.ts";
import { KNOWN_FIELDS, type KnownField } from "../entity/known-fields.ts";
import { type JsonObject, ownValue } from "../pod/records.ts";

export const BIRTHDAY = /^(\d{4}|-)-(0[1-9]|1[0-2])-(0[1-9]|[12]\d|3[01])$/;

/** A wikilink is left to the page, which shows it as a link. */
const isLine = (value: unknown): boolean => typeof value === "string" && !/\n|\[\[/.test(value);

function fits({ kind }: KnownField, value: unknown): boolean {
  if (value == null || kind === "repeat") return true;
  if (kind === "choice") return typeof value !== "object";
  if (kind === "moment") return isDay(value) || instantIn(value) !== undefined;
  if (kind === "zone") return isZone(value);
  if (kind === "birthday") return typeof value === "string" && BIRTHDAY.test(value);
  return kind === "text" ? isLine(value) : Array.isArray(value) && value.every(isLine);
}

/** The fields that get a control. Metadata is free-form, so one whose value a control would spoil gets none. */
export function controlledFields(type: string, metadata: JsonObject): KnownField[] {
  return (KNOWN_FIELDS.get(type) ?? []).filter((field) => fits(field, ownValue(metadata, field.name)));
}

/** The zone that an event names, in which a time of its own with no offset is read. */
export function ownZoneOf(type: string, metadata: JsonObject): string | undefined {
  return type === "event" && isZone(metadata.timezone) ? metadata.timezone : undefined;
}

export interface Moment {
  day: string;
  /** Empty for a whole day. */
  clock: string;
}

export function momentOf(value: unknown, zone: string, ownZone?: string): Moment {
  const instant = instantIn(value, ownZone);
  if (instant === undefined) return { day: isDay(value) ? value : "", clock: "" };
  return { day: dayAt(instant, zone), clock: clockAt(instant, zone) };
}

function utcOf(instant: number): string {
  return new Date(instant).toISOString().replace(".000Z", "Z");
}

/** `undefined` for a year that is still being typed. */
export function valueOfMoment({ day, clock }: Moment, zone: string): string | null | undefined {
  if (day === "") return null;
  if (!isDay(day) || day < "1000" || day > "9999") return undefined;
  return clock ? utcOf(instantAt(day, clock, zone)) : day;
}

/** An event keeps its length when its start moves, and its end is a date when its start is one. */
function endAfterMove(event: JsonObject, start: unknown, zone: string, ownZone?: string): string | undefined {
  const [from, to, end] = [event.startTime, start, event.endTime].map((value) => instantIn(value, ownZone));
  if (from !== undefined && to !== undefined && end !== undefined) return utcOf(end + to - from);
  const [was, now, last] = [event.startTime, start, event.endTime].map((value) => momentOf(value, zone, ownZone).day);
  if (!was || !now || !last) return undefined;
  const days = daysBetween(was, last);
  return to !== undefined && days === 0 ? utcOf(to + HOUR_MS) : addDays(now, days);
}

/** All that changes when a control sets one field. */
export function patchFor(
  type: string,
  metadata: JsonObject,
  name: string,
  value: unknown,
  ownerZone: string,
): JsonObject {
  const patch: JsonObject = { [name]: value };
  if (type !== "event") return patch;
  const ownZone = ownZoneOf(type, metadata);
  const endTime = name === "startTime" && endAfterMove(metadata, value, ownZone ?? ownerZone, ownZone);
  if (endTime) patch.endTime = endTime;
  // Without a zone, a weekly meeting would shift by an hour when the clocks change.
  const { recurrence, startTime, timezone } = { ...metadata, ...patch };
  if (
    name !== "timezone" &&
    recurrence &&
    !timezone &&
    String(startTime).endsWith("Z") &&
    !(metadata.recurrence && instantIn(metadata.startTime))
  )
    patch.timezone = ownerZone;
  return patch;
}
