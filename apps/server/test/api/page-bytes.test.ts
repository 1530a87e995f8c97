import { HubProtocolClient } from "@datapod/hub-protocol";
import { expect, test } from "vitest";
import { addHeavyEntities, addHeavyItems, BULK, COUNT, fillHeavily, MEGABYTE, numbered } from "../support/heavy-pod.ts";
import { mcpClient } from "../support/mcp.ts";
import { startPod, type TestPod } from "../support/pod.ts";
import { idsOf, PROCEDURES, post } from "../support/wire.ts";

/** A page, and the one record by which it may pass that. */
const LARGEST_REPLY = 9 * MEGABYTE;
const WEEK = { from: "2031-04-07", to: "2031-04-13" };
const dateRange = { start: WEEK.from, end: WEEK.to };

type Scene = Awaited<ReturnType<typeof fillHeavily>> & { token: string };
type List = [path: string, field: string, read: (scene: Scene) => [input: object, ids: string[]]];

/** The lists whose records can be large, each with the ids that its pages must hold. */
const PAGED: List[] = [
  ["entities.list", "entities", (s) => [{ type: "event" }, s.entityIds]],
  ["entities.list", "entities", (s) => [{ order: "newest" }, ["centre", ...s.entityIds]]],
  ["entities.search", "entities", (s) => [{ query: "survey" }, s.entityIds]],
  ["entities.inFolder", "entities", (s) => [{ folder: "Surveys" }, s.entityIds]],
  ["relations.getRelated", "entities", (s) => [{ entityId: "centre" }, s.entityIds]],
  ["relations.getRelated", "entities", (s) => [{ entityId: "centre", asOf: "2999-01-01" }, s.entityIds]],
  ["views.run", "entities", (s) => [{ filter: { types: ["event"] }, sort: { field: "title" } }, s.entityIds]],
  ["visibilityRules.preview", "entities", (s) => [{ serviceId: s.service.serviceId }, ["centre", ...s.entityIds]]],
  ["events.list", "events", (s) => [{ eventType: "entities.create.validated" }, ["centre", ...s.entityIds]]],
  ["proposals.list", "proposals", (s) => [{}, s.proposalIds]],
  ["proposals.listGroups", "groups", (s) => [{ limit: 100 }, s.proposalIds]],
  ["insights.list", "insights", (s) => [{}, s.insightIds]],
  ["inbox.list", "items", (s) => [{}, s.itemIds]],
  ["chat.listMessages", "messages", (s) => [{ threadId: s.threadId }, s.messageIds]],
  ["hub.queryEntities", "entities", (s) => [{ type: "event" }, s.entityIds]],
  ["hub.queryEntities", "entities", (s) => [{ type: "event", filters: { dateRange } }, s.entityIds]],
  ["hub.queryEntities", "entities", (s) => [{ filters: { dateRange } }, s.entityIds]],
  ["hub.search", "entities", (s) => [{ query: "survey" }, s.entityIds]],
  ["hub.getRelated", "entities", (s) => [{ entityId: "centre" }, s.entityIds]],
  ["hub.getProposals", "proposals", (s) => [{}, s.proposalIds]],
  ["hub.getProposals", "proposals", (s) => [{ proposalIds: s.proposalIds }, s.proposalIds]],
];

/** Each has a test of its own below. */
const APART = `relations.traverse hub.getEntity hub.getThreadContext hub.requestData hub.findPath agenda.list
  hub.getAgenda audit.list events.subscribe`;
/** These stop at a smaller size of their own, which their own tests hold them to. */
const OWN_BUDGET = "hub.getContext hub.getGraph sync.pending";
/** These hold one record, or only names, ids and counts, of which a thousand fit on a page. */
const SMALL = `apiKeys.current apiKeys.list apiKeys.suggestScopes audit.summary capabilities.list chat.listThreads
  deliveries.list documents.get documents.list documents.versions embeddings.status entities.backlinks entities.exists
  entities.folders entities.get entities.links entities.mergeText entities.suggestLinks entities.titles entities.trash
  entities.types hub.getDocument imports.list insights.get intelligenceRegistry.findByCapability intelligenceRegistry.get
  intelligenceRegistry.list preferences.get proposals.count proposals.get relations.between relations.byType
  relations.get relations.getStats relations.shortestPath reviewRules.list routes.list sync.files sync.list views.get
  views.list visibilityRules.explain visibilityRules.list`;

async function pagesOf(pod: TestPod, path: string, input: object) {
  const pages = [];
  let cursor = null;
  do {
    const { data, text, message } = await post(pod, path, { limit: 1000, ...input, cursor });
    expect(message, path).toBeUndefined();
    expect(Buffer.byteLength(text), path).toBeLessThan(LARGEST_REPLY);
    pages.push(data);
    cursor = data.nextCursor;
  } while (cursor);
  return pages;
}

