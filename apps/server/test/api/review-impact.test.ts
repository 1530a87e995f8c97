import fc from "fast-check";
import { expect, test } from "vitest";
import { refusal } from "../support/owner.ts";
import { GARDEN, refusedWith, startGarden } from "../support/review.ts";

const action = (command: string, data: Record<string, unknown>) => ({ eventType: `${command}.requested`, data });
const LONG = Array.from({ length: 2500 }, (_, at) => `Row ${at} of the seed list, sown in spring.`).join("\n");

test("a proposal destroys something if it deletes a record, cuts a text or empties a field, and not if it rewords", async () => {
  const { pod, propose } = await startGarden();
  const impactOf = async (command: string, data: Record<string, unknown>) =>
    (await pod.proposals.get(await propose(command, { id: "n", ...data }))).impact;
  const update = (data: Record<string, unknown>) => impactOf("entities.update", data);
  const harmless = { destroys: false, textLost: null, fieldsLost: [] };

  expect(await update({ content: GARDEN.replace("peas", "kale") })).toEqual({
    ...harmless,
    fieldsReplaced: [],
    linesAdded: 1,
    linesRemoved: 1,
    wordsRemoved: 1,
  });
  expect(await update({ content: GARDEN.replace("beans\npeas", "peas, beans") })).toMatchObject(harmless);
  expect(await update({ title: "Yard", metadata: { size: 2, tags: ["home", "green"] } })).toMatchObject(harmless);
  expect(await update({ content: GARDEN.replace("peas\n", "") })).toMatchObject({
    destroys: true,
    textLost: { words: 1, isWhole: false },
  });
  expect(await update({ content: "Nothing grows." })).toMatchObject({
    linesRemoved: 8,
    textLost: { words: 6, isWhole: true },
  });
  expect(await update({ metadata: { size: null, tags: [] } })).toMatchObject({
    destroys: true,
    fieldsLost: ["metadata.tags", "metadata.size"],
  });
  expect(await update({ documentId: null })).toMatchObject({ destroys: true, linesRemoved: 8 });
  expect(await impactOf("entities.delete", {})).toMatchObject({ destroys: true, linesAdded: 0, linesRemoved: 8 });
});

test("a text whose words are shuffled is lost, and one whose lines are sorted or joined is not", async () => {
  const { pod, propose } = await startGarden();
  const lines = LONG.split("\n").slice(0, 30);
  await pod.entities.update("n", { content: lines.join("\n") });
  const destroys = async (content: string) =>
    (await pod.proposals.get(await propose("entities.update", { id: "n", content }))).impact.destroys;
  expect(await destroys(lines.join(" ").split(" ").sort().join(" "))).toBe(true);
  expect(await destroys(lines.toReversed().join("\n"))).toBe(false);
  expect(await destroys(lines.join(" "))).toBe(false);
});

test("with mayDestroy, a batch leaves a proposal that an earlier one has made destructive", async () => {
  const { pod, service, textOf } = await startGarden();
  const { documentId } = await pod.entities.get("n");
  const { proposalIds } = await service.submit([
    action("entities.create", { id: "scratch", type: "note", title: "Scratch", documentId }),
    action("entities.update", { id: "scratch", content: "Hello" }),
  ]);
  const [, update] = proposalIds;
  expect((await pod.proposals.get(update)).impact.destroys).toBe(false);
  expect(await refusal(pod.proposals.approveMany(proposalIds, { mayDestroy: [] }))).toEqual(
    refusedWith("CONFLICT", "remove"),
  );
  const edited = [{ proposalId: update, edits: { title: "Notes" } }];
  const { skipped } = await pod.proposals.approveMany(proposalIds, { mayDestroy: [], edited, skipBlocked: true });
  expect([skipped, await textOf()]).toMatchObject([[{ proposalId: update, kind: "stale" }], GARDEN]);
  await pod.proposals.approveMany([update], { mayDestroy: [update] });
  expect(await textOf()).toBe("Hello");
});

