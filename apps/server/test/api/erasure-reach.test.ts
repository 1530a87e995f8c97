import { randomUUID } from "node:crypto";
import { gunzipSync } from "node:zlib";
import { tables } from "@datapod/db";
import { expect, test } from "vitest";
import { datapod } from "../support/command.ts";
import { refusal } from "../support/owner.ts";
import { startPod, type TestPod } from "../support/pod.ts";
import { type Answer, addReceiver, deliveriesOf } from "../support/receiver.ts";
import { placesOf } from "../support/stored-text.ts";
import { download, fileOf, folderOf, imported, rowsOf } from "../support/transfer.ts";

const MARK = "zqxmark";

/** Adds a chat service, and gives a way to ask it something and wait for its answer. */
async function chatWith(pod: TestPod, answer: Answer) {
  const service = await addReceiver(pod, "chat", answer, { scopes: ["entities", "documents", "conversations"] });
  async function ask(content: string) {
    const { threadId, deliveryId } = await pod.rpc.chat.sendMessage.mutate({ content });
    await expect
      .poll(async () => (await deliveriesOf(pod)).find(({ id }) => id === deliveryId)?.status)
      .toBe("delivered");
    return threadId;
  }
  return { ...service, ask };
}

async function answerIn(pod: TestPod, threadId: string) {
  return (await pod.rpc.chat.listMessages.query({ threadId })).messages[1]?.content;
}

test("erasing one of two notes with the same title leaves what was said and proposed about the other", async () => {
  const pod = await startPod();
  const [gone, kept] = [randomUUID(), randomUUID()];
  await pod.entities.create({ id: gone, type: "note", title: "Meeting notes", content: `About a${MARK}` });
  await pod.entities.create({ id: kept, type: "note", title: "Meeting notes", content: "The budget is agreed" });
  const chat = await chatWith(pod, async ({ body: { apiKey: token } }) => {
    await chat.hub.getDocument.query({ token, entityId: kept });
    return { body: { reply: "Your Meeting notes say that the budget is agreed." } };
  });
  const threadId = await chat.ask("What was agreed?");
  const service = await pod.addService();
  await service.propose("note.creation", { title: "Meeting notes", content: "Next week's" });
  await service.propose("task.creation", { title: "Send the meeting notes round" });
  const proposals = (await pod.proposals.list()).map(({ id, request }) => ({ id, request }));

  expect(await pod.entities.erase(gone)).toMatchObject({ proposalIds: [], messageIds: [], insightIds: [] });
  expect(await pod.proposals.list()).toMatchObject(proposals);
  expect(await answerIn(pod, threadId)).toContain("the budget is agreed");
  expect(await pod.events.list({ subjectId: gone })).toContainEqual(expect.objectContaining({ subjectId: gone }));
});

test("a dry run changes nothing and lists what the erasure then takes, and `ids` takes all or none", async () => {
  const pod = await startPod();
  const service = await pod.addService();
  for (const id of ["one", "two"]) await pod.entities.create({ id, type: "note", title: "Twin", content: MARK });
  await pod.add("file", "scan", "logo");
  await pod.add("note", "other");
  await pod.documents.upload(new File([MARK], `${MARK}.pdf`), { entityId: "scan" });
  const attach = async (file: string, note: string) => pod.relations.create(file, note, "attached_to");
  for (const file of ["scan", "logo"]) await attach(file, "one");
  await attach("logo", "other");
  await pod.entities.delete("one");
  const { proposalId } = await service.propose("entities.update", { id: "two", description: MARK });
  await service.hub.search.query({ token: (await service.mint()).token, query: MARK });
  const before = await rowsOf(pod, pod.userId);

  const planned = await pod.entities.erase(["one", "two"], { dryRun: true });
  expect(planned).toMatchObject({
    erased: false,
    entityIds: ["one", "two", "scan"],
    keptAttachmentIds: ["logo"],
    documentIds: { length: 3 },
    proposalIds: [proposalId],
    auditSeqs: { length: 1 },
  });
  expect(await refusal(pod.entities.erase(["one", "absent"]))).toMatchObject({ code: "NOT_FOUND" });
  expect(await refusal(pod.rpc.entities.erase.mutate({ id: "one", ids: ["two"] }))).toMatchObject({
    code: "BAD_REQUEST",
  });
  expect(await rowsOf(pod, pod.userId)).toEqual(before);

  expect(await pod.entities.erase(["one", "two"])).toEqual({ ...planned, erased: true });
  expect(await placesOf(MARK, pod)).toEqual([]);
  expect((await pod.entities.list()).map(({ id }) => id)).toEqual(["logo", "other"]);
  expect(await pod.differences()).toEqual([]);
});

