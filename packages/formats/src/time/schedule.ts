import { FormatError, quote } from "../format-error.ts";
import { isObject, type Metadata } from "../records.ts";
import { definedOffsets } from "./defined-zone.ts";
import { longFormOf } from "./recurrence.ts";
import { type Rule, readRule } from "./rule.ts";
import { dayMeantBy, instantIn, readTime, type WrittenTime } from "./written-time.ts";
import { DAY, instantOf, isZone, type Offsets, offsetsOf } from "./zone.ts";

/** Two instants or, if `allDay`, two midnights as wall times. The end is exclusive. */
export interface Period {
  start: number;
  end: number;
  allDay: boolean;
}

export interface Change extends Period {
  from: number;
  title?: string;
  location?: string;
  description?: string;
  andLater: boolean;
}

/** Its times are instants or, for an all-day event, midnights as wall times. */
export interface Series {
  /** Each with the last start that its UNTIL allows. */
  rules: { rule: Rule; until: number }[];
  cancelledRules: Series["rules"];
  added: number[];
  cancelled: Set<number>;
  /** As wall times. */
  cancelledDays: Set<number>;
  moved: Change[];
}

/** When an event takes place, read from its metadata. */
export interface Schedule extends Period {
  /** The zone in which the series repeats, and its start as a wall time there. */
  offsets: Offsets;
  wall: number;
  series?: Series;
  /** Why its `recurrence` could not be read, in which case it takes place once. */
  fault?: string;
}

const UTC = offsetsOf("UTC");
const MAX_RULES = 20;

/**
 * Times are read in the zone `clocks`. If only one end is a date, that is read in the zone `days`. An end date is
 * inclusive.
 */
function periodOf(start: WrittenTime, end: WrittenTime, clocks: Offsets, days: Offsets): Period {
  if (start.isDate && end.isDate) return { start: start.wall, end: Math.max(start.wall, end.wall) + DAY, allDay: true };
  const first = instantIn(start, start.isDate ? days : clocks);
  const last = end.isDate ? instantOf(end.wall + DAY, days) : instantIn(end, clocks);
  return { start: first, end: Math.max(first, last), allDay: false };
}

function listOf(value: unknown): unknown[] {
  return [value ?? []].flat();
}

function timeOf(value: unknown): WrittenTime {
  const time = readTime(value);
  if (!time) throw new FormatError(`${quote(value)} is not a date or a time.`);
  return time;
}

function seriesOf(given: ReturnType<typeof longFormOf>, first: Schedule, days: Offsets): Series {
  const { allDay, offsets, wall } = first;
  const timeOfDay = ((wall % DAY) + DAY) % DAY;
  const startAt = (time: WrittenTime): number => {
    if (allDay) return dayMeantBy(time);
    return time.isDate ? instantOf(time.wall + timeOfDay, offsets) : instantIn(time, offsets);
  };
  const ruleOf = (text: unknown): Series["rules"][number] => {
    const rule = readRule(String(text));
    const { until } = rule;
    // RFC 5545 has the times of day in an all-day event's rule ignored.
    if (allDay) Object.assign(rule, { BYHOUR: undefined, BYMINUTE: undefined, BYSECOND: undefined });
    if (!until) return { rule, until: Number.POSITIVE_INFINITY };
    return { rule, until: until.isDate && !allDay ? instantOf(until.wall + DAY, offsets) - 1 : startAt(until) };
  };
  const changeOf = (entry: unknown): Change => {
    const moved = isObject(entry) ? entry : { from: entry };
    const from = startAt(timeOf(moved.from));
    const start = moved.startTime ? timeOf(moved.startTime) : { wall: from, isDate: allDay, offset: 0 };
    const period = periodOf(start, moved.endTime ? timeOf(moved.endTime) : start, offsets, days);
    if (!moved.endTime && period.allDay === allDay) period.end = period.start + first.end - first.start;
    const [title, location, description] = [moved.title, moved.location, moved.description].map((text) =>
      typeof text === "string" ? text : undefined,
    );
    return { ...period, from, title, location, description, andLater: moved.andLater === true };
  };
  if (listOf(given.rule).length + listOf(given.cancelledRule).length > MAX_RULES) {
    throw new FormatError(`A series may have at most ${MAX_RULES} rules.`);
  }
  const cancelled = listOf(given.cancelled).map(timeOf);
  return {
    rules: listOf(given.rule).map(ruleOf),
    cancelledRules: listOf(given.cancelledRule).map(ruleOf),
    added: listOf(given.added).map(timeOf).map(startAt),
    cancelled: new Set(cancelled.map(startAt)),
    cancelledDays: new Set(cancelled.filter(({ isDate }) => isDate).map((day) => day.wall)),
    moved: listOf(given.moved).map(changeOf),
  };
}

/**
 * Reads `startTime`, `endTime`, `timezone` and `recurrence`, and gives nothing for an event without a time. Metadata is
 * free-form, so a zone that is not known counts as none. `ownerZone` says when days begin.
 */
export function scheduleOf(metadata: Metadata, ownerZone: string): Schedule | undefined {
  const start = readTime(metadata.startTime ?? metadata.endTime);
  if (!start) return undefined;
  const end = readTime(metadata.endTime) ?? start;
  const days = offsetsOf(ownerZone);
  const once = (zone?: Offsets): Schedule => {
    const period = periodOf(start, end, zone ?? UTC, days);
    const offsets = period.allDay ? UTC : (zone ?? (start.isDate ? days : () => start.offset ?? 0));
    const wall = start.offset === undefined ? start.wall : period.start + offsets(period.start);
    return { ...period, offsets, wall };
  };
  const named = isZone(metadata.timezone) ? offsetsOf(metadata.timezone) : undefined;
  if (!metadata.recurrence) return once(named);
  try {
    const given = longFormOf(metadata.recurrence);
    const first = once(named ?? (given.zone ? definedOffsets(given.zone) : undefined));
    return { ...first, series: seriesOf(given, first, days) };
  } catch (error) {
    if (error instanceof FormatError) return { ...once(named), fault: error.message };
    throw error;
  }
}
