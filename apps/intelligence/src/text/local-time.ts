import { DateTime } from "luxon";
import { z } from "zod";

/** Skills speak in the owner's wall-clock time, so that no model has to convert between zones. */
export const localTime = z
  .string()
  .refine((text) => /^\d{4}-\d\d-\d\d(T\d\d:\d\d(:\d\d)?)?$/.test(text) && DateTime.fromISO(text).isValid)
  .describe("Local time with no zone: YYYY-MM-DD, or YYYY-MM-DDTHH:mm if a time of day is given");

/** What a skill is told of the present. */
export interface Moment {
  now: DateTime;
  weekday: string;
}

export function momentOf(now: DateTime): Moment {
  return { now, weekday: now.toFormat("cccc") };
}

export function dayOf(time: DateTime): string {
  return time.toFormat("yyyy-MM-dd");
}

export function minuteOf(time: DateTime): string {
  return time.toFormat("yyyy-MM-dd'T'HH:mm");
}

/** How many days after `first` the day `last` is. */
export function daysBetween(first: string, last: string): number {
  return Math.round((Date.parse(last) - Date.parse(first)) / 86_400_000);
}

export function addDays(day: string, days: number): string {
  return dayOf(DateTime.fromISO(day, { zone: "UTC" }).plus({ days }));
}

export function hasTime(text: string): boolean {
  return text.length > "yyyy-mm-dd".length;
}

export function fromLocal(text: string, { zone }: DateTime): DateTime {
  return DateTime.fromISO(text, { zone, locale: "en-GB" });
}

/** As a pod keeps it: a time in UTC, and a day as it is. */
export function toStored(text: string, now: DateTime): string {
  return hasTime(text) ? fromLocal(text, now).toJSDate().toISOString() : text;
}

/** The local time of a value in an entity's metadata. As for the pod, a time with no zone is in UTC. */
export function fromStored(value: unknown, { zone }: DateTime): string | undefined {
  if (typeof value !== "string") return undefined;
  const time = DateTime.fromISO(value, { zone: "UTC" });
  if (!time.isValid) return undefined;
  return hasTime(value) ? minuteOf(time.setZone(zone)) : dayOf(time);
}

/** Such as "Fri 9 May 2031, 14:00". */
export function spoken(text: string): string {
  const time = DateTime.fromISO(text, { zone: "UTC", locale: "en-GB" });
  return time.toFormat(hasTime(text) ? "ccc d LLL yyyy, HH:mm" : "ccc d LLL yyyy");
}

export function spokenSpan(start: string, end: string | null | undefined): string {
  if (!end || end === start) return spoken(start);
  return `${spoken(start)} to ${hasTime(end) && end.startsWith(start.slice(0, 11)) ? end.slice(11, 16) : spoken(end)}`;
}