test("an imported note's path is nowhere after erasure, and neither its folder nor an older archive brings it back", async () => {
  const pod = await startPod();
  const name = `Health/Visit ${MARK}`;
  const folder = folderOf({ [`${name}.md`]: "Private, see [[Plans]]. #health", "Plans.md": "Nothing much." });
  await imported(pod.storage, folder);
  const id = (await pod.entities.search(MARK))[0]?.id as string;
  const plans = (await pod.entities.search("much"))[0]?.id as string;
  expect(id).toContain(name);
  const service = await pod.addService();
  await pod.rpc.routes.create.mutate({ eventType: "entities.update.validated", capability: "mirror" });
  await pod.entities.update(id, { description: "Seen" });
  const { token } = await service.mint();
  await service.hub.getEntity.query({ token, id });
  await service.hub.search.query({ token, query: `visit ${MARK} today` });
  const action = { eventType: "task.creation.requested", data: { title: "Book it", projectId: id } };
  await pod.proposals.approve(
    (await service.hub.propose.mutate({ token, action, idempotencyKey: `do:${id}` })).proposalId,
  );
  await service.propose("relations.create", { sourceEntityId: plans, targetEntityId: id, type: "mentions" });
  await service.propose("note.creation", { title: `Visit ${MARK}` });
  await service.submit([{ eventType: "entities.create.requested", data: { id, type: "note", title: "x", odd: 1 } }]);
  await pod.rpc.visibilityRules.create.mutate({ effect: "hide", match: { entityId: id } });
  await pod.views.create({ name: "Around it", filter: { related: [{ entityId: id }] } });
  await pod.entities.delete(id);
  await pod.entities.restore(id);
  const older = fileOf("older.datapod", await download(pod));

  await pod.entities.erase(id);
  expect(await placesOf(MARK, pod)).toEqual([]);
  expect(await pod.differences()).toEqual([]);
  const archive = await download(pod);
  expect(gunzipSync(archive).toString()).not.toContain(MARK);
  expect((await pod.rpc.audit.list.query({ entityId: id, action: "read" })).entries).toHaveLength(1);
  expect(await refusal(pod.entities.restore(id))).toMatchObject({ code: "CONFLICT" });
  await pod.entities.erase(id);

  const moved = await startPod();
  await imported(moved.storage, fileOf("pod.datapod", archive));
  await imported(pod.storage, older);
  for (const one of [pod, moved]) {
    expect(await imported(one.storage, folder)).toMatchObject({ entities: 0, relations: 0 });
    expect(await placesOf(MARK, one)).toEqual([]);
  }
  expect(await imported(pod.storage, folder, "--recreate")).toMatchObject({ entities: 1 });
  expect(await refusal(service.hub.getEntity.query({ token, id }))).toMatchObject({ code: "NOT_FOUND" });
  expect(await pod.differences()).toEqual([]);
  await pod.entities.erase(id);
  expect(await placesOf(MARK, pod)).toEqual([]);
  expect(await pod.differences()).toEqual([]);
}, 120_000);

