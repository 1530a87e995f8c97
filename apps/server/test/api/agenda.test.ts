import { HubProtocolClient } from "@datapod/hub-protocol";
import fc from "fast-check";
import { expect, test } from "vitest";
import { connectClient } from "../support/mcp.ts";
import { refusal } from "../support/owner.ts";
import { startPod, type TestPod } from "../support/pod.ts";

const LA = "America/Los_Angeles";
const NINTH = { from: "2031-04-09", to: "2031-04-09" };

const add = (pod: TestPod, type: string, id: string, metadata: object) =>
  pod.entities.create({ id, type, title: id, metadata });
const titles = (items: { title: string }[] = []) => items.map(({ title }) => title);

/** A Wednesday in Los Angeles, with something just outside each of its ends. */
async function startWithWednesday() {
  const pod = await startPod();
  await pod.preferences.update({ timezone: LA });
  await add(pod, "event", "Dinner", {
    startTime: "2031-04-10T02:00:00Z",
    endTime: "2031-04-10T04:00:00Z",
    location: "Home",
  });
  await add(pod, "event", "Late film", { startTime: "2031-04-09T05:00:00Z", endTime: "2031-04-09T07:00:00Z" });
  await add(pod, "event", "Fair", { startTime: "2031-04-07", endTime: "2031-04-09" });
  await add(pod, "event", "Holiday", { startTime: "2031-04-10" });
  await add(pod, "event", "Swim", {
    startTime: "2030-01-02T07:00",
    endTime: "2030-01-02T08:00",
    timezone: LA,
    recurrence: "FREQ=WEEKLY",
  });
  await add(pod, "event", "Called off", { startTime: "2031-04-09T20:00:00Z", status: "cancelled" });
  await add(pod, "task", "Taxes", { dueDate: "2031-04-09", status: "todo" });
  await add(pod, "task", "Call back", { dueDate: "2031-04-09T18:00:00-07:00" });
  await add(pod, "task", "Tomorrow", { dueDate: "2031-04-10" });
  return pod;
}

test("a date is a day in the owner's zone, with each occurrence in order and the tasks that are due", async () => {
  const pod = await startWithWednesday();
  expect(await pod.agenda.list(NINTH)).toEqual({
    events: [
      { entityId: "Fair", title: "Fair", start: "2031-04-07", end: "2031-04-10", allDay: true },
      {
        entityId: "Swim",
        title: "Swim",
        start: "2031-04-09T14:00:00.000Z",
        end: "2031-04-09T15:00:00.000Z",
        allDay: false,
      },
      {
        entityId: "Dinner",
        title: "Dinner",
        start: "2031-04-10T02:00:00.000Z",
        end: "2031-04-10T04:00:00.000Z",
        allDay: false,
        location: "Home",
      },
    ],
    tasks: [
      { entityId: "Call back", title: "Call back", dueDate: "2031-04-10T01:00:00.000Z", status: null, priority: null },
      { entityId: "Taxes", title: "Taxes", dueDate: "2031-04-09", status: "todo", priority: null },
    ],
    timezone: LA,
    truncated: false,
    warnings: [],
  });
  expect(titles((await pod.agenda.list({ ...NINTH, timezone: "UTC" })).events)).toEqual(["Fair", "Late film", "Swim"]);
  const evening = await pod.agenda.list({ from: "2031-04-09T15:00:00Z", to: "2031-04-10T02:00:00Z" });
  expect(titles(evening.events)).toEqual(["Fair"]);
  expect((await pod.agenda.list({ from: "2031-01-01", to: "2031-04-08T18:00" })).tasks).toEqual([]);
  await pod.rpc.views.create.mutate({
    id: "v",
    name: "V",
    filter: { where: [{ field: "title", op: "contains", value: "i" }] },
  });
  expect(await pod.agenda.list({ ...NINTH, viewId: "v" })).toMatchObject({ events: { length: 3 }, tasks: [] });
  expect(await pod.differences()).toEqual([]);
});

test("a range that is backwards, or in no zone, is refused by name", async () => {
  const pod = await startPod();
  expect((await refusal(pod.agenda.list({ from: "2031-04-10", to: "2031-04-09" }))).message).toContain(
    "must not be after",
  );
  expect((await refusal(pod.agenda.list({ ...NINTH, timezone: "Mars/Olympus" }))).message).toContain(
    "timezone: must be an IANA",
  );
});

