import { type ReactNode, useSyncExternalStore } from "react";

const DAY = /^\d{4}-\d\d-\d\d$/;
const MOMENT = /^\d{4}-\d\d-\d\dT\d\d:\d\d/;
const MINUTE_MS = 60_000;
const relative = new Intl.RelativeTimeFormat("en", { numeric: "auto" });

/** Reads ISO text. A day with no time is that day wherever the reader is. */
export function dateIn(value: unknown): Date | undefined {
  if (typeof value !== "string" || !(DAY.test(value) || MOMENT.test(value))) return undefined;
  const date = new Date(DAY.test(value) ? `${value}T00:00` : value);
  return Number.isNaN(date.getTime()) ? undefined : date;
}

export function formatTime(value: string): string {
  return (
    dateIn(value)?.toLocaleString(undefined, {
      dateStyle: "medium",
      timeStyle: DAY.test(value) ? undefined : "short",
    }) ?? value
  );
}

function everyMinute(listener: () => void): () => void {
  const timer = setInterval(listener, MINUTE_MS);
  return () => clearInterval(timer);
}

function ago(at: string): string {
  const minutes = Math.trunc((Date.parse(at) - Date.now()) / MINUTE_MS);
  if (minutes === 0) return "just now";
  if (Math.abs(minutes) < 60) return relative.format(minutes, "minute");
  if (Math.abs(minutes) < 24 * 60) return relative.format(Math.trunc(minutes / 60), "hour");
  return new Date(at).toLocaleDateString(undefined, { dateStyle: "medium" });
}

export function Time({ at }: { at: string }): ReactNode {
  return (
    <time dateTime={at} title={formatTime(at)}>
      {useSyncExternalStore(everyMinute, () => ago(at))}
    </time>
  );
}