test("edits, merged duplicates, attachments and a reopened proposal's old rejection go too", async () => {
  const pod = await startPod();
  const service = await pod.addService();
  const { entities } = pod.rpc;
  await entities.create.mutate({ id: "a", type: "person", title: "Ada", content: "First" });
  await entities.create.mutate({ id: `b${MARK}`, type: "person", title: `b${MARK}`, content: `c${MARK}` });
  await entities.merge.mutate({ keepId: "a", mergeId: `b${MARK}` });
  await pod.request(`/files?attachTo=a&name=d${MARK}.txt`, { method: "POST", body: `e${MARK}` });
  const { proposalId } = await service.propose("task.creation", { title: "Other" });
  await pod.proposals.reject(proposalId, { reason: `See b${MARK}` });
  await pod.rpc.proposals.reopen.mutate({ proposalId });
  expect((await pod.entities.erase("a")).entityIds).toHaveLength(3);

  const { entity } = await entities.create.mutate({ id: "n", type: "note", title: "Note", content: "First" });
  await entities.edit.mutate({ id: "n", edits: [{ append: `f${MARK}` }] });
  await pod.proposals.approve(
    (await service.propose("entities.edit", { id: "n", edits: [{ append: MARK }] })).proposalId,
  );
  await service.propose("entities.edit", { id: "n", edits: [{ prepend: `g${MARK}` }] });
  await pod.documents.erase(entity.documentId as string);
  expect(await placesOf(MARK, pod)).toEqual([]);
  expect(await pod.differences()).toEqual([]);
});

test("a chosen id goes if it holds a word of the title, and is left alone where it is another record's", async () => {
  const pod = await startPod();
  const id = `${MARK}-trip`;
  await pod.documents.create({ id, title: "Unrelated", content: "Text" });
  await pod.entities.create({ id, type: "note", title: `Trip to ${MARK}` });
  await pod.entities.erase(id);
  expect((await pod.events.list({ eventType: "entities.create.validated" }))[0]?.subjectId).toMatch(/^erased-/);
  expect(await pod.documents.get(id)).toMatchObject({ content: "Text" });
  await pod.documents.update(id, { title: MARK });
  await pod.documents.erase(id);
  expect(await placesOf(MARK, pod)).toEqual([]);
  expect(await pod.differences()).toEqual([]);
});

test.each([
  ["a search snippet", { content: "The biopsy is on Monday" }, false],
  ["a description", { description: "The biopsy is on Monday" }, false],
  ["a snippet that release 0.1.0 audited", { content: "The biopsy is on Monday" }, true],
])("an answer in other words is erased if it was built from %s", async (_, text, isOld) => {
  const pod = await startPod();
  await pod.entities.create({ id: "n", type: "note", title: "Health", ...text });
  await pod.entities.create({ type: "note", title: "Garden", content: "Sow the beans" });
  const chat = await chatWith(pod, async ({ body: { apiKey: token } }, index) => {
    await chat.hub.search.query({ token, query: index === 0 ? "biopsy" : "beans" });
    return { body: { reply: index === 0 ? `A test, ${MARK}` : "Time to sow" } };
  });
  const threads = [await chat.ask("What is next?"), await chat.ask("And outside?")];
  const { userId, server } = pod;
  const asReleased = { textIds: [], query: null };
  if (isOld) await server.pod.db.write(userId, (session) => tables.audit.update({ session, userId }, {}, asReleased));

  await pod.entities.erase("n");
  expect(await Promise.all(threads.map((id) => answerIn(pod, id)))).toEqual(["", "Time to sow"]);
  expect([await placesOf(MARK, pod), await placesOf("biopsy", pod)]).toEqual([[], []]);
});

