import { once } from "node:events";
import { get } from "node:http";
import { setTimeout as sleep } from "node:timers/promises";
import { expect, onTestFinished, test } from "vitest";
import { startPod } from "../support/pod.ts";

test("a subscriber that hangs up just as events arrive leaves no unhandled error, which would end the server", async () => {
  const pod = await startPod();
  const unhandled: unknown[] = [];
  const note = (error: unknown) => unhandled.push(error);
  process.on("unhandledRejection", note);
  onTestFinished(() => void process.off("unhandledRejection", note));

  await pod.add("note", "a");
  const [last] = await pod.events.list({ order: "newest", limit: 1 });
  // Slow reads let the hang-up come while the pod is fetching the last event.
  const { reader } = pod.server.pod.db;
  const run = reader.run.bind(reader);
  reader.run = (...statement) => sleep(100).then(() => run(...statement));

  const listeners = pod.server.pod.commits.listenerCount("events");
  const headers = { authorization: `Bearer ${pod.key}`, "last-event-id": `${last.seq - 1}` };
  const request = get(`${pod.url}/trpc/events.subscribe`, { headers });
  await once((await once(request, "response"))[0], "data");
  request.destroy();
  await expect.poll(() => pod.server.pod.commits.listenerCount("events")).toBe(listeners);
  await sleep(10);
  expect(unhandled).toEqual([]);
});
