// Days are ISO dates, such as 2031-04-09, and begin and end in the zone that is given.

import { isClosed } from "../tasks/status.ts";

export const ISO_DAY = /^\d{4}-\d\d-\d\d$/;
const MOMENT = /^\d{4}-\d\d-\d\d[T ]\d\d:\d\d/;
export const MINUTE_MS = 60_000;
export const HOUR_MS = 60 * MINUTE_MS;
const DAY_MS = 24 * HOUR_MS;
const QUARTER_HOUR_MS = 15 * MINUTE_MS;
const clocks = new Map<string, Intl.DateTimeFormat>();
const formats = new Map<string, Intl.DateTimeFormat>();

export function isDay(value: unknown): value is string {
  return typeof value === "string" && ISO_DAY.test(value) && !Number.isNaN(Date.parse(value));
}

export function addDays(day: string, days: number): string {
  return new Date(Date.parse(day) + days * DAY_MS).toISOString().slice(0, 10);
}

export function dayAt(instant: number, timeZone: string): string {
  const format =
    formats.get(timeZone) ??
    new Intl.DateTimeFormat("en-US", { timeZone, year: "numeric", month: "2-digit", day: "2-digit" });
  formats.set(timeZone, format);
  const [month, day, year = ""] = format.format(instant).split("/");
  return `${year.padStart(4, "0")}-${month}-${day}`;
}

/** What a zone's clocks show at an instant, as `19:05`. */
export function clockAt(instant: number, timeZone: string): string {
  const format =
    clocks.get(timeZone) ??
    new Intl.DateTimeFormat("en-GB", { timeZone, hour: "2-digit", minute: "2-digit", hourCycle: "h23" });
  clocks.set(timeZone, format);
  return format.format(instant);
}

/** When a zone's clocks show this. As for the pod, a time that occurs twice is the first, and a skipped one moves on. */
export function instantAt(day: string, clock: string, zone: string): number {
  const wall = Date.parse(`${day}T${clock}Z`);
  const offsetAt = (instant: number): number =>
    Date.parse(`${dayAt(instant, zone)}T${clockAt(instant, zone)}Z`) - instant;
  const [before, after] = [offsetAt(wall - DAY_MS), offsetAt(wall + DAY_MS)];
  return wall - (offsetAt(wall - before) !== before && offsetAt(wall - after) === after ? after : before);
}

/** The instant of a time in metadata. As for the pod, one with no offset is in its event's zone, or else in UTC. */
export function instantIn(value: unknown, ownZone = "UTC"): number | undefined {
  if (typeof value !== "string" || !MOMENT.test(value)) return undefined;
  const hasOffset = /(?:Z|[+-]\d\d:?\d\d)$/.test(value);
  const instant = Date.parse(value.replace(" ", "T") + (hasOffset ? "" : "Z"));
  if (Number.isNaN(instant)) return undefined;
  return hasOffset || ownZone === "UTC" ? instant : instantAt(value.slice(0, 10), value.slice(11, 16), ownZone);
}

export function isZone(name: unknown): name is string {
  try {
    return typeof name === "string" && /^[a-z]/i.test(name) && dayAt(0, name) !== "";
  } catch {
    return false;
  }
}

export function daysBetween(first: string, last: string): number {
  return (Date.parse(last) - Date.parse(first)) / DAY_MS;
}

/** The day of a date or a time in metadata. */
export function dayIn(value: unknown, zone: string): string | undefined {
  const instant = instantIn(value);
  return isDay(value) ? value : instant === undefined ? undefined : dayAt(instant, zone);
}

/** The first and the last moment of a day, in UTC. Every zone in use is whole quarters of an hour from it. */
export function boundsOf(day: unknown, zone: string): { first: string; last: string } | undefined {
  if (!isDay(day) || day < "0100" || day > "9998") return undefined;
  const startOf = (wanted: string): number => {
    let instant = Date.parse(wanted) - DAY_MS;
    while (dayAt(instant, zone) < wanted) instant += QUARTER_HOUR_MS;
    return instant;
  };
  return { first: new Date(startOf(day)).toISOString(), last: new Date(startOf(addDays(day, 1)) - 1).toISOString() };
}

/** A task that is due on a date is overdue once that day has ended. */
export function isOverdue({ status, dueDate }: Record<string, unknown>, now: number, zone: string): boolean {
  if (isClosed({ metadata: { status } })) return false;
  return isDay(dueDate) ? dueDate < dayAt(now, zone) : (instantIn(dueDate) ?? now) < now;
}
