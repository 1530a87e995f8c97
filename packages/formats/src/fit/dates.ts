import type { DateOrder } from "../options.ts";

const MONTHS = "january february march april may june july august september october november december".split(" ");
const WEEKDAY = /^(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*\.?,? /i;
const TIME =
  /(?:T|,? (?:at )?)(\d{1,2})(?::(\d\d)(?::(\d\d)([.,]\d+)?)?|(?= ?[ap]))(?: ?([ap])\.?m\.?)? ?(?:Z|UTC|GMT)?(?:([+-]\d\d):?(\d\d)?)?$/i;
const ISO_WITHOUT_SECONDS = /^\d{4}-\d\d-\d\dT\d\d:\d\d(?:Z|[+-]\d\d:\d\d)?$/;
const NUMERIC = /^(\d{1,4})([-/.]) ?(\d{1,2})\2 ?(\d{1,4})\.?$/;

function pad(value: number | string, length = 2): string {
  return String(value).padStart(length, "0");
}

function isoDay(yearText: string, month: number, day: number): string | undefined {
  if (yearText.length !== 2 && yearText.length !== 4) return undefined;
  // Two-digit years pivot where POSIX has them.
  const century = yearText.length === 4 ? 0 : Number(yearText) < 69 ? 2000 : 1900;
  const iso = `${pad(century + Number(yearText), 4)}-${pad(month)}-${pad(day)}`;
  const time = Date.parse(iso);
  return !Number.isNaN(time) && new Date(time).toISOString().startsWith(iso) ? iso : undefined;
}

function dayWithMonthName(text: string): string | undefined {
  const name = /[a-z]{3,}/i.exec(text)?.[0].toLowerCase();
  const month = MONTHS.findIndex((candidate) => name !== undefined && candidate.startsWith(name)) + 1;
  const numbers = /^\W*(\d+)\W+(\d+)\W*$/.exec(text.replace(/[a-z]{3,}/i, " ").replace(/(?<=\d)(st|nd|rd|th)/i, ""));
  if (!numbers) return undefined;
  const [, first = "", second = ""] = numbers;
  return first.length === 4 ? isoDay(first, month, Number(second)) : isoDay(second, month, Number(first));
}

type Readings = Partial<Record<DateOrder | "any", string>>;

function readDay(text: string, order?: DateOrder): Readings {
  const yearFirst = /^(\d{4})(\d\d)(\d\d)$/.exec(text) ?? /^(\d{4})年(\d\d?)月(\d\d?)日$/.exec(text);
  if (yearFirst) return { any: isoDay(yearFirst[1] ?? "", Number(yearFirst[2]), Number(yearFirst[3])) };
  const numeric = NUMERIC.exec(text);
  if (!numeric) return { any: dayWithMonthName(text) };
  const [, first = "", separator, second, third = ""] = numeric;
  if (first.length === 4 || (order === "ymd" && third.length <= 2)) {
    return { any: isoDay(first, Number(second), Number(third)) };
  }
  const dmy = isoDay(third, Number(second), Number(first));
  // Where dates are written with dots, the day comes first.
  if (separator === "." && order === undefined && dmy) return { any: dmy };
  return { dmy, mdy: isoDay(third, Number(first), Number(second)) };
}

function readTime(match: RegExpExecArray): string | undefined {
  const [, hours, minutes = "00", seconds = "00", fraction = "", half, zone, zoneMinutes = "00"] = match;
  if (half && Number(hours) > 12) return undefined;
  const hour = half ? (Number(hours) % 12) + (half.toLowerCase() === "p" ? 12 : 0) : Number(hours);
  const offset = zone ? `${zone}:${zoneMinutes}` : /(?:Z|UTC|GMT)$/i.test(match[0]) ? "Z" : "";
  const time = `T${pad(hour)}:${minutes}:${seconds}${fraction.replace(",", ".")}${offset}`;
  return hour < 24 && !Number.isNaN(Date.parse(`2000-01-01${time}`)) ? time : undefined;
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
  if (typeof value !== "string" || value.length > 80) return {};
  const text = value.normalize("NFKC").trim().replace(/\s+/g, " ").replace(WEEKDAY, "");
  const clock = TIME.exec(text);
  const time = clock ? readTime(clock) : "";
  if (time === undefined) return {};
  const { any, dmy, mdy } = readDay(text.slice(0, clock?.index), order);
  if (any) return { iso: ISO_WITHOUT_SECONDS.test(text) ? text : any + time };
  if (order === "dmy" || order === "mdy") {
    const day = order === "dmy" ? dmy : mdy;
    return day ? { iso: day + time } : {};
  }
  if (dmy && mdy) return dmy === mdy ? { iso: dmy + time } : { ambiguous: true };
  if (dmy) return { iso: dmy + time, proves: "dmy" };
  return mdy ? { iso: mdy + time, proves: "mdy" } : {};
}
