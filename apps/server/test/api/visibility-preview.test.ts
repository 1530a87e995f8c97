import { expect, test } from "vitest";
import { refusal } from "../support/owner.ts";
import { startPod } from "../support/pod.ts";

async function startOrchard() {
  const pod = await startPod();
  const notes = { pears: "Trees/Fruit/Pears.md", oaks: "Trees old/Oaks.md", diary: "Trees/Diary.md", top: "Top.md" };
  for (const [id, path] of Object.entries(notes))
    await pod.entities.create({ id, type: "note", title: id, path, content: `Pruning the ${id}` });
  await pod.entities.create({ id: "saw", type: "task", title: "Buy a saw" });
  await pod.entities.create({ id: "ines", type: "person", title: "Ines" });
  const { id: ruleId } = await pod.visibilityRules.create({ effect: "hide", match: { entityId: "diary" } });
  return { pod, ruleId };
}

test("a preview lists what is visible or what is hidden, by type and by page", async () => {
  const { pod } = await startOrchard();
  await pod.addService(["notes", "tasks"]);
  const ids = async (options: Parameters<typeof pod.visibilityRules.preview>[1]) =>
    (await pod.visibilityRules.preview("planner", options)).entities.map(({ id }) => id);
  expect(await pod.visibilityRules.preview("planner")).toMatchObject({
    visible: 4,
    hidden: 2,
    types: [
      { type: "note", count: 3 },
      { type: "task", count: 1 },
    ],
  });
  expect(await ids({ type: "task" })).toEqual(["saw"]);
  expect(await ids({ type: "person" })).toEqual([]);
  expect(await ids({ show: "hidden" })).toEqual(["diary", "ines"]);
  const { nextCursor: cursor } = await pod.visibilityRules.preview("planner", { show: "hidden", limit: 1 });
  expect(await ids({ show: "hidden", cursor })).toEqual(["ines"]);
  await pod.rpc.intelligenceRegistry.updateStatus.mutate({ serviceId: "planner", status: "inactive" });
  expect(await ids({ show: "hidden" })).toHaveLength(6);
  expect(await refusal(ids({ show: "hidden", query: "saw" }))).toMatchObject({ code: "BAD_REQUEST" });
});

test("a preview's search finds only the text that the service could, and is not in the audit", async () => {
  const { pod } = await startOrchard();
  await pod.addService(["notes"]);
  await pod.addService(["notes", "content"], { serviceId: "reader" });
  const found = async (serviceId: string) =>
    (await pod.visibilityRules.preview(serviceId, { query: "pruning" })).entities.map(({ id }) => id).sort();
  expect(await found("planner")).toEqual([]);
  expect(await found("reader")).toEqual(["oaks", "pears", "top"]);
  expect(await pod.audit.list()).toEqual([]);
});

test("rules are listed with what they match, folders with what they hold, and an entity with its rules", async () => {
  const { pod, ruleId } = await startOrchard();
  const { id } = await pod.visibilityRules.create({ effect: "hide", match: { folder: "trees" } });
  expect(await pod.visibilityRules.list({ withMatched: true })).toMatchObject([{ matched: 1 }, { matched: 2 }]);
  expect((await pod.rpc.entities.folders.query()).folders).toEqual([
    { folder: "Trees", count: 2 },
    { folder: "Trees/Fruit", count: 1 },
    { folder: "Trees old", count: 1 },
  ]);
  const { rules } = await pod.rpc.visibilityRules.explain.query({ entityId: "diary" });
  expect(rules.map((rule) => rule.id).sort()).toEqual([ruleId, id].sort());
});

test("each tag that is listed for an entity, wherever it is written, hides it", async () => {
  const pod = await startPod();
  const metadata = { tags: ["Big plans", "#a #b", "[[Trips]]"] };
  await pod.entities.create({ id: "n", type: "note", title: "N", metadata, content: "#health/knee and `#code` #A" });
  await pod.entities.create({ id: "t", type: "tag", title: "Linked" });
  await pod.relations.create("n", "t", "tagged_with");
  const explained = () => pod.rpc.visibilityRules.explain.query({ entityId: "n", withTags: true });
  const { tags = [] } = await explained();
  expect(tags).toEqual(["big plans", "a", "b", "trips", "health/knee", "linked"]);
  for (const tag of tags) await pod.visibilityRules.create({ effect: "hide", match: { tag } });
  expect((await explained()).rules).toHaveLength(6);
});

test("titles are given for live, deleted and merely proposed entities, and never for an erased one", async () => {
  const { pod } = await startOrchard();
  await pod.entities.update("oaks", { title: "Old oaks" });
  await pod.entities.delete("oaks");
  await pod.rpc.entities.erase.mutate({ id: "diary" });
  const service = await pod.addService();
  const { proposalIds } = await service.submit([
    { eventType: "task.creation.requested", data: { id: "graft", title: "Graft the quince" } },
  ]);
  const { entities } = await pod.rpc.entities.titles.query({ ids: ["saw", "oaks", "diary", "graft", "nobody"] });
  expect(entities).toMatchObject([
    { state: "live", title: "Buy a saw", type: "task" },
    { state: "deleted", title: "Old oaks", type: "note" },
    { state: "erased", title: null },
    { state: "proposed", title: "Graft the quince", proposalId: proposalIds[0] },
    { state: "unknown", title: null },
  ]);
});

test("the scopes that are suggested for a service cover what its capabilities need", async () => {
  const pod = await startPod();
  const suggested = async (...capabilities: string[]) =>
    (await pod.rpc.apiKeys.suggestScopes.query({ capabilities })).scopes;
  expect(await suggested()).toEqual(["notes", "tasks", "projects", "content", "relations", "write:proposals"]);
  expect(await suggested("embedding", "chat", "document-summary")).toEqual([
    "entities",
    "content",
    "relations",
    "conversations",
  ]);
});
