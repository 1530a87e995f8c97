import { dayBounds, utcToLocal } from "@datapod/formats";
import { type Scalar, sortKeyOf } from "../entities/fields.ts";
import type { Condition } from "./definition.ts";

/** Turns a condition into ranges of sort keys, which both test an entity and say what to read of an index. */

/** The keys from `from` up to, but without, `before`. */
export interface Range {
  from?: string;
  before?: string;
}

/** A stored bare date has the key of its midnight in UTC, so in another zone it passes other keys than a time does. */
export interface Passing extends Range {
  days?: Range;
}

const BARE_DATE = /^\d{4}-\d\d-\d\d$/;

/** The very next key, since no text holds a NUL. */
export function justAfter(key: string): string {
  return `${key}\u0001`;
}

export function only(key: string): Range {
  return { from: key, before: justAfter(key) };
}

export function isOneKey(range: Range): range is Required<Range> {
  return range.from !== undefined && range.before === justAfter(range.from);
}

/** By code point, as both engines compare. */
export function compareKeys(a: string, b: string): number {
  if (/[\ud800-\udfff]/.test(a + b)) return Buffer.compare(Buffer.from(a), Buffer.from(b));
  return a < b ? -1 : Number(a > b);
}

export function intersect(...ranges: Range[]): Range {
  const sorted = (end: keyof Range): string[] => ranges.flatMap((range) => range[end] ?? []).sort(compareKeys);
  return { from: sorted("from").at(-1), before: sorted("before")[0] };
}

/** The part of an index that holds all that may pass. */
export function extentOf({ days, ...times }: Passing): Range {
  if (!days) return times;
  return { from: [times.from, days.from].sort()[0], before: [times.before, days.before].sort()[1] };
}

/**
 * Converts a time's key for comparing with stored bare dates, so that it sorts among them as the time does among the
 * starts of the zone's days.
 */
export function amongDays(timeKey: string, zone: string): string {
  const time = timeKey.slice(1);
  const day = utcToLocal(time, zone).slice(0, 10);
  if (!BARE_DATE.test(day)) return timeKey;
  return `d${day}T${dayBounds(day, zone).first === time ? "00" : "12"}:00:00.000Z`;
}

/** A key's first letter is its kind, and no comparison reaches into another kind. A `type` has none. */
function rangeFor(op: Condition["op"], first: string, last: string, hasKind: boolean): Range {
  const from = hasKind ? first.slice(0, 1) : undefined;
  const before = hasKind ? String.fromCharCode(first.charCodeAt(0) + 1) : undefined;
  if (op === "lt") return { from, before: first };
  if (op === "lte") return { from, before: justAfter(last) };
  if (op === "gt") return { from: justAfter(last), before };
  return op === "gte" ? { from: first, before } : { from: first, before: justAfter(last) };
}

function passing({ field, op }: Condition, value: Scalar, zone?: string): Passing {
  if (field === "type") return rangeFor(op, String(value), String(value), false);
  const [first, last] = [sortKeyOf(field, value, "start"), sortKeyOf(field, value, "end")];
  const inUtc = rangeFor(op, first, last, true);
  if (!zone || !first.startsWith("d")) return inUtc;
  if (!BARE_DATE.test(String(value))) {
    const key = amongDays(first, zone);
    return { ...inUtc, days: rangeFor(op, key, key, true) };
  }
  const bounds = dayBounds(String(value), zone);
  return { ...rangeFor(op, `d${bounds.first}`, `d${bounds.last}`, true), days: inUtc };
}

/** A value passes if its key is in one of these. For a negative condition they are those of its positive. */
export function rangesOf(condition: Condition, zone?: string): Passing[] {
  if (!("value" in condition) || condition.op === "contains") return [{}];
  return [condition.value].flat().map((value) => passing(condition, value, zone));
}

export function isNegative({ op }: Condition): boolean {
  return op === "ne" || op === "notIn" || op === "missing";
}