test("a service that is still answering from the text gets no word in, and is asked again", async () => {
  const pod = await startPod();
  await pod.entities.create({ id: "n", type: "note", title: "Health", content: MARK });
  const chat = await chatWith(pod, async ({ body: { apiKey: token } }, index) => {
    if (index > 0) return { body: { reply: "I know of nothing." } };
    const { document } = await chat.hub.getDocument.query({ token, entityId: "n" });
    await pod.entities.erase("n");
    return { body: { reply: document.content } };
  });
  expect(await answerIn(pod, await chat.ask("Well?"))).toBe("I know of nothing.");
  expect(await placesOf(MARK, pod)).toEqual([]);
});

test("what a rule hid through an erased entity stays hidden until the rule is deleted", async () => {
  const pod = await startPod();
  await pod.add("project", "divorce");
  await pod.add("note", "child", "grandchild", "tagged", "open");
  await pod.add("tag", "private");
  await pod.relations.create("divorce", "child", "parent_of");
  await pod.relations.create("child", "grandchild", "parent_of");
  await pod.relations.create("tagged", "private", "tagged_with");
  await pod.documents.create({ id: "shared", title: "Terms", content: "Text" });
  for (const id of ["divorce", "open"]) await pod.entities.update(id, { documentId: "shared" });
  const { id } = await pod.rpc.visibilityRules.create.mutate({ effect: "hide", match: { under: "divorce" } });
  await pod.rpc.visibilityRules.create.mutate({ effect: "hide", match: { tag: "private" } });
  const { hub, mint } = await pod.addService();
  const { token } = await mint();
  const seen = async () => (await hub.queryEntities.query({ token })).entities.map(({ id }) => id).sort();

  await pod.entities.erase(["divorce", "private"]);
  expect(await placesOf("divorce", pod)).toEqual([]);
  expect(await seen()).toEqual(["open"]);
  expect(await pod.differences()).toEqual([]);
  expect(await datapod(pod.storage, ["rebuild"])).toMatchObject({ code: 0 });
  expect(await seen()).toEqual(["open"]);
  expect(await refusal(hub.getDocument.query({ token, documentId: "shared" }))).toMatchObject({ code: "NOT_FOUND" });
  await pod.rpc.visibilityRules.delete.mutate({ id });
  expect(await seen()).toEqual(["child", "grandchild", "open"]);
});

test("an erased thread is gone with what the service made of it, and other threads stay", async () => {
  const pod = await startPod();
  const chat = await chatWith(pod, async ({ body: { apiKey: token, threadId = "" } }) => {
    const said = (await chat.hub.getThreadContext.query({ token, threadId })).messages[0]?.content ?? "";
    await chat.hub.search.query({ token, query: said });
    const action = { eventType: "task.creation.requested", data: { title: said.split(" ").at(-1) } };
    await chat.hub.propose.mutate({ token, action, reasoning: `You said: ${said}` });
    return { body: { reply: `Noted: ${said}` } };
  });
  const [id, kept] = [await chat.ask(`Please call a${MARK}`), await chat.ask("Please call Mother")];

  const planned = await pod.rpc.chat.eraseThread.mutate({ id, dryRun: true });
  expect(planned).toMatchObject({ messageIds: { length: 2 }, proposalIds: { length: 1 } });
  expect(await pod.rpc.chat.eraseThread.mutate({ id })).toEqual({ ...planned, erased: true });
  expect(await placesOf(MARK, pod)).toEqual([]);
  expect((await pod.rpc.chat.listThreads.query()).threads).toMatchObject([{ id: kept }]);
  expect(await answerIn(pod, kept)).toBe("Noted: Please call Mother");
  expect(await pod.proposals.list()).toMatchObject([{ reasoning: "You said: Please call Mother" }]);
  expect(await pod.rpc.chat.eraseThread.mutate({ id })).toMatchObject({ erased: true });
  expect(await refusal(pod.rpc.chat.eraseThread.mutate({ id: "absent" }))).toMatchObject({ code: "NOT_FOUND" });
  expect(await pod.differences()).toEqual([]);
});

