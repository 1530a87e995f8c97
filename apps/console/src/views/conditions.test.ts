import fc from "fast-check";
import { expect, test } from "vitest";
import { conditionOf, readList, rowOf } from "./conditions.ts";

test("a condition that is opened and saved untouched stays the same", () => {
  const scalar = fc.oneof(
    fc.string(),
    fc.integer(),
    fc.integer().map(String),
    fc.boolean(),
    fc.constantFrom("true", "null", "a, b"),
  );
  const field = fc.constantFrom("title", "metadata.title", "metadata.status", "metadata.metadata.x");
  const condition = fc.oneof(
    fc.record({ field, op: fc.constant("eq" as const), value: scalar }),
    fc.record({ field, op: fc.constant("in" as const), value: fc.array(scalar, { minLength: 1 }) }),
  );
  fc.assert(
    fc.property(condition, (one) => void expect(conditionOf(rowOf(one))).toEqual(one)),
    { seed: 1, numRuns: 500 },
  );
});

test("a typed list is split at commas outside quotes, and only a plain number becomes one", () => {
  expect(readList(' to do ,7, 007, 1.50, "7", "a, b",true,')).toEqual(["to do", 7, "007", "1.50", "7", "a, b", true]);
});
