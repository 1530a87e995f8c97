import type { View } from "../pod/records.ts";
import { counted, labelOf } from "../ui/words.ts";

export function describeView({ layout, filter: { types, where = [], related = [] } }: View): string {
  const conditions = where.length + related.length;
  return [labelOf(layout), types?.join(", ") ?? "all types", conditions > 0 && counted(conditions, "condition")]
    .filter(Boolean)
    .join(" · ");
}
