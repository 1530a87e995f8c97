import { tables } from "@datapod/db";
import fc from "fast-check";
import { expect, onTestFinished, test, vi } from "vitest";
import { startPod } from "../support/pod.ts";
import { idsOf } from "../support/wire.ts";

const DAYS = Array.from({ length: 60 }, (_, day) => `Day ${day + 10}`);
const ALL_DAYS = DAYS.map((day) => `\n- [[${day}]]`).join("");

test("making, renaming, deleting or restoring one target does not read all of an index note's links", async () => {
  const pod = await startPod();
  await pod.entities.create({ id: "index", type: "note", title: "Index", content: ALL_DAYS });
  const linked = async () => idsOf(await pod.relations.getRelated("index", { direction: "source" }))?.sort();
  const reads = vi.spyOn(tables.linkMentions, "findEach");
  onTestFinished(() => reads.mockRestore());

  for (const id of ["a", "b"]) await pod.entities.create({ id, type: "note", title: "Day 10" });
  expect(await linked()).toEqual(["a"]);
  await pod.entities.delete("a");
  expect(await linked()).toEqual(["b"]);
  await pod.entities.update("b", { title: "Monday" });
  expect(await linked()).toEqual(["b"]);
  await pod.entities.restore("a");
  expect(await linked()).toEqual(["a"]);
  expect(reads.mock.calls.filter(([, , ids]) => ids.includes("index"))).toEqual([]);
});

test("a relative link of an index note that has moved goes on leading where it did", async () => {
  const pod = await startPod();
  await pod.entities.create({ id: "rye", type: "note", title: "Rye", path: "Grain/Rye.md" });
  const content = `[[../Grain/./Rye]]${ALL_DAYS}`;
  await pod.entities.create({ id: "index", type: "note", title: "Index", path: "Lists/Index.md", content });
  await pod.entities.update("index", { path: "Old/Lists/Index.md" });
  await pod.entities.update("rye", { metadata: { aliases: ["Day 10"] } });
  await pod.entities.create({ id: "day", type: "note", title: "Day 10" });
  expect(idsOf(await pod.relations.getRelated("index", { direction: "source" }))?.sort()).toEqual(["day", "rye"]);
});

const id = fc.constantFrom("a", "b", "c", "d", "e");
const title = fc.constantFrom("Rye", "Oat", "Corn", "Spelt");
const path = fc.tuple(fc.constantFrom("", "Grain/", "Old/"), title).map(([folder, name]) => `${folder}${name}.md`);
const link = fc.tuple(fc.constantFrom("", "./", "../", "Grain/"), title).map(([start, name]) => `[[${start}${name}]]`);
const step = fc.oneof(
  { weight: 3, arbitrary: fc.record({ id, create: fc.record({ title, path }, { requiredKeys: ["title"] }) }) },
  { weight: 3, arbitrary: fc.record({ id, update: fc.oneof(fc.record({ title }), fc.record({ path })) }) },
  fc.record({ id, update: fc.record({ metadata: fc.record({ aliases: fc.array(title, { maxLength: 2 }) }) }) }),
  fc.record({ id, call: fc.constantFrom("delete", "restore") }),
  fc.record({ id, call: fc.constant("restore") }),
  fc.record({ id, mergeId: id }),
);

test("an index note ends up with the same relations as a short note with the same links", async () => {
  const pod = await startPod();
  let users = 0;
  const [links, steps] = [
    fc.array(link, { minLength: 2, maxLength: 6 }),
    fc.array(step, { minLength: 30, maxLength: 40 }),
  ];
  const property = fc.asyncProperty(links, steps, fc.nat(80), async (links, steps, movedAt) => {
    const { entities, relations, rpc } = await pod.addOwner(`user${++users}`);
    const notes = { long: links.join(" ") + ALL_DAYS, short: links.join(" ") };
    for (const [id, content] of Object.entries(notes))
      await entities.create({ id, type: "note", title: id, path: `Grain/${id}.md`, content });
    const linked = async (id: string) => idsOf(await relations.getRelated(id, { direction: "source" }))?.sort();
    for (const [at, { id, create, update, call, mergeId }] of steps.entries()) {
      if (at === movedAt) for (const id of Object.keys(notes)) await entities.update(id, { path: `Old/${id}.md` });
      const written = create
        ? entities.create({ id, type: "note", ...create })
        : mergeId
          ? entities.merge(id, mergeId)
          : rpc.entities[call ?? "update"].mutate({ id, ...update });
      // Many steps name an entity that is not there, or one that already is.
      await written.catch((error) => expect(error.data.httpStatus).toBeLessThan(500));
      expect(await linked("long")).toEqual(await linked("short"));
    }
  });
  await fc.assert(property, { seed: 21, numRuns: 12 });
}, 120_000);
