import { expect, test } from "vitest";
import { addEmbedder, addNotes, indexed, statusOf, vectorOf } from "../support/embedder.ts";
import type { ownerAt } from "../support/owner.ts";
import { startPod } from "../support/pod.ts";
import { hang, startReceiver } from "../support/receiver.ts";
import { startWithService } from "../support/reference-service.ts";
import { upload } from "../support/transfer.ts";

const NOTES = {
  garage: "The car needs tyres.",
  clinic: "See the doctor on Friday.",
  kennel: "The dog eats at noon.",
  pantry: "We are out of rice.",
};

async function found(owner: ReturnType<typeof ownerAt>, query: string, more = {}) {
  return (await owner.rpc.entities.search.query({ query, match: "best", ...more })).entities.map(({ id }) => id);
}

async function startIndexed() {
  const pod = await startPod();
  await addNotes(pod, NOTES);
  const service = await addEmbedder(pod);
  await indexed(pod);
  return { pod, service };
}

test("a note is found by a word that it does not have, and the query is on record", async () => {
  const { pod, service } = await startIndexed();
  expect(await found(pod, "automobile")).toEqual(["garage"]);
  expect(await found(pod, "rice")).toEqual(["pantry"]);
  expect(await found(pod, "physician", { match: "all" })).toEqual([]);
  expect(await found(pod, '"sedan"')).toEqual([]);
  expect(service.sent("query")).toEqual(["automobile", "rice", '"sedan"']);
  const { queries } = await pod.rpc.audit.summary.query({ serviceId: service.serviceId });
  expect(queries.map(({ query }) => query).reverse()).toEqual(service.sent("query"));
});

test("the snippet and the context are the passage that is near in meaning", async () => {
  const { pod } = await startIndexed();
  const filler = "The weather stayed mild all week. ".repeat(19);
  await addNotes(pod, { diary: `${filler}\n\n${"We signed the mortgage. ".repeat(25)}\n\n${filler}` });
  await indexed(pod);
  const { entities } = await pod.rpc.entities.search.query({ query: "loan", match: "best" });
  expect(entities).toMatchObject([{ id: "diary", snippet: expect.stringContaining("mortgage"), matchesAll: false }]);
  const reader = await pod.addService();
  const { token } = await reader.mint();
  for (const maxBytes of [1500, 8000]) {
    const { passages } = await reader.hub.getContext.query({ token, query: "loan", maxBytes });
    expect(passages[0]).toMatchObject({ entityId: "diary", text: expect.stringContaining("mortgage") });
  }
});

test("an edit, a deletion and an erasure reach search at once, while the service embeds no passage", async () => {
  const { pod, service } = await startIndexed();
  expect((await found(pod, "sedan physician hound")).sort()).toEqual(["clinic", "garage", "kennel"]);
  service.fault = ({ raw }) => (raw.includes('"passage"') ? { status: 503 } : undefined);
  await pod.rpc.entities.update.mutate({ id: "garage", content: "The boat needs paint." });
  await pod.rpc.entities.delete.mutate({ id: "clinic" });
  await pod.rpc.entities.erase.mutate({ id: "kennel" });
  await pod.add("note", "kennel");
  expect(await found(pod, "sedan physician hound")).toEqual([]);
  service.fault = undefined;
  await indexed(pod);
  expect(await found(pod, "dinghy")).toEqual(["garage"]);
});

test("a token gains nothing from vectors of text that it may not read", async () => {
  const { pod } = await startIndexed();
  await pod.entities.create({ id: "wash", type: "task", title: "Wash the car" });
  await pod.entities.create({ id: "vault", type: "note", title: "vault", content: "A second car" });
  const { documentId } = await pod.entities.get("vault");
  await pod.entities.create({ id: "copy", type: "note", title: "copy", documentId });
  const reader = await pod.addService(["entities", "content"]);
  const { serviceId } = reader;
  await pod.rpc.visibilityRules.create.mutate({ effect: "hide", match: { entityId: "vault" }, serviceId });
  await indexed(pod);
  const foundWith = async (...scopes: ("entities" | "notes" | "content")[]) => {
    const { token } = await reader.mint(scopes);
    const { entities } = await reader.hub.search.query({ token, query: "automobile", match: "best" });
    const context = await reader.hub.getContext.query({ token, query: "automobile" });
    expect(context.entities.map(({ id }) => id).sort()).toEqual(entities.map(({ id }) => id).sort());
    return entities.map(({ id }) => id).sort();
  };
  expect((await found(pod, "automobile")).sort()).toEqual(["copy", "garage", "vault", "wash"]);
  expect(await foundWith("entities", "content")).toEqual(["garage", "wash"]);
  expect(await foundWith("notes", "content")).toEqual(["garage"]);
  expect(await foundWith("entities")).toEqual(["wash"]);
});

test("what is hidden from a token does not move the order of what it finds", async () => {
  const { pod } = await startIndexed();
  await addNotes(pod, {
    mixed: "A car and a dog.",
    worded: "Paint, and more paint.",
    brush: "Paint the boat, the car.",
  });
  const reader = await pod.addService();
  await pod.rpc.visibilityRules.create.mutate({
    effect: "hide",
    match: { type: "secret" },
    serviceId: reader.serviceId,
  });
  const answer = async () => {
    await indexed(pod);
    return reader.hub.search.query({ token: (await reader.mint()).token, query: "paint sedan", match: "best" });
  };
  const before = await answer();
  expect(before.entities).toHaveLength(4);
  for (let at = 0; at < 30; at++) await pod.entities.create({ type: "secret", title: `car ${at}` });
  expect(await answer()).toEqual(before);
});

