import type { View } from "../pod/records.ts";
import { fullField, shortField } from "./fields.ts";

type Condition = NonNullable<View["filter"]["where"]>[number];

export interface ConditionRow {
  field: string;
  op: Condition["op"];
  text: string;
}

export const OPERATORS: Record<Condition["op"], string> = {
  eq: "is",
  ne: "is not",
  contains: "contains",
  in: "is one of",
  notIn: "is none of",
  lt: "is less than",
  lte: "is at most",
  gt: "is more than",
  gte: "is at least",
  exists: "is set",
  missing: "is not set",
};

type Scalar = string | number | boolean;

/** `7` is a number and `true` a boolean. Anything else is text, as is whatever stands in double quotes. */
function scalarIn(text: string): Scalar {
  try {
    const value: unknown = JSON.parse(text);
    return typeof value === "string" || (String(value) === text && typeof value !== "object")
      ? (value as Scalar)
      : text;
  } catch {
    return text;
  }
}

function written(value: Scalar): string {
  return typeof value === "string" && /^[^\s,"]([^,"\n]*[^\s,"])?$/.test(value) && scalarIn(value) === value
    ? value
    : JSON.stringify(value);
}

/** Reads values that are separated by commas, where one that holds a comma stands in double quotes. */
export function readList(text: string): Scalar[] {
  return (text.match(/"(?:[^"\\]|\\.)*"|[^\s,][^,]*/g) ?? []).map((item) => scalarIn(item.trim()));
}

export function writeList(values: Scalar[]): string {
  return values.map(written).join(", ");
}

export function rowOf(condition: Condition): ConditionRow {
  const text = "value" in condition ? writeList([condition.value].flat()) : "";
  return { field: shortField(condition.field), op: condition.op, text };
}

export function conditionOf({ field: typed, op, text }: ConditionRow): Condition {
  const field = fullField(typed);
  if (op === "exists" || op === "missing") return { field, op };
  if (op === "in" || op === "notIn") return { field, op, value: readList(text) };
  return { field, op, value: scalarIn(text.trim()) };
}
