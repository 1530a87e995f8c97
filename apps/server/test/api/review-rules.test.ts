import type { Action } from "@datapod/hub-protocol";
import { expect, test } from "vitest";
import { refusal } from "../support/owner.ts";
import { startPod } from "../support/pod.ts";
import { action } from "../support/wire.ts";

const TASK = action("task.creation", { title: "Pack" });

test("only a rule skips review: for its service, its event types and its confidence, unless the action asks for review", async () => {
  const pod = await startPod();
  const [service, other] = [await pod.addService(), await pod.addService(["entities"], { name: "Other" })];
  const statusOf = async (proposed: Action, confidence = 0.8, who = service) =>
    (await who.submit([proposed], { confidence })).proposals[0]?.status;
  expect(await statusOf({ ...TASK, requiresConfirmation: false }, 1)).toBe("pending");

  const rule = { serviceId: "planner", eventTypes: [TASK.eventType], minConfidence: 0.8 };
  const { id } = await pod.rpc.reviewRules.create.mutate(rule);
  expect(await pod.rpc.reviewRules.list.query()).toMatchObject({ rules: [{ id, ...rule }], nextCursor: null });
  expect(await statusOf(TASK)).toBe("validated");
  expect(await statusOf(TASK, 0.79)).toBe("pending");
  expect(await statusOf(TASK, 1, other)).toBe("pending");
  expect(await statusOf({ ...TASK, requiresConfirmation: true })).toBe("pending");
  expect(await statusOf(action("entities.create", { type: "person", title: "P" }))).toBe("pending");
  expect((await service.propose("task.creation", TASK.data)).status, "with no confidence given").toBe("pending");

  const [applied, ...others] = await pod.proposals.list({ status: "validated" });
  expect([applied?.review, others]).toMatchObject([{ by: "rule", ruleId: id }, []]);
  expect(await pod.entities.list()).toMatchObject([
    { title: "Pack", createdBy: { id: "planner", proposalId: applied?.id } },
  ]);

  expect(await pod.rpc.reviewRules.delete.mutate({ id })).toEqual({ deleted: true });
  expect(await pod.rpc.reviewRules.delete.mutate({ id })).toEqual({ deleted: false });
  expect(await statusOf(TASK)).toBe("pending");
  expect(await pod.differences()).toEqual([]);
});

test("a rule waives no check: what breaks a rule of the graph, or makes more than the rule allows, waits for review", async () => {
  const pod = await startPod();
  await pod.add("task", "a", "b");
  const service = await pod.addService();
  await pod.rpc.reviewRules.create.mutate({ serviceId: "planner", eventTypes: ["relations.create.requested"] });
  const link = (sourceEntityId: string, targetEntityId: string, createMissing?: true) =>
    action("relations.create", { sourceEntityId, targetEntityId, type: "blocks", createMissing });
  const { proposals } = await service.submit([
    link("a", "b"),
    link("b", "a"),
    link("a", "made", true),
    action("task.creation", { id: "new", title: "New" }),
    link("a", "new"),
  ]);
  expect(proposals.map(({ status }) => status)).toEqual(["validated", "pending", "pending", "pending", "pending"]);
  expect(await pod.relations.byType("blocks")).toHaveLength(1);
});

test("a rule applies a creation that chooses its id, but never over an entity that the token cannot read", async () => {
  const pod = await startPod();
  await pod.add("person", "taken");
  const { serviceId, propose } = await pod.addService(["tasks"]);
  await pod.rpc.reviewRules.create.mutate({ serviceId, eventTypes: ["entities.create.requested"] });
  const statuses = [];
  for (const id of [undefined, "free", "taken"])
    statuses.push((await propose("task.creation", { id, title: "T" })).status);
  expect(statuses).toEqual(["validated", "validated", "pending"]);
  expect(await pod.entities.get("taken")).toMatchObject({ type: "person", title: "taken" });
});

test("a rule answers a relation that is there already with that relation's id, if the token can read it", async () => {
  const pod = await startPod();
  await pod.add("task", "a", "b");
  const { relationId } = await pod.relations.create("a", "b", "blocks");
  const link = { sourceEntityId: "a", targetEntityId: "b", type: "blocks" };
  const [reader, blind] = [await pod.addService(), await pod.addService(["tasks"], { name: "Blind" })];
  const waiting = await reader.propose("relations.create", link);
  for (const { serviceId } of [reader, blind])
    await pod.rpc.reviewRules.create.mutate({ serviceId, eventTypes: ["relations.create.requested"] });

  const applied = await reader.propose("relations.create", link);
  expect(applied).toMatchObject({ status: "validated", targetId: relationId });
  for (const { targetId } of [waiting, await blind.propose("relations.create", link)])
    expect(targetId).not.toBe(relationId);
  await pod.proposals.revert({ proposalId: applied.proposalId });
  expect(await pod.relations.byType("blocks")).toMatchObject([{ id: relationId }]);
  expect(await pod.differences()).toEqual([]);
});

test("a rule needs a service and known event types, and goes with its service", async () => {
  const pod = await startPod();
  const { serviceId } = await pod.addService();
  const create = (changes = {}) =>
    pod.rpc.reviewRules.create.mutate({ serviceId, eventTypes: [TASK.eventType], ...changes });
  expect(await refusal(create({ serviceId: "nobody" }))).toMatchObject({ code: "NOT_FOUND" });
  for (const bad of [{ eventTypes: [] }, { eventTypes: ["*"] }, { minConfidence: 80 }]) {
    expect((await refusal(create(bad))).message).toMatch(new RegExp(`^${Object.keys(bad)}`));
  }
  await create();
  await pod.rpc.intelligenceRegistry.unregister.mutate({ serviceId });
  const namesake = await pod.addService();
  expect((await namesake.submit([TASK])).proposals).toMatchObject([{ status: "pending" }]);
});
