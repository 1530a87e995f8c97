import { rmSync } from "node:fs";
import { tables } from "@datapod/db";
import { expect, onTestFinished, test, vi } from "vitest";
import { startPod } from "../support/pod.ts";
import { syncedFolder } from "../support/synced-folder.ts";
import { idsOf } from "../support/wire.ts";

const DAYS = Array.from({ length: 40 }, (_, day) => `Day ${day + 10}`);

test("an index note's links are resolved once for a batch of its targets, and follow each of them", async () => {
  const pod = await startPod();
  const folder = syncedFolder(pod, { "Index.md": DAYS.map((day) => `- [[${day}]]`).join("\n") });
  const linked = async () => idsOf(await pod.relations.getRelated("Index", { direction: "source" }))?.sort();
  await folder.once();

  const reads = vi.spyOn(tables.linkMentions, "findEach");
  onTestFinished(() => reads.mockRestore());
  for (const day of DAYS) folder.write(`${day}.md`, `What happened on ${day}`);
  await folder.once();
  expect(reads.mock.calls.filter(([, , ids]) => ids.includes("Index"))).toHaveLength(1);
  expect(await linked()).toEqual(DAYS);

  for (const day of DAYS.slice(35)) rmSync(folder.pathOf(`${day}.md`));
  await folder.once();
  expect(await linked()).toEqual(DAYS.slice(0, 35));
  expect(await pod.differences()).toEqual([]);
});
