import type { Rule } from "./rule.ts";
import { midnightOf } from "./written-time.ts";
import { DAY, LATEST } from "./zone.ts";

const [SECOND, MINUTE, HOUR, WEEK] = [1000, 60_000, 3_600_000, 7 * DAY];
const LENGTHS = { SECONDLY: SECOND, MINUTELY: MINUTE, HOURLY: HOUR, DAILY: DAY, WEEKLY: WEEK };

/** How many more candidate days and times may be tried. It bounds a rule that never ends and never matches. */
export interface Budget {
  steps: number;
}

function monthStart(months: number): number {
  return new Date(0).setUTCFullYear(0, months, 1);
}

function monthOf(wall: number): number {
  const date = new Date(wall);
  return date.getUTCFullYear() * 12 + date.getUTCMonth();
}

function weekStartOf(wall: number, { weekStart }: Rule): number {
  return midnightOf(wall) - ((new Date(wall).getUTCDay() - weekStart + 7) % 7) * DAY;
}

/** The seconds, days, months or other periods of a rule's frequency, numbered from the one that holds `start`. */
function periodsOf(rule: Rule, start: number): { numberAt(wall: number): number; startOf(number: number): number } {
  if (rule.frequency === "MONTHLY" || rule.frequency === "YEARLY") {
    const months = rule.frequency === "YEARLY" ? 12 : 1;
    const first = Math.floor(monthOf(start) / months);
    return {
      numberAt: (wall) => Math.floor(monthOf(wall) / months) - first,
      startOf: (number) => monthStart((first + number) * months),
    };
  }
  const length = LENGTHS[rule.frequency];
  const first = length === WEEK ? weekStartOf(start, rule) : Math.floor(start / length) * length;
  return { numberAt: (wall) => Math.floor((wall - first) / length), startOf: (number) => first + number * length };
}

/** A rule that names no day takes it from the start. */
function withDayOf(rule: Rule, start: number): Rule {
  if (rule.BYDAY || rule.BYMONTHDAY || rule.BYYEARDAY) return rule;
  const date = new Date(start);
  const BYMONTHDAY = [date.getUTCDate()];
  if (rule.frequency === "WEEKLY" || rule.BYWEEKNO) return { ...rule, BYDAY: [{ weekday: date.getUTCDay(), nth: 0 }] };
  if (rule.frequency === "YEARLY") return { BYMONTH: [date.getUTCMonth() + 1], ...rule, BYMONTHDAY };
  return rule.frequency === "MONTHLY" ? { ...rule, BYMONTHDAY } : rule;
}

/**
 * The day's ordinal within its month or year, in units of `step` (a day or a week): from the start, and as a negative
 * number from the end.
 */
function ordinalsOf(day: number, months: 1 | 12, step: number): number[] {
  const first = Math.floor(monthOf(day) / months) * months;
  return [Math.floor((day - monthStart(first)) / step) + 1, -Math.ceil((monthStart(first + months) - day) / step)];
}

function matchesDay(rule: Rule, day: number): boolean {
  const date = new Date(day);
  const allows = (list: number[] | undefined, at: number, months: 1 | 12, step: number): boolean =>
    !list || ordinalsOf(at, months, step).some((place) => list.includes(place));
  const isCounted = rule.frequency === "MONTHLY" || rule.frequency === "YEARLY";
  const within = rule.frequency === "YEARLY" && !rule.BYMONTH ? 12 : 1;
  return (
    (rule.BYMONTH?.includes(date.getUTCMonth() + 1) ?? true) &&
    (rule.BYDAY?.some(
      ({ weekday, nth }) => weekday === date.getUTCDay() && (!nth || !isCounted || allows([nth], day, within, WEEK)),
    ) ??
      true) &&
    allows(rule.BYMONTHDAY, day, 1, DAY) &&
    allows(rule.BYYEARDAY, day, 12, DAY) &&
    // A week belongs to the year that holds its fourth day.
    (!rule.BYWEEKNO || allows(rule.BYWEEKNO, weekStartOf(day, rule) + 3 * DAY, 12, WEEK))
  );
}

