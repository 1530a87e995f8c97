import { isDeepStrictEqual } from "node:util";
import type { Conflict } from "../../log/rebase.ts";
import type { Sides } from "./text.ts";
import { mergeValue } from "./value.ts";

/** Values by the name of their field. A field that is left out, or `null`, has no value. */
export type Fields = Map<string, unknown>;

/** The wanted fields, each merged with what stands now. A field in conflict keeps its wanted value. */
export function mergeFields({ base, current, wanted }: Sides<Fields>): { merged: Fields; conflicts: Conflict[] } {
  const all = [...wanted].map(([field, value]) => ({
    field,
    base: base.get(field) ?? null,
    current: current.get(field) ?? null,
    wanted: value,
  }));
  const merged: Fields = new Map();
  const conflicts: Conflict[] = [];
  for (const sides of all) {
    const value = mergeValue(sides.field, sides);
    if (value === undefined) conflicts.push(sides);
    merged.set(sides.field, value === undefined ? sides.wanted : value);
  }
  return { merged, conflicts };
}

/**
 * Like {@link mergeFields}, for a request that is nothing but fields. A request that equals its base in every field was
 * evidently not made from that base, so each field that differs from the current value is a conflict.
 */
export function mergeRequest(sides: Sides<Fields>): ReturnType<typeof mergeFields> {
  const { base, current, wanted } = sides;
  const differing = (from: Fields): string[] =>
    [...wanted.keys()].filter((field) => !isDeepStrictEqual(from.get(field) ?? null, wanted.get(field)));
  if (differing(base).length > 0) return mergeFields(sides);
  const conflicts = differing(current).map((field) => {
    const value = wanted.get(field);
    return { field, base: value, current: current.get(field) ?? null, wanted: value };
  });
  return { merged: wanted, conflicts };
}
