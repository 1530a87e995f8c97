import assert from "node:assert/strict";
import { appRouter } from "@datapod/api";
import type { DatapodClient } from "@datapod/client";
import { type Answer, ask } from "./ask.ts";

/** Reads all that the owner can, with every query that is the owner's. */
export async function recordAnswers(pod: DatapodClient) {
  const answers: Answer[] = [];
  async function read(path: string, input?: object) {
    const output = await ask(pod, path, input);
    assert.ok(!output.nextCursor, `${path} has more than one page.`);
    answers.push({ path, input, output });
    return output;
  }
  const all = { limit: 1000 };

  for (const noun of ["apiKeys", "audit", "deliveries", "inbox", "imports", "reviewRules", "routes", "visibilityRules"])
    await read(`${noun}.list`, all);
  for (const path of ["apiKeys.current", "capabilities.list", "entities.types", "preferences.get", "proposals.count"])
    await read(path);
  for (const { id } of (await read("entities.list", all)).entities) {
    await read("entities.get", { id });
    await read("relations.get", { entityId: id });
  }
  const { events } = await read("events.list", all);
  const asOf = events.find(({ eventType }) => eventType === "relations.delete.requested").createdAt;
  await read("entities.get", { id: "gone", asOf });
  await read("relations.get", { entityId: "book", asOf });
  await read("entities.exists", { id: "secret" });
  for (const query of ["lisb", "euros", "cafe", "東京"]) await read("entities.search", { query });
  for (const verb of ["getRelated", "getStats"]) await read(`relations.${verb}`, { entityId: "trip" });
  await read("relations.between", { a: "pack", b: "trip" });
  await read("relations.byType", { type: "depends_on" });
  await read("relations.traverse", { entityId: "trip", depth: 3 });
  await read("relations.shortestPath", { from: "budget", to: "pay" });
  await read("audit.list", { entityId: "trip" });

  await read("agenda.list", { from: "2031-03-24", to: "2031-05-02" });
  for (const path of ["apiKeys.suggestScopes", "entities.folders", "entities.trash", "entities.inFolder"])
    await read(path, {});
  await read("embeddings.status");
  await read("entities.links", { id: "Balcony" });
  await read("entities.backlinks", { id: "Diary/Monday" });
  await read("entities.suggestLinks", { query: "mon" });
  await read("entities.mergeText", { id: "soil", base: "Buy soil.", content: "Today:\n\nBuy soil." });
  await read("entities.titles", { ids: ["trip", "gone", "earth"] });
  await read("proposals.listGroups", {});
  await read("visibilityRules.explain", { entityId: "Diary/Monday" });
  for (const path of ["visibilityRules.preview", "audit.summary"]) await read(path, { serviceId: "editor" });
  for (const { id } of (await read("sync.list")).sources)
    for (const verb of ["files", "pending"]) await read(`sync.${verb}`, { sourceId: id });

  for (const { id, type } of (await read("documents.list", all)).documents) {
    for (const { version } of (await read("documents.versions", { id })).versions)
      await read("documents.get", { id, version });
    if (type === "file") await read("download", { id });
  }
  for (const { id } of (await read("views.list", all)).views)
    for (const verb of ["get", "run"]) await read(`views.${verb}`, { id });
  for (const { id } of (await read("proposals.list", { ...all, status: "all" })).proposals)
    await read("proposals.get", { proposalId: id });
  for (const { id } of (await read("insights.list", all)).insights) await read("insights.get", { id });
  for (const { id } of (await read("chat.listThreads", all)).threads) await read("chat.listMessages", { threadId: id });
  for (const { serviceId } of await read("intelligenceRegistry.list"))
    await read("intelligenceRegistry.get", { serviceId });
  await read("intelligenceRegistry.findByCapability", { capability: "chat" });

  const unread = Object.entries(appRouter._def.procedures)
    .filter(
      ([path, { _def }]) =>
        _def.type === "query" && !path.startsWith("hub.") && !answers.some((answer) => answer.path === path),
    )
    .map(([path]) => path);
  assert.deepEqual(unread, [], "These queries need a line in answers.ts.");
  return answers;
}
