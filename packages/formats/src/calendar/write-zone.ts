import { component, escapeText, line } from "../content-lines/write-lines.ts";
import type { Observance } from "../time/defined-zone.ts";
import { readRule, WEEKDAYS, writeRule } from "../time/rule.ts";
import { readOffset, readTime } from "../time/written-time.ts";
import { DAY, isoTime, type Offsets } from "../time/zone.ts";

/** The tz database lists no individual transition past 2087, so a rule that still holds in this year gets no UNTIL. */
const LAST_YEAR = 2100;

/** A wall time or an instant as iCalendar spells it, without a `Z`. */
export function basicTime(time: number): string {
  return isoTime(time).slice(0, 19).replace(/[-:]/g, "");
}

function offsetText(offset: number): string {
  return (offset < 0 ? "-" : "+") + basicTime(Math.abs(offset)).slice(9).replace(/00$/, "");
}

/** A zone's offset transitions, found by stepping a week at a time and then bisecting to the second. */
function* changesOf(offsets: Offsets, since: number): Generator<{ at: number; from: number; to: number }> {
  let from = offsets(since);
  for (let week = since; week < Date.UTC(LAST_YEAR + 1, 0); week += 7 * DAY) {
    const to = offsets(week + 7 * DAY);
    if (to === from) continue;
    let [before, at] = [week, week + 7 * DAY];
    while (at - before > 1000) {
      const middle = before + Math.floor((at - before) / 2000) * 1000;
      if (offsets(middle) === from) before = middle;
      else at = middle;
    }
    yield { at, from, to };
    from = to;
  }
}

/**
 * A zone's VTIMEZONE observances from a year on. Transitions that fall on the same weekday of a month in consecutive
 * years become one yearly rule.
 */
export function observancesOf(offsets: Offsets, firstYear: number): Observance[] {
  const since = Date.UTC(Math.min(Math.max(firstYear, 1850), LAST_YEAR - 10) - 1, 0);
  const initial = offsetText(offsets(since));
  const runs: {
    observance: Observance;
    kind: string;
    month: number;
    days: string[];
    year: number;
    last: number;
    count: number;
  }[] = [];
  for (const { at, from, to } of changesOf(offsets, since)) {
    const wall = new Date(at + from);
    const [year, month, weekday] = [wall.getUTCFullYear(), wall.getUTCMonth() + 1, WEEKDAYS[wall.getUTCDay()]];
    const isLast = new Date(at + from + 7 * DAY).getUTCMonth() + 1 !== month;
    const days = [...(isLast ? [`-1${weekday}`] : []), `${Math.ceil(wall.getUTCDate() / 7)}${weekday}`];
    const kind = [from, to, month, basicTime(at + from).slice(9)].join();
    const run = runs.findLast((one) => one.kind === kind && one.year === year - 1);
    const shared = days.filter((day) => run?.days.includes(day));
    if (run && shared.length > 0) Object.assign(run, { days: shared, year, last: at, count: run.count + 1 });
    else {
      const observance = { start: basicTime(at + from), from: offsetText(from), to: offsetText(to) };
      runs.push({ observance, kind, month, days, year, last: at, count: 1 });
    }
  }
  const changes = runs.map(({ observance, month, days, year, last, count }) => {
    const until = year === LAST_YEAR ? "" : `;UNTIL=${basicTime(last)}Z`;
    return count > 1 ? { ...observance, rule: `FREQ=YEARLY;BYMONTH=${month};BYDAY=${days[0]}${until}` } : observance;
  });
  return [{ start: basicTime(since), from: initial, to: initial }, ...changes];
}

export function writeZone(tzid: string, observances: Observance[]): string {
  const parts = observances.map((observance) => {
    const [from = 0, to = 0] = [observance.from, observance.to].map(readOffset);
    const rule = typeof observance.rule === "string" ? readRule(observance.rule) : undefined;
    const until = rule?.until && `${basicTime(rule.until.wall - (rule.until.offset ?? from))}Z`;
    const dates = [observance.dates].flat().flatMap((date) => readTime(date) ?? []);
    return component(to > from ? "DAYLIGHT" : "STANDARD", [
      line("DTSTART", basicTime(readTime(observance.start)?.wall ?? 0)),
      line("TZOFFSETFROM", offsetText(from)),
      line("TZOFFSETTO", offsetText(to)),
      rule ? line("RRULE", writeRule(rule, until)) : "",
      ...dates.map(({ wall }) => line("RDATE", basicTime(wall))),
    ]);
  });
  return component("VTIMEZONE", [line("TZID", escapeText(tzid)), ...parts]);
}
