import { owedScrub } from "@datapod/db";
import { expect, onTestFinished, test } from "vitest";
import { startServer } from "../../src/server.ts";
import { readSettings } from "../../src/settings.ts";
import { startPod } from "../support/pod.ts";
import { placesOf } from "../support/stored-text.ts";

test("an erasure that never got to rewrite the file is finished when a server next starts", async () => {
  const pod = await startPod();
  await pod.entities.create({ id: "n", type: "note", title: "Diary", content: "zqxsecret ".repeat(50) });
  pod.server.pod.db.scrub = () => Promise.resolve(false);
  await pod.entities.erase("n");
  expect(await placesOf("zqxsecret", pod)).not.toEqual([]);

  const server = await startServer(readSettings({ ...pod.storage, port: "0", logLevel: "error" }));
  onTestFinished(() => server.stop());
  await expect.poll(() => owedScrub(server.pod.db.reader)).toBeUndefined();
  expect(await placesOf("zqxsecret", pod)).toEqual([]);
});
