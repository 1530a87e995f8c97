/**
 * Conversions between UTC and the clocks of an IANA time zone. None depends on the zone that the process runs in.
 * A "wall time" is what a zone's clocks show, counted in milliseconds as though it were UTC.
 */

export const DAY = 86_400_000;

/** A zone as its offset from UTC at each instant, both in milliseconds. */
export type Offsets = (instant: number) => number;

const known = new Map<string, Offsets>([["utc", () => 0]]);

const MAX_DAYS_REMEMBERED = 4096;

/** `Intl` takes microseconds for an offset. No zone changes and changes back within a day, so most days need two lookups. */
function rememberedByDay(lookUp: Offsets): Offsets {
  const atMidnight = new Map<number, number>();
  function offsetOn(day: number): number {
    const offset = atMidnight.get(day) ?? lookUp(day * DAY);
    if (atMidnight.size >= MAX_DAYS_REMEMBERED) atMidnight.clear();
    atMidnight.set(day, offset);
    return offset;
  }
  return (instant) => {
    const day = Math.floor(instant / DAY);
    const offset = offsetOn(day);
    return offset === offsetOn(day + 1) ? offset : lookUp(instant);
  };
}

/** Throws a `RangeError` for a name that is no zone. */
export function offsetsOf(zone: string): Offsets {
  const key = zone.toLowerCase();
  const cached = known.get(key);
  if (cached) return cached;
  const format = new Intl.DateTimeFormat("en-US", { timeZone: zone, year: "numeric", timeZoneName: "longOffset" });
  const offsets = rememberedByDay((instant) => {
    const [, sign, hours = 0, minutes = 0, seconds = 0] =
      /GMT([+\u2212-])(\d+):(\d+)(?::(\d+))?/.exec(format.format(instant)) ?? [];
    return (!sign || sign === "+" ? 1000 : -1000) * (Number(hours) * 3600 + Number(minutes) * 60 + Number(seconds));
  });
  known.set(key, offsets);
  return offsets;
}

/** Whether it names an IANA zone, such as `Europe/Lisbon`. */
export function isZone(name: unknown): name is string {
  // Only newer versions of Node take an offset such as +01:00 for a zone.
  if (typeof name !== "string" || !/^[a-z][\w/+-]{0,63}$/i.test(name)) return false;
  try {
    return offsetsOf(name) !== undefined;
  } catch {
    return false;
  }
}

/** As in RFC 5545, a wall time that occurs twice is the first, and one that is skipped takes the offset from before. */
export function instantOf(wall: number, offsets: Offsets): number {
  const [before, after] = [offsets(wall - DAY), offsets(wall + DAY)];
  if (before === after || offsets(wall - before) === before) return wall - before;
  return offsets(wall - after) === after ? wall - after : wall - before;
}

/** Takes an ISO date or time. A date is the start of that day, and a time with `Z` or an offset keeps its meaning. */
export function localToUtc(iso: string, zone: string): string {
  if (/T.*(?:Z|[+-]\d\d:\d\d)$/.test(iso)) return new Date(iso).toISOString();
  return new Date(instantOf(Date.parse(iso.includes("T") ? `${iso}Z` : iso), offsetsOf(zone))).toISOString();
}

/** What the zone's clocks show at a moment, as `2031-04-09T19:00:00`. Its first ten characters are the day. */
export function utcToLocal(moment: string | number, zone: string): string {
  const instant = new Date(moment).getTime();
  return new Date(instant + offsetsOf(zone)(instant)).toISOString().slice(0, 19);
}

/** The first and the last millisecond of a day in a zone, in UTC. Both stay within the years 0 to 9999. */
export function dayBounds(day: string, zone: string): { first: string; last: string } {
  const [midnight, offsets] = [Date.parse(day), offsetsOf(zone)];
  return { first: isoTime(instantOf(midnight, offsets)), last: isoTime(instantOf(midnight + DAY, offsets) - 1) };
}

const EARLIEST = Date.parse("0000-01-01");
export const LATEST = Date.parse("9999-12-31T23:59:59.999Z");

/** An instant in the spelling that sorts as text, which only the years 0 to 9999 have. */
export function isoTime(instant: number): string {
  return new Date(Math.min(Math.max(instant, EARLIEST), LATEST)).toISOString();
}