test("a diff, applied to the text before, gives the text after", async () => {
  const { pod, propose } = await startGarden();
  const lines = fc.array(fc.constantFrom("a", "b", "c", "d", "", "+e"), { minLength: 1, maxLength: 40, size: "max" });
  const pairs = fc.sample(fc.tuple(lines, fc.nat(40), fc.nat(40), lines), { seed: 20, numRuns: 25 });
  for (const [old, first, second, fresh] of pairs) {
    const next = old.toSpliced(first, 2, ...fresh.slice(0, 3)).toSpliced(second, 1);
    await pod.entities.update("n", { content: `${old.join("\n")}\n` });
    const content = next.map((line) => `${line}\n`).join("");
    const { diff } = await pod.proposals.get(await propose("entities.update", { id: "n", content }));
    const text = [...old];
    for (const { newStart, lines } of diff ?? []) {
      const without = (sign: string) => lines.filter((line) => line[0] !== sign).map((line) => line.slice(1));
      expect(text.splice(newStart - 1, without("+").length, ...without("-"))).toEqual(without("+"));
    }
    expect(text).toEqual(next);
  }
});

test("groups are listed whole and from either end, with their insight, and a long text is left out", async () => {
  const { pod, service, propose } = await startGarden();
  const notes = (count: number) =>
    Array.from({ length: count }, (_, at) => action("note.creation", { title: `${at}` }));
  for (const count of [30, 40, 2]) await service.submit(notes(count), { reasoning: `${count} notes` });
  await pod.entities.update("n", { content: LONG });
  await propose("entities.update", { id: "n", content: LONG.replace("Row 900 ", "Bed 900 ") });
  await propose("entities.update", { id: "n", content: "All sown." });

  const first = await pod.rpc.proposals.listGroups.query({});
  expect(first.groups.map(({ previews, insight }) => [previews.length, insight?.reasoning])).toEqual([
    [30, "30 notes"],
    [40, "40 notes"],
  ]);
  const rest = await pod.rpc.proposals.listGroups.query({ cursor: first.nextCursor });
  const [, reworded, replaced] = rest.groups.map(({ previews }) => previews[0]);
  expect(reworded).toMatchObject({ textHash: null, diff: [{ oldStart: 898 }], impact: { destroys: false } });
  expect(replaced).toMatchObject({ textHash: expect.any(String), diff: null, impact: { linesRemoved: 2500 } });
  expect([JSON.stringify(rest).length < 10_000, rest.nextCursor]).toEqual([true, null]);

  const newest = await pod.proposals.listGroups({ order: "newest" });
  expect(newest.map(({ previews }) => previews.length)).toEqual([1, 1, 2, 40, 30]);
  expect(newest[2]?.previews.map(({ after }) => after?.title)).toEqual(["0", "1"]);
  expect((await pod.rpc.proposals.listGroups.query({ limit: 1 })).groups).toHaveLength(1);
});

test("a proposal that waits names all that it waits for, and is approved with them and with edits", async () => {
  const { pod, service } = await startGarden();
  const { proposalIds } = await service.submit([
    action("project.creation", { id: "p", title: "Shed" }),
    action("task.creation", { id: "t", title: "Roof", projectId: "p" }),
    action("relations.create", { sourceEntityId: "t", targetEntityId: "n", type: "mentions" }),
  ]);
  const [shed, roof, link] = proposalIds;
  expect((await pod.proposals.get(link)).awaits).toEqual([
    { proposalId: shed, title: "Shed", state: "pending" },
    { proposalId: roof, title: "Roof", state: "pending" },
  ]);
  const edited = [{ proposalId: roof, edits: { title: "Felt the roof" } }];
  expect(await refusal(pod.proposals.approveMany([shed], { edited }))).toEqual(refusedWith("BAD_REQUEST", roof));
  await pod.proposals.approveMany([roof, shed], { edited });
  expect((await pod.entities.get("t")).title).toBe("Felt the roof");

  await pod.proposals.revert({ proposalId: roof });
  const message = 'It needs the entity "Felt the roof", whose approval was undone.';
  expect(await pod.proposals.get(link)).toMatchObject({
    proposal: { blocked: { kind: "invalid", message } },
    awaits: [{ proposalId: roof, state: "undone" }],
  });
  expect((await pod.proposals.approveMany([link], { skipBlocked: true })).skipped).toMatchObject([{ reason: message }]);
});

