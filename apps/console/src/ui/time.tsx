import { type ReactNode, useSyncExternalStore } from "react";
import { MINUTE_MS } from "../calendar/days.ts";
import { formatTime } from "./format-time.ts";

const relative = new Intl.RelativeTimeFormat("en", { numeric: "auto" });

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
