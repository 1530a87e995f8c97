import assert from "node:assert/strict";
import { setTimeout as sleep } from "node:timers/promises";
import { HubProtocolClient, type PodCall } from "@datapod/hub-protocol";
import type { ownerAt } from "../support/owner.ts";
import { playPersonalScene } from "./personal-scene.ts";

type Owner = ReturnType<typeof ownerAt>;

export const SERVICE_API_KEY = "a throwaway key for the stored pod's service";

/** How the scene's service answers. The chat's answer is written twice, so that a message is updated. */
export async function answer({ capability, dataPodUrl, apiKey, input }: PodCall) {
  if (capability === "embedding") return { model: "lengths", vectors: input.texts.map((text) => [text.length, 100]) };
  if (capability === "lifefeed-analysis") return { analysis: { priority: "high", tags: ["travel"] } };
  if (capability !== "chat") return {};
  const analysis = { title: "Answer", content: "Let me look.", keyPoints: ["May is free"] };
  await new HubProtocolClient(dataPodUrl, apiKey).submitInsight({
    insight: { type: "analysis", analysis, confidence: 0.5, reasoning: "It was asked." },
  });
  return { reply: "Fly on 2 May." };
}

async function graph(pod: Owner) {
  const { entities, relations } = pod;
  await entities.create({ id: "trip", type: "project", title: "Lisbon trip", description: "Café, 東京 and 🛫" });
  await entities.create({ id: "budget", type: "note", title: "Budget", content: 'At most 900 euros.\r\n\t"Really"' });
  await entities.create({
    id: "__proto__",
    type: "person",
    title: "O'Neill",
    metadata: { tags: ["a", 1.5, null], deep: { on: true } },
  });
  await entities.create({
    id: "flight",
    type: "event",
    title: "Flight",
    metadata: { startTime: "2031-05-02T08:00:00Z" },
  });
  await pod.add("task", "pack", "book", "pay", "gone", "secret");
  await entities.update("pack", { title: "Pack bags", metadata: { priority: "high", dueDate: "2031-05-01" } });
  await relations.createMany([
    { sourceEntityId: "trip", targetEntityId: "pack", type: "parent_of" },
    { sourceEntityId: "trip", targetEntityId: "budget", type: "mentions" },
    { sourceEntityId: "pack", targetEntityId: "book", type: "depends_on" },
    { sourceEntityId: "book", targetEntityId: "pay", type: "depends_on" },
    { sourceEntityId: "gone", targetEntityId: "__proto__", type: "assigned_to" },
    { sourceEntityId: "flight", targetEntityId: "flight", type: "repeats" },
  ]);
  await relations.delete("flight", "flight", "repeats");
  // One of its two relations would now close a cycle, and is dropped.
  await entities.delete("book");
  await relations.create("pay", "pack", "depends_on");
  await entities.restore("book");
  await entities.delete("gone");
  await entities.erase("secret");
}

async function documentsAndViews(pod: Owner) {
  const { documents, views, rpc } = pod;
  for (const id of ["list", "draft", "diary"]) await documents.create({ id, title: id, content: "- Passport" });
  await documents.update("list", { content: "- Passport\n- Hat" });
  await documents.delete("list");
  await rpc.documents.restore.mutate({ id: "list" });
  await documents.delete("draft");
  await rpc.documents.erase.mutate({ id: "diary" });
  const everyByte = Uint8Array.from({ length: 256 }, (_, byte) => byte);
  await documents.upload(new File([everyByte], "ticket.bin"), { entityId: "flight" });

  for (const id of ["tasks", "old"]) await views.create({ id, name: id, filter: { types: ["task"] } });
  await views.update("tasks", { layout: "board", groupBy: "metadata.status", sort: { field: "metadata.dueDate" } });
  await views.delete("old");
  await pod.preferences.update({ timeZone: "Europe/Lisbon" });
}