test("a proposal about a deleted entity names it by its title", async () => {
  const { pod, propose } = await startGarden();
  const id = await propose("entities.update", { id: "n", title: "Yard" });
  await pod.entities.delete("n");
  expect((await pod.proposals.get(id)).proposal).toMatchObject({
    blocked: { message: 'There is no entity "Garden" now: it has been deleted.' },
    entities: [],
    deletedEntities: [{ id: "n", title: "Garden", deleted: true }],
  });
});

test.each(["parent_of", "depends_on", "blocks"])("an entity cannot be proposed as %s itself", async (type) => {
  const { pod, service, propose } = await startGarden();
  const loop = (id: string, type: string) => ({ sourceEntityId: id, targetEntityId: id, type });
  expect(await refusal(propose("relations.create", loop("n", type)))).toEqual(refusedWith("BAD_REQUEST", "cycle"));
  await service.submit([
    action("task.creation", { id: "new", title: "New" }),
    action("relations.create", loop("new", type)),
    action("relations.create", { ...loop("unmade", type), createMissing: true }),
    action("task.creation", { id: "own", title: "Its own parent", projectId: "own" }),
    action("relations.create", loop("n", "mentions")),
  ]);
  const pending = (await pod.proposals.list()).map(({ request }) => request.title ?? request.type);
  expect(pending.sort()).toEqual(["New", "mentions"]);
});

test("a proposed duplicate is merged into the entity that is there, links to it follow, and one revert undoes it", async () => {
  const { pod, service, textOf } = await startGarden();
  await pod.add("project", "Home", "Shed");
  const twin = { type: "note", title: "garden", content: "See [[Shed]].", metadata: { size: 9, soil: "clay" } };
  const { proposalIds } = await service.submit([
    action("entities.create", { id: "twin", parentId: "Home", ...twin }),
    action("relations.create", { sourceEntityId: "twin", targetEntityId: "Shed", type: "mentions" }),
    action("entities.update", { id: "twin", title: "Overwritten" }),
  ]);
  const [creation, link, update] = proposalIds;
  const before = await pod.entities.get("n");
  const outcome = { dropped: [{ field: "metadata.size", value: 9 }], entity: { metadata: { size: 1, soil: "clay" } } };
  expect(await pod.proposals.merge(creation, "n", { dryRun: true })).toMatchObject(outcome);
  expect(await pod.entities.get("n")).toEqual(before);
  expect(await refusal(pod.proposals.merge(link, "n"))).toEqual(refusedWith("BAD_REQUEST", "create an entity"));
  expect(await refusal(pod.proposals.merge(creation, "twin"))).toEqual(refusedWith("NOT_FOUND", "twin"));

  expect(await pod.proposals.merge(creation, "n")).toMatchObject({
    ...outcome,
    proposal: { review: { merged: true } },
  });
  expect(await textOf()).toBe(`${GARDEN}\nSee [[Shed]].`);
  await pod.proposals.approve(link);
  const types = async () => (await pod.rpc.relations.get.query({ entityId: "n" })).relations.map(({ type }) => type);
  expect((await types()).sort()).toEqual(["links_to", "mentions", "parent_of"]);
  expect((await pod.proposals.get(update)).proposal.blocked?.message).toContain('merged into "Garden"');

  await pod.proposals.revert({ proposalId: link });
  expect((await pod.proposals.revert({ proposalId: creation })).skipped).toEqual([]);
  expect([await textOf(), (await pod.entities.get("n")).metadata, await types()]).toEqual([
    GARDEN,
    before.metadata,
    [],
  ]);
  expect((await pod.entities.list({ type: "note" })).map(({ id }) => id)).toEqual(["n"]);
  await pod.proposals.reopen(creation);
  await pod.proposals.merge(creation, "n");
  await pod.rpc.entities.erase.mutate({ id: "n" });
  expect(JSON.stringify(await pod.events.list())).not.toContain("clay");
  expect(await pod.differences()).toEqual([]);
});
