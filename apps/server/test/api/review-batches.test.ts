import { expect, test } from "vitest";
import { BULK, MEGABYTE } from "../support/heavy-pod.ts";
import { refusal } from "../support/owner.ts";
import { refusedWith, startGarden } from "../support/review.ts";
import { post } from "../support/wire.ts";

const action = (command: string, data: Record<string, unknown>) => ({ eventType: `${command}.requested`, data });

test("revertMany takes back the named approvals, the latest first, and says why it leaves the others", async () => {
  const { pod, propose, applied } = await startGarden();
  const [first, second] = [
    await propose("entities.update", { id: "n", title: "Yard" }),
    await propose("entities.update", { id: "n", title: "Plot" }),
  ];
  await pod.proposals.approve(second);
  await pod.proposals.approve(first, { force: true });
  const edited = await applied("task.creation", { id: "edited", title: "Dig" });
  await applied("task.creation", { id: "unnamed", title: "Rake" });
  await pod.entities.update("edited", { title: "Dig deep" });
  const pending = await propose("task.creation", { title: "Hoe" });
  const ids = [second, pending, edited, first, first];
  const outcome = {
    reverted: [{ proposalId: first }, { proposalId: second }],
    skipped: [{ proposalId: edited }, { proposalId: pending, reason: expect.stringContaining("is pending") }],
  };
  const title = async () => (await pod.entities.get("n")).title;

  expect(await refusal(pod.proposals.revertMany([...ids, "none"]))).toEqual(refusedWith("NOT_FOUND", "none"));
  expect(await pod.proposals.revertMany(ids, { dryRun: true })).toMatchObject({ ...outcome, dryRun: true });
  expect(await title()).toBe("Yard");
  expect(await pod.proposals.revertMany(ids)).toMatchObject(outcome);
  expect(await title()).toBe("Garden");
  expect((await pod.entities.list({ type: "task" })).map(({ id }) => id)).toEqual(["edited", "unnamed"]);
  expect((await pod.proposals.revertMany([first])).skipped[0]?.reason).toContain("taken back already");

  expect(await pod.proposals.reopenMany(ids)).toMatchObject({
    reopenedIds: [second, first],
    skipped: [{ proposalId: pending }, { proposalId: edited }],
  });
  expect(await pod.proposals.count()).toBe(3);
  expect(await pod.differences()).toEqual([]);
});

test("a group that is larger than a page comes in parts from either end, and one that fits a page is not split", async () => {
  const { pod, service } = await startGarden();
  await pod.entities.update("n", { metadata: { scan: BULK } });
  // Each request is small, but its preview has the metadata before and after.
  const submit = async (count: number) =>
    (
      await service.submit(
        Array.from({ length: count }, (_, at) => action("entities.update", { id: "n", title: `${at}` })),
      )
    ).proposalIds;
  const [first, second, large] = [await submit(12), await submit(12), await submit(25)];
  for (const order of ["oldest", "newest"]) {
    const parts: { ids: string[]; continues: boolean }[] = [];
    let cursor = null;
    do {
      const { data, text } = await post(pod, "proposals.listGroups", { order, cursor });
      expect(Buffer.byteLength(text)).toBeLessThan(9 * MEGABYTE);
      for (const { previews, continues } of data.groups)
        parts.push({ ids: previews.map(({ proposal }) => proposal.id), continues });
      cursor = data.nextCursor;
    } while (cursor);
    expect(parts.map(({ continues }) => continues)).toEqual(
      order === "oldest" ? [false, false, true, false] : [true, false, false, false],
    );
    const [one, two, ...rest] = order === "oldest" ? parts : parts.toReversed();
    expect([one?.ids, two?.ids, rest.flatMap(({ ids }) => ids)]).toEqual([first, second, large]);
  }
}, 120_000);