async function lastRead(pod: TestPod) {
  return (await pod.audit.list({ action: "read", limit: 1 }))[0];
}

test("every query of the router is either tested here for its size or known to be small", () => {
  const known = [...PAGED.map(([path]) => path), ...[APART, OWN_BUDGET, SMALL].flatMap((list) => list.split(/\s+/))];
  const queries = PROCEDURES.filter(({ type }) => type !== "mutation").map(({ path }) => path);
  expect(queries.sort()).toEqual([...new Set(known)].sort());
});

test("a page of large records ends early, and its cursors lead to every record once", async () => {
  const pod = await startPod();
  const filled = await fillHeavily(pod);
  const scene = { ...filled, token: (await filled.service.mint()).token };
  const { token, threadId, entityIds } = scene;
  for (const [path, field, read] of PAGED) {
    const [input, ids] = read(scene);
    const pages = await pagesOf(pod, path, { ...input, token });
    const found = pages.map((page) =>
      page[field].map(({ id, subjectId, previews }) => subjectId ?? previews?.[0].proposal.id ?? id),
    );
    expect(found.length, path).toBeGreaterThan(1);
    expect(found.flat().sort(), path).toEqual([...ids].sort());
    if (!path.startsWith("hub.")) continue;
    const entries = (await pod.audit.list({ action: "read", limit: pages.length })).reverse();
    const audited = entries.map((entry) => (field === "entities" ? entry.entityIds : entry.recordIds));
    expect(
      audited.map((some) => some.filter((id) => id !== "centre").sort()),
      path,
    ).toEqual(found.map((some) => some.sort()));
  }

  const { hub } = scene.service;
  const thread = await hub.getThreadContext.query({ token, threadId });
  expect([thread.truncated, idsOf(thread.messages)]).toEqual([true, scene.messageIds.slice(-34)]);
  expect((await lastRead(pod)).recordIds).toEqual([threadId, ...idsOf(thread.messages)]);
  expect((await hub.getThreadContext.query({ token, threadId, limit: 3 })).truncated).toBe(false);

  const first = await hub.getEntity.query({ token, id: "centre" });
  const rest = await hub.getRelated.query({ token, entityId: "centre", cursor: first.nextCursor });
  expect(first.relations.map(({ targetEntityId }) => targetEntityId)).toEqual(idsOf(first.entities));
  expect([first.nextCursor, idsOf([...first.entities, ...rest.entities])]).toEqual([expect.any(String), entityIds]);

  const walk = await pod.relations.traverse("centre", { depth: 1 });
  expect([walk.truncated, idsOf(walk.entities)]).toEqual([true, entityIds.slice(0, 34)]);
  expect(walk.relations.map(({ targetEntityId }) => targetEntityId)).toEqual(idsOf(walk.entities));

  expect(idsOf(await pod.entities.list({ type: "event", limit: 40 }))).toEqual(entityIds.slice(0, 40));
  const client = new HubProtocolClient(pod.url, scene.service.key);
  expect(idsOf((await client.getRelated({ entityId: "centre" })).entities)).toEqual(entityIds);

  const mcp = await mcpClient(pod.url, scene.service.key);
  const listed = [];
  for (let cursor = ""; cursor !== undefined; ) {
    const page = await mcp.call("list_entities", { type: "event", limit: 100, cursor });
    listed.push(...idsOf(page.entities));
    cursor = page.nextCursor;
  }
  expect(listed).toEqual(entityIds);

  const { proposals } = await pod.rpc.proposals.rejectMany.mutate({ proposalIds: scene.proposalIds });
  expect(idsOf(proposals)).toEqual(scene.proposalIds);
  expect(proposals.map(({ abridged, request }) => [abridged, "metadata" in request]).slice(33, 35)).toEqual([
    [undefined, true],
    [true, false],
  ]);
}, 300_000);

