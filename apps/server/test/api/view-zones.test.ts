import type { Inputs } from "@datapod/client";
import fc from "fast-check";
import { expect, test } from "vitest";
import { refusal } from "../support/owner.ts";
import { startPod, type TestPod } from "../support/pod.ts";
import { upload } from "../support/transfer.ts";

type Run = Inputs["views"]["run"];

const LOS_ANGELES = "America/Los_Angeles";
const field = "metadata.dueDate";

async function idsOf(pod: TestPod, input: Run) {
  const ids: string[] = [];
  let cursor: string | null = null;
  do {
    const page: Awaited<ReturnType<typeof pod.rpc.views.run.query>> = await pod.rpc.views.run.query({
      ...input,
      cursor,
    });
    ids.push(...page.entities.map(({ id }) => id));
    cursor = page.nextCursor;
  } while (cursor);
  return ids;
}

test("with a zone, a bare date is a day there, whether it is asked for or stored", async () => {
  const pod = await startPod();
  const due = { eve: "2032-04-09T02:00:00Z", day: "2032-04-09", dinner: "2032-04-10T02:00:00Z", next: "2032-04-10" };
  for (const [id, dueDate] of Object.entries(due))
    await pod.entities.create({ id, type: "task", title: id, metadata: { dueDate } });
  const filter = { where: [{ field, op: "eq" as const, value: "2032-04-09" }] };
  expect(await idsOf(pod, { filter })).toEqual(["eve", "day"]);
  expect(await idsOf(pod, { filter, timezone: LOS_ANGELES })).toEqual(["day", "dinner"]);
  const overdue = { where: [{ field, op: "lt" as const, value: "2032-04-08T20:00:00-07:00" }] };
  expect(await idsOf(pod, { filter: overdue, timezone: LOS_ANGELES })).toEqual(["eve"]);

  const { viewId: id } = await pod.views.create({
    name: "Due",
    layout: "graph",
    sort: { field },
    timezone: LOS_ANGELES,
  });
  await pod.relations.create("eve", "day", "mentions");
  await pod.relations.create("next", "dinner", "mentions");
  expect(await idsOf(pod, { id, limit: 1 })).toEqual(["eve", "day", "dinner", "next"]);
  expect((await pod.rpc.views.run.query({ id, limit: 1 })).relations).toEqual([]);
  expect((await pod.rpc.views.run.query({ id, limit: 3 })).relations).toMatchObject([{ sourceEntityId: "eve" }]);
  const inUtc = ["day", "eve", "next", "dinner"];
  expect(await idsOf(pod, { id, timezone: "UTC" })).toEqual(inUtc);
  await pod.views.update(id, { timezone: null });
  expect(await idsOf(pod, { id })).toEqual(inUtc);
  expect(await refusal(pod.views.run(id, { timezone: "Mars/Olympus" }))).toMatchObject({ code: "BAD_REQUEST" });
});

test("a time that is written with a space compares as a time", async () => {
  const pod = await startPod();
  const times = {
    plain: "2032-05-02 12:00:00",
    short: "2032-05-02 00:30",
    offset: "2032-05-02 12:00:00.5 +1200",
    text: "2032-05-02 25:00",
  };
  for (const [id, at] of Object.entries(times))
    await pod.entities.create({ id, type: "note", title: id, metadata: { at } });
  const where = (op: "gt" | "eq", value: string) =>
    idsOf(pod, { filter: { where: [{ field: "metadata.at", op, value }] } });
  expect(await where("gt", "2032-05-02T01:00:00Z")).toEqual(["plain"]);
  expect(await where("eq", "2032-05-02 12:00")).toEqual(["plain"]);
  expect(await idsOf(pod, { sort: { field: "metadata.at" } })).toEqual(["offset", "short", "plain", "text"]);
});

/** These zones keep one offset all year, so the model needs no rules. */
const OFFSETS = { UTC: 0, "Pacific/Honolulu": -10, "Pacific/Kiritimati": 14 };
const HOUR = 3_600_000;

