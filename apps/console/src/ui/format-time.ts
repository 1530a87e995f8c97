import { ISO_DAY } from "../calendar/days.ts";

const MOMENT = /^\d{4}-\d\d-\d\dT\d\d:\d\d/;

/** Reads ISO text. A day with no time is that day wherever the reader is. */
export function dateIn(value: unknown): Date | undefined {
  if (typeof value !== "string" || !(ISO_DAY.test(value) || MOMENT.test(value))) return undefined;
  const date = new Date(ISO_DAY.test(value) ? `${value}T00:00` : value);
  return Number.isNaN(date.getTime()) ? undefined : date;
}

export function formatTime(value: string): string {
  return (
    dateIn(value)?.toLocaleString(undefined, {
      dateStyle: "medium",
      timeStyle: ISO_DAY.test(value) ? undefined : "short",
    }) ?? value
  );
}
