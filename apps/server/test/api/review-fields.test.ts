import { expect, test } from "vitest";
import { startGarden } from "../support/review.ts";

const action = (command: string, data: Record<string, unknown>) => ({ eventType: `${command}.requested`, data });

test("an impact names the values that are overwritten, and not those that are added to or filled in", async () => {
  const { pod, propose } = await startGarden();
  const metadata = { door: "40", born: "1990-03-04", home: { street: "Mill Lane" }, isClose: true, phone: "555" };
  const description = "Met at the choir in Porto";
  await pod.entities.create({ id: "ana", type: "person", title: "Ana", path: "People/Ana.md", description, metadata });
  const cases: [change: object, replaced: string[], lost?: string[]][] = [
    [{ title: "Bea" }, ["title"]],
    [{ type: "person of note" }, ["type"]],
    [{ path: "Old/People/Ana.md" }, ["path"]],
    [{ path: null }, [], ["path"]],
    [{ description: "A friend" }, ["description"]],
    [{ metadata: { door: "400" } }, ["metadata.door"]],
    [{ metadata: { door: "40.5" } }, ["metadata.door"]],
    [{ metadata: { born: "1990-04-03" } }, ["metadata.born"]],
    [{ metadata: { home: { street: "Quay" } } }, ["metadata.home"]],
    [{ metadata: { home: { street: "" } } }, ["metadata.home"]],
    [{ metadata: { door: "" } }, [], ["metadata.door"]],
    [{ title: "Reis, Ana" }, []],
    [{ description: "Met at the choir in Braga" }, []],
    [{ metadata: { door: 40, phone: ["555", "556"], isClose: false, job: "Baker" } }, []],
    [{ metadata: { home: { street: "Mill Lane", town: "Ely" } } }, []],
  ];
  for (const [change, fieldsReplaced, fieldsLost = []] of cases) {
    const { impact } = await pod.proposals.get(await propose("entities.update", { id: "ana", ...change }));
    const destroys = fieldsLost.length > 0;
    expect(impact, JSON.stringify(change)).toMatchObject({ fieldsReplaced, fieldsLost, destroys });
  }
});

test("the same holds for a document's title and a view's filter", async () => {
  const { pod, propose, documentId } = await startGarden();
  await pod.views.create({ id: "v", name: "Notes", filter: { types: ["note"] } });
  const replaced = async (command: string, data: Record<string, unknown>) =>
    (await pod.proposals.get(await propose(command, data))).impact.fieldsReplaced;
  expect(await replaced("documents.update", { id: documentId, title: "Yard" })).toEqual(["title"]);
  expect(await replaced("views.update", { id: "v", filter: { types: ["task"] } })).toEqual(["filter"]);
  expect(await replaced("views.update", { id: "v", filter: { types: ["note", "task"] } })).toEqual([]);
});

test("ticking off a task overwrites nothing, even one that repeats, but moving its date does", async () => {
  const { pod, propose } = await startGarden();
  const metadata = { status: "todo", dueDate: "2031-04-07" };
  await pod.entities.create({ id: "once", type: "task", title: "Sow", metadata });
  const weekly = { ...metadata, recurrence: "RRULE:FREQ=WEEKLY;COUNT=9" };
  await pod.entities.create({ id: "weekly", type: "task", title: "Water", metadata: weekly });
  const overwrites = async (command: string, data: Record<string, unknown>) =>
    (await pod.proposals.get(await propose(command, data))).impact.fieldsReplaced.length > 0;
  expect(await overwrites("task.completion", { entityId: "once" })).toBe(false);
  expect(await overwrites("task.completion", { entityId: "weekly" })).toBe(false);
  expect(await overwrites("entities.update", { id: "once", metadata: { status: "in_progress" } })).toBe(false);
  expect(await overwrites("entities.update", { id: "once", metadata: { dueDate: "2031-05-01" } })).toBe(true);
});

test("with mayReplace, a batch overwrites a value only where that was shown, or where the batch itself made the entity", async () => {
  const { pod, service } = await startGarden();
  const { proposalIds } = await service.submit([
    action("entities.update", { id: "n", metadata: { size: 2 } }),
    action("task.creation", { id: "t", title: "Dig" }),
    action("entities.update", { id: "t", title: "Rake" }),
  ]);
  const { skipped } = await pod.proposals.approveMany(proposalIds, { mayReplace: [], skipBlocked: true });
  expect(skipped).toMatchObject([{ proposalId: proposalIds[0], kind: "stale" }]);
  expect([(await pod.entities.get("n")).metadata.size, (await pod.entities.get("t")).title]).toEqual([1, "Rake"]);
  await pod.proposals.approveMany(proposalIds.slice(0, 1), { mayDestroy: [], mayReplace: proposalIds });
  expect((await pod.entities.get("n")).metadata.size).toBe(2);
});

test("a change of a text that several entities have names the others, by whichever route it comes", async () => {
  const { pod, propose, documentId } = await startGarden();
  const sharedBy = async (command: string, data: Record<string, unknown>) =>
    (await pod.proposals.get(await propose(command, data))).sharedText;
  expect(await sharedBy("documents.update", { id: documentId, content: "Bare." })).toBeNull();

  await pod.entities.create({ id: "twin", type: "note", title: "Allotment", documentId });
  await pod.entities.create({ id: "other", type: "note", title: "Shed", content: "Spade" });
  const twin = { id: "twin", type: "note", title: "Allotment" };
  for (const [command, data] of [
    ["entities.update", { id: "n", content: "Bare." }],
    ["entities.edit", { id: "n", edits: [{ append: "rake" }] }],
    ["entities.merge", { keepId: "n", mergeId: "other" }],
  ] as const)
    expect(await sharedBy(command, data), command).toEqual({ entities: [twin], total: 1 });
  const both = { entities: [{ id: "n" }, twin], total: 2 };
  expect(await sharedBy("documents.update", { id: documentId, content: "Bare." })).toMatchObject(both);
  expect(await sharedBy("documents.create", { entityId: "n", title: "Garden", content: "Bare." })).toMatchObject(both);
  expect(await sharedBy("documents.delete", { id: documentId })).toMatchObject(both);
  expect(await sharedBy("entities.update", { id: "n", title: "Yard" })).toBeNull();
  expect(await sharedBy("entities.update", { id: "n", documentId: null })).toBeNull();

  for (const title of "abcdef") await pod.entities.create({ type: "note", title, documentId });
  const many = await sharedBy("entities.update", { id: "n", content: "Bare." });
  expect([many?.entities.length, many?.total]).toEqual([5, 7]);
});
