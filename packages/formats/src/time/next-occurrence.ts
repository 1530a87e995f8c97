import { isObject, type Metadata } from "../records.ts";
import { occurrencesIn } from "./occurrences.ts";
import { type Schedule, scheduleOf } from "./schedule.ts";
import { DAY, dayBounds, LATEST } from "./zone.ts";

const COUNT = /(?<=\bCOUNT=)\d+/i;
/** The most skipped occurrences that are counted, to reduce a rule's COUNT. */
const MAX_PASSED = 100_000;

function beginningOf({ start, allDay }: Schedule, zone: string): number {
  return allDay ? Date.parse(dayBounds(new Date(start).toISOString().slice(0, 10), zone).first) : start;
}

/** The same recurrence in the same form, with each line of its rules passed through `change`. */
function mapRules(recurrence: unknown, change: (rule: string) => string): unknown {
  if (typeof recurrence === "string") return recurrence.replace(/[^\r\n]+/g, change);
  if (Array.isArray(recurrence)) return recurrence.map((rule) => mapRules(rule, change));
  return isObject(recurrence) && recurrence.rule
    ? { ...recurrence, rule: mapRules(recurrence.rule, change) }
    : recurrence;
}

/**
 * Starts a series anew at its first occurrence that is later than its start and not before `notBefore`. A rule's COUNT
 * drops by those that are left behind, so the series still ends where it did. Gives nothing if there is none.
 */
export function advanceSeries(
  series: Metadata,
  notBefore: number,
  zone: string,
): { startTime: string; recurrence: unknown } | undefined {
  const schedule = scheduleOf(series, zone);
  if (!schedule?.series) return undefined;
  const first = beginningOf(schedule, zone);
  const from = Math.max(first + 1, notBefore);
  // An all-day occurrence that is under way at `from` is in the range too, so two are asked for.
  const { occurrences } = occurrencesIn(schedule, { from, to: LATEST - 2 * DAY, zone }, 2);
  const next = occurrences.find(({ begins }) => begins >= from);
  if (!next) return undefined;
  const recurrence = mapRules(series.recurrence, (rule) =>
    rule.replace(COUNT, (count) => {
      const alone = scheduleOf({ ...series, recurrence: rule }, zone);
      if (!alone || count === "0") return count;
      const passed = occurrencesIn(alone, { from: first, to: next.begins, zone }, MAX_PASSED).occurrences.length;
      return String(Math.max(1, Number(count) - passed));
    }),
  );
  return { startTime: next.start, recurrence };
}