test("a token gets the half that it may read, nothing that is hidden, and an entry in the audit", async () => {
  const pod = await startWithWednesday();
  await pod.rpc.visibilityRules.create.mutate({ effect: "hide", match: { entityId: "Swim" } });
  const hubWith = async (scope: string) =>
    new HubProtocolClient(pod.url, (await pod.addService([scope], { name: scope })).key);
  const calendar = await hubWith("calendar");
  const { events, tasks } = await calendar.getAgenda(NINTH);
  expect([titles(events), tasks]).toEqual([["Fair", "Dinner"], []]);
  const [entry] = await pod.audit.list({ action: "read" });
  expect([entry.operation, entry.entityIds.toSorted()]).toEqual(["hub.getAgenda", ["Dinner", "Fair"]]);
  const dateRange = { start: "2031-04-16", end: "2031-04-16" };
  expect(await calendar.queryEntities({ filters: { dateRange } })).toEqual([]);
  expect(await (await hubWith("tasks")).getAgenda(NINTH)).toMatchObject({ events: [], tasks: { length: 2 } });
  expect(await (await hubWith("entities")).getAgenda(NINTH)).toMatchObject({
    events: { length: 2 },
    tasks: { length: 2 },
  });
  expect(await refusal((await hubWith("notes")).getAgenda(NINTH))).toMatchObject({ code: "FORBIDDEN" });
});

test("a dateRange is in UTC unless it is given a zone, and brings a series with its occurrences", async () => {
  const pod = await startWithWednesday();
  const hub = new HubProtocolClient(pod.url, (await pod.addService(["entities"])).key);
  const read = async (start: string, end: string, more = {}) =>
    (await hub.requestData({ scope: ["calendar"], filters: { dateRange: { start, end }, ...more } })).data.calendar;
  expect(titles(await read("2031-04-09", "2031-04-09"))).toEqual(["Late film", "Fair", "Swim", "Called off"]);
  expect(titles(await read("2031-04-09", "2031-04-09", { timezone: LA }))).toEqual([
    "Dinner",
    "Fair",
    "Swim",
    "Called off",
  ]);
  expect(titles(await read("2031-04-09", "2031-04-09", { offset: 1, limit: 2 }))).toEqual(["Fair", "Swim"]);
  expect(await read("2031-04-17", "2031-04-22")).toEqual([]);
  expect(await read("2031-10-29", "2031-11-05")).toMatchObject([
    {
      id: "Swim",
      truncated: false,
      occurrences: [{ start: "2031-10-29T14:00:00.000Z" }, { start: "2031-11-05T15:00:00.000Z" }],
    },
  ]);
  // Other types go by when they were made, and share the pages.
  const dateRange = { start: "2020-01-01", end: "2031-04-08" };
  const { token } = await hub.generateAccessToken({ requestId: crypto.randomUUID(), scope: ["entities"] });
  const first = await pod.rpc.hub.queryEntities.query({ token, filters: { dateRange }, limit: 3 });
  const second = await pod.rpc.hub.queryEntities.query({ token, filters: { dateRange }, cursor: first.nextCursor });
  expect([titles(first.entities), titles(second.entities)]).toEqual([
    ["Fair", "Swim", "Taxes"],
    ["Call back", "Tomorrow"],
  ]);
});

test("a rule that repeats every second is cut with a message, and leaves room for the rest", async () => {
  const pod = await startWithWednesday();
  await add(pod, "event", "Tick", { startTime: "2001-01-01T00:00:00Z", recurrence: "FREQ=SECONDLY" });
  const { events, truncated, warnings } = await pod.agenda.list(NINTH);
  expect([events.length, events.at(-1)?.title, truncated]).toEqual([1003, "Dinner", true]);
  expect(warnings).toEqual([expect.stringMatching(/"Tick".*first 1,000 occurrences/)]);
});

test("any recurrence and timezone are stored as before, and such an event takes place once", async () => {
  const pod = await startPod();
  await pod.preferences.update({ timezone: "Pacific time" });
  const metadata = { startTime: "2031-04-09T10:00:00Z", recurrence: { every: "week" }, timezone: 5 };
  await add(pod, "event", "Old", metadata);
  await pod.entities.update("Old", { metadata: { location: "Here" } });
  expect((await pod.entities.get("Old"))?.metadata).toMatchObject(metadata);
  expect(await pod.agenda.list({ from: "2031-01-01", to: "2031-12-31" })).toMatchObject({
    events: [{ title: "Old" }],
    timezone: "UTC",
    warnings: [expect.stringContaining("is shown once")],
  });
});

