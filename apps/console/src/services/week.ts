import { HOUR_MS } from "../calendar/days.ts";

/** A summary costs more than a page of the log, so it is asked for less often. */
export const SUMMARY_POLLED = { refetchInterval: 20_000 };

/** That many days ago, at the start of an hour so that a query keeps its key. */
export function daysAgo(days: number): string {
  return new Date(Math.floor(Date.now() / HOUR_MS - 24 * days) * HOUR_MS).toISOString();
}
