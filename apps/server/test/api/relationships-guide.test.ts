import type { Relation, RelationType } from "@datapod/client";
import { expect, expectTypeOf, test } from "vitest";
import { refusal } from "../support/owner.ts";
import { startPod } from "../support/pod.ts";
import { get, idsOf, post } from "../support/wire.ts";

test("a task is assigned to a person, and each is found from the other", async () => {
  const pod = await startPod();
  const { entityId: taskId } = await pod.entities.create({ type: "task", title: "Water the ferns" });
  const { entityId: personId } = await pod.entities.create({ type: "person", title: "The gardener" });
  const { relationId } = await pod.relations.create(taskId, personId, "assigned_to");

  const relations = await pod.relations.get(taskId, { direction: "both" });
  expect(relations).toEqual([
    {
      id: relationId,
      userId: pod.userId,
      sourceEntityId: taskId,
      targetEntityId: personId,
      type: "assigned_to",
      createdBy: { type: "user", id: pod.userId },
      createdAt: expect.any(Date),
    },
  ]);
  expectTypeOf<Relation["createdAt"]>().toEqualTypeOf<Date>();
  expect(await pod.relations.get(taskId, { type: "assigned_to", direction: "source" })).toEqual(relations);
  expect(await pod.relations.get(personId, { direction: "target" })).toEqual(relations);
  expect(await pod.relations.get(taskId, { direction: "target" })).toEqual([]);
  expect(await pod.relations.get(personId, { direction: "source" })).toEqual([]);

  const [assignee] = await pod.relations.getRelated(taskId, { type: "assigned_to", direction: "source" });
  expect(assignee).toMatchObject({ title: "The gardener", createdAt: expect.any(Date) });
  expect(await pod.relations.getRelated(taskId, { type: "assigned_to" })).toEqual([assignee]);
  expect(idsOf(await pod.relations.getRelated(personId, { type: "assigned_to", direction: "target" }))).toEqual([
    taskId,
  ]);
  expect(await pod.relations.getStats(taskId)).toEqual({
    total: 1,
    outgoing: 1,
    incoming: 0,
    byType: { assigned_to: 1 },
  });

  expect(
    (await pod.events.list({ subjectId: relationId })).map(({ eventType, data }) => ({ eventType, data })),
  ).toEqual([
    {
      eventType: "relations.create.requested",
      data: { sourceEntityId: taskId, targetEntityId: personId, type: "assigned_to" },
    },
    { eventType: "relations.create.validated", data: expect.objectContaining({ relationId }) },
  ]);
  await pod.relations.delete(relationId);
  expect(await pod.relations.get(taskId, { type: "assigned_to" })).toEqual([]);
});

test("notes link both ways, tasks depend on each other, and a note serves as a tag", async () => {
  const pod = await startPod();
  await pod.add("note", "soil", "light", "#urgent");
  await pod.add("task", "sow", "harvest");
  const related = async (id: string, type: RelationType, direction: "source" | "target" | "both") =>
    idsOf(await pod.relations.getRelated(id, { type, direction }));

  await pod.relations.create("soil", "light", "links_to");
  await pod.relations.create("light", "soil", "links_to");
  expect(await related("soil", "links_to", "both")).toEqual(["light"]);
  expect(await pod.relations.get("soil")).toHaveLength(2);

  await pod.relations.create("harvest", "sow", "depends_on");
  expect(await related("harvest", "depends_on", "source")).toEqual(["sow"]);
  expect(await related("sow", "depends_on", "target")).toEqual(["harvest"]);
  expect(await refusal(pod.relations.create("sow", "harvest", "depends_on"))).toMatchObject({ code: "CONFLICT" });

  await pod.relations.create("sow", "#urgent", "tagged_with");
  expect(await related("#urgent", "tagged_with", "target")).toEqual(["sow"]);
  expect(await related("sow", "tagged_with", "source")).toEqual(["#urgent"]);

  for (const relation of await pod.relations.get("sow", { direction: "both" })) await pod.relations.delete(relation.id);
  await pod.entities.delete("sow");
  expect(await pod.relations.get("harvest")).toEqual([]);
  expect(await pod.entities.exists("sow")).toBe(false);
});

test("the ten built-in types and custom ones are stored alike, and none takes metadata", async () => {
  const pod = await startPod();
  await pod.add("thing", "a", "b", "c");
  const types = [
    ...["assigned_to", "mentions", "links_to", "parent_of", "relates_to", "tagged_with", "created_by", "attended_by"],
    ...["depends_on", "employs", "written_by", "includes"],
  ];
  for (const type of types) await pod.relations.create("a", "b", type);
  await pod.relations.create("a", "c", "blocks");
  expect((await pod.relations.get("a")).map(({ type }) => type)).toEqual([...types, "blocks"]);

  const options = { metadata: { since: "May" } } as object;
  expect(await refusal(pod.relations.create("b", "c", "mentions", options))).toEqual({
    code: "BAD_REQUEST",
    message: "metadata: a relation takes no metadata; put it in the metadata of one of its entities",
  });
});

test("the same calls work with plain fetch: JSON in, JSON out, times as text, and queries by GET or POST", async () => {
  const pod = await startPod();
  const create = async (type: string) => (await post(pod, "entities.create", { type, title: type })).data.entityId;
  const link = { sourceEntityId: await create("task"), targetEntityId: await create("person"), type: "assigned_to" };
  const { data } = await post(pod, "relations.create", link);
  expect(data).toMatchObject({ created: true, relation: { ...link, id: data.relationId } });
  expect(data.relation.createdAt).toMatch(/^\d{4}-\d\d-\d\dT\d\d:\d\d:\d\d\.\d{3}Z$/);

  const entityId = link.sourceEntityId;
  for (const ask of [get, post]) {
    expect((await ask(pod, "relations.get", { entityId })).body).toEqual({
      result: { data: { relations: [data.relation], nextCursor: null } },
    });
    expect((await ask(pod, "relations.getRelated", { entityId })).data).toMatchObject({
      entities: [{ title: "person" }],
    });
    expect((await ask(pod, "entities.list")).data.entities).toHaveLength(2);
  }
  const batch = await get(
    pod,
    "relations.getStats,entities.get?batch=1&input=".concat(
      encodeURIComponent(JSON.stringify({ 0: { entityId }, 1: { id: "none" } })),
    ),
  );
  expect(batch.body).toMatchObject([{ result: { data: { total: 1 } } }, { error: { data: { code: "NOT_FOUND" } } }]);
  expect(await get(pod, "relations.delete", link)).toMatchObject({ status: 405 });
  expect((await post(pod, "relations.delete", { id: data.relationId })).data).toEqual({ deleted: true });
});