test("any range gives that part of the whole agenda, whatever the events' lengths and rules", async () => {
  const pod = await startPod();
  const at = (hours: number) => new Date(Date.parse("2030-12-01") + hours * 3_600_000).toISOString();
  const event = fc.record({
    start: fc.integer({ min: -9000, max: 2500 }),
    length: fc.constantFrom(0, 1, 23, 24, 25, 190, 1500, 13_000, 99_000),
    digits: fc.constantFrom(10, 16, 24),
    timezone: fc.constantFrom("Pacific/Kiritimati", "Pacific/Pago_Pago", null),
    recurrence: fc.constantFrom(
      null,
      null,
      "FREQ=YEARLY",
      "FREQ=YEARLY",
      "FREQ=MONTHLY;COUNT=14",
      "FREQ=WEEKLY;INTERVAL=9;UNTIL=20310201",
    ),
  });
  for (const [id, { start, length, digits, ...rest }] of fc.sample(event, { seed: 17, numRuns: 150 }).entries()) {
    await add(pod, "event", `${id}`, {
      startTime: at(start).slice(0, digits),
      endTime: at(start + length).slice(0, digits),
      ...rest,
    });
  }
  // These zones keep one offset all year.
  for (const [timezone, offset] of [
    ["Pacific/Kiritimati", "+14:00"],
    ["Pacific/Pago_Pago", "-11:00"],
  ]) {
    const whole = (await pod.agenda.list({ from: "2028-01-01", to: "2033-01-01", timezone })).events;
    const instant = (time: string) => new Date(time.length === 10 ? `${time}T00:00${offset}` : time).toISOString();
    for (let hour = 0; hour < 2000; hour += 37) {
      const [from, to] = [at(hour), at(hour + 40)];
      const expected = whole.filter(
        ({ start, end }) => instant(start) < to && (instant(end) > from || instant(start) >= from),
      );
      expect((await pod.agenda.list({ from, to, timezone })).events).toEqual(expected);
    }
  }
});

test.each([{ sdk: "1.x" }, { sdk: "2.x" }, { transport: "stdio" }] as const)(
  "an MCP client (%j) is told the owner's zone and date, and its dates are the owner's days",
  async (way) => {
    const pod = await startWithWednesday();
    pod.clock.advance(Date.parse("2031-04-10T01:00:00Z") - Date.now());
    const { client, call } = await connectClient(pod, way);
    expect(client.getInstructions()).toMatch(/America\/Los_Angeles.*Wednesday, 2031-04-09/);
    const day = await call("get_agenda", NINTH);
    expect(day).toMatchObject({ today: "2031-04-09", timezone: LA, tasks: { length: 2 }, truncated: false });
    expect(day.events.at(-1)).toMatchObject({ title: "Dinner", local: expect.stringMatching(/^Wed.* 9 Apr.*19:00$/) });
    expect(titles((await call("get_agenda")).tasks)).toEqual(["Call back", "Taxes", "Tomorrow"]);
    const { entities } = await call("list_entities", { type: "event", ...NINTH });
    expect(titles(entities)).toEqual(["Dinner", "Fair", "Swim", "Called off"]);
  },
);

test("a long agenda comes to an MCP client in pages, with nothing left out", async () => {
  const pod = await startPod();
  await add(pod, "event", "Walk", { startTime: "2031-01-01T07:00:00Z", recurrence: "FREQ=DAILY" });
  const { call } = await connectClient(pod);
  const starts = new Set<string>();
  let cursor: string | undefined;
  do {
    const page = await call("get_agenda", { from: "2031-01-01", to: "2031-12-31", cursor });
    for (const { start } of page.events) starts.add(start);
    cursor = page.nextCursor;
  } while (cursor);
  expect(starts.size).toBe(365);
});

test("a long list or many fields in a task's metadata hide no later field from the agenda or a view", async () => {
  const pod = await startPod();
  const readings = Array.from({ length: 1500 }, (_, at) => at);
  const due = { dueDate: "2031-04-09", status: "open" };
  await add(pod, "task", "Read the meter", { readings, ...due, tags: ["house", "winter"] });
  await add(pod, "task", "Count the stock", { ...Object.fromEntries(readings.map((at) => [`bin${at}`, at])), ...due });
  const passing = async (field: string, value: string | number) =>
    titles((await pod.rpc.views.run.query({ filter: { where: [{ field, op: "eq", value }] } })).entities).sort();

  expect(titles((await pod.agenda.list(NINTH)).tasks).sort()).toEqual(["Count the stock", "Read the meter"]);
  expect(await passing("metadata.status", "open")).toEqual(["Count the stock", "Read the meter"]);
  expect(await passing("metadata.tags", "winter")).toEqual(["Read the meter"]);
  expect(await passing("metadata.readings", 900)).toEqual(["Read the meter"]);
  expect(await pod.differences()).toEqual([]);
});
