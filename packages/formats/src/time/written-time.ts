import { DAY, instantOf, isoTime, type Offsets } from "./zone.ts";

/** A date or a time as someone wrote it, before any zone is applied. */
export interface WrittenTime {
  wall: number;
  isDate: boolean;
  /** Given where the text ends in `Z` or an offset. */
  offset?: number;
}

const QUARTER_HOUR = 900_000;
const TIME = /^(\d{4})-?(\d\d)-?(\d\d)(?:[T ]?(\d\d):?(\d\d)(?::?(\d\d)(\.\d+)?)?)? ?(Z|[+-]\d\d(?::?\d\d)?)?$/i;

/** Reads `+0530`, `-08:00` or `-075258` as milliseconds. */
export function readOffset(text: unknown): number | undefined {
  const match = /^([+-]?)(\d\d?)(?::?(\d\d)(?::?(\d\d))?)?$/.exec(String(text).trim());
  if (!match) return undefined;
  const [, sign, hours, minutes = 0, seconds = 0] = match;
  const size = (Number(hours) * 3600 + Number(minutes) * 60 + Number(seconds)) * 1000;
  return size < DAY ? (sign === "-" ? -size : size) : undefined;
}

/** Reads ISO 8601 with its separators, as a pod has it, or without, as iCalendar does. */
export function readTime(text: unknown): WrittenTime | undefined {
  const match = typeof text === "string" && TIME.exec(text.trim());
  if (!match) return undefined;
  const [, year, month, day, hours, minutes, seconds = "00", fraction = "", zone] = match;
  const date = `${year}-${month}-${day}`;
  const midnight = Date.parse(date);
  if (Number.isNaN(midnight) || isoDay(midnight) !== date) return undefined;
  if (hours === undefined) return { wall: midnight, isDate: true };
  const wall = Date.parse(`${date}T${hours}:${minutes}:${seconds === "60" ? "59" : seconds}${fraction}Z`);
  if (Number.isNaN(wall)) return undefined;
  return { wall, isDate: false, offset: zone === undefined ? undefined : (readOffset(zone) ?? 0) };
}

/** The instant of a time, or of the start of a date. `offsets` counts only if the time has no offset of its own. */
export function instantIn({ wall, offset }: WrittenTime, offsets: Offsets): number {
  return offset === undefined ? instantOf(wall, offsets) : wall - offset;
}

export function midnightOf(wall: number): number {
  return Math.floor(wall / DAY) * DAY;
}

/**
 * The day that a time means in an all-day series. Exchange and others write a local midnight converted to UTC, so such
 * a time is rounded to the nearest day. One second before such a midnight means the day that is ending.
 */
export function dayMeantBy({ wall, offset }: WrittenTime): number {
  const isLastSecond = (wall + 1000) % QUARTER_HOUR === 0;
  if (offset !== 0 || (!isLastSecond && wall % QUARTER_HOUR !== 0)) return midnightOf(wall);
  // Zones run from 11 hours behind UTC to 13 ahead, but for a few islands.
  const nearest = midnightOf(wall + 1000 + 13 * 3_600_000);
  return isLastSecond ? nearest - DAY : nearest;
}

export function isoDay(wall: number): string {
  return isoTime(wall).slice(0, 10);
}
