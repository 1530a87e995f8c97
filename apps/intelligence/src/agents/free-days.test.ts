import fc from "fast-check";
import { expect, test } from "vitest";
import { findFreeDay, findFreeStretch } from "./free-days.ts";

const may = (day: number) => `2031-05-${String(day).padStart(2, "0")}`;
const within = { first: may(1), last: may(31) };
const events = fc.array(fc.tuple(fc.integer({ min: 1, max: 28 }), fc.nat(3)), { maxLength: 10 });

test("the days that are found are free, and are found whenever there are any", () => {
  const property = fc.property(events, fc.integer({ min: 1, max: 9 }), fc.nat(7), (spans, days, weekday) => {
    const calendar = spans.map(([day, more]) => ({ firstDay: may(day), lastDay: may(day + more) }));
    const month = Array.from({ length: 31 }, (_, at) =>
      spans.some(([day, more]) => day <= at + 1 && at + 1 <= day + more) ? "x" : ".",
    ).join("");
    const dayNumber = (day: string) => Number(day.slice(8));

    const found = findFreeStretch(calendar, within, days, weekday);
    const taken = found && month.slice(dayNumber(found.first) - 1, dayNumber(found.last));
    expect(taken).toBe(month.includes(".".repeat(days)) ? ".".repeat(days) : undefined);
    const free = month.lastIndexOf(".", 14) + 1 || month.indexOf(".") + 1;
    expect(findFreeDay(calendar, within, may(15))).toBe(free ? may(free) : undefined);
  });
  fc.assert(property, { seed: 5, numRuns: 100 });
});
