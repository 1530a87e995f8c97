import { expect, test } from "vitest";
import { refusal } from "../support/owner.ts";
import { startPod } from "../support/pod.ts";
import { addReceiver, deliveriesOf } from "../support/receiver.ts";

const CREATED = "entities.create.validated";

test("a routed event reaches a service once, by type and id alone, until the route is deleted", async () => {
  const pod = await startPod();
  const service = await addReceiver(pod, "tag", undefined, { scopes: ["notes"] });
  const route = { eventType: CREATED, capability: "tag" };
  const { id } = await pod.rpc.routes.create.mutate(route);
  expect((await pod.rpc.routes.create.mutate(route)).id).toBe(id);
  expect((await pod.rpc.routes.list.query()).routes).toMatchObject([route]);
  const unknown = await refusal(pod.rpc.routes.create.mutate({ ...route, eventType: "entity.made" }));
  expect(unknown).toEqual({ code: "BAD_REQUEST", message: expect.stringContaining(CREATED) });

  await pod.entities.create({ id: "n", type: "note", title: "Private words" });
  const { body, raw } = await service.call();
  expect(body).toMatchObject({ eventType: CREATED, subjectId: "n" });
  expect(raw).not.toContain("Private");

  expect(await pod.rpc.routes.delete.mutate({ id })).toEqual({ deleted: true });
  await pod.add("note", "later");
  expect(await deliveriesOf(pod)).toHaveLength(1);
  expect(await pod.differences()).toEqual([]);
});

test.each(["create", "update", "delete"])("a service hears of an entity's %s only if it may read it", async (verb) => {
  const pod = await startPod();
  const service = await addReceiver(pod, "tag", undefined, { scopes: ["notes"] });
  for (const stage of ["requested", "validated"]) {
    await pod.rpc.routes.create.mutate({ eventType: `entities.${verb}.${stage}`, capability: "tag" });
  }
  for (const id of ["task", "note"]) {
    await pod.add(id, id);
    await pod.rpc.entities.update.mutate({ id, title: "Changed" });
    await pod.rpc.entities.delete.mutate({ id });
  }
  await expect
    .poll(async () => (await deliveriesOf(pod)).map(({ subjectId, status }) => `${subjectId} ${status}`))
    .toEqual(["note delivered", "note delivered", "task unrouted", "task unrouted"]);
  expect(service.calls.map(({ body }) => body.subjectId)).toEqual(["note", "note"]);
});

test("a write that is refused sends nothing", async () => {
  const pod = await startPod();
  await addReceiver(pod, "tag", undefined, { scopes: ["entities"] });
  await pod.rpc.routes.create.mutate({ eventType: CREATED, capability: "tag" });
  const relations = ["ab", "ba"].map(([a, b]) => ({ sourceEntityId: a, targetEntityId: b, type: "depends_on" }));
  expect((await refusal(pod.rpc.relations.createMany.mutate({ relations, createMissing: true }))).code).toBe(
    "CONFLICT",
  );
  expect(await deliveriesOf(pod)).toEqual([]);
});

test.each([
  ["one service, with the call's token", ["a"], false],
  ["one service, with its own key", ["a"], true],
  ["two services, with the calls' tokens", ["a", "b"], false],
  ["two services, with their own keys", ["a", "b"], true],
])("a note made for every new note does not loop: %s", async (_, names, ownKey) => {
  const pod = await startPod();
  const action = { eventType: "entities.create.requested", data: { type: "note", title: "Echo" } };
  for (const name of names) {
    const service = await addReceiver(
      pod,
      name,
      async ({ body }) => {
        await service.hub.propose.mutate({ token: ownKey ? (await service.mint([])).token : body.apiKey, action });
      },
      { scopes: ["notes"] },
    );
    await pod.rpc.reviewRules.create.mutate({ serviceId: name, eventTypes: [action.eventType] });
    await pod.rpc.routes.create.mutate({ eventType: CREATED, capability: name });
  }
  await pod.add("note", "first");
  await expect.poll(async () => (await deliveriesOf(pod)).filter(({ nextAttemptAt }) => nextAttemptAt)).toEqual([]);
  const calls = await deliveriesOf(pod);
  const sent = calls.filter(({ status }) => status === "delivered").length;
  // At most, each service answers the owner's note and the other's answer to it.
  expect(sent).toBeGreaterThanOrEqual(names.length);
  expect(sent).toBeLessThanOrEqual(names.length ** 2);
  expect(await pod.entities.list()).toHaveLength(1 + sent);
  expect(calls.some(({ lastError }) => lastError?.includes("loop"))).toBe(names.length > 1);
});
