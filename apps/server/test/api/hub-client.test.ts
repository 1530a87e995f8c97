import { randomUUID } from "node:crypto";
import { HubError, HubProtocolClient } from "@datapod/hub-protocol";
import { expect, test } from "vitest";
import { startPod, type TestPod } from "../support/pod.ts";

const grounds = { confidence: 0.85, reasoning: "Three notes mention it." };
const newTask = (title: string) => ({ eventType: "task.creation.requested", data: { title } });

async function mints(pod: TestPod) {
  const entries = await pod.audit.list({ order: "oldest" });
  return entries.filter(({ action }) => action === "mint").map(({ scopes }) => scopes.join(" "));
}

test("with a key, each read mints only the scopes that it needs, and reads that come together share a token", async () => {
  const pod = await startPod();
  await pod.entities.create({ id: "menu", type: "note", title: "Menu", content: "Grilled sardines" });
  await pod.add("task", "shop");
  await pod.relations.create("shop", "menu", "mentions");
  const { threadId } = await pod.rpc.chat.sendMessage.mutate({ content: "Hello" });
  const scopes = ["notes", "tasks", "relations", "documents", "conversations", "inbox"] as const;
  const hub = new HubProtocolClient(`${pod.url}/`, (await pod.addService([...scopes])).key);

  expect(await hub.getScopes()).toEqual(scopes);
  const reads = await Promise.all([1, 2, 3].map(() => hub.queryEntities({ type: "note" })));
  expect(reads).toMatchObject(Array(3).fill([{ id: "menu" }]));
  expect(await hub.queryEntities({ type: "note", filters: { updatedAfter: "2999-01-01" } })).toEqual([]);
  expect(await hub.queryEntities()).toMatchObject([{ id: "menu" }, { id: "shop" }]);
  expect(await hub.search({ query: "sardines", type: "note" })).toMatchObject([{ id: "menu" }]);
  expect((await hub.getRelated({ entityId: "shop" })).entities).toMatchObject([{ id: "menu" }]);
  expect((await hub.getEntity({ id: "shop" })).relations).toHaveLength(1);
  expect((await hub.findPath({ from: "shop", to: "menu" })).relations).toHaveLength(1);
  expect((await hub.requestData({ scope: ["relations"] })).data.relations).toHaveLength(1);
  expect((await hub.getDocument({ entityId: "menu" })).document.content).toBe("Grilled sardines");
  expect((await hub.getThreadContext({ threadId })).messages).toMatchObject([{ content: "Hello" }]);
  expect(await hub.getProposals()).toEqual([]);

  expect(await mints(pod)).toEqual(
    ["notes ", "notes tasks ", "documents notes ", "notes relations tasks ", "documents ", "conversations ", ""].map(
      (read) => `${read}write:proposals`,
    ),
  );
});

test("a list is followed to its end, or to its limit", async () => {
  const pod = await startPod();
  const relations = Array.from({ length: 1100 }, (_, at) => ({
    sourceEntityId: "hub",
    targetEntityId: `spoke-${at}`,
    type: "links_to",
  }));
  await pod.rpc.relations.createMany.mutate({ relations, createMissing: true });
  const hub = new HubProtocolClient(pod.url, (await pod.addService()).key);

  expect(new Set((await hub.queryEntities()).map(({ id }) => id)).size).toBe(1101);
  expect(await hub.queryEntities({ limit: 1050 })).toHaveLength(1050);
  expect(await hub.queryEntities({ limit: 2 })).toHaveLength(2);
  expect((await hub.getRelated({ entityId: "hub" })).entities).toHaveLength(1100);
});

