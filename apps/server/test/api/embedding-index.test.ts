import { setTimeout as sleep } from "node:timers/promises";
import { tables } from "@datapod/db";
import { contextFor, rebuild, write } from "@datapod/pod/host";
import fc from "fast-check";
import { expect, onTestFinished, test } from "vitest";
import { startServer } from "../../src/server.ts";
import { readSettings } from "../../src/settings.ts";
import { addEmbedder, addNotes, type EmbeddingInput, indexed, statusOf, vectorOf } from "../support/embedder.ts";
import { ownerAt, serviceAt } from "../support/owner.ts";
import { startPod, type TestPod } from "../support/pod.ts";
import { erasure, IDS, ownersOnly, proposable, proposed, type Step, take } from "../support/random-run.ts";
import { hang } from "../support/receiver.ts";
import { placesOf } from "../support/stored-text.ts";

const paragraphs = (...subjects: string[]) => subjects.map((subject) => `${subject} `.repeat(80).trim()).join("\n\n");
const numbered = (count: number) =>
  Object.fromEntries(Array.from({ length: count }, (_, at) => [`n${at}`, `Text ${at}`]));

function gate() {
  let open = () => {};
  const opened = new Promise<undefined>((resolve) => {
    open = () => resolve(undefined);
  });
  return { open, opened };
}

async function storedOf({ server, userId }: TestPod) {
  const rows = await tables.embeddedPassages.list(contextFor(server.pod, userId), { orderBy: "entityId" });
  return rows.map(({ entityId, source }) => `${entityId} ${source}`).sort();
}

async function startAnother({ storage, key }: TestPod) {
  const server = await startServer(readSettings({ port: "0", logLevel: "error", allowHosts: "127.0.0.1", ...storage }));
  onTestFinished(server.stop);
  return ownerAt(server.url, key);
}

test("with no service nothing is pending, and with one all is until it has answered", async () => {
  const pod = await startPod();
  await addNotes(pod, { garage: "The car needs tyres." });
  expect(await statusOf(pod)).toEqual({ serviceId: null, model: null, done: 0, pending: 0, problem: null });
  const released = gate();
  const service = await addEmbedder(pod, { fault: () => released.opened });
  expect(await statusOf(pod)).toMatchObject({ serviceId: "embedding", model: null, done: 0, pending: 1 });
  await service.call();
  await pod.entities.create({ id: "call", type: "task", title: "Call", description: "Ask the doctor" });
  expect(await statusOf(pod)).toMatchObject({ done: 0, pending: 2 });
  released.open();
  expect(await indexed(pod)).toEqual({
    serviceId: "embedding",
    model: "synonyms-1",
    done: 2,
    pending: 0,
    problem: null,
  });
  expect(service.sent().sort()).toEqual(["Call\nAsk the doctor", "garage", "garage\nThe car needs tyres."]);
  await rebuild(contextFor(pod.server.pod, pod.userId));
  expect([await pod.differences(), await statusOf(pod)]).toMatchObject([[], { done: 2, pending: 0 }]);
});

test("an edit sends only the passages that it changed", async () => {
  const pod = await startPod();
  const service = await addEmbedder(pod);
  await addNotes(pod, { diary: paragraphs("spring", "summer", "autumn") });
  await indexed(pod);
  service.calls.length = 0;
  await pod.rpc.entities.update.mutate({ id: "diary", metadata: { mood: "calm" } });
  expect(await statusOf(pod)).toMatchObject({ done: 1, pending: 0 });
  await pod.rpc.entities.update.mutate({ id: "diary", content: paragraphs("winter", "spring", "autumn") });
  await indexed(pod);
  expect(service.sent()).toEqual([`diary\n${paragraphs("winter")}`]);
  expect(await storedOf(pod)).toHaveLength(4);
});

test("the service is sent only what its scopes and the rules let it see, and more once they widen", async () => {
  const pod = await startPod();
  await addNotes(pod, { open: "Plain words", closed: "Quiet words #private" });
  await pod.entities.create({ id: "chore", type: "task", title: "chore" });
  const { id: ruleId } = await pod.rpc.visibilityRules.create.mutate({ effect: "hide", match: { tag: "private" } });
  const service = await addEmbedder(pod, { scopes: [] });
  expect(await indexed(pod)).toMatchObject({ done: 0, problem: expect.stringContaining("scopes") });
  const allow = async (...scopes: ("notes" | "content")[]) => {
    await pod.rpc.intelligenceRegistry.update.mutate({ id: service.id, updates: { scopes } });
  };
  await allow("notes");
  await indexed(pod);
  expect(service.sent()).toEqual(["open"]);
  await allow("notes", "content");
  await indexed(pod);
  expect(service.sent()).toEqual(["open", "open\nPlain words"]);
  await pod.rpc.visibilityRules.delete.mutate({ id: ruleId });
  expect(await indexed(pod)).toMatchObject({ done: 2 });
  expect(service.sent()).toContain("closed\nQuiet words #private");
  await allow("notes");
  expect(await storedOf(pod)).toEqual(["closed title", "open title"]);
});

