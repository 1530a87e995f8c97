import { mkdirSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { tables } from "@datapod/db";
import { HubProtocolClient } from "@datapod/hub-protocol";
import { contextFor, rebuild } from "@datapod/pod/host";
import { expect, test } from "vitest";
import { datapod } from "../support/command.ts";
import { refusal } from "../support/owner.ts";
import { startPod } from "../support/pod.ts";
import { newStorage, tempFolder } from "../support/storage.ts";
import { action, idsOf } from "../support/wire.ts";

async function seenBy(service) {
  return idsOf((await service.hub.queryEntities.query({ token: (await service.mint()).token })).entities);
}

function vaultOf(files: Record<string, string>) {
  const folder = tempFolder();
  for (const [path, text] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), text);
  }
  return folder;
}

test("the scope content reads the text of the token's entities, and no other", async () => {
  const pod = await startPod();
  await pod.entities.create({ id: "note", type: "note", title: "Note", content: "Lemons" });
  const { entity: diary } = await pod.entities.create({
    id: "diary",
    type: "diary",
    title: "Diary",
    content: "Lemons",
  });
  await pod.rpc.documents.create.mutate({ id: "loose", title: "Loose", content: "Lemons" });
  const service = await pod.addService(["notes", "content"]);
  const hub = new HubProtocolClient(pod.url, service.key);
  expect((await hub.getDocument({ entityId: "note" })).document.content).toBe("Lemons");
  expect(await hub.search({ query: "lemons" })).toMatchObject([{ id: "note", snippet: "Lemons", preview: "Lemons" }]);
  for (const scope of ["content", "documents"] as const) {
    expect((await hub.requestData({ scope: [scope] })).data[scope]).toMatchObject([{ title: "Note" }]);
  }
  for (const input of [{ entityId: "diary" }, { documentId: diary.documentId }, { documentId: "loose" }]) {
    expect((await refusal(hub.getDocument(input))).code).toBe("NOT_FOUND");
  }
  expect((await service.propose("entities.update", { id: "note", content: "Limes" })).status).toBe("pending");
  expect((await refusal(service.propose("documents.update", { id: "loose", content: "" }))).code).toBe("NOT_FOUND");

  const without = await pod.addService(["notes"], { name: "Without" });
  const refused = await refusal(new HubProtocolClient(pod.url, without.key).getDocument({ entityId: "note" }));
  expect(refused).toEqual({ code: "FORBIDDEN", message: expect.stringContaining('"content"') });
});

test("a text stays hidden when its deleted note's id is used again, with another text or none", async () => {
  const pod = await startPod();
  const hub = new HubProtocolClient(pod.url, (await pod.addService(["entities", "documents"])).key);
  await pod.visibilityRules.create({ effect: "hide", match: { type: "diary" } });
  for (const [id, content] of [["a", "Limes"], ["b"]]) {
    const { documentId } = await pod.rpc.documents.create.mutate({ title: "Shared", content: "Lemons" });
    await pod.entities.create({ type: "note", title: "Note", documentId });
    await pod.entities.create({ id, type: "diary", title: "Diary", documentId });
    await pod.entities.delete(id);
    await pod.entities.create({ id, type: "diary", title: "Diary", content });
    expect((await refusal(hub.getDocument({ documentId }))).code).toBe("NOT_FOUND");
    expect(await pod.differences()).toEqual([]);
    await pod.entities.update(id, { title: "Renamed" });
    expect(await pod.differences()).toEqual([]);
  }
});

