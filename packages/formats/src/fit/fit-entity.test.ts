import { expect, test } from "vitest";
import { readAs } from "../../test/files.ts";

const readEntity = (fields, options) => readAs("e.jsonl", JSON.stringify({ id: "e", title: "E", ...fields }), options);

test.each([
  ["2031-04-09", "2031-04-09"],
  ["2031/4/9", "2031-04-09"],
  ["20310409", "2031-04-09"],
  ["9.4.2031", "2031-04-09"],
  ["09-Apr-31", "2031-04-09"],
  ["Wednesday, April 9th, 2031", "2031-04-09"],
  ["4/25/31 12:30 AM", "2031-04-25T00:30:00"],
  ["9 April 2031 at 5pm", "2031-04-09T17:00:00"],
  ["2031-04-09 10:00 UTC", "2031-04-09T10:00:00Z"],
  ["2031-04-09T10:00", "2031-04-09T10:00"],
  ["2031-04-09T10:00:00.250Z", "2031-04-09T10:00:00.250Z"],
  ["Wed, 09 Apr 2031 10:00:00 +0200", "2031-04-09T10:00:00+02:00"],
])("the date %s is read as %s", async (dueDate, iso) => {
  expect(await readEntity({ type: "task", dueDate })).toMatchObject({
    entities: [{ metadata: { dueDate: iso } }],
    warnings: [],
  });
});

test("a task's status and priority are read in other spellings", async () => {
  const metadataOf = async (fields) => (await readEntity({ type: "task", ...fields })).entities[0].metadata;
  expect(await metadataOf({ Status: "In progress", priority: "HIGH" })).toEqual({
    status: "in_progress",
    priority: "high",
  });
  expect(await metadataOf({ status: "Canceled", priority: "0" })).toEqual({ status: "cancelled", priority: 0 });
});

test.each([
  ["task", { status: "mulling" }, { statusAsWritten: "mulling" }],
  ["task", { priority: 9, priorityAsWritten: 1 }, { priorityAsWritten: 1, priorityAsWritten2: 9 }],
  ["task", { dueDate: "2031-02-30" }, { dueDateAsWritten: "2031-02-30" }],
  ["task", { dueDate: "2031-02-03 25:00" }, { dueDateAsWritten: "2031-02-03 25:00" }],
  ["event", { start: "2031-02-02", end: "2031-02-01" }, { startTime: "2031-02-02", endTimeAsWritten: "2031-02-01" }],
  ["event", { location: { lat: 1 } }, { locationAsWritten: { lat: 1 } }],
])("on a %s, %j is kept under another key, with a warning", async (type, fields, metadata) => {
  const { entities, warnings } = await readEntity({ type, ...fields });
  expect([entities[0].metadata, warnings.length]).toEqual([metadata, 1]);
});

test("an event may end on the day that it starts, and an empty field stays as it is", async () => {
  const metadata = { startTime: "2031-04-09T23:00:00", endTime: "2031-04-09", location: null };
  expect(await readEntity({ type: "event", metadata })).toMatchObject({ entities: [{ metadata }], warnings: [] });
});

test("what is too long for its field moves to where there is room", async () => {
  const [title, description, big] = ["😀".repeat(2001), "d".repeat(100_001), "m".repeat(300_000)];
  expect((await readEntity({ title })).entities[0]).toMatchObject({
    title: `${"😀".repeat(999)}…`,
    metadata: { titleAsWritten: title },
  });
  const [entity] = (await readEntity({ description, big, small: 1 })).entities;
  expect([entity.description.length, entity.metadata]).toEqual([100_000, { small: 1 }]);
  expect(entity.content).toBe(`${description}\n\n${JSON.stringify({ big, small: 1 })}`);
});

test.each([
  [{ type: "t".repeat(129) }, "longer than 128"],
  [{ note: ["\ud800"] }, "surrogate"],
  [{ deep: JSON.parse(`${"[".repeat(70)}${"]".repeat(70)}`) }, "nested"],
  [{ content: "é".repeat(5_300_000) }, "10 MB"],
])("what cannot be made to fit is skipped with the reason: %#", async (fields, reason) => {
  expect(await readEntity(fields)).toMatchObject({
    entities: [],
    skipped: [{ line: 1, reason: expect.stringContaining(reason) }],
  });
});
