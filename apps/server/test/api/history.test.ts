import { expect, test, vi } from "vitest";
import { refusal } from "../support/owner.ts";
import { startPod, type TestPod } from "../support/pod.ts";
import { runSql } from "../support/postgres.ts";

async function linksOf(pod: TestPod, id: string) {
  return (await pod.relations.get(id)).map((link) => `${link.sourceEntityId} ${link.type} ${link.targetEntityId}`);
}

test("asOf counts the very millisecond of a change, and a bare date is the end of that day", async () => {
  const pod = await startPod();
  pod.clock.freeze();
  const { entity } = await pod.entities.create({ id: "n", type: "note", title: "First" });
  pod.clock.advance(2 * 86_400_000);
  const second = await pod.entities.update("n", { title: "Second" });
  pod.clock.advance(1);
  await pod.entities.delete("n");

  expect(await pod.entities.get("n", { asOf: entity.createdAt.toISOString().slice(0, 10) })).toEqual(entity);
  expect(await pod.entities.get("n", { asOf: new Date(+second.updatedAt - 1) })).toEqual(entity);
  expect(await pod.entities.get("n", { asOf: second.updatedAt })).toEqual(second);
  for (const asOf of [new Date(+entity.createdAt - 1), pod.clock.now()]) {
    expect(await refusal(pod.entities.get("n", { asOf }))).toMatchObject({ code: "NOT_FOUND" });
  }
  expect(await refusal(pod.entities.get("n", { asOf: "yesterday" }))).toMatchObject({ code: "BAD_REQUEST" });
});

test("every query behind asOf goes by an index on the entity, so the rest of the log costs nothing", async () => {
  const pod = await startPod();
  await pod.relations.create("n", "m", "mentions", { createMissing: true });
  const others = Array.from({ length: 1000 }, (_, at) => ({
    sourceEntityId: `s${at}`,
    targetEntityId: "hub",
    type: "mentions",
  }));
  await pod.relations.createMany(others, { createMissing: true });
  await pod.entities.delete("hub");
  await pod.entities.restore("hub");
  const { databaseUrl } = pod.storage;
  if (databaseUrl) await runSql(databaseUrl, "analyze");

  const { reader } = pod.server.pod.db;
  const spy = vi.spyOn(reader, "run");
  const asOf = pod.clock.now();
  await pod.entities.get("n", { asOf });
  expect(await pod.relations.getRelated("n", { asOf })).toMatchObject([{ id: "m" }]);
  await pod.relations.get("n", { asOf, type: "mentions" });
  const queries = spy.mock.calls.filter(([sql]) => /from "(events|relations|past_relations)"/.test(sql));
  spy.mockRestore();

  expect(queries).toHaveLength(databaseUrl ? 10 : 11);
  for (const [sql, params] of queries) {
    const plan = (await reader.run(`explain ${databaseUrl ? "" : "query plan"} ${sql}`, params, true)).join("\n");
    expect(plan).toMatch(/(USING (COVERING )?INDEX|Index Cond:).*(subject|source|target)_id ?=/);
  }
});

test("restore brings back an entity with its document and its relations both ways, as they were", async () => {
  const pod = await startPod();
  const { entity } = await pod.entities.create({
    id: "n",
    type: "note",
    title: "Note",
    content: "Text",
    metadata: { a: 1 },
  });
  await pod.add("note", "in", "out");
  for (const [source, target] of [
    ["in", "n"],
    ["n", "out"],
    ["n", "n"],
    ["out", "n"],
  ] as const) {
    await pod.relations.create(source, target, "mentions");
  }
  await pod.relations.delete("out", "n", "mentions");
  const relations = await pod.relations.get("n");
  await pod.entities.delete("n");
  expect(await pod.documents.list()).toEqual([]);

  expect(await pod.entities.restore("n")).toEqual({
    entity: { ...entity, version: 2, updatedAt: expect.any(Date) },
    restoredRelations: 3,
    skipped: [],
  });
  expect(await pod.relations.get("n")).toEqual(relations);
  expect(await pod.documents.get(entity.documentId as string)).toMatchObject({ content: "Text" });
  expect(await refusal(pod.entities.restore("n"))).toMatchObject({ code: "CONFLICT" });
  expect(await refusal(pod.entities.restore("absent"))).toMatchObject({ code: "NOT_FOUND" });
});

test("restore reports a relation that would close a cycle, and one that waits for its other end", async () => {
  const pod = await startPod();
  await pod.add("task", "a", "b", "c", "d");
  await pod.relations.create("a", "b", "depends_on");
  await pod.relations.create("b", "c", "depends_on");
  await pod.relations.create("b", "d", "mentions");
  await pod.entities.delete("b");
  await pod.entities.delete("d");
  await pod.relations.create("a", "c", "blocks");

  expect((await pod.entities.restore("b")).skipped).toMatchObject([
    { targetEntityId: "c", reason: expect.stringContaining("b → c → a → b") },
    { targetEntityId: "d", reason: expect.stringContaining("deleted") },
  ]);
  await pod.entities.restore("d");
  expect(await linksOf(pod, "b")).toEqual(["a depends_on b", "b mentions d"]);
  expect(await pod.differences()).toEqual([]);
});

test("an entity does not inherit the relations of an earlier one with its id", async () => {
  const pod = await startPod();
  await pod.add("note", "a", "b");
  await pod.relations.create("a", "b", "mentions");
  await pod.entities.delete("a");
  await pod.add("task", "a");
  for (const id of ["b", "a"]) {
    await pod.entities.delete(id);
    await pod.entities.restore(id);
  }
  expect(await pod.entities.get("a")).toMatchObject({ type: "task" });
  expect(await linksOf(pod, "a")).toEqual([]);
});

test("restore leaves deleted a document that the owner deleted on its own", async () => {
  const pod = await startPod();
  await pod.documents.create({ id: "shared", title: "Shared", content: "Text" });
  for (const id of ["a", "b"]) await pod.entities.create({ id, type: "note", title: id, documentId: "shared" });
  await pod.entities.delete("a");
  await pod.documents.delete("shared");
  expect((await pod.entities.restore("a")).entity.documentId).toBeNull();
  expect(await pod.documents.list()).toEqual([]);
});
