import { randomUUID } from "node:crypto";
import { HUB_SCOPES } from "@datapod/hub-protocol";
import type { TestPod } from "./pod.ts";
import { action, insightOf } from "./wire.ts";

/** Stands in everything that {@link everyCall} stores, and in none of the inputs that it gives. */
export const PRIVATE_WORD = "Zanzibar";

/** Fills a pod with one of everything, and gives a valid input for each procedure. Those that destroy come last. */
export async function everyCall(pod: TestPod): Promise<Record<string, object | undefined>> {
  const { rpc } = pod;
  const title = PRIVATE_WORD;
  await pod.entities.create({ id: "a", type: "task", title });
  await pod.entities.create({ id: "b", type: "note", title, content: title });
  await pod.relations.create("a", "b", "mentions");
  await pod.preferences.update({ home: title });
  await rpc.documents.create.mutate({ id: "d", title, content: title });
  await rpc.views.create.mutate({ id: "v", name: title });
  const { threadId, deliveryId } = await rpc.chat.sendMessage.mutate({ content: title });
  const { itemId } = await rpc.inbox.receive.mutate({ provider: "mail", externalId: "1", title });
  const service = await pod.addService([...HUB_SCOPES], { serviceId: "s", name: title, capabilities: ["sums"] });
  const rule = await rpc.reviewRules.create.mutate({ serviceId: "s", eventTypes: ["views.delete.requested"] });
  const route = await rpc.routes.create.mutate({ eventType: "views.delete.validated", capability: title });
  const hiding = await rpc.visibilityRules.create.mutate({ effect: "hide", match: { folder: title } });
  const { sourceId } = await rpc.sync.open.mutate({ kind: "folder", key: "k", name: title });
  const feed = await rpc.sync.open.mutate({ kind: "file", key: "k", name: title });
  const spare = await rpc.apiKeys.create.mutate({ name: title, scopes: ["notes"] });
  const creation = action("entities.create", { type: "task", title });
  const { proposalIds, insightId } = await service.submit([creation, creation, creation], { reasoning: title });
  const [first, second, third] = proposalIds;
  await pod.preferences.update({ undone: title });
  const [written] = await pod.events.list({ order: "newest", limit: 1 });
  const { token, requestId } = await service.mint();

  const link = { sourceEntityId: "b", targetEntityId: "a", type: "links_to" };
  const page = { cursor: "1" };
  const asOf = "2999-01-01";
  const dateRange = { start: "2000-01-01", end: asOf };
  const free = { key: "value", list: [{ inner: "value" }] };
  const named = { id: service.id, serviceId: "s" };
  const settings = { name: "N", description: "D", apiKey: "k", capabilities: ["c"], scopes: ["notes"], version: "2" };
  const filter = {
    types: ["task"],
    where: [{ field: "metadata.x", op: "eq", value: "y" }],
    related: [{ entityId: "a" }],
  };
  const proposed = action("entities.create", { type: "task", title: "T", metadata: free });
  const note = { id: "N", type: "note", title: "N", metadata: free, content: "C", tags: ["t"], embeds: [] };
  const file = { path: "N.md", hash: "h", note };
  return {
    "agenda.list": { from: "2031-04-07", to: "2031-04-13", timezone: "UTC", viewId: "v" },
    "agenda.completeTask": { id: "a", timezone: "UTC" },
    "apiKeys.current": undefined,
    "apiKeys.list": { serviceId: "s", ...page },
    "apiKeys.suggestScopes": { capabilities: ["chat"] },
    "apiKeys.create": { name: "N", scopes: ["notes"], serviceId: "s" },
    "audit.list": { serviceId: "s", requestId, entityId: "a", ...page },
    "audit.summary": { serviceId: "s", since: "2000-01-01" },
    "capabilities.list": undefined,
    "chat.listThreads": page,
    "chat.listMessages": { threadId, ...page },
    "chat.sendMessage": { threadId, content: "C" },
    "embeddings.status": undefined,
    "deliveries.list": { serviceId: "s", subjectId: "a", ...page },
    "deliveries.retry": { id: deliveryId },
    "documents.get": { id: "d" },
    "documents.list": page,
    "documents.versions": { id: "d" },
    "documents.create": { id: "d2", title: "T", content: "C", language: "en", entityId: "a" },
    "documents.update": { id: "d", title: "T", content: "C" },
    "entities.get": { id: "a", asOf },
    "entities.links": { id: "a" },
    "entities.backlinks": { id: "a", ...page },
    "entities.suggestLinks": { query: "zanz" },
    "entities.inFolder": { folder: "Journal", ...page },
    "entities.trash": { ...page },
    "entities.mergeText": { id: "b", base: "A", content: "B" },
    "entities.exists": { id: "a" },
    "entities.list": { type: "task", updatedAfter: "2000-01-01", ...page },
    "entities.folders": undefined,
    "entities.titles": { ids: ["a"] },
    "entities.types": undefined,
    "entities.search": { query: "zanz", type: "task" },
    "entities.create": {
      id: "c",
      type: "T",
      title: "T",
      description: "D",
      content: "C",
      metadata: free,
      parentId: "a",
    },
    "entities.update": { id: "a", title: "T", description: "D", metadata: free },
    "entities.edit": { id: "b", edits: [{ append: "A" }] },
    "entities.merge": { keepId: "a", mergeId: "b", dryRun: true },
    "events.list": { subjectId: "a", eventType: "entities.create.validated", ...page },
    "hub.generateAccessToken": { requestId: randomUUID(), scope: ["notes"] },
    "hub.requestData": { token, scope: ["notes"], filters: { entityTypes: ["note"], dateRange } },
    "hub.queryEntities": { token, type: "note", filters: { updatedAfter: "2000-01-01" }, ...page },
    "hub.getAgenda": { token, from: "2031-04-07", to: "2031-04-13", timezone: "UTC" },
    "hub.getGraph": { token, names: ["a"], contains: "a", ...page },
    "hub.getEntity": { token, id: "a" },
    "hub.search": { token, query: "zanz", type: "note", match: "best" },
    "hub.getContext": { token, query: "zanz", entityIds: ["a"], maxBytes: 4000 },
    "hub.getRelated": { token, entityId: "a", type: "mentions" },
    "hub.findPath": { token, from: "a", to: "b", types: ["mentions"] },
    "hub.getDocument": { token, documentId: "d" },
    "hub.getThreadContext": { token, threadId },
    "hub.getProposals": { token, proposalIds: [first] },
    "hub.propose": { token, action: proposed, reasoning: "R", idempotencyKey: "once" },
    "hub.proposeMany": { token, actions: [action("views.create", { name: "N" })], reasoning: "R" },
    "hub.submitInsight": {
      token,
      insight: { ...insightOf(requestId), analysis: { title: "T", content: "C", keyPoints: ["K"] } },
    },
    "inbox.list": { cursor: "999" },
    "inbox.receive": { provider: "mail", externalId: "1", title: "T", data: free },
    "insights.list": { serviceId: "s" },
    "insights.get": { id: insightId },
    "intelligenceRegistry.list": undefined,
    "intelligenceRegistry.get": named,
    "intelligenceRegistry.findByCapability": { capability: "sums" },
    "intelligenceRegistry.invoke": { capability: "none", input: free },
    "intelligenceRegistry.heartbeat": named,
    "intelligenceRegistry.rotateSigningSecret": named,
    "intelligenceRegistry.update": { ...named, updates: settings },
    "intelligenceRegistry.register": { serviceId: "s2", ...settings },
    "intelligenceRegistry.connect": { name: "N", scopes: ["notes"] },
    "preferences.get": undefined,
    "preferences.update": { preferences: free },
    "proposals.list": { serviceId: "s", insightId },
    "proposals.listGroups": { serviceId: "s", insightId, ...page },
    "proposals.count": { serviceId: "s", targetId: "a" },
    "proposals.get": { proposalId: first },
    "proposals.merge": { proposalId: first, keepId: "a", dryRun: true },
    "proposals.approve": { proposalId: first, edits: { title: "T" } },
    "proposals.approveMany": { proposalIds: [second], edited: [{ proposalId: second, edits: { title: "T" } }] },
    "proposals.reject": { proposalId: third, reason: "R" },
    "proposals.reopen": { proposalId: third },
    "proposals.rejectMany": { proposalIds: [third], reason: "R" },
    "proposals.reopenMany": { proposalIds: [third] },
    "proposals.revert": { proposalId: first },
    "proposals.revertMany": { proposalIds: [first] },
    "history.revert": { correlationId: written?.correlationId },
    "imports.list": page,
    "relations.get": { entityId: "a", type: "mentions", asOf, ...page },
    "relations.getRelated": { entityId: "a", type: "mentions" },
    "relations.between": { a: "a", b: "b" },
    "relations.byType": { type: "mentions" },
    "relations.getStats": { entityId: "a" },
    "relations.traverse": { entityId: "a", depth: 2, types: ["mentions"] },
    "relations.shortestPath": { from: "a", to: "b", types: ["mentions"] },
    "relations.create": link,
    "relations.createMany": { relations: [link] },
    "reviewRules.list": { serviceId: "s" },
    "reviewRules.create": { serviceId: "s", eventTypes: ["entities.create.requested"] },
    "routes.list": page,
    "routes.create": { eventType: "views.update.validated", capability: "c" },
    "sync.list": undefined,
    "sync.open": { kind: "folder", key: "k2", name: "N", sample: [{ path: "N.md", hash: "h" }] },
    "sync.files": { sourceId, ...page },
    "sync.pending": { sourceId, afterSeq: 1, ...page },
    "sync.place": { sourceId, entityId: "b", path: "b.md" },
    "sync.confirm": { sourceId, entityId: "b", stamp: "1/1/1", fields: free, file: { ...file, path: "b.md" } },
    "sync.push": { sourceId, changes: [{ kind: "note", from: "O.md", ...file }], missing: ["O.md"] },
    "sync.keep": { ...feed, ids: ["a"] },
    "sync.report": { kind: "folder", key: "k", name: "N", aliveSeconds: 60, problem: "P", warnings: ["W"] },
    "sync.finish": { sourceId, trashed: ["h"] },
    "views.get": { id: "v" },
    "views.list": page,
    "views.run": { id: "v", filter },
    "views.create": { id: "v2", name: "N", filter, columns: ["title"] },
    "views.update": { id: "v", name: "N" },
    "visibilityRules.create": { effect: "hide", match: { tag: "t" }, serviceId: "s" },
    "visibilityRules.list": { serviceId: "s", ...page },
    "visibilityRules.preview": { serviceId: "s", type: "note", query: "q", ...page },
    "visibilityRules.explain": { entityId: "a" },

    "apiKeys.rotate": { id: spare.id },
    "apiKeys.revoke": { id: service.keyId },
    "chat.eraseThread": { id: threadId },
    "inbox.erase": { id: itemId },
    "documents.delete": { id: "d" },
    "documents.restore": { id: "d" },
    "documents.erase": { id: "d" },
    "relations.delete": { sourceEntityId: "a", targetEntityId: "b", type: "mentions" },
    "entities.delete": { id: "b" },
    "entities.restore": { id: "b" },
    "entities.erase": { id: "b" },
    "reviewRules.delete": { id: rule.id },
    "routes.delete": { id: route.id },
    "visibilityRules.delete": { id: hiding.id },
    "sync.forget": { id: sourceId },
    "views.delete": { id: "v" },
    "intelligenceRegistry.updateStatus": { ...named, status: "inactive" },
    "intelligenceRegistry.unregister": named,
  };
}