test("any filter, sort, zone and page size gives what testing and sorting every entity does", async () => {
  const pod = await startPod();
  const hours = fc.integer({ min: 0, max: 120 }).map((hour) => new Date(Date.UTC(2032, 0, 1, 2 * hour)).toISOString());
  const moment = fc.oneof(
    hours,
    hours.map((time) => time.slice(0, 10)),
  );
  const status = fc.constantFrom("done", "todo", "cancelled");
  const metadata = fc.record(
    { status, dueDate: moment, seen: fc.array(moment, { minLength: 1, maxLength: 3 }) },
    { requiredKeys: [] },
  );
  const drawn = fc.sample(fc.record({ type: fc.constantFrom("task", "task", "note"), metadata }), {
    numRuns: 240,
    seed: 17,
  });
  const all = drawn.map((entity, at) => ({ id: `e${at}`, title: `${10 + ((at * 37) % 80)}`, ...entity }));
  await upload(pod, "name=e.jsonl", all.map((entity) => JSON.stringify(entity)).join("\n"));
  for (const [at, entity] of all.slice(0, 30).entries()) {
    const status = entity.metadata.status === "done" ? "todo" : "done";
    const change = [{ title: "50" }, { type: entity.type === "task" ? "note" : "task" }, { metadata: { status } }][
      at % 3
    ];
    const { type, title, metadata } = (await pod.rpc.entities.update.mutate({ id: entity.id, ...change })).entity;
    Object.assign(entity, { type, title, metadata });
  }

  const dated = fc.constantFrom("dueDate", "seen");
  const condition = fc.oneof(
    fc.record({ key: dated, op: fc.constantFrom("eq", "ne", "lt", "lte", "gt", "gte"), value: moment }),
    fc.record({ key: fc.constant("status"), op: fc.constantFrom("eq", "ne"), value: status }),
  );
  const view = fc.record({
    types: fc.constantFrom(undefined, ["task"], ["task"], ["note"], ["task", "note"]),
    conditions: fc.array(condition, { maxLength: 3 }),
    sortKey: fc.option(fc.oneof(dated, fc.constant("title"))),
    direction: fc.constantFrom("asc", "desc"),
    timezone: fc.constantFrom(...(Object.keys(OFFSETS) as (keyof typeof OFFSETS)[])),
    limit: fc.constantFrom(13, 40, 100),
  });
  const property = fc.asyncProperty(view, async ({ types, conditions, sortKey, direction, timezone, limit }) => {
    const start = (text: string) => Date.parse(text) - (text.length === 10 ? OFFSETS[timezone] * HOUR : 0);
    const valuesOf = (entity: (typeof all)[number], key: string): string[] =>
      [Reflect.get(entity.metadata, key) ?? []].flat();
    const passes = (stored: string, op: string, value: string) => {
      const [at, first] = [start(stored), start(value)];
      const last = first + (value.length === 10 ? 24 * HOUR - 1 : 0);
      const equal = stored === value || (at >= first && at <= last);
      return { lt: at < first, lte: at <= last, gt: at > last, gte: at >= first }[op] ?? equal;
    };
    const rank = (entity: (typeof all)[number]) => {
      const sign = direction === "asc" ? 1 : -1;
      if (sortKey === "title") return Number(entity.title) * sign;
      const [first] = sortKey ? valuesOf(entity, sortKey) : [];
      return first ? start(first) * sign : Number.MAX_SAFE_INTEGER;
    };
    const expected = all
      .filter((entity) => types?.includes(entity.type) ?? true)
      .filter((entity) =>
        conditions.every(
          ({ key, op, value }) => valuesOf(entity, key).some((one) => passes(one, op, value)) !== (op === "ne"),
        ),
      )
      .sort((a, b) => rank(a) - rank(b));
    const where = conditions.map(({ key, op, value }) => ({ field: `metadata.${key}`, op, value }));
    const sort = sortKey ? { field: sortKey === "title" ? sortKey : `metadata.${sortKey}`, direction } : undefined;
    const filter = { types: types && [...types], where };
    expect(await idsOf(pod, { filter, sort, timezone, limit })).toEqual(expected.map(({ id }) => id));
  });
  const examples = [["done"], ["cancelled"], ["done", "cancelled"]].flatMap((statuses) =>
    ["title", "dueDate"].map((sortKey) => {
      const conditions = statuses.map((value) => ({ key: "status", op: "ne", value }));
      return [{ types: ["task"], conditions, sortKey, direction: "asc", timezone: "UTC", limit: 13 }];
    }),
  );
  await fc.assert(property, { seed: 17, numRuns: 60, examples });
});