async function review(pod: Owner) {
  const planner = await pod.addService();
  const { serviceId } = planner;
  const link = { sourceEntityId: "hotel", targetEntityId: "trip", type: "relates_to" };
  const proposed = {
    "entities.create": { id: "hotel", type: "place", title: "Hotel" },
    "entities.update": { id: "hotel", metadata: { stars: 3 } },
    "relations.create": link,
    "relations.delete": link,
    "entities.delete": { id: "hotel" },
    "documents.create": { id: "plan", title: "Plan", content: "Day one" },
    "documents.update": { id: "plan", content: "Day two" },
    "documents.delete": { id: "plan" },
    "views.create": { id: "places", name: "Places" },
    "views.update": { id: "places", layout: "table" },
    "views.delete": { id: "places" },
  };
  for (const [command, data] of Object.entries(proposed))
    await pod.proposals.approve((await planner.propose(command, data)).proposalId);

  const { proposalIds } = await planner.submit([
    { eventType: "task.completion.requested", data: { entityId: "pay" } },
    { eventType: "project.creation.requested", data: { title: "Porto" } },
    { eventType: "note.creation.requested", data: { title: "Trams" } },
    { eventType: "entity.creation.requested", data: { type: "fact", title: "Prefers aisles" } },
    { eventType: "no.such.action", data: {} },
  ]);
  const [reverted, rejected, edited] = proposalIds;
  await pod.proposals.approve(reverted);
  await pod.rpc.proposals.revert.mutate({ proposalId: reverted });
  await pod.rpc.proposals.reject.mutate({ proposalId: rejected, reason: "Not this year." });
  await pod.rpc.proposals.approve.mutate({ proposalId: edited, edits: { title: "Tram 28" } });

  const rules = pod.rpc.reviewRules;
  await rules.create.mutate({ serviceId, eventTypes: ["task.creation.requested"], minConfidence: 0.8 });
  await rules.delete.mutate({
    id: (await rules.create.mutate({ serviceId, eventTypes: ["views.create.requested"] })).id,
  });
  await planner.submit([{ eventType: "task.creation.requested", data: { title: "Buy a map", projectId: "trip" } }]);
  await planner.hub.search.query({ token: (await planner.mint()).token, query: "lisbon" });
  await assert.rejects(planner.mint(["inbox"]));
  return planner;
}

async function calls(pod: Owner, webhookUrl: string) {
  const { rpc } = pod;
  const capabilities = ["chat", "lifefeed-analysis", "watch"];
  const assistant = await pod.addService([], { name: "Assistant", webhookUrl, capabilities, apiKey: SERVICE_API_KEY });
  await rpc.intelligenceRegistry.update.mutate({ serviceId: assistant.serviceId, updates: { version: "2.0.0" } });
  const former = await pod.addService([], { name: "Former" });
  await rpc.intelligenceRegistry.unregister.mutate({ serviceId: former.serviceId });

  await rpc.routes.create.mutate({ eventType: "inbox.item.received", capability: "watch" });
  await rpc.routes.delete.mutate({
    id: (await rpc.routes.create.mutate({ eventType: "views.create.validated", capability: "watch" })).id,
  });
  await rpc.inbox.receive.mutate({ provider: "mail", externalId: "1", title: "Your booking", data: { seat: "12C" } });
  await rpc.chat.sendMessage.mutate({ content: "When should I fly?" });
  // None may be left waiting: whoever opens the pod would send it to a port that is no longer this service's.
  for (
    let waited = 0;
    (await rpc.deliveries.list.query()).deliveries.some(({ status }) => status !== "delivered");
    waited++
  ) {
    assert.ok(waited < 600, "A call was not delivered.");
    await sleep(100);
  }
  return assistant;
}

/** Uses every table and every type of event, and gives the credentials that the pod must go on honouring. */
export async function playScene(pod: Owner, webhookUrl: string) {
  await graph(pod);
  await documentsAndViews(pod);
  const accessToken = await playPersonalScene(pod, webhookUrl);
  const planner = await review(pod);
  const { signingSecret } = await calls(pod, webhookUrl);
  return {
    ownerKey: pod.key,
    serviceKey: planner.key,
    signingSecret,
    accessToken,
    token: (await planner.mint()).token,
  };
}
