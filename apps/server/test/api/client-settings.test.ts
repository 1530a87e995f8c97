import { expect, test } from "vitest";
import { everyCall, PRIVATE_WORD } from "../support/every-call.ts";
import { refusal } from "../support/owner.ts";
import { startPod } from "../support/pod.ts";

const aDate = expect.any(Date);

test("the typed client lists keys, services, rules, chat, the inbox and sources as arrays with dates", async () => {
  const pod = await startPod();
  const inputs = await everyCall(pod);
  const [thread] = await pod.chat.listThreads();
  const [insight] = await pod.insights.list({ serviceId: "s" });
  const lists = {
    keys: await pod.apiKeys.list({ serviceId: "s" }),
    messages: await pod.chat.listMessages(thread.id),
    deliveries: await pod.deliveries.list({ limit: 1 }),
    items: await pod.inbox.list(),
    insights: [await pod.insights.get(insight.id)],
    rules: await pod.reviewRules.list(),
    routes: await pod.routes.list(),
  };
  for (const [name, list] of Object.entries(lists)) expect(list, name).toMatchObject([{ createdAt: aDate }]);
  expect(await pod.intelligenceRegistry.findByCapability("sums")).toMatchObject([{ registeredAt: aDate }]);
  expect(await pod.proposals.count({ serviceId: "s" })).toBe((await pod.proposals.list({ serviceId: "s" })).length);
  expect(await pod.entities.titles(["a"])).toMatchObject([{ title: PRIVATE_WORD }]);

  const { sourceId } = inputs["sync.push"];
  await pod.sync.push(inputs["sync.push"]);
  await pod.sync.finish({ sourceId });
  expect(await pod.sync.list()).toContainEqual(expect.objectContaining({ id: sourceId, syncedAt: aDate }));
  expect(await pod.sync.files(sourceId)).toMatchObject([{ path: "N.md" }]);
});

test("the typed client connects a service, narrows it, rotates its key and removes it", async () => {
  const { intelligenceRegistry: services, apiKeys } = await startPod();
  const { service, key } = await services.connect({ name: "Planner", scopes: ["notes", "tasks"] });
  expect(await services.update(service.serviceId, { scopes: ["tasks"] })).toMatchObject({ scopes: ["tasks"] });
  const next = await apiKeys.rotate(key.id);
  expect(await apiKeys.list({ serviceId: "planner" })).toMatchObject([
    { id: key.id, revokedAt: aDate },
    { id: next.id, revokedAt: null },
  ]);
  expect(await services.updateStatus("planner", "inactive")).toMatchObject({ status: "inactive" });
  await services.unregister("planner");
  expect((await refusal(services.get("planner"))).code).toBe("NOT_FOUND");
});
