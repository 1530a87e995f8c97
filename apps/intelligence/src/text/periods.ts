import { en, type ParsedComponents, type ParsedResult } from "chrono-node";
import { DateTime, Info } from "luxon";
import { dayOf, minuteOf } from "./local-time.ts";

/** A time that a text names, in local time. */
export interface Period {
  start: string;
  /** Only where the text names a stretch of time. */
  end: string | null;
  /** The text without those words. */
  rest: string;
}

/** The most of a text that is searched for dates. */
const MAX_CHARACTERS = 5000;
const MONTHS = Info.months("long", { locale: "en" }).map((month) => month.toLowerCase());
const STRETCH = /\b(this|next|last) (weekend|week|month|year)\b/i;
// "May" and "March" are verbs too, so a month needs a word before it or a year after it.
const MONTH = new RegExp(
  `\\b(?:(?:in|for|during|by|until|to|(this|next|last)) |(?=\\w+ \\d{4}))(${MONTHS.join("|")})(?: (\\d{4}))?\\b`,
  "i",
);
const BARE_HOUR = /\bat ([1-9]|1[01])(?::\d\d)?(?=[,.!?]?$|[,.!?] | (?:on|with|in the|to(?:day|morrow|night)|next)\b)/i;
const BARE_DAY = /\b(?:on|by|until) the (\d\d?)(?:st|nd|rd|th)(?=[,.!?]|$| (?:at|with)\b)/i;
/** What chrono takes for a date, but is a length of time or an ordinary word. */
const NOT_A_DATE = /^(for .*|now|sat|sun|wed|(a |the )?(weekend|morning|afternoon|evening|night)|the \w+)$/i;

/**
 * The first time that a text names. Days and hours are chrono's work; it gives a week or a month as a single day, so
 * those are read here. The present month, named without a year, means next year's once fewer than `daysNeeded` are left.
 */
export function findPeriod(written: string, now: DateTime, daysNeeded = 0): Period | undefined {
  const text = spelledOut(written, now);
  const searched = text.slice(0, MAX_CHARACTERS);
  const reference = { instant: now.toJSDate(), timezone: now.offset };
  const exact = en.casual.parse(searched, reference, { forwardDate: !/\b(last|ago|did|was)\b/i.test(searched) });
  const found = exact.find(namesADay);
  if (found) {
    const end = found.end ? localOf(found.end, now) : null;
    return { start: localOf(found.start, now), end, rest: without(text, found.index, found.text) };
  }
  const match = STRETCH.exec(searched) ?? MONTH.exec(searched);
  if (!match) return undefined;
  const [first, last] = STRETCH.test(match[0]) ? stretchOf(match, now) : monthOf(match, now, daysNeeded);
  return { start: dayOf(first), end: dayOf(last), rest: without(text, match.index, match[0]) };
}

/** Makes implied times explicit for chrono: "at 3" is in the afternoon, and "the 20th" is the next one. */
function spelledOut(text: string, now: DateTime): string {
  const isEvening = /\b(dinner|drinks|party|concert|tonight|evening)\b/i.test(text);
  const isMorning = /\b(breakfast|morning|flight)\b/i.test(text);
  return text
    .replace(BARE_HOUR, (words, hour) => (!isMorning && Number(hour) <= (isEvening ? 11 : 6) ? `${words}pm` : words))
    .replace(BARE_DAY, (words, day) => {
      const month = now.plus({ months: Number(day) < now.day ? 1 : 0 });
      return Number(day) <= (month.daysInMonth ?? 0) ? `${words} of ${MONTHS[month.month - 1]}` : words;
    });
}

function namesADay({ text, start }: ParsedResult): boolean {
  const isCertain = (["day", "weekday", "hour"] as const).some((part) => start.isCertain(part));
  return isCertain && !NOT_A_DATE.test(text) && text.replace(STRETCH, "") !== "";
}

function localOf(parts: ParsedComponents, { zone }: DateTime): string {
  const [year, month, day, hour, minute] = (["year", "month", "day", "hour", "minute"] as const).map(
    (part) => parts.get(part) ?? undefined,
  );
  if (!parts.isCertain("hour")) return dayOf(DateTime.fromObject({ year, month, day }, { zone: "UTC" }));
  const time = parts.isCertain("timezoneOffset")
    ? DateTime.fromJSDate(parts.date(), { zone })
    : DateTime.fromObject({ year, month, day, hour, minute }, { zone: "UTC" });
  return minuteOf(time);
}

function stretchOf([, which = "", unit = ""]: RegExpExecArray, now: DateTime): [DateTime, DateTime] {
  const isWeekend = unit.toLowerCase() === "weekend";
  const size = (isWeekend ? "week" : unit.toLowerCase()) as "week" | "month" | "year";
  const within = now.plus({ [size]: ["last", "this", "next"].indexOf(which.toLowerCase()) - 1 });
  return [within.startOf(size).plus({ days: isWeekend ? 5 : 0 }), within.endOf(size)];
}

function monthOf([, which, name = "", year]: RegExpExecArray, now: DateTime, daysNeeded: number): [DateTime, DateTime] {
  let first = now.startOf("year").set({ month: MONTHS.indexOf(name.toLowerCase()) + 1 });
  const isOver = first.endOf("month") < now.plus({ days: daysNeeded });
  if (year) first = first.set({ year: Number(year) });
  else if (/last/i.test(which ?? "")) first = first.month < now.month ? first : first.minus({ years: 1 });
  else if (isOver || (/next/i.test(which ?? "") && first.month === now.month)) first = first.plus({ years: 1 });
  return [first, first.endOf("month")];
}

function without(text: string, index: number, words: string): string {
  const before = text.slice(0, index).replace(/(\b(on|at|by|before|until|from|for|in|due|to|the) )+$/i, "");
  return `${before} ${text.slice(index + words.length)}`
    .replace(/ +/g, " ")
    .replace(/ (?=[,.!?])/g, "")
    .trim();
}
