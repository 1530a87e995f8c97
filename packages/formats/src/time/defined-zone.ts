import { FormatError } from "../format-error.ts";
import { isObject } from "../records.ts";
import { expandRule } from "./expand-rule.ts";
import { readRule } from "./rule.ts";
import { instantIn, readOffset, readTime } from "./written-time.ts";
import { DAY, type Offsets } from "./zone.ts";

/** A STANDARD or DAYLIGHT part of a VTIMEZONE: when the clocks change, by the old clock, and between which offsets. */
export interface Observance {
  start: string;
  from: string;
  to: string;
  rule?: string;
  dates?: string[];
}

const YEAR = 365 * DAY;
const MAX_OBSERVANCES = 500;
const INVALID = "A time zone's definition is invalid.";

/** Gives the last onset at or before an instant. */
function onsetsOf(observance: unknown): { from: number; to: number; first: number; lastBy(instant: number): number } {
  const given = isObject(observance) ? observance : {};
  const [start, from, to] = [readTime(given.start), readOffset(given.from), readOffset(given.to)];
  const rule = typeof given.rule === "string" ? readRule(given.rule) : undefined;
  if (!start || from === undefined || to === undefined || (rule && rule.frequency !== "YEARLY")) {
    throw new FormatError(INVALID);
  }
  const dates = [start, ...[given.dates].flat().flatMap((date) => readTime(date) ?? [])];
  const listed = dates.map((date) => instantIn(date, () => from));
  const until = rule?.until ? instantIn(rule.until, () => from) : Number.POSITIVE_INFINITY;
  const byYear = new Map<number, number[]>();
  // One budget for all the years that are asked for, so that no definition can cost more.
  const budget = { steps: 200_000 };
  const ruled = (instant: number): number[] => {
    const year = Math.floor(Math.min(instant, until) / YEAR);
    const walls = rule ? expandRule(rule, start.wall, (year - 2) * YEAR, (year + 2) * YEAR, budget) : [];
    const onsets = byYear.get(year) ?? [...walls].slice(0, 50).map((wall) => wall - from);
    byYear.set(year, onsets);
    return onsets.filter((onset) => onset <= until);
  };
  const lastBy = (instant: number): number =>
    listed.concat(ruled(instant)).reduce((last, onset) => (onset <= instant && onset > last ? onset : last), -Infinity);
  return { from, to, first: start.wall, lastBy };
}

/** The offsets of a zone that a calendar defines for itself. Throws a {@link FormatError} if it cannot be read. */
export function definedOffsets(observances: unknown): Offsets {
  if (!Array.isArray(observances) || observances.length === 0 || observances.length > MAX_OBSERVANCES) {
    throw new FormatError(INVALID);
  }
  const parts = observances.map(onsetsOf).sort((a, b) => a.first - b.first);
  return (instant) => {
    let [latest, offset] = [Number.NEGATIVE_INFINITY, parts[0]?.from ?? 0];
    for (const { to, lastBy } of parts) {
      const onset = lastBy(instant);
      if (onset > latest) [latest, offset] = [onset, to];
    }
    return offset;
  };
}
