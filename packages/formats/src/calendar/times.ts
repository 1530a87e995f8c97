import { type Component, first, type Property, textOf } from "../content-lines/component.ts";
import { FormatError, quote } from "../format-error.ts";
import { dayMeantBy, instantIn, isoDay, midnightOf, readTime, type WrittenTime } from "../time/written-time.ts";
import { DAY, isoTime } from "../time/zone.ts";
import type { Zone } from "./zones.ts";

/** What a component's reader needs from the file as a whole. */
export interface CalendarContext {
  zoneOf(tzid?: string): Zone;
  warn(line: number, message: string): void;
}

export interface ZonedTime extends WrittenTime {
  /** Left out for a date, and for a time in UTC. */
  zone?: Zone;
}

const DURATION = /^\+?P(?:(\d{1,6})W)?(?:(\d{1,7})D)?T?(?:(\d{1,8})H)?(?:(\d{1,9})M)?(?:(\d{1,11})S)?$/i;

/** Reads a property's value, or one item of it. `floating` is the zone of a time that names none. */
export function timeIn(
  property: Property,
  context: CalendarContext,
  text = property.value,
  floating?: Zone,
): ZonedTime {
  const time = readTime(text);
  if (!time) throw new FormatError(`Its ${property.name} ${quote(text)} is not a date or a time.`);
  const { TZID, VALUE } = property.parameters;
  if (time.isDate || (VALUE?.toUpperCase() === "DATE" && time.wall === midnightOf(time.wall))) {
    return { wall: time.wall, isDate: true };
  }
  if (time.offset !== undefined) return time;
  const zone = (TZID === undefined && floating) || context.zoneOf(TZID);
  if (zone.warning) context.warn(property.line, zone.warning);
  return { ...time, zone };
}

function instantAt(time: ZonedTime): number {
  return instantIn(time, time.zone?.offsets ?? (() => 0));
}

/** As a pod keeps it: a date as it is, and a time in UTC. */
export function toStored(time: ZonedTime): string {
  return time.isDate ? isoDay(time.wall) : isoTime(instantAt(time));
}

/**
 * Adds an iCalendar DURATION. Days and weeks are nominal and keep the local time across a DST change; hours, minutes
 * and seconds are elapsed time.
 */
export function addDuration(start: ZonedTime, duration: string): ZonedTime | undefined {
  const match = DURATION.exec(duration.trim());
  if (!match) return undefined;
  const [weeks = 0, days = 0, hours = 0, minutes = 0, seconds = 0] = match.slice(1).map((part) => Number(part ?? 0));
  const later = { ...start, wall: start.wall + (weeks * 7 + days) * DAY };
  const exact = (hours * 3600 + minutes * 60 + seconds) * 1000;
  if (start.isDate) return { ...later, wall: later.wall + Math.ceil(exact / DAY) * DAY };
  return { wall: instantAt(later) + exact, isDate: false, offset: 0 };
}

/** An optional time that cannot be read is left out with a warning, and the rest of its record is kept. */
export function orWarning<Value>(context: CalendarContext, line: number, read: () => Value): Value | undefined {
  try {
    return read();
  } catch (error) {
    if (!(error instanceof FormatError)) throw error;
    context.warn(line, `${error.message} It is left out.`);
    return undefined;
  }
}

export function optionalTime(
  item: Component,
  name: string,
  context: CalendarContext,
  floating?: Zone,
): ZonedTime | undefined {
  const property = first(item, name);
  return property && orWarning(context, property.line, () => timeIn(property, context, property.value, floating));
}

/** The end that a component gives by a time, or by its DURATION. */
export function endOf(
  item: Component,
  name: string,
  start: ZonedTime | undefined,
  context: CalendarContext,
): ZonedTime | undefined {
  const [end, duration] = [optionalTime(item, name, context, start?.zone), textOf(item, "DURATION")];
  if (end || !start || duration === undefined) return end;
  const later = addDuration(start, duration);
  if (!later) context.warn(item.line, `Its DURATION ${quote(duration)} cannot be read. It is left out.`);
  return later;
}

/** Exchange may write an all-day event from midnight to midnight, with a flag of its own. This gives its first day. */
export function flaggedDay(item: Component, start: ZonedTime): ZonedTime | undefined {
  if (start.isDate || !/^true$/i.test(textOf(item, "X-MICROSOFT-CDO-ALLDAYEVENT") ?? "")) return undefined;
  const couldBeMidnight = start.offset === 0 || start.wall === midnightOf(start.wall);
  return couldBeMidnight ? { wall: dayMeantBy(start), isDate: true } : undefined;
}

/** An all-day event ends on its last day in a pod, and on the day after in iCalendar. */
export function periodOf(
  item: Component,
  start: ZonedTime,
  context: CalendarContext,
): { startTime: string; endTime?: string } {
  const startTime = toStored(start);
  const end = endOf(item, "DTEND", start, context);
  const day = flaggedDay(item, start);
  if (day) {
    const days = Math.max(1, Math.round((instantAt(end ?? start) - instantAt(start)) / DAY));
    return { startTime: toStored(day), endTime: isoDay(day.wall + (days - 1) * DAY) };
  }
  if (start.isDate) {
    return { startTime, endTime: isoDay(Math.max(start.wall, midnightOf((end?.wall ?? start.wall) - 1))) };
  }
  return { startTime, endTime: end && toStored(end.isDate ? { ...start, wall: Math.max(end.wall, start.wall) } : end) };
}
