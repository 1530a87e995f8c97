import { HUB_SCOPES, type HubInput, type HubScope, hubSchemas } from "@datapod/hub-protocol";
import { expect, test } from "vitest";
import { refusal } from "../support/owner.ts";
import { startPod, type TestPod } from "../support/pod.ts";
import { idsOf } from "../support/wire.ts";

type Filters = HubInput<"requestData">["filters"];

/** Reads with a token that has just the scopes asked for. */
async function readerOf(pod: TestPod) {
  const service = await pod.addService([...HUB_SCOPES]);
  return async (scope: HubScope[], filters?: Filters) =>
    service.hub.requestData.query({ token: (await service.mint(scope)).token, scope, filters });
}

async function fill(pod: TestPod) {
  for (const type of ["event", "note", "task", "project", "fact", "person"]) await pod.add(type, type);
  await pod.preferences.update({ seat: "aisle" });
  await pod.relations.create("project", "task", "parent_of");
  await pod.relations.create("task", "person", "assigned_to");
  await pod.rpc.documents.create.mutate({ id: "plan", title: "Plan", content: "Day one" });
  await pod.rpc.chat.sendMessage.mutate({ content: "Is May free?" });
  await pod.rpc.inbox.receive.mutate({ provider: "mail", externalId: "1", title: "Fares", data: { from: "airline" } });
}

test("each of the eleven scopes returns its own data, under its own name, and nothing else", async () => {
  const pod = await startPod();
  await fill(pod);
  const read = await readerOf(pod);
  const expected: Record<HubScope, unknown> = {
    preferences: { seat: "aisle" },
    calendar: [{ id: "event" }],
    notes: [{ id: "note" }],
    tasks: [{ id: "task" }],
    projects: [{ id: "project" }],
    knowledge_facts: [{ id: "fact" }],
    entities: ["event", "note", "task", "project", "fact", "person"].map((id) => ({ id })),
    relations: [{ sourceEntityId: "project", targetEntityId: "task", type: "parent_of" }, { type: "assigned_to" }],
    documents: [{ id: "plan", title: "Plan", preview: "Day one" }],
    conversations: [{ messages: [{ role: "user", content: "Is May free?" }] }],
    inbox: [{ title: "Fares", data: { from: "airline" } }],
  };
  const all = await read([...HUB_SCOPES]);
  expect(all).toMatchObject({ userId: pod.userId, data: expected, metadata: { scope: HUB_SCOPES, recordCount: 17 } });
  // Parsing drops a field that the published schema does not have.
  expect(hubSchemas.requestData.output.parse(all)).toEqual(all);
  for (const scope of HUB_SCOPES) {
    expect((await read([scope])).data, scope).toEqual({ [scope]: all.data[scope] });
  }
});

test("a relation is shown only if the token reads both its ends", async () => {
  const pod = await startPod();
  await fill(pod);
  const read = await readerOf(pod);
  expect((await read(["relations", "tasks", "projects"])).data.relations).toMatchObject([{ type: "parent_of" }]);
  expect((await read(["relations", "tasks"])).data.relations).toEqual([]);
});

test("a token for relations alone shows no more than its service may read", async () => {
  const pod = await startPod();
  await fill(pod);
  const typesFor = async (name: string, scopes: HubScope[]) => {
    const { mint, hub } = await pod.addService([...scopes, "relations"], { name });
    const { data } = await hub.requestData.query({ token: (await mint(["relations"])).token, scope: ["relations"] });
    return data.relations?.map(({ type }) => type);
  };
  expect(await typesFor("Planner", ["tasks", "projects"])).toEqual(["parent_of"]);
  expect(await typesFor("Writer", ["notes"])).toEqual([]);
  expect(await typesFor("Mapper", [])).toEqual(["parent_of", "assigned_to"]);
});

test("a summary has a short preview, which holds a document's text only with the scope documents", async () => {
  const pod = await startPod();
  await pod.entities.create({
    type: "note",
    title: "Long",
    description: `One\n\ntwo ${"🌿".repeat(500)}`,
    metadata: { a: 1 },
  });
  await pod.entities.create({ type: "note", title: "Written", content: "In the document" });
  const read = await readerOf(pod);
  const [long, written] = (await read(["notes"])).data.notes ?? [];
  const times = { createdAt: expect.stringMatching(/Z$/), updatedAt: expect.stringMatching(/Z$/) };
  expect(long).toMatchObject({
    type: "note",
    title: "Long",
    preview: `One two ${"🌿".repeat(135)}…`,
    metadata: { a: 1 },
    ...times,
  });
  expect(written?.preview).toBe("");
  expect((await read(["notes", "documents"])).data.notes?.[1]?.preview).toBe("In the document");
});