test("a folder and a tag hide imported notes, by whole names, and survive a rebuild and an archive", async () => {
  const pod = await startPod();
  const vault = vaultOf({
    "Journal/2031/April.md": "Rain",
    "Journalism.md": "Press",
    "Work/Journal/Log.md": "Hours",
    "Doctor.md": "---\ntags: [Private/health]\n---\nVisit",
    "Broken.md": "---\na: [\ntags:\n  - private\n---\nStill mine",
    "Pirates.md": "#privateer and `#private`",
  });
  expect((await datapod(pod.storage, ["import", vault])).code).toBe(0);
  expect((await pod.entities.get("Journal/2031/April")).path).toBe("Journal/2031/April.md");
  const service = await pod.addService(["entities"]);
  expect((await pod.visibilityRules.create({ effect: "hide", match: { folder: "Journal" } })).matched).toBe(1);
  await pod.visibilityRules.create({ effect: "hide", match: { tag: "private" } });
  const visible = ["Journalism", "Pirates", "Work/Journal/Log", "tag:privateer"];
  expect((await seenBy(service)).sort()).toEqual(visible);
  expect((await datapod(pod.storage, ["rebuild"])).code).toBe(0);
  expect((await seenBy(service)).sort()).toEqual(visible);

  const archive = join(tempFolder(), "pod.jsonl.gz");
  expect((await datapod(pod.storage, ["export", archive])).code).toBe(0);
  const other = await newStorage();
  expect((await datapod(other, ["import", archive])).code).toBe(0);
  expect(await datapod(other, ["verify"])).toMatchObject({ code: 0 });
});

test("a tag hides a note however its writer set it down, and no note where it is part of something else", async () => {
  const pod = await startPod();
  const tagged = [
    "Saw the doctor (#private)",
    'Marked "#private", and so on',
    "a,#private",
    "Pay #work#home#private",
    "==#private==",
    "_#private_",
    "日記。#private",
    "- Therapy #[[Private/mental health]]",
    "tags:: work, private\n\n- Therapy",
    "---\ntags: #private\n---\nVisit",
    "---\ntags: work #private\n---\nVisit",
    "---\ntags:\n  - work\n  - #private\n---\nVisit",
  ];
  const untagged = [
    "https://example.com/#private and https://example.com/page#private",
    "[Below](#private) and [[#private]]",
    '<a href="#private">Below</a>',
    "`(#private)` and `#[[private]]`",
    "#[[private equity]]",
    "---\ntags: #private-ones-go-elsewhere\n  - work\n---\nHours",
    "---\ntags: work # not private\n---\nHours",
  ];
  const texts = [...untagged, ...tagged];
  await datapod(pod.storage, ["import", vaultOf(Object.fromEntries(texts.map((text, at) => [`${at}.md`, text])))]);
  await pod.visibilityRules.create({ effect: "hide", match: { tag: "private" } });
  await pod.entities.create({ type: "note", title: "Call the clinic #private" });
  await pod.entities.create({ type: "note", title: "Listed", metadata: { tags: "work;private" } });
  expect((await seenBy(await pod.addService(["notes"]))).sort()).toEqual(Object.keys(untagged));
  expect(await pod.differences()).toEqual([]);
});

test("a folder hides the imported notes that have it only in their id, as release 0.1.0 left them", async () => {
  const pod = await startPod();
  const tooLongForAnId = `Journal/${"A long day ".repeat(14)}in May.md`;
  const vault = vaultOf({ "Journal/April.md": "Rain", [tooLongForAnId]: "Hail", "Plan.md": "Sun" });
  await datapod(pod.storage, ["import", vault]);
  for (const { id } of await pod.entities.list()) await pod.entities.update(id, { path: null });
  await pod.add("note", "Journal/by hand");
  await pod.visibilityRules.create({ effect: "hide", match: { folder: "Journal" } });
  expect(await seenBy(await pod.addService())).toEqual(["Plan", "Journal/by hand"]);
});

test("pages of relations are whole and in order, before and after a long run of hidden ones", async () => {
  const pod = await startPod();
  await pod.add("note", "open", "diary");
  const loops = (id: string, count: number, name: string) =>
    Array.from({ length: count }, (_, at) => ({ sourceEntityId: id, targetEntityId: id, type: `${name}${at}` }));
  for (const relations of [loops("open", 3, "early"), loops("diary", 1100, "hidden"), loops("open", 2, "late")])
    await pod.rpc.relations.createMany.mutate({ relations });
  await pod.visibilityRules.create({ effect: "hide", match: { entityId: "diary" } });
  const { hub, mint } = await pod.addService(["entities", "relations"]);
  const { token } = await mint();
  const pages = [];
  for (const offset of [0, 2, 4]) {
    const { data } = await hub.requestData.query({ token, scope: ["relations"], filters: { limit: 2, offset } });
    pages.push(data.relations.map(({ type }) => type));
  }
  expect(pages).toEqual([["early0", "early1"], ["early2", "late0"], ["late1"]]);
});

