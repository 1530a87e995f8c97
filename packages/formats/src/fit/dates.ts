import type { DateOrder } from "../options.ts";
import { DAY, isZone, localToUtc } from "../time/zone.ts";
import { type Clock, pad, resolveZone, splitClock, timeOfFraction } from "./clock.ts";

const LANGUAGES = ["en", "de", "fr", "es", "it", "pt", "nl"];
const WEEKDAY = /^(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*\.?,? /i;
/** As the `date` command prints it: `Mar 4 09:00:00 CET 2031`. */
const YEAR_LAST = /^([a-z]{3} \d\d?) (\d\d:\d\d:\d\d(?: \S+)?) (\d{4})$/i;
const ISO_WITHOUT_SECONDS = /^\d{4}-\d\d-\d\dT\d\d:\d\d(?:Z|[+-]\d\d:\d\d)?$/;
const NUMERIC = /^(\d{1,4})([-/.]) ?(\d{1,2})\2 ?(\d{1,4})\.?$/;
/** A spreadsheet's count of days, from 1927 to 2119. Fewer digits could be a year. */
const SERIAL = /^([1-7]\d{4})(?:[.,](\d+))?$/;

let monthNames: string[] | undefined;

/** The month's number, or 0 if the name fits none or several. A prefix of three letters is enough. */
function monthOf(name: string): number {
  monthNames ??= LANGUAGES.flatMap((language) => {
    const format = new Intl.DateTimeFormat(language, { month: "long", timeZone: "UTC" });
    return Array.from({ length: 12 }, (_, month) => format.format(Date.UTC(2000, month)).toLowerCase());
  });
  const months = new Set(monthNames.flatMap((full, at) => (full.startsWith(name) ? [(at % 12) + 1] : [])));
  return months.size === 1 ? Math.min(...months) : 0;
}

function validDay(yearText: string, month: number, day: number): string | undefined {
  if (yearText.length !== 2 && yearText.length !== 4) return undefined;
  // As in POSIX, 69 to 99 are 1969 to 1999, and 00 to 68 are 2000 to 2068.
  const century = yearText.length === 4 ? 0 : Number(yearText) < 69 ? 2000 : 1900;
  const iso = `${pad(century + Number(yearText), 4)}-${pad(month)}-${pad(day)}`;
  const time = Date.parse(iso);
  return !Number.isNaN(time) && new Date(time).toISOString().startsWith(iso) ? iso : undefined;
}

function dayWithMonthName(text: string): string | undefined {
  const name = /\p{L}{3,}/u.exec(text)?.[0];
  if (!name) return undefined;
  const rest = text.replace(name, " ").replace(/(?<=\d)(?:st|nd|rd|th|er)|\b(?:de|of)\b/gi, "");
  const [, first = "", second = ""] = /^\W*(\d+)\W+(\d+)\W*$/.exec(rest) ?? [];
  const month = monthOf(name.toLowerCase());
  return first.length === 4 ? validDay(first, month, Number(second)) : validDay(second, month, Number(first));
}

/** The ISO day that a text means in each date order, or under `any` if the order does not matter. */
type DayByOrder = Partial<Record<DateOrder | "any", string>>;

function readDay(text: string, order?: DateOrder): DayByOrder {
  const yearFirst = /^(\d{4})(\d\d)(\d\d)$/.exec(text) ?? /^(\d{4})年(\d\d?)月(\d\d?)日$/.exec(text);
  if (yearFirst) return { any: validDay(yearFirst[1] ?? "", Number(yearFirst[2]), Number(yearFirst[3])) };
  if (SERIAL.test(text)) return { any: addDays("1899-12-30", Number.parseInt(text, 10)) };
  const numeric = NUMERIC.exec(text);
  if (!numeric) return { any: dayWithMonthName(text) };
  const [, first = "", separator, second, third = ""] = numeric;
  if (first.length === 4 || (order === "ymd" && third.length <= 2)) {
    return { any: validDay(first, Number(second), Number(third)) };
  }
  const dmy = validDay(third, Number(second), Number(first));
  // Where dates are written with dots, the day comes first.
  if (separator === "." && order === undefined && dmy) return { any: dmy };
  return { dmy, mdy: validDay(third, Number(first), Number(second)) };
}

/** Moves an ISO date, or the date of an ISO time. */
export function addDays(iso: string, days: number): string {
  return new Date(Date.parse(iso.slice(0, 10)) + days * DAY).toISOString().slice(0, 10) + iso.slice(10);
}

/** A time in a named zone is given in UTC. Nothing where the zone is unknown. */
function joinClock(day: string, clock?: Clock): string | undefined {
  if (!clock) return day;
  const local = `${day}T${clock.time}`;
  if (!clock.zone) return local + (clock.offset ?? "");
  const { offset, zone } = resolveZone(clock.zone);
  if (offset) return localToUtc(local + offset, "UTC");
  return zone.includes("/") && isZone(zone) ? localToUtc(local, zone) : undefined;
}

/** An ISO date or time in milliseconds. As in a pod, a time with no zone is UTC, and a day stands for `timeOfDay`. */
export function momentOf(iso: unknown, timeOfDay: string): number {
  if (typeof iso !== "string") return Number.NaN;
  const full = iso.includes("T") ? iso : `${iso}T${timeOfDay}`;
  return Date.parse(/(?:Z|[+-]\d\d:\d\d)$/.test(full) ? full : `${full}Z`);
}

export interface DateReading {
  /** Absent where the value is no date, or is ambiguous. */
  iso?: string;
  ambiguous?: boolean;
  /** The order that the value proves its writer to use, as 25/03/2031 does. */
  proves?: DateOrder;
}

export function readDate(value: unknown, order?: DateOrder): DateReading {
  if (typeof value === "number") return readDate(String(value), order);
  if (typeof value !== "string" || value.length > 80) return {};
  const text = value.normalize("NFKC").trim().replace(/\s+/g, " ").replace(WEEKDAY, "").replace(YEAR_LAST, "$1 $3 $2");
  const fraction = Number(`0.${SERIAL.exec(text)?.[2] ?? 0}`);
  const parts = fraction > 0 ? { day: text, clock: { time: timeOfFraction(fraction) } } : splitClock(text);
  if (!parts) return {};
  const at = (day: string | undefined, proves?: DateOrder): DateReading =>
    day ? { iso: joinClock(day, parts.clock), proves } : {};
  const { any, dmy, mdy } = readDay(parts.day, order);
  if (any) return ISO_WITHOUT_SECONDS.test(text) ? { iso: text } : at(any);
  if (order === "dmy" || order === "mdy") return at(order === "dmy" ? dmy : mdy);
  if (dmy && mdy) return dmy === mdy ? at(dmy) : { ambiguous: true };
  return dmy ? at(dmy, "dmy") : at(mdy, "mdy");
}

/** Whether it is a day and a month alone, such as `4 Mar` or `Mar 4 9:00`. */
export function lacksYear(value: unknown): boolean {
  if (typeof value !== "string" || value.length > 80) return false;
  const day = splitClock(value.trim().replace(WEEKDAY, ""))?.day;
  return dayWithMonthName(`${day} 2000`) !== undefined;
}

/** As a date, or as `--04-09` where the year is unknown. A year of two digits is never in the future. */
export function readBirthday(value: unknown, order?: DateOrder): string | undefined {
  const text = String(value).trim();
  const [, month, day] = /^--(\d\d)-?(\d\d)$/.exec(text) ?? [];
  const yearless = month ? validDay("2000", Number(month), Number(day)) : dayWithMonthName(`${text} 2000`);
  if (yearless) return `-${yearless.slice(4)}`;
  const iso = readDate(text, order).iso?.slice(0, 10);
  const year = Number(iso?.slice(0, 4));
  const isPivoted = year > new Date().getFullYear() && !/\d{4}/.test(text);
  return iso && isPivoted ? `${year - 100}${iso.slice(4)}` : iso;
}