test("a search for one type finds its nearest among many nearer of another", async () => {
  const { pod } = await startIndexed();
  const titles = [...Array(210).fill("car"), ...Array(200).fill("rice")];
  await upload(
    pod,
    "name=facts.json",
    JSON.stringify(titles.map((title, at) => ({ id: `f${at}`, type: "fact", title }))),
  );
  await pod.entities.create({ id: "wash", type: "task", title: "Wash the car and the dog" });
  expect(await indexed(pod)).toMatchObject({ done: 415 });
  expect(await found(pod, "automobile", { type: "task" })).toEqual(["wash"]);
});

test.each([
  ["fails", () => ({ status: 500 })],
  ["answers nonsense", () => ({ body: { model: "synonyms-1", vectors: "many" } })],
  ["answers with no direction", () => ({ body: { model: "synonyms-1", vectors: [[0, 0, 0, 0, 0, 0]] } })],
])("while the service %s, search answers by words", async (_, fault) => {
  const { pod, service } = await startIndexed();
  service.fault = fault;
  expect(await found(pod, "automobile rice")).toEqual(["pantry"]);
  service.fault = undefined;
  expect(await found(pod, "automobile rice")).toEqual(["pantry", "garage"]);
});

test("a service that hangs is given up on, and then sent one query at a time until it is back", async () => {
  const { pod, service } = await startIndexed();
  service.fault = hang;
  expect(await found(pod, "automobile rice")).toEqual(["pantry"]);
  await expect
    .poll(async () => (await pod.rpc.intelligenceRegistry.get.query({ id: service.id })).health)
    .toBe("failing");
  expect(await Promise.all([1, 2, 3, 4].map(() => found(pod, "automobile rice")))).toEqual(Array(4).fill(["pantry"]));
  expect(service.sent("query").length).toBeLessThan(4);
  service.fault = undefined;
  await expect.poll(() => found(pod, "automobile")).toEqual(["garage"]);
});

test("an inactive service is sent nothing, and its vectors serve again once it is active", async () => {
  const { pod, service } = await startIndexed();
  service.calls.length = 0;
  await pod.rpc.intelligenceRegistry.updateStatus.mutate({ id: service.id, status: "inactive" });
  await pod.add("note", "boat");
  expect(await found(pod, "automobile rice")).toEqual(["pantry"]);
  expect(await statusOf(pod)).toMatchObject({ done: 4, pending: 1, problem: expect.stringContaining("inactive") });
  await pod.rpc.intelligenceRegistry.updateStatus.mutate({ id: service.id, status: "active" });
  await indexed(pod);
  expect([await found(pod, "automobile"), service.sent(), service.sent("query")]).toEqual([
    ["garage"],
    ["boat"],
    ["automobile"],
  ]);
});

test("a new model's query is never compared with the old one's vectors, which are made anew", async () => {
  const { pod, service } = await startIndexed();
  service.fault = ({ body }) => {
    const vectors = (body.input as { texts: string[] }).texts.map((text) => vectorOf(text).reverse());
    return { body: { model: "reversed", vectors } };
  };
  expect(await found(pod, "mortgage rice")).toEqual(["pantry"]);
  expect(await indexed(pod)).toMatchObject({ model: "reversed", done: 4 });
  expect(await found(pod, "automobile")).toEqual(["garage"]);
});

test("later pages keep the first one's order, though the service has gone", async () => {
  const { pod, service } = await startIndexed();
  const ask = (cursor?: string) =>
    pod.rpc.entities.search.query({ query: "rice sedan", match: "best", limit: 1, cursor });
  const first = await ask();
  service.close();
  const second = await ask(first.nextCursor);
  expect([...first.entities, ...second.entities].map(({ id }) => id)).toEqual(["pantry", "garage"]);
});

test("the reference service embeds through an OpenAI-compatible endpoint, with the model's prefixes", async () => {
  const endpoint = await startReceiver(({ raw }) => {
    const data = (JSON.parse(raw).input as string[]).map((text, index) => ({ index, embedding: vectorOf(text) }));
    return { headers: { "content-type": "application/json" }, body: { data } };
  });
  const variables = {
    INTELLIGENCE_EMBEDDING_URL: endpoint.url,
    INTELLIGENCE_EMBEDDING_MODEL: "tiny",
    INTELLIGENCE_EMBEDDING_KEY: "embedding-key",
    INTELLIGENCE_EMBEDDING_QUERY_PREFIX: "query: ",
  };
  const { pod, log } = await startWithService({ variables });
  await addNotes(pod, NOTES);
  expect(await indexed(pod)).toMatchObject({ serviceId: "datapod-intelligence", model: "tiny", done: 4 });
  expect(await found(pod, "automobile")).toEqual(["garage"]);
  expect(endpoint.calls.at(-1)).toMatchObject({
    headers: { authorization: "Bearer embedding-key" },
    body: { model: "tiny", input: ["query: automobile"] },
  });
  endpoint.close();
  expect(await found(pod, "automobile rice")).toEqual(["pantry"]);
  expect(log.join()).toContain("could not be reached");
  expect(log.join()).not.toContain("automobile");
});

test("with no embedding model the reference service does not offer the capability", async () => {
  expect(await statusOf((await startWithService()).pod)).toMatchObject({ serviceId: null });
});
