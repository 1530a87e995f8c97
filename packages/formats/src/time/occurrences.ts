import { type Budget, evenEndOf, expandRule } from "./expand-rule.ts";
import type { Change, Period, Schedule, Series } from "./schedule.ts";
import { isoDay, midnightOf } from "./written-time.ts";
import { DAY, instantOf, isoTime, LATEST, type Offsets, offsetsOf } from "./zone.ts";

/** Enough to count a daily series through two centuries. */
const MAX_STEPS = 200_000;

/** The instants from `from` up to, but without, `to`. An all-day event fills its days in `zone`. */
export interface TimeRange {
  from: number;
  to: number;
  zone: string;
}

export interface Occurrence {
  /** In UTC, or dates if `allDay`. The end is exclusive. */
  start: string;
  end: string;
  allDay: boolean;
  /** The instant at which it starts in the range's zone. */
  begins: number;
  /** Given where this occurrence has its own. */
  title?: string;
  location?: string;
}

type Found = Period & Pick<Change, "title" | "location">;

/**
 * The least or the greatest UTC offset within a day of an instant, so that a range of wall times covers a DST change.
 */
function offsetNear(pick: typeof Math.min, offsets: Offsets, instant: number): number {
  return pick(offsets(instant - DAY), offsets(instant + DAY));
}

/** The starts that one of the rules gives between two instants, or a little outside them. */
function* startsBy(
  { rule, until }: Series["rules"][number],
  { wall, offsets }: Schedule,
  [from, to]: [number, number],
  budget: Budget,
): Generator<number> {
  const last = Math.min(to, until, LATEST);
  if (last < from) return;
  const [earliest, latest] = [from + offsetNear(Math.min, offsets, from), last + offsetNear(Math.max, offsets, last)];
  for (const time of expandRule(rule, wall, earliest, latest, budget)) {
    const start = instantOf(time, offsets);
    // Looking up a zone's offset costs about as much as ten steps.
    budget.steps -= 10;
    if (start <= until) yield start;
  }
}

/**
 * The series split at each RANGE=THISANDFUTURE change. Each part has its own times, and applies between `from` and
 * `to`.
 */
function partsOf(schedule: Schedule, { moved }: Series): (Found & { from: number; to: number })[] {
  const changes = moved.filter(({ andLater, allDay }) => andLater && allDay === schedule.allDay);
  const { start, end, allDay } = schedule;
  const parts = [{ start, end, allDay, from: start }, ...changes.sort((a, b) => a.from - b.from)];
  return parts.map((part, at) => ({ ...part, to: parts[at + 1]?.from ?? Number.POSITIVE_INFINITY }));
}

/** Lists of the series' periods near the range. Each list is in order, so that its reader may stop early. */
function* listsOf(schedule: Schedule, series: Series, range: TimeRange, budget: Budget): Generator<Iterable<Found>> {
  const { offsets, allDay } = schedule;
  const wallAt = (instant: number): number => instant + offsets(instant);
  const isCancelled = (start: number): boolean =>
    series.cancelled.has(start) ||
    (series.cancelledDays.size > 0 && series.cancelledDays.has(midnightOf(wallAt(start))));
  for (const change of series.moved) if (!isCancelled(change.from)) yield [change];
  const taken = new Set(series.moved.map(({ from }) => from));
  const listed = [schedule.start, ...series.added].sort((a, b) => a - b);
  for (const [at, part] of partsOf(schedule, series).entries()) {
    const [shift, length] = [wallAt(part.start) - wallAt(part.from), part.end - part.start];
    const margin = allDay || shift !== 0 ? DAY : 0;
    const from = Math.max(range.from - length - shift - margin, at === 0 ? -LATEST : part.from);
    const near: [number, number] = [from, Math.min(range.to - shift + margin, part.to - 1)];
    const ruledOut = new Set(series.cancelledRules.flatMap((rule) => [...startsBy(rule, schedule, near, budget)]));
    function* periods(starts: Iterable<number>): Generator<Found> {
      for (const given of starts) {
        if (given < near[0] || given > near[1] || taken.has(given) || ruledOut.has(given) || isCancelled(given))
          continue;
        taken.add(given);
        const start = shift === 0 ? given : instantOf(wallAt(given) + shift, offsets);
        yield { ...part, start, end: start + length };
      }
    }
    yield periods(listed);
    for (const rule of series.rules) yield periods(startsBy(rule, schedule, near, budget));
  }
}

/** The first `most` occurrences that overlap the range, in order. `isCut` if there are, or may be, more. */
export function occurrencesIn(
  schedule: Schedule,
  range: TimeRange,
  most: number,
): { occurrences: Occurrence[]; isCut: boolean } {
  const days = offsetsOf(range.zone);
  const budget = { steps: MAX_STEPS };
  const found: Occurrence[] = [];
  const lists = schedule.series ? listsOf(schedule, schedule.series, range, budget) : [[schedule as Found]];
  for (const list of lists) {
    const before = found.length;
    for (const { start, end, allDay, title, location } of list) {
      const [begins, ends] = allDay ? [instantOf(start, days), instantOf(end, days)] : [start, end];
      if (begins >= range.to || (ends <= range.from && begins < range.from)) continue;
      const write = allDay ? isoDay : isoTime;
      if (found.push({ start: write(start), end: write(end), allDay, begins, title, location }) - before > most) break;
    }
  }
  found.sort((a, b) => a.begins - b.begins);
  return { occurrences: found.slice(0, most), isCut: found.length > most || budget.steps < 0 };
}

/** The month and day, as `03-22`, of a series that lasts up to a day and takes place on no other, such as a birthday. */
function yearlyDayOf({ start, end, wall }: Schedule, { rules, added, moved }: Series): string | undefined {
  const date = new Date(wall);
  const keepsToIt = ({ rule }: Series["rules"][number]): boolean =>
    rule.frequency === "YEARLY" &&
    !(rule.BYDAY || rule.BYYEARDAY || rule.BYWEEKNO) &&
    (rule.BYMONTH ? rule.BYMONTH.join() === `${date.getUTCMonth() + 1}` : !rule.BYMONTHDAY) &&
    (rule.BYMONTHDAY?.join() ?? `${date.getUTCDate()}`) === `${date.getUTCDate()}`;
  const isYearly = end - start <= DAY && added.length + moved.length === 0 && rules.every(keepsToIt);
  return isYearly ? isoDay(wall).slice(5) : undefined;
}

/**
 * Bounds that contain every occurrence, give or take a zone's offset. A rule with no end, or one too far to compute,
 * ends in the year 9999.
 */
export function extentOf(schedule: Schedule): { first: number; last: number; yearlyOn?: string } {
  const { start, end, wall, series } = schedule;
  if (!series) return { first: start, last: end };
  const budget = { steps: MAX_STEPS };
  const lastStarts = series.rules.map(({ rule, until }) => {
    if (!rule.count) return until;
    let last = evenEndOf(rule, wall);
    if (last === undefined) for (last of expandRule(rule, wall, wall, LATEST, budget));
    return Math.min(until, budget.steps < 0 ? LATEST : (last ?? wall));
  });
  const starts = [start, ...series.added, ...lastStarts].sort((a, b) => a - b);
  const [firstStart, lastStart] = [starts[0] ?? start, starts.at(-1) ?? start];
  let [first, last] = [firstStart, lastStart + end - start];
  for (const change of series.moved) {
    first = Math.min(first, change.start);
    last = Math.max(last, change.end + (change.andLater ? Math.max(0, lastStart - change.from) : 0));
  }
  return { first, last: Math.min(last, LATEST), yearlyOn: yearlyDayOf(schedule, series) };
}
