import { line, parameter, textLines } from "../content-lines/write-lines.ts";
import { digest } from "../fit/generated-ids.ts";
import { isObject, type Metadata } from "../records.ts";
import type { Observance } from "../time/defined-zone.ts";
import { occurrencesIn } from "../time/occurrences.ts";
import { writeRule } from "../time/rule.ts";
import type { Change, Period, Schedule, Series } from "../time/schedule.ts";
import { DAY, instantOf, isZone, offsetsOf } from "../time/zone.ts";
import { basicTime, observancesOf } from "./write-zone.ts";

/** A zone that an event's lines name, and how to describe it from a year on. */
export interface UsedZone {
  tzid: string;
  describe(firstYear: number): Observance[];
}

export function zoneOf({ timezone, recurrence }: Metadata, schedule: Schedule): UsedZone | undefined {
  if (schedule.allDay) return undefined;
  if (isZone(timezone)) {
    return /^utc$/i.test(timezone)
      ? undefined
      : { tzid: timezone, describe: (year) => observancesOf(offsetsOf(timezone), year) };
  }
  if (!schedule.series) return undefined;
  const defined = isObject(recurrence) ? (recurrence.zone as Observance[] | undefined) : undefined;
  if (!defined && schedule.wall === schedule.start) return undefined;
  // A series whose start has a fixed UTC offset needs a zone with that offset, since its rule's weekdays are local.
  const observances = defined ?? observancesOf(schedule.offsets, new Date(schedule.start).getUTCFullYear());
  return { tzid: `Zone-${digest(JSON.stringify(observances)).slice(0, 8)}`, describe: () => observances };
}

export function dateLine(name: string, midnight: number): string {
  return line(`${name};VALUE=DATE`, basicTime(midnight).slice(0, 8));
}

/** The lines that say when an event takes place, and those of each occurrence that differs. */
export function timeLines(
  schedule: Schedule,
  zone: UsedZone | undefined,
): { own: string[]; overrides: { change: Change; lines: string[] }[] } {
  const { offsets, series } = schedule;
  const timeLine = (name: string, time: number, allDay = schedule.allDay): string => {
    if (allDay) return dateLine(name, time);
    const wall = time === schedule.start ? schedule.wall : time + offsets(time);
    // When DST ends an hour repeats, and a local time means the first of the two. Write the second in UTC.
    if (!zone || instantOf(wall, offsets) !== time) return line(name, `${basicTime(time)}Z`);
    return line(name + parameter("TZID", zone.tzid), basicTime(wall));
  };
  const periodLines = ({ start, end, allDay }: Period): string[] => [
    timeLine("DTSTART", start, allDay),
    end > start ? timeLine("DTEND", end, allDay) : "",
  ];
  if (!series) return { own: periodLines(schedule), overrides: [] };
  const ruleLine = (name: string, { rule, until }: Series["rules"][number]): string => {
    const last = rule.until && (schedule.allDay ? basicTime(until).slice(0, 8) : `${basicTime(until)}Z`);
    return line(name, writeRule(rule, last));
  };
  const own = [
    ...periodLines(schedule),
    ...series.rules.map((rule) => ruleLine("RRULE", rule)),
    ...series.cancelledRules.map((rule) => ruleLine("EXRULE", rule)),
    ...series.added.map((start) => timeLine("RDATE", start)),
    ...[...cancelledStarts(schedule, series)].map((start) => timeLine("EXDATE", start)),
  ];
  const overrides = series.moved.map((change) => {
    const id = timeLine(change.andLater ? "RECURRENCE-ID;RANGE=THISANDFUTURE" : "RECURRENCE-ID", change.from);
    return { change, lines: [id, ...periodLines(change)] };
  });
  return { own, overrides };
}

/** An EXDATE is of the same kind as the start, so a cancelled day is spelt out as the times on it. */
function cancelledStarts(schedule: Schedule, series: Series): Set<number> {
  if (schedule.allDay) return series.cancelled;
  const whole = { ...series, cancelled: new Set<number>(), cancelledDays: new Set<number>(), moved: [] };
  const starts = [...series.cancelledDays].flatMap((day) => {
    const range = { from: instantOf(day, schedule.offsets), to: instantOf(day + DAY, schedule.offsets), zone: "UTC" };
    const { occurrences } = occurrencesIn({ ...schedule, end: schedule.start, series: whole }, range, 100);
    return occurrences.map(({ begins }) => begins);
  });
  return new Set([...series.cancelled, ...starts]);
}

export function eventStateLines({ status, showAs }: Metadata): string {
  const known = status === "cancelled" || status === "tentative" ? status.toUpperCase() : undefined;
  return textLines("STATUS", known) + textLines("TRANSP", showAs === "free" ? "TRANSPARENT" : undefined);
}