test("createEntity and createRelation open proposals that carry their confidence and reasoning", async () => {
  const pod = await startPod();
  await pod.add("note", "q1");
  const hub = new HubProtocolClient(pod.url, (await pod.addService(["notes"])).key);

  const entity = { type: "task", title: "Review", metadata: { aiGenerated: true, ...grounds }, idempotencyKey: "a" };
  const task = await hub.createEntity(entity);
  expect(await hub.createEntity(entity)).toEqual(task);
  const link = await hub.createRelation({ from: "q1", to: task.targetId, type: "derived_from", confidence: 0.5 });
  expect([task.status, link.status]).toEqual(["pending", "pending"]);
  expect(await hub.getProposals()).toMatchObject([
    { id: link.proposalId, confidence: 0.5 },
    { id: task.proposalId, eventType: "entity.creation.requested", request: { metadata: entity.metadata }, ...grounds },
  ]);

  await pod.proposals.approveMany([link.proposalId, task.proposalId]);
  expect(await pod.relations.getRelated("q1")).toMatchObject([{ id: task.targetId, title: "Review" }]);
});

test("a key's client renews an ended token and goes on after an insight, until the key is revoked", async () => {
  const pod = await startPod();
  const service = await pod.addService(["tasks"]);
  const hub = new HubProtocolClient(pod.url, service.key);
  await hub.queryEntities({ type: "task" });
  pod.clock.advance(301_000);
  expect(await hub.queryEntities({ type: "task" })).toEqual([]);

  const insight = { type: "suggestion", actions: [newTask("Pack")], ...grounds } as const;
  const repeated = { ...insight, correlationId: randomUUID() };
  await hub.submitInsight({ insight });
  expect(await hub.submitInsight({ insight: repeated })).toEqual(await hub.submitInsight({ insight: repeated }));
  expect(await hub.queryEntities({ type: "task" })).toEqual([]);
  expect(await pod.proposals.list()).toHaveLength(2);

  await pod.rpc.apiKeys.revoke.mutate({ id: service.keyId });
  await expect(hub.queryEntities({ type: "task" })).rejects.toMatchObject({ code: "UNAUTHORIZED", status: 401 });
});

test("a token that is given, to the client or to a call, is the only one used, and never stands in a URL", async () => {
  const pod = await startPod();
  const urls: string[] = [];
  const options = {
    fetch(url, init) {
      urls.push(url);
      return fetch(url, init);
    },
  };
  const byKey = new HubProtocolClient(pod.url, (await pod.addService(["tasks", "notes"])).key, options);
  const { token, requestId } = await byKey.generateAccessToken({ requestId: randomUUID(), scope: ["tasks"] });
  const byToken = new HubProtocolClient(pod.url, token, options);

  expect(await byToken.getScopes()).toEqual(["tasks"]);
  expect(await byKey.requestData({ token, scope: ["tasks"] })).toMatchObject({ requestId, data: { tasks: [] } });
  await expect(byKey.requestData({ token, scope: ["notes"] })).rejects.toMatchObject({ code: "FORBIDDEN" });
  await expect(byToken.heartbeat()).rejects.toThrow("heartbeat needs a key");
  const insight = { type: "suggestion", actions: [newTask("Pack")], ...grounds } as const;
  expect(await byToken.submitInsight({ insight })).toMatchObject({ success: true, requestId });
  await expect(byToken.queryEntities()).rejects.toThrow("The token has ended with its insight.");
  expect(await mints(pod)).toHaveLength(1);
  expect(urls.filter((url) => url.includes("?"))).toEqual([]);
});

test("a service registers, sends a heartbeat, renews its secret and posts a callback", async () => {
  const pod = await startPod();
  const { key } = await pod.rpc.apiKeys.create.mutate({ name: "Sorter", scopes: ["write:registry"] });
  const hub = new HubProtocolClient(pod.url, key);
  const { signingSecret } = await hub.register({ name: "Sorter", capabilities: [] });
  expect(await hub.heartbeat()).toMatchObject({ serviceId: "sorter", health: "healthy" });
  expect((await hub.rotateSigningSecret()).signingSecret).not.toBe(signingSecret);

  const { itemId } = await pod.rpc.inbox.receive.mutate({ provider: "mail", externalId: "1", title: "Hi" });
  const callback = { itemId, analysis: { priority: "low" } };
  await expect(hub.sendCallback(callback)).rejects.toMatchObject({ code: "FORBIDDEN", status: 403 });
  const poster = await pod.rpc.apiKeys.create.mutate({ name: "Poster", scopes: ["write:events"] });
  expect(await new HubProtocolClient(pod.url, poster.key).sendCallback(callback)).toMatchObject({ created: true });
});

