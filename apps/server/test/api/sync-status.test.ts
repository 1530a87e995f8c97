import { rmSync } from "node:fs";
import { expect, onTestFinished, test } from "vitest";
import { Sync } from "../../src/sync/run.ts";
import { startPod, type TestPod } from "../support/pod.ts";
import { syncedFolder } from "../support/synced-folder.ts";

const sourcesOf = async (pod: TestPod) => (await pod.rpc.sync.list.query()).sources;

/** Gives the function that stops it. */
function watch(pod: TestPod, source: string) {
  const stopping = new AbortController();
  const settings = { url: pod.url, apiKey: pod.key, newFolder: "Datapod", every: 15 };
  const running = new Sync(source, settings, () => ({ warn() {}, done() {} })).watch(stopping.signal);
  const stop = () => {
    stopping.abort();
    return running;
  };
  onTestFinished(stop);
  return stop;
}

test("a folder's status follows its sync: what is left out, a failure, its mending, and the stop", async () => {
  const pod = await startPod();
  const folder = syncedFolder(pod, { "Oak.md": "Tall", "Huge.md": "x".repeat(10_000_000) });
  const stop = watch(pod, folder.root);
  const sources = () => expect.poll(() => sourcesOf(pod));
  await sources().toMatchObject([
    { state: "watching", records: 1, problem: null, warnings: [expect.stringMatching(/^Huge\.md: Left out/)] },
  ]);
  folder.write("Huge.md", "Small now");
  await sources().toMatchObject([{ state: "watching", records: 2, warnings: [] }]);

  for (const name of folder.names()) rmSync(folder.pathOf(name));
  await sources().toMatchObject([{ state: "failing", problem: expect.stringContaining("suddenly empty") }]);
  folder.write("Oak.md", "Tall");
  await sources().toMatchObject([{ state: "watching", problem: null }]);
  await stop();
  expect(await sourcesOf(pod)).toMatchObject([{ state: "stopped" }]);
});

test("a file that never was a calendar is listed with its problem while it is watched, and not after one try", async () => {
  const pod = await startPod();
  const folder = syncedFolder(pod, { "club.ics": "<html>Sign in</html>" });
  await expect(folder.once({}, folder.pathOf("club.ics"))).rejects.toThrow("not a calendar");
  expect(await sourcesOf(pod)).toEqual([]);
  watch(pod, folder.pathOf("club.ics"));
  await expect
    .poll(() => sourcesOf(pod))
    .toMatchObject([
      { name: "club.ics", state: "failing", syncedAt: null, problem: expect.stringContaining("not a calendar") },
    ]);
});

test("a sync that was killed counts as stopped once its next report is overdue", async () => {
  const pod = await startPod();
  const source = { kind: "folder", key: "k", name: "/notes" } as const;
  await pod.rpc.sync.open.mutate(source);
  await pod.rpc.sync.report.mutate({ ...source, aliveSeconds: 600, progress: { done: 2, total: 9 } });
  expect(await sourcesOf(pod)).toMatchObject([{ state: "syncing", progress: { done: 2, total: 9 }, syncedAt: null }]);
  pod.clock.advance(601_000);
  expect(await sourcesOf(pod)).toMatchObject([{ state: "stopped", progress: null }]);
});

test("erasing a note takes its name out of the last report", async () => {
  const pod = await startPod();
  const folder = syncedFolder(pod, { "Biopsy.md": "Friday" });
  await folder.once();
  folder.write("Biopsy.md", "x".repeat(10_000_000));
  await folder.once();
  expect(JSON.stringify(await sourcesOf(pod))).toContain("Biopsy");
  await pod.rpc.entities.erase.mutate({ id: "Biopsy" });
  expect(JSON.stringify(await sourcesOf(pod))).not.toContain("Biopsy");
});
