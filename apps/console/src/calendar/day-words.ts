import { dayAt, dayIn, daysBetween, instantIn } from "./days.ts";

const NEAR: Partial<Record<number, string>> = { [-1]: "Yesterday", 0: "Today", 1: "Tomorrow" };

export function formatDay(day: string, options: Intl.DateTimeFormatOptions): string {
  return new Date(day).toLocaleDateString(undefined, { ...options, timeZone: "UTC" });
}

export function formatClock(instant: number, timeZone: string): string {
  return new Date(instant).toLocaleTimeString(undefined, { timeZone, timeStyle: "short" });
}

/** "Tomorrow", "Friday" within the coming week, and otherwise the date, with its year if that is another. */
export function dayInWords(day: string, today: string): string {
  const ahead = daysBetween(today, day);
  if (ahead > 1 && ahead < 7) return formatDay(day, { weekday: "long" });
  const year = day.slice(0, 4) === today.slice(0, 4) ? undefined : "numeric";
  return NEAR[ahead] ?? formatDay(day, { day: "numeric", month: "short", year });
}

/** A date or a time in metadata, by the owner's clocks. `ownZone` is that of a time with no offset. */
export function momentInWords(value: unknown, now: number, zone: string, ownZone?: string): string | undefined {
  const instant = instantIn(value, ownZone);
  const day = instant === undefined ? dayIn(value, zone) : dayAt(instant, zone);
  if (day === undefined) return undefined;
  const words = dayInWords(day, dayAt(now, zone));
  return instant === undefined ? words : `${words}, ${formatClock(instant, zone)}`;
}