test("every passage that is sent is on record under its entity before the service has it", async () => {
  const pod = await startPod();
  await addNotes(pod, { garage: "The car needs tyres." });
  await pod.add("task", "chore");
  const service = await addEmbedder(pod, { fault: hang });
  const { body } = await service.call();
  for (const entityId of ["garage", "chore"]) {
    expect((await pod.rpc.audit.list.query({ entityId })).entries).toMatchObject([
      { action: "delivery", operation: "embeddings.index", requestId: body.requestId, textIds: ["garage"] },
    ]);
  }
});

test("hiding takes the vectors away in the same write, however it comes about", async () => {
  const pod = await startPod();
  await addEmbedder(pod);
  await addNotes(pod, { ruled: "One", moved: "Two", tagged: "Three", vault: "Four", lender: "Five" });
  const { documentId } = await pod.entities.get("lender");
  await pod.entities.create({ id: "borrower", type: "note", title: "borrower", documentId });
  await indexed(pod);
  for (const match of [{ entityId: "ruled" }, { under: "vault" }, { tag: "private" }])
    await pod.rpc.visibilityRules.create.mutate({ effect: "hide", match });
  await indexed(pod);
  for (const targetEntityId of ["moved", "lender"])
    await pod.rpc.relations.create.mutate({ sourceEntityId: "vault", type: "parent_of", targetEntityId });
  await pod.rpc.entities.update.mutate({ id: "tagged", content: "Three #private" });
  expect(await storedOf(pod)).toEqual(["borrower title"]);
  expect(await statusOf(pod)).toMatchObject({ done: 1, pending: 0 });
});

test("deletion and erasure leave no vector, even of a passage that the service has in hand", async () => {
  const pod = await startPod();
  const service = await addEmbedder(pod);
  await addNotes(pod, { deleted: "One", emptied: "Two" });
  await indexed(pod);
  const released = gate();
  service.fault = () => released.opened;
  await addNotes(pod, { erased: "Zanzibar" });
  await expect.poll(() => service.sent()).toContain("erased\nZanzibar");
  await pod.rpc.entities.delete.mutate({ id: "deleted" });
  await pod.rpc.documents.erase.mutate({ id: (await pod.entities.get("emptied")).documentId });
  await pod.rpc.entities.erase.mutate({ id: "erased" });
  expect(await storedOf(pod)).toEqual(["emptied title"]);
  released.open();
  await pod.rpc.entities.restore.mutate({ id: "deleted" });
  await indexed(pod);
  expect(await storedOf(pod)).toEqual(["deleted document", "deleted title", "emptied title"]);
  expect(await placesOf("Zanzibar", pod)).toEqual([]);
  await pod.rpc.intelligenceRegistry.unregister.mutate({ id: service.id });
  expect([await storedOf(pod), await statusOf(pod)]).toMatchObject([[], { serviceId: null, pending: 0 }]);
});

test("indexing goes on where a stopped server left it", async () => {
  const pod = await startPod();
  await addNotes(pod, numbered(30));
  const service = await addEmbedder(pod, { fault: (call, index) => (index === 1 ? hang(call, index) : undefined) });
  const broken = (await service.call(1)).body.input as EmbeddingInput;
  await pod.stop();
  expect(await indexed(await startAnother(pod))).toMatchObject({ done: 30 });
  expect(service.sent()).toHaveLength(60 + broken.texts.length);
});

test("two servers share the work, and send no passage twice", async () => {
  const pod = await startPod();
  const other = await startAnother(pod);
  await addNotes(pod, numbered(50));
  const service = await addEmbedder(other, { fault: () => sleep(150, undefined) });
  expect(await indexed(pod)).toMatchObject({ done: 50 });
  expect([service.sent().length, new Set(service.sent()).size]).toEqual([100, 100]);
});

test("a service that was registered before there was an index is found", async () => {
  const pod = await startPod();
  await addEmbedder(pod);
  await write(contextFor(pod.server.pod, pod.userId), (tx) => tables.embeddingIndexes.remove(tx, {}));
  await addNotes(pod, numbered(2));
  expect(await indexed(pod)).toMatchObject({ done: 2, model: "synonyms-1" });
});

