import { type Clock, readClock, splitClock } from "../fit/clock.ts";
import { readDate } from "../fit/dates.ts";
import { readStatus } from "../fit/vocabulary.ts";
import { quote } from "../format-error.ts";
import { isZone } from "../time/zone.ts";
import { type Cells, readTick } from "./cells.ts";
import { readDuration } from "./duration.ts";
import { type Heading, hasAny } from "./headings.ts";
import type { RowFields } from "./known-columns.ts";

/** The fields of tasks and events. Dates stay text here, since only the whole file shows whether the day comes first. */

const TIME_RANGE = /^(.{1,12}?) ?(?:[-–—]|to|bis) ?(\d.{0,20})$/;

export function isDate(cell: string): boolean {
  const { iso, ambiguous } = readDate(cell);
  return iso !== undefined || ambiguous === true;
}

/** Two dates in one cell, as Notion writes them with an arrow, and people with a dash. */
export function dateRangeIn(cell = ""): string[] | undefined {
  const ends = cell.split(/ (?:[→–—-]|to) /, 3);
  return ends.length === 2 && ends.every(isDate) ? ends : undefined;
}

function dayOf(text: string): string {
  return splitClock(text)?.day || text;
}

function atTime(day: string | undefined, clock: Clock | undefined): string | undefined {
  return day && clock ? `${dayOf(day)} ${clock.time} ${clock.offset ?? clock.zone ?? ""}`.trim() : day;
}

/** Either of `Start` and `Start Time` may hold a day or a time of day, so the value decides. */
function takeMoment(cells: Cells, ...columns: Heading[]): { day?: string; clock?: Clock } {
  const timed = columns.find((column) => readClock(cells.peek(column) ?? ""));
  const clock = readClock(cells.take(timed) ?? "");
  const dated = columns.filter((column) => isDate(cells.peek(column) ?? ""));
  const best = dated.find((column) => splitClock(cells.peek(column) ?? "")?.clock) ?? dated[0];
  // Take a cell that is no date too, so that it is reported later.
  const column = best ?? columns.find((column) => column !== "time" && cells.peek(column));
  return { day: column && cells.takeDate(column), clock };
}

function takeZone(cells: Cells): string | undefined {
  return isZone(cells.peek("timezone")) ? cells.peek("timezone") : undefined;
}

/** A column such as `Done` holds a tick, or the day on which it was done. */
function statusOf(cells: Cells): string | undefined {
  const mark = cells.peek("done");
  const tick = readTick(mark);
  const written = cells.take("status");
  const isDone = tick ?? isDate(mark ?? "");
  if (written !== undefined) {
    const ticked = readStatus(written) ? undefined : readTick(written);
    return ticked === undefined ? written : ticked ? "done" : "todo";
  }
  if (tick !== undefined) cells.take("done");
  // Outlook's "% Complete" runs from 0.000 to 1.000.
  if (isDone || /^(?:1[.,]0+|100 ?%?)$/.test(mark ?? "")) return "done";
  return hasAny(cells.headings, "done") ? (readStatus(mark) ?? "todo") : undefined;
}

export function taskFields(cells: Cells, takesAnyDate: boolean): RowFields {
  const isPlainDate = takesAnyDate && !hasAny(cells.headings, "dueDate");
  const { day, clock } = isPlainDate ? takeMoment(cells, "date", "time") : takeMoment(cells, "dueDate", "dueTime");
  if (clock && !day) cells.giveBack("time", "dueDate", "dueTime");
  return {
    timezone: takeZone(cells),
    isJoined: clock !== undefined && day !== undefined,
    metadata: { status: statusOf(cells), priority: cells.take("priority"), dueDate: atTime(day, clock) },
  };
}

/** `9:00-10:30`, or `2-3:30pm`. The start takes the end's am or pm, unless that would put it after the end. */
function takeTimeRange(cells: Cells): [Clock, Clock] | undefined {
  const [, from = "", to = ""] = TIME_RANGE.exec(cells.peek("time") ?? "") ?? [];
  const end = readClock(to);
  const half = /[ap]\.?m?\.?$/i.exec(to)?.[0];
  const guesses = half ? [from + half, `${from}am`, from] : [from, `${from}:00`];
  const starts = guesses.flatMap((guess) => readClock(guess) ?? []);
  const start = starts.find(({ time }) => time <= (end?.time ?? "")) ?? starts[0];
  return start && end && cells.take("time") ? [start, end] : undefined;
}

/** The cell stays in the metadata too, since a day with no time of day can have a duration but no end. */
function durationOf(cells: Cells): RowFields {
  const { column, unit } = cells.headings.duration ?? {};
  const written = cells.peek(column);
  if (written === undefined || /^all.day$/i.test(written)) return {};
  const duration = readDuration(written, unit);
  if (duration !== undefined) return { duration };
  return {
    warnings: [`The duration ${quote(written)} is not one such as "90 min" or "1:30", so the event has no end.`],
  };
}

export function eventFields(cells: Cells): RowFields {
  const range = takeTimeRange(cells);
  const [firstDay, lastDay] = dateRangeIn(cells.peek("date")) ?? [];
  if (firstDay) cells.take("date");
  const start = takeMoment(cells, "startDate", "startTime", "date", "time");
  const end = takeMoment(cells, "endDate", "endTime");
  start.day ??= firstDay;
  end.day ??= lastDay;
  const [from, to] = range ?? [start.clock, end.clock];
  const tick = readTick(cells.peek("allDay"));
  if (tick !== undefined) cells.take("allDay");
  const location = cells.take("location");
  if (!start.day && (from || (to && !end.day))) {
    cells.giveBack("startDate", "startTime", "date", "time", "endDate", "endTime");
    return { metadata: { location } };
  }
  if (tick && start.day) {
    const [first, last] = [dayOf(start.day), end.day && dayOf(end.day)];
    // Outlook ends such an event at the midnight after its last day.
    const endsAtMidnight = (to ?? splitClock(end.day ?? "")?.clock)?.time === "00:00:00";
    const endShift = endsAtMidnight && last !== first ? -1 : 0;
    const length = last ? {} : durationOf(cells);
    return { ...length, isJoined: true, endShift, metadata: { startTime: first, endTime: last, location } };
  }
  const opens = from ?? splitClock(start.day ?? "")?.clock;
  const endsSameDay = end.day === undefined || end.day === start.day;
  const endTime = from && !to && endsSameDay ? undefined : atTime(end.day ?? (to && start.day), to);
  return {
    ...(endTime ? {} : durationOf(cells)),
    timezone: takeZone(cells),
    isJoined: (from ?? to) !== undefined,
    endShift: end.day === undefined && opens && to && to.time < opens.time ? 1 : 0,
    metadata: { startTime: atTime(start.day, from), endTime, location },
  };
}
