import fc from "fast-check";
import { expect, test } from "vitest";
import { controlledFields, momentOf, patchFor, valueOfMoment } from "./field-values.ts";

const LISBON = "Europe/Lisbon";

test("a time that a control shows is saved as a time that it shows the same, in any zone", () => {
  const minute = fc.integer({ min: Date.UTC(2000, 0) / 60_000, max: Date.UTC(2040, 0) / 60_000 });
  const zone = fc.constantFrom(LISBON, "America/St_Johns", "Australia/Lord_Howe", "Pacific/Kiritimati", "UTC");
  const survives = fc.property(minute, zone, (minute, zone) => {
    const shown = momentOf(new Date(minute * 60_000).toISOString(), zone);
    expect(momentOf(valueOfMoment(shown, zone), zone)).toEqual(shown);
  });
  fc.assert(survives, { seed: 1, numRuns: 300 });
});

test("a time that the clocks skip moves on, one that they repeat is the first, and half a year is not saved", () => {
  expect(valueOfMoment({ day: "2031-03-30", clock: "01:30" }, LISBON)).toBe("2031-03-30T01:30:00Z");
  expect(valueOfMoment({ day: "2031-10-26", clock: "01:30" }, LISBON)).toBe("2031-10-26T00:30:00Z");
  expect(valueOfMoment({ day: "0020-10-26", clock: "" }, LISBON)).toBeUndefined();
  expect(momentOf("2031-07-01T09:00", LISBON, LISBON)).toEqual({ day: "2031-07-01", clock: "09:00" });
});

test("an event's end follows its start", () => {
  const endAfter = (startTime: string, endTime: string, moved: string): unknown =>
    patchFor("event", { startTime, endTime }, "startTime", moved, LISBON).endTime;
  expect(endAfter("2031-04-09T09:00Z", "2031-04-09T10:30Z", "2031-05-01T14:00:00Z")).toBe("2031-05-01T15:30:00Z");
  expect(endAfter("2031-04-09", "2031-04-11", "2031-04-30")).toBe("2031-05-02");
  expect(endAfter("2031-04-09T09:00Z", "2031-04-09T10:30Z", "2031-04-09")).toBe("2031-04-09");
  expect(endAfter("2031-04-09", "2031-04-09", "2031-04-09T09:00:00Z")).toBe("2031-04-09T10:00:00Z");
});

test("an event that begins to repeat keeps to the owner's clocks", () => {
  expect(patchFor("event", { startTime: "2031-04-09T09:00:00Z" }, "recurrence", "FREQ=DAILY", LISBON)).toEqual({
    recurrence: "FREQ=DAILY",
    timezone: LISBON,
  });
});

test("a value that a control would spoil gets none", () => {
  const person = { emails: "a@example.com", phones: ["1"], birthday: "in spring", organization: "[[Acme]]" };
  expect(controlledFields("person", person).map(({ name }) => name)).toEqual(["phones", "jobTitle"]);
});