test("a list that is paged by offset, and a path, keep every record and say which they abridged", async () => {
  const pod = await startPod();
  const ids = await addHeavyEntities(pod, 115);
  const itemIds = await addHeavyItems(pod, 3);
  const { threadId } = await pod.rpc.chat.sendMessage.mutate({ content: BULK });
  const service = await pod.addService(["entities", "relations", "inbox", "conversations"]);
  const { token } = await service.mint();
  const request = { scope: ["calendar", "inbox", "conversations"], filters: { limit: 1000 } };
  const { data, text } = await post(pod, "hub.requestData", { token, ...request });
  const { calendar, inbox, conversations } = data.data;
  expect(Buffer.byteLength(text)).toBeLessThan(27 * MEGABYTE);
  expect([idsOf(calendar), idsOf(inbox), idsOf(conversations)]).toEqual([ids, itemIds, [threadId]]);
  expect(data.metadata).toMatchObject({ truncated: true, recordCount: 119 });
  for (const { abridged, metadata } of calendar)
    expect(Object.keys(metadata)).toEqual(abridged ? ["startTime"] : ["startTime", "scan"]);
  expect([calendar.at(-1).abridged, inbox[0].abridged, conversations[0].abridged]).toEqual([true, true, true]);
  expect(inbox[0].data).toEqual({ from: "ferry@example.com" });
  expect((await lastRead(pod)).entityIds).toEqual(ids);

  const usual = await service.hub.requestData.query({ token, scope: ["calendar"], filters: { offset: 5, dateRange } });
  expect([usual.metadata.truncated, idsOf(usual.data.calendar)]).toEqual([false, ids.slice(5, 105)]);

  const whole = await new HubProtocolClient(pod.url, service.key).requestData(request);
  expect(whole.metadata.truncated).toBe(false);
  expect(whole.data.calendar.filter(({ metadata }) => metadata.scan === BULK).map(({ id }) => id)).toEqual(ids);
  expect([whole.data.inbox[2].data.body, whole.data.conversations[0].messages[0].content]).toEqual([BULK, BULK]);

  const path = await service.hub.findPath.query({ token, from: ids[0], to: ids.at(-1), types: ["precedes"] });
  expect([path.truncated, idsOf(path.entities), path.entities.at(-1).abridged]).toEqual([true, ids, true]);
}, 300_000);

test("the pages of a batch share a budget, and a long batch of documents arrives whole", async () => {
  const pod = await startPod();
  const ids = await addHeavyEntities(pod);
  const batchOf = (path: string, count: number, input: object) =>
    post(pod, `${Array(count).fill(path)}?batch=1`, { ...Array(count).fill(input) });
  const { body, text } = await batchOf("entities.list", 20, { type: "event" });
  expect(Buffer.byteLength(text)).toBeLessThan(40 * MEGABYTE);
  expect(body).toHaveLength(20);
  const { entities, nextCursor } = body.at(-1).result.data;
  const rest = await post(pod, "entities.list", { type: "event", cursor: nextCursor, limit: 1 });
  expect(idsOf([...entities, ...rest.data.entities])).toEqual(ids.slice(0, entities.length + 1));

  const content = BULK.repeat(4);
  await pod.documents.create({ id: "d", title: "Long", content });
  const streamed = await batchOf("documents.get", COUNT, { id: "d" });
  expect(streamed.headers.get("content-length")).toBeNull();
  expect(streamed.body.filter(({ result }) => result.data.document.content === content)).toHaveLength(COUNT);
}, 300_000);

test("a subscription that catches up, an export and a replay each get every large record", async () => {
  const pod = await startPod();
  const ids = await addHeavyEntities(pod, 36);
  const heard: number[] = [];
  const [{ seq: lastSeq }] = await pod.events.list({ order: "newest", limit: 1 });
  const live = pod.rpc.events.subscribe.subscribe({ lastEventId: 0 }, { onData: ({ data }) => heard.push(data.seq) });
  await expect.poll(() => heard.length, { timeout: 120_000 }).toBe(lastSeq);
  live.unsubscribe();
  expect(heard).toEqual(heard.map((_, at) => at + 1));
  const exported = await (await pod.request("/export?format=csv")).text();
  expect(exported.match(/(?<=Survey )e\d+/g)).toEqual(ids);
  expect(await pod.differences()).toEqual([]);
}, 300_000);

test("an agenda of long titles says that it was cut, and the audit of long reads is paged", async () => {
  const pod = await startPod();
  const ids = numbered("—".repeat(120), 1500);
  const tasks = ids.map((id) => ({ id, type: "task", title: "—".repeat(2000), metadata: { dueDate: WEEK.from } }));
  await pod.request("/import?name=tasks.json", { method: "POST", body: JSON.stringify({ entities: tasks }) });
  const service = await pod.addService(["tasks"]);
  const { token } = await service.mint();
  for (const path of ["agenda.list", "hub.getAgenda"]) {
    const { data, text } = await post(pod, path, { ...WEEK, token });
    expect(Buffer.byteLength(text)).toBeLessThan(LARGEST_REPLY);
    expect(data).toMatchObject({ truncated: true, warnings: [expect.stringContaining("too many tasks")] });
    if (path === "hub.getAgenda") expect((await lastRead(pod)).entityIds).toHaveLength(data.tasks.length);
  }
  for (let reads = 1; reads < 20; reads++) await post(pod, "hub.getAgenda", { ...WEEK, token });
  for (const filter of [{}, { entityId: (await lastRead(pod)).entityIds[0] }]) {
    const pages = await pagesOf(pod, "audit.list", { action: "read", ...filter });
    expect(pages.length).toBe(2);
    expect(new Set(pages.flatMap(({ entries }) => entries.map(({ seq }) => seq))).size).toBe(20);
  }
}, 300_000);