test("filters only narrow: a tasks token that asks for the type note gets no notes", async () => {
  const pod = await startPod();
  await fill(pod);
  const read = await readerOf(pod);
  expect((await read(["tasks"], { entityTypes: ["note"] })).data).toEqual({ tasks: [] });
  expect(idsOf((await read(["tasks"], { entityTypes: ["note", "task"] })).data.tasks)).toEqual(["task"]);
  expect(idsOf((await read(["tasks"], { entityTypes: [] })).data.tasks)).toEqual(["task"]);
  expect(idsOf((await read(["entities"], { entityTypes: ["person", "note"] })).data.entities)).toEqual([
    "note",
    "person",
  ]);
  expect((await read(["tasks", "relations"], { entityTypes: ["task", "person"] })).data.relations).toEqual([]);
  await pod.entities.delete("task");
  expect((await read(["tasks"])).data).toEqual({ tasks: [] });
});

test("limit and offset apply to each scope", async () => {
  const pod = await startPod();
  await pod.add("note", "n1", "n2", "n3");
  await pod.add("task", "t1", "t2");
  const links = Array.from({ length: 101 }, (_, at) => ({ sourceEntityId: "n1", targetEntityId: "t1", type: `${at}` }));
  await pod.relations.createMany(links);
  const read = await readerOf(pod);
  const scope: HubScope[] = ["notes", "tasks", "relations"];
  expect(await read(scope, { limit: 2, offset: 1 })).toMatchObject({
    data: { notes: [{ id: "n2" }, { id: "n3" }], tasks: [{ id: "t2" }], relations: [{ type: "1" }, { type: "2" }] },
    metadata: { recordCount: 5 },
  });
  expect((await read(scope)).data.relations).toHaveLength(100);
  expect((await read(scope, { offset: Number.MAX_SAFE_INTEGER })).metadata.recordCount).toBe(0);
  for (const filters of [{ limit: 0 }, { limit: 1001 }, { offset: -1 }]) {
    expect((await refusal(read(scope, filters))).message).toMatch(`filters.${Object.keys(filters)}: `);
  }
});

test("dateRange matches a calendar event by overlap, and the rest by when it was made", async () => {
  const pod = await startPod();
  pod.clock.freeze();
  const events = {
    before: ["2031-04-20", "2031-04-30"],
    into: ["2031-04-28", "2031-05-01"],
    around: ["2031-01-01T00:00:00Z", "2031-12-31T00:00:00Z"],
    lastEvening: ["2031-05-31T23:00:00Z"],
    eastOfUs: ["2031-06-01T01:00:00+02:00", "2031-06-01T03:00:00+02:00"],
    after: ["2031-06-01T00:00:00Z"],
  };
  for (const [id, [startTime, endTime]] of Object.entries(events)) {
    await pod.entities.create({ id, type: "event", title: id, metadata: { startTime, endTime } });
  }
  await fill(pod);
  const read = await readerOf(pod);
  const may = await read([...HUB_SCOPES], { dateRange: { start: "2031-05-01", end: "2031-05-31" } });
  expect(idsOf(may.data.calendar)).toEqual(["into", "around", "lastEvening", "eastOfUs"]);
  expect(may.data).toMatchObject({
    entities: may.data.calendar,
    notes: [],
    relations: [],
    documents: [],
    conversations: [],
    inbox: [],
  });

  pod.clock.advance(3_600_000);
  await pod.add("note", "later");
  const now = pod.clock.now().toISOString();
  expect(idsOf((await read(["notes"], { dateRange: { start: now, end: now } })).data.notes)).toEqual(["later"]);
  const { data } = await read([...HUB_SCOPES], { dateRange: { start: "2000-01-01", end: now } });
  expect(
    [data.notes, data.relations, data.documents, data.conversations, data.inbox].map((rows) => rows?.length),
  ).toEqual([2, 2, 1, 1, 1]);
  for (const dateRange of [
    { start: "2031-06-01", end: "2031-05-01" },
    { start: "May", end: "June" },
  ]) {
    expect(await refusal(read(["calendar"], { dateRange }))).toMatchObject({ code: "BAD_REQUEST" });
  }
});
