import type { Inputs } from "@datapod/client";
import { expect, test } from "vitest";
import { refusal } from "../support/owner.ts";
import { startPod, type TestPod } from "../support/pod.ts";

type Run = Inputs["views"]["run"];
type Condition = NonNullable<NonNullable<Run["filter"]>["where"]>[number];

async function pagesOf(pod: TestPod, input: Run) {
  const pages = [await pod.rpc.views.run.query(input)];
  for (let cursor = pages[0]?.nextCursor; cursor; cursor = pages.at(-1)?.nextCursor) {
    pages.push(await pod.rpc.views.run.query({ ...input, cursor }));
  }
  return pages;
}

async function idsOf(pod: TestPod, input: Run) {
  return (await pagesOf(pod, input)).flatMap(({ entities }) => entities.map(({ id }) => id)).join(" ");
}

async function startWithTasks() {
  const pod = await startPod();
  await pod.add("project", "trip");
  const tasks = {
    a: { status: "todo", dueDate: "2031-05-02", priority: "low", cost: 10, tags: ["Red", "blue"] },
    b: { status: "todo", priority: "urgent", cost: -2.5, place: { city: "Évora" } },
    c: { status: "done", dueDate: "2031-04-01", cost: 9, paid: true },
    d: { dueDate: "2031-05-02T01:00:00+02:00", priority: "high", cost: "unknown" },
    e: { status: "blocked", tags: ["red"] },
    f: { status: "todo", dueDate: "2031-05-02" },
  };
  for (const [id, metadata] of Object.entries(tasks)) {
    await pod.entities.create({ id, type: "task", title: id === "b" ? "B" : id, metadata, parentId: "trip" });
  }
  await pod.entities.create({ id: "g", type: "task", title: "g", metadata: { dueDate: "2031-01-01" } });
  return pod;
}

test("open tasks under a project, by due date, are one view in every layout and at every page size", async () => {
  const pod = await startWithTasks();
  for (const layout of ["list", "table", "board", "calendar", "graph"] as const) {
    const hints = { columns: ["title"], groupBy: "metadata.status", dateField: "metadata.dueDate" };
    const { viewId: id } = await pod.views.create({
      name: "Open",
      layout,
      filter: {
        types: ["task"],
        where: [{ field: "metadata.status", op: "notIn", value: ["done", "cancelled"] }],
        related: [{ entityId: "trip", type: "parent_of", direction: "source" }],
      },
      sort: { field: "metadata.dueDate" },
      ...hints,
    });
    expect(await pod.views.get(id)).toMatchObject({ layout, version: 1, ...hints });
    for (const limit of [1, 2, 3, 5]) {
      expect(await idsOf(pod, { id, limit })).toBe("d a f b e");
      expect(await idsOf(pod, { id, limit, sort: { field: "metadata.dueDate", direction: "desc" } })).toBe("a f d b e");
    }
    const may2 = { where: [{ field: "metadata.dueDate", op: "eq" as const, value: "2031-05-02" }] };
    expect(await pod.views.run(id, { filter: may2 })).toMatchObject([{ id: "a" }, { id: "f" }]);
  }
});