test("a 429 is waited out, and is an error once the retries are used up", async () => {
  const pod = await startPod({ rateLimit: "1" });
  const { token } = await (await pod.addService(["tasks"])).mint(["tasks"]);
  pod.clock.freeze();
  pod.clock.advance(1000);
  const impatient = new HubProtocolClient(pod.url, token, { retries: 0 });
  expect(await impatient.queryEntities()).toEqual([]);
  await expect(impatient.queryEntities()).rejects.toMatchObject({ code: "TOO_MANY_REQUESTS", status: 429 });

  const statuses: number[] = [];
  const patient = new HubProtocolClient(pod.url, token, {
    async fetch(url, init) {
      const response = await fetch(url, init);
      statuses.push(response.status);
      pod.clock.advance(5000);
      return response;
    },
  });
  expect(await patient.queryEntities()).toEqual([]);
  expect(statuses).toEqual([429, 200]);
});

test("every failure is a HubError that names its cause", async () => {
  const pod = await startPod();
  const { key } = await pod.addService(["tasks"]);
  const hub = new HubProtocolClient(pod.url, key);
  const failure = (call: Promise<unknown>) =>
    call.catch((error) => error instanceof HubError && `${error.code} ${error.message}`);

  expect(await failure(hub.queryEntities({ type: "note" }))).toMatch(/^FORBIDDEN .*"notes"/);
  expect(await failure(hub.getEntity({ id: "gone" }))).toMatch(/^NOT_FOUND .*"gone"/);
  expect(await failure(hub.createEntity({ type: "task", title: "" }))).toMatch(/^BAD_REQUEST title/);
  const behindProxy = new HubProtocolClient(pod.url, key, { fetch: async () => new Response("<p>", { status: 502 }) });
  expect(await failure(behindProxy.queryEntities())).toMatch(/^BAD_RESPONSE .* 502/);
  expect(() => new HubProtocolClient("localhost:3000", key)).toThrow(/^dataPodUrl/);
  expect(() => new HubProtocolClient(pod.url, undefined)).toThrow(/^credential/);
  await pod.stop();
  expect(await failure(hub.queryEntities())).toBe(`UNREACHABLE The pod at ${pod.url} cannot be reached.`);
});

test("a page of large proposals ends early, and the clients go on to their limit", async () => {
  const pod = await startPod();
  const hub = new HubProtocolClient(pod.url, (await pod.addService(["notes"])).key);
  const note = { eventType: "note.creation.requested", data: { title: "Long", description: "x".repeat(90_000) } };
  const ids: string[] = [];
  for (const count of [55, 55]) {
    const { proposals } = await hub.proposeMany({ actions: Array(count).fill(note) });
    ids.push(...proposals.map(({ proposalId }) => proposalId));
  }
  const page = await pod.rpc.proposals.list.query({ limit: 1000 });
  expect([page.proposals.length, page.nextCursor]).toEqual([93, expect.any(String)]);
  expect((await pod.proposals.list()).map(({ id }) => id)).toEqual(ids);
  expect((await hub.getProposals({ limit: 105 })).map(({ id }) => id)).toEqual(ids.toReversed().slice(0, 105));
});

test("the pod's address may end in /trpc, as the owner's client allows", async () => {
  const pod = await startPod();
  const { key } = await pod.addService(["notes"]);
  expect(await new HubProtocolClient(`${pod.url}/trpc/`, key).getScopes()).toEqual(["notes"]);
});