test("a rule that cannot mean anything is refused by its cause, and a service's rules end with it", async () => {
  const pod = await startPod();
  await pod.addService();
  const refused = async (rule) => (await refusal(pod.visibilityRules.create({ effect: "hide", ...rule }))).message;
  expect(await refused({ effect: "only", match: { tag: "work" } })).toContain("serviceId");
  expect(await refused({ match: { tag: "work", folder: "Work" } })).toContain("must be one of");
  expect(await refused({ match: { folder: "/" } })).toContain("folder");
  expect(await refused({ match: { under: "nothing" } })).toContain('no entity "nothing"');
  expect(await refused({ match: { tag: "work" }, serviceId: "nobody" })).toContain('no service "nobody"');
  const rule = { effect: "only", match: { type: "note" }, serviceId: "planner" } as const;
  await pod.add("note", "a");
  expect((await pod.visibilityRules.create(rule)).id).toBe((await pod.visibilityRules.create(rule)).id);
  await pod.rpc.intelligenceRegistry.unregister.mutate({ serviceId: "planner" });
  expect(await pod.visibilityRules.list()).toEqual([]);
  expect(await pod.differences()).toEqual([]);
});

test("the owner is told what each service reads, and why", async () => {
  const pod = await startPod();
  await pod.entities.create({ id: "n", type: "note", title: "N", content: "Text #work" });
  await pod.add("task", "t");
  const services = {
    text: ["notes", "content"],
    summary: ["notes"],
    other: ["tasks"],
    documents: ["documents"],
    hidden: ["notes"],
    only: ["entities"],
  };
  for (const [name, scopes] of Object.entries(services)) await pod.addService(scopes, { name });
  const { id } = await pod.visibilityRules.create({ effect: "hide", match: { tag: "work" }, serviceId: "hidden" });
  await pod.visibilityRules.create({ effect: "only", match: { type: "task" }, serviceId: "only" });
  expect(await pod.visibilityRules.explain("n")).toMatchObject([
    { serviceId: "text", reads: "text" },
    { reads: "summary", because: expect.stringContaining('"content"') },
    { reads: "nothing", because: expect.stringContaining('"notes"') },
    { reads: "text", because: expect.stringContaining('"documents"') },
    { reads: "nothing", because: 'A rule hides the tag "work".', ruleIds: [id] },
    { reads: "nothing", because: 'The service may see only the type "task".' },
  ]);
  expect(await pod.visibilityRules.preview("only")).toMatchObject({ entities: [{ id: "t" }], visible: 1, hidden: 1 });
});

