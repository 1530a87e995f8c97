import fc from "fast-check";
import { expect, test } from "vitest";
import { clipText, fitFields, sizeOf, startOf } from "./fit.ts";

const SEEDED = { seed: 8, numRuns: 500 };
const text = fc.string({
  unit: fc.constantFrom("a", '"', "\n", "\u0001", "é", "語", "😀"),
  maxLength: 60,
  size: "max",
});
const bytes = fc.integer({ min: 5, max: 200 });

test("the start of a text fits, splits no character, and could hold no further one", () => {
  fc.assert(
    fc.property(text, bytes, (whole, limit) => {
      const start = startOf(whole, limit);
      const [next] = whole.slice(start.length);
      expect(whole.startsWith(start) && start.isWellFormed()).toBe(true);
      expect(Math.max(sizeOf(start), sizeOf(clipText(whole, limit)))).toBeLessThanOrEqual(limit);
      if (next) expect(sizeOf(start + next)).toBeGreaterThan(limit);
    }),
    SEEDED,
  );
});

test("the fields that are kept fit, and keep their values", () => {
  fc.assert(
    fc.property(fc.dictionary(fc.oneof(text, fc.constant("__proto__")), fc.jsonValue()), bytes, (object, limit) => {
      const kept = fitFields(object, limit);
      expect(sizeOf(kept)).toBeLessThanOrEqual(limit);
      expect(Object.entries(object)).toEqual(expect.arrayContaining(Object.entries(kept)));
    }),
    SEEDED,
  );
});