test("an erased inbox item is gone with its analysis, is not taken again, and leaves its like", async () => {
  const pod = await startPod();
  const { call } = await addReceiver(pod, "lifefeed-analysis", ({ body }) => ({ body: { analysis: { of: body } } }), {
    scopes: ["inbox"],
  });
  const title = "Your statement for this month is ready";
  const item = { provider: "mail", externalId: `${MARK}@bank`, title, data: { body: `You owe a${MARK}` } };
  const { itemId: id } = await pod.rpc.inbox.receive.mutate(item);
  await pod.rpc.inbox.receive.mutate({ provider: "mail", externalId: "2", title });
  await call(1);
  await expect.poll(async () => (await pod.rpc.inbox.list.query({ status: "analyzed" })).items.length).toBe(2);
  const [other] = (await pod.rpc.inbox.list.query()).items;

  expect(await pod.rpc.inbox.erase.mutate({ id })).toMatchObject({ erased: true, itemIds: [id] });
  expect(await pod.rpc.inbox.receive.mutate(item)).toEqual({ itemId: id, created: false });
  expect(await placesOf(MARK, pod)).toEqual([]);
  expect((await pod.rpc.inbox.list.query()).items).toEqual([other]);
  expect(await pod.differences()).toEqual([]);
});

test("erasing a note that has a service's id leaves that service the author of what it made", async () => {
  const pod = await startPod();
  const planner = await pod.addService();
  await pod.entities.create({ id: "planner", type: "note", title: "Planner" });
  const { proposalId } = await planner.propose("entities.create", { id: "pack", type: "task", title: "Pack" });
  await pod.proposals.approve(proposalId);
  await pod.entities.delete("pack");
  await pod.entities.restore("pack");
  await pod.entities.erase("planner");
  expect((await pod.entities.get("pack")).createdBy.id).toBe("planner");
  expect(await pod.differences()).toEqual([]);
});

test("a search loses its query if its token had read the note, whatever its words, and keeps the rest of its entry", async () => {
  const pod = await startPod();
  await pod.entities.create({ id: "lock", type: "note", title: "Bicycle", content: "The code is 48 15 93" });
  const service = await pod.addService(["notes", "content"]);
  const [reader, other] = [await service.mint(), await service.mint()];
  const search = ({ token }: { token: string }, query: string) => service.hub.search.query({ token, query });
  await search(reader, "before the read");
  pod.clock.advance(1000);
  await service.hub.getDocument.query({ token: reader.token, entityId: "lock" });
  await search(reader, "Fahrradschloss 481593");
  await search(other, "with another token");
  const searches = async () => (await pod.audit.list()).filter(({ operation }) => operation === "hub.search");
  const [last, cleared, first] = await searches();

  expect((await pod.entities.erase("lock")).auditSeqs).toEqual([cleared?.seq]);
  expect(await searches()).toEqual([last, { ...cleared, query: null }, first]);
});

test("a dry run answers while another write is under way, and tells an erased text's words from those that stay", async () => {
  const pod = await startPod();
  const fields = {
    type: "note",
    title: "Pantry",
    content: "Quinces and medlars",
    metadata: { shelf: "top left corner" },
  };
  const { entity } = await pod.entities.create({ id: randomUUID(), ...fields });
  await pod.entities.create({ type: "note", title: "Medlars" });
  const service = await pod.addService(["tasks"]);
  for (const query of ["quinces", "medlars", "pantry", "corner"])
    await service.hub.search.query({ token: (await service.mint()).token, query });
  const entries = await pod.audit.list();
  const queriesOf = ({ auditSeqs }) => auditSeqs.map((seq) => entries.find((entry) => entry.seq === seq)?.query);

  await pod.server.pod.db.write(pod.userId, async () => {
    expect(queriesOf(await pod.entities.erase(entity.id, { dryRun: true }))).toEqual(["quinces", "pantry", "corner"]);
    expect(queriesOf(await pod.documents.erase(entity.documentId, { dryRun: true }))).toEqual(["quinces"]);
  });
});