test("conditions and sorts treat numbers, times, priorities, lists and text each as what they are", async () => {
  const pod = await startWithTasks();
  const conditions: [string, string, unknown, string][] = [
    ["metadata.cost", "gt", 9, "a"],
    ["metadata.cost", "lte", 9, "b c"],
    ["metadata.cost", "eq", "10", ""],
    ["metadata.paid", "eq", true, "c"],
    ["metadata.priority", "gte", "high", "b d"],
    ["metadata.dueDate", "lt", "2031-05-02", "c d g"],
    ["metadata.dueDate", "lte", "2031-05-01", "c d g"],
    ["metadata.dueDate", "missing", undefined, "b e"],
    ["metadata.tags", "eq", "red", "a e"],
    ["metadata.tags", "ne", "blue", "b c d e f g"],
    ["metadata.tags", "contains", "%", ""],
    ["metadata.place.city", "contains", "ÉVO", "b"],
    ["metadata.place.city", "exists", undefined, "b"],
    ["metadata.x'; --", "exists", undefined, ""],
    ["metadata.status", "in", ["done", "blocked"], "c e"],
    ["title", "lt", "c", "a b"],
    ["type", "ne", "task", ""],
    ["createdAt", "gt", "2020-01-01", "a b c d e f g"],
  ];
  for (const [field, op, value, ids] of conditions) {
    const filter = { types: ["task"], where: [{ field, op, value } as Condition] };
    expect(await idsOf(pod, { filter }), `${field} ${op}`).toBe(ids);
  }
  for (const [field, ids] of [
    ["metadata.cost", "b c a d trip e f g"],
    ["metadata.priority", "a d b trip c e f g"],
    ["title", "a b c d e f g trip"],
    ["type", "trip a b c d e f g"],
    ["updatedAt", "trip a b c d e f g"],
  ] as const) {
    expect(await idsOf(pod, { sort: { field }, limit: 2 }), field).toBe(ids);
  }
  expect(await idsOf(pod, { limit: 3 })).toBe("trip a b c d e f g");
  expect(await idsOf(pod, { filter: { related: [{ entityId: "a", direction: "target" }] } })).toBe("trip");
  expect((await (await pod.addOwner("other")).rpc.views.run.query({})).entities).toEqual([]);
  for (const input of [{ cursor: "x" }, { sort: { field: "secret" } }]) {
    expect(await refusal(pod.rpc.views.run.query(input))).toMatchObject({ code: "BAD_REQUEST" });
  }
});

test("a graph's pages hold each relation among its entities once, and none before both its ends", async () => {
  const pod = await startWithTasks();
  const links = ["ag", "ga", "bb", "eb", "cf", "dc"];
  for (const [source = "", target = ""] of links) await pod.relations.create(source, target, "mentions");
  for (const sort of [null, { field: "metadata.dueDate" }, { field: "title", direction: "desc" as const }]) {
    const { viewId: id } = await pod.views.create({ name: "Map", layout: "graph", filter: { types: ["task"] }, sort });
    for (const limit of [1, 3, 100]) {
      const [shown, found]: [string[], string[]] = [[], []];
      for (const { entities, relations } of await pagesOf(pod, { id, limit })) {
        shown.push(...entities.map(({ id }) => id));
        found.push(...relations.map(({ sourceEntityId, targetEntityId }) => sourceEntityId + targetEntityId));
        expect(shown).toEqual(expect.arrayContaining([...found.join("")]));
      }
      expect(found.sort()).toEqual(links.toSorted());
    }
    expect(await pod.views.graph(id)).toMatchObject({
      entities: { length: 7 },
      relations: { length: 6 },
      truncated: false,
    });
  }
});

test("a view that a service proposes is there once approved, and the owner changes and deletes it", async () => {
  const pod = await startWithTasks();
  const service = await pod.addService();
  const { proposalId, targetId: id } = await service.propose("views.create", {
    name: "Plans",
    filter: { types: ["project"] },
  });
  expect(await pod.views.list()).toEqual([]);
  expect(await pod.proposals.get(proposalId)).toMatchObject({ before: null, after: { name: "Plans", layout: "list" } });
  await pod.proposals.approve(proposalId);
  expect(await pod.views.run(id)).toMatchObject([{ id: "trip" }]);

  expect(await pod.views.update(id, { layout: "table" })).toMatchObject({ version: 2, filter: { types: ["project"] } });
  expect(await refusal(pod.views.update(id, { name: "Old", expectedVersion: 1 }))).toMatchObject({ code: "CONFLICT" });
  expect(await refusal((await pod.addOwner("other")).views.run(id))).toMatchObject({ code: "NOT_FOUND" });
  expect([await pod.views.delete(id), await pod.views.delete(id)]).toEqual([{ deleted: true }, { deleted: false }]);
  expect(await refusal(pod.views.run(id))).toMatchObject({ code: "NOT_FOUND" });
});