test.each([
  ["an error", { status: 500 }, "answered 500"],
  ["no JSON", { body: "<html>" }, "must be JSON"],
  ["no model", { body: { vectors: [[1], [1]] } }, "`model`"],
  ["too few vectors", { body: { model: "m", vectors: [] } }, "0 vectors for"],
  ["no numbers", { body: { model: "m", vectors: [[null], ["1"]] } }, "numbers"],
  ["an infinite number", { body: '{"model": "m", "vectors": [[1e999], [1]]}' }, "numbers"],
])("an answer with %s stores nothing, is named in the status, and is tried again", async (_, reply, problem) => {
  const pod = await startPod();
  const service = await addEmbedder(pod);
  service.fault = () => reply;
  await addNotes(pod, numbered(1));
  await expect
    .poll(() => statusOf(pod))
    .toMatchObject({ pending: 1, model: null, problem: expect.stringContaining(problem) });
  service.fault = undefined;
  expect(await indexed(pod)).toMatchObject({ done: 1, problem: null });
});

test("a passage that the service refuses stays pending and holds up no other", async () => {
  const pod = await startPod();
  await addNotes(pod, { ...numbered(6), n2x: "Unspeakable" });
  await addEmbedder(pod, { fault: ({ raw }) => (raw.includes("Unspeakable") ? { status: 400 } : undefined) });
  await expect.poll(() => statusOf(pod)).toMatchObject({ done: 6, pending: 1 });
  await addNotes(pod, { later: "More" });
  await expect.poll(() => statusOf(pod)).toMatchObject({ done: 7, pending: 1 });
});

test("Retry-After is kept to, even when there is new text", async () => {
  const pod = await startPod();
  const service = await addEmbedder(pod);
  service.fault = (_, index) => (index === 0 ? { status: 429, headers: { "retry-after": "600" } } : undefined);
  await pod.add("note", "first");
  await expect.poll(async () => (await statusOf(pod)).problem).toContain("429");
  await pod.add("note", "second");
  await sleep(700);
  expect(service.calls).toHaveLength(1);
  pod.clock.advance(600_000);
  expect(await indexed(pod)).toMatchObject({ done: 2 });
});

test("a full batch of long vectors is taken, and a change in their length starts the index anew", async () => {
  const pod = await startPod();
  await addNotes(pod, numbered(10));
  const service = await addEmbedder(pod);
  await indexed(pod);
  const tail = Array.from({ length: 4090 }, (_, at) => 1 / (at + 3000));
  service.fault = ({ body }) => {
    const vectors = (body.input as EmbeddingInput).texts.map((text) => [...vectorOf(text), ...tail]);
    return { body: { model: service.model, vectors } };
  };
  service.calls.length = 0;
  await pod.add("note", "new");
  expect(await indexed(pod)).toMatchObject({ done: 11 });
  expect([service.sent().length, new Set(service.sent()).size]).toEqual([21, 21]);
});

test("after any command, the passages are those of what the service can read through the hub", async () => {
  const pod = await startPod();
  const service = await addEmbedder(pod, { scopes: ["notes", "tasks", "content"] });
  const planner = await pod.addService();
  await pod.rpc.visibilityRules.create.mutate({ effect: "hide", match: { tag: "red" } });
  const { key } = await pod.rpc.apiKeys.create.mutate({ name: "Reader", scopes: ["notes", "tasks", "content"] });
  const { token } = await serviceAt(pod.url, key, "").mint();
  const readable = async (id: string) => {
    const found = await service.hub.getEntity.query({ token, id }).catch(() => undefined);
    if (!found) return [];
    const text = await service.hub.getDocument.query({ token, entityId: id }).catch(() => undefined);
    return [
      ...(text?.document.content ? [`${id} document`] : []),
      `${id} ${found.entity.description ? "description" : "title"}`,
    ];
  };
  const any = fc.oneof({ weight: 5, arbitrary: proposable }, proposed("approved"), ownersOnly, erasure);
  await addNotes(pod, { a: "One", b: "Two", c: "Three" });
  let compared = 0;
  for (const step of fc.sample(fc.noBias(any), { seed: Number(process.env.SEED ?? 7), numRuns: 60 })) {
    await take(pod, planner, step as Step);
    const expected = (await Promise.all(IDS.map(readable))).flat().sort();
    expect(await storedOf(pod), JSON.stringify(step)).toEqual(expected);
    compared += expected.length;
  }
  expect(compared).toBeGreaterThan(50);
  await indexed(pod);
});