const link = (type: string, sourceEntityId: string, targetEntityId: string) => ({
  sourceEntityId,
  targetEntityId,
  type,
});
test.each([
  ["taking a tag out of the text", action("entities.update", { id: "written", content: "Plain" }), "written"],
  ["taking a tag out of a document", action("documents.update", { id: "text", content: "Plain" }), "written"],
  ["taking a tag out of metadata", action("entities.update", { id: "listed", metadata: { tags: null } }), "listed"],
  ["renaming a tag", action("entities.update", { id: "tag", title: "public" }), "linked"],
  ["deleting a tag", action("entities.delete", { id: "tag" }), "linked"],
  ["moving a note out of a folder", action("entities.update", { id: "filed", path: "Open/a.md" }), "filed"],
  ["taking a child from its parent", action("relations.delete", link("parent_of", "root", "child")), "child"],
  ["deleting a parent", action("entities.delete", { id: "root" }), "child"],
  ["changing a type", action("entities.update", { id: "person", type: "note" }), "person"],
  ["giving a note another's document", action("entities.update", { id: "open", documentId: "theirs" }), "open"],
  ["linking into what a service may see", action("relations.create", link("parent_of", "shared", "open")), "open"],
])("%s is shown to the owner as widening, and no review rule applies it", async (_, proposed, revealed) => {
  const pod = await startPod();
  await pod.add("note", "open", "root", "linked", "shared");
  await pod.rpc.documents.create.mutate({ id: "text", title: "T", content: "#private" });
  await pod.rpc.documents.create.mutate({ id: "theirs", title: "T", content: "Theirs" });
  const notes = {
    written: { documentId: "text" },
    listed: { metadata: { tags: "private" } },
    filed: { path: "Journal/a.md" },
    child: { parentId: "root" },
    person: { type: "person", documentId: "theirs" },
    tag: { type: "tag", title: "private" },
  };
  for (const [id, fields] of Object.entries(notes))
    await pod.entities.create({ id, type: "note", title: id, ...fields });
  await pod.relations.create("linked", "tag", "tagged_with");
  const editor = await pod.addService();
  await pod.addService(["notes", "content"], { name: "Guest" });
  await pod.addService(["notes"], { name: "Narrow" });
  for (const match of [{ tag: "private" }, { folder: "Journal" }, { under: "root" }]) {
    await pod.visibilityRules.create({ effect: "hide", match, serviceId: "guest" });
  }
  await pod.visibilityRules.create({ effect: "only", match: { under: "shared" }, serviceId: "narrow" });
  await pod.rpc.reviewRules.create.mutate({
    serviceId: "planner",
    eventTypes: [proposed.eventType, "entities.update.requested"],
  });

  const { proposals } = await editor.submit([proposed, action("entities.update", { id: "shared", title: "Harmless" })]);
  expect(proposals.map(({ status }) => status)).toEqual(["pending", "validated"]);
  const [{ id, widensAccess }] = await pod.proposals.list();
  const serviceId = proposed.eventType.startsWith("relations.create") ? "narrow" : "guest";
  expect(widensAccess).toMatchObject({ serviceIds: [serviceId], entityIds: expect.arrayContaining([revealed]) });
  expect(widensAccess.message).toContain(serviceId);
  await pod.proposals.approve(id);
  expect((await pod.visibilityRules.explain(revealed)).find((one) => one.serviceId === serviceId).reads).not.toBe(
    "nothing",
  );
});

test("no review rule links to a hidden entity, or changes one that the service made itself", async () => {
  const pod = await startPod();
  await pod.add("note", "open", "diary");
  const service = await pod.addService();
  const eventTypes = ["entities.create.requested", "entities.update.requested", "relations.create.requested"];
  await pod.rpc.reviewRules.create.mutate({ serviceId: "planner", eventTypes });
  const { token } = await service.mint();
  const propose = (command, data) => service.hub.propose.mutate({ token, action: action(command, data) });
  await propose("entities.create", { id: "mine", type: "note", title: "Mine" });
  for (const entityId of ["diary", "mine"]) await pod.visibilityRules.create({ effect: "hide", match: { entityId } });
  expect(
    (await propose("relations.create", { ...link("mentions", "open", "diary"), createMissing: true })).status,
  ).toBe("pending");
  expect((await refusal(propose("entities.update", { id: "mine", title: "Changed" }))).code).toBe("NOT_FOUND");
});

test("verify finds a hidden document that the index has lost, or one that it hides for no reason", async () => {
  const pod = await startPod();
  const create = (id: string) => pod.entities.create({ id, type: "note", title: id, content: `Text of ${id}` });
  const [former, open] = [(await create("diary")).entity.documentId, (await create("list")).entity.documentId];
  const { id: ruleId } = await pod.rpc.visibilityRules.create.mutate({ effect: "hide", match: { entityId: "diary" } });
  await pod.documents.delete(former);
  await pod.entities.update("diary", { content: "Begun anew" });
  expect(await pod.differences()).toEqual([]);

  const { userId } = pod;
  const { db } = pod.server.pod;
  await db.write(userId, (session) => tables.ruleDocuments.remove({ session, userId }, { documentId: former }));
  expect(await pod.differences()).toEqual([`ruleDocuments: "${former}" is missing`]);
  await rebuild(contextFor(pod.server.pod, userId));
  const stray = { entityId: "diary", documentId: open, ruleId };
  await db.write(userId, (session) => tables.ruleDocuments.insert({ session, userId }, [stray]));
  expect(await pod.differences()).toEqual([`ruleDocuments: "${open}" is not hidden by the rule ${ruleId}`]);
  await rebuild(contextFor(pod.server.pod, userId));
  expect(await pod.differences()).toEqual([]);
});