/**
 * Applies BYHOUR, BYMINUTE and BYSECOND as in RFC 5545: a unit shorter than the period expands it into several `times`,
 * and any other limits it, as one of the `filters`.
 */
function clockOf(
  rule: Rule,
  start: number,
  period: number,
): { times: number[]; filters: [number, number, number[]][] } {
  const parts = [
    [HOUR, 24, rule.BYHOUR],
    [MINUTE, 60, rule.BYMINUTE],
    [SECOND, 60, rule.BYSECOND],
  ] as const;
  let times = [(start - midnightOf(start)) % SECOND];
  const filters: [number, number, number[]][] = [];
  for (const [unit, count, list] of parts) {
    const values = list ?? [Math.floor((start - midnightOf(start)) / unit) % count];
    if (unit < period) times = times.flatMap((time) => values.map((value) => time + value * unit));
    else if (list) filters.push([unit, count, list]);
  }
  return { times, filters };
}

/**
 * The last wall time of a rule with a COUNT, if arithmetic can give it: the frequency has a fixed length and there is
 * no BY part.
 */
export function evenEndOf(rule: Rule, start: number): number | undefined {
  const { count, frequency, interval } = rule;
  const isFiltered = Object.entries(rule).some(([part, value]) => part.startsWith("BY") && value);
  if (!count || isFiltered || frequency === "MONTHLY" || frequency === "YEARLY") return undefined;
  return Math.min(start + (count - 1) * interval * LENGTHS[frequency], LATEST);
}

/**
 * The wall times that a rule gives from `from` to `to`, in order. It skips ahead to `from` unless a COUNT makes it
 * enumerate from the start, and stops early once the budget is spent. `UNTIL` is left to the caller, who knows the
 * zone.
 */
export function* expandRule(written: Rule, start: number, from: number, to: number, budget: Budget): Generator<number> {
  if (budget.steps < 0) return;
  const evenEnd = evenEndOf(written, start);
  const rule = withDayOf(evenEnd === undefined ? written : { ...written, count: undefined }, start);
  const { numberAt, startOf } = periodsOf(rule, start);
  const length = Math.min(startOf(1) - startOf(0), DAY);
  const { times, filters } = clockOf(rule, start, length);
  budget.steps -= times.length;
  const firstFrom = (wall: number): number => Math.ceil(numberAt(wall) / rule.interval) * rule.interval;
  const last = Math.min(to, evenEnd ?? LATEST);
  let left = rule.count ?? Number.POSITIVE_INFINITY;
  let number = rule.count || from <= start ? 0 : firstFrom(from);
  while (startOf(number) <= last && budget.steps >= 0) {
    const [begins, ends] = [startOf(number), startOf(number + 1)];
    number += rule.interval;
    const bases: number[] = [];
    for (let base = begins; base < ends; base += length) {
      budget.steps--;
      const day = midnightOf(base);
      const missed = matchesDay(rule, day)
        ? filters.find(([unit, count, list]) => !list.includes(Math.floor((base - day) / unit) % count))?.[0]
        : DAY;
      if (missed === undefined) bases.push(base);
      else if (missed > length) number = firstFrom((Math.floor(base / missed) + 1) * missed);
    }
    const total = bases.length * times.length;
    const chosen =
      rule.BYSETPOS &&
      [...new Set(rule.BYSETPOS.map((place) => (place > 0 ? place - 1 : total + place)))]
        .filter((index) => index >= 0 && index < total)
        .sort((a, b) => a - b);
    budget.steps -= rule.BYSETPOS?.length ?? 0;
    for (let at = 0; at < (chosen?.length ?? total) && --budget.steps >= 0; at++) {
      const index = chosen?.[at] ?? at;
      const wall = (bases[Math.floor(index / times.length)] ?? 0) + (times[index % times.length] ?? 0);
      if (wall < start) continue;
      if (wall > last) return;
      if (wall >= from) yield wall;
      if (--left === 0) return;
    }
  }
}
