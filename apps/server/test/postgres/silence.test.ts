import { openPostgres } from "@datapod/db";
import { expect, onTestFinished, test } from "vitest";
import { serve } from "../support/command.ts";
import { startWire } from "../support/database-wire.ts";
import { ownerAt, refusal } from "../support/owner.ts";
import { startPod } from "../support/pod.ts";
import { newStorage } from "../support/storage.ts";

async function podOnWire() {
  const storage = await newStorage();
  const wire = await startWire(storage.databaseUrl);
  const pod = await startPod({ ...storage, databaseUrl: wire.databaseUrl, logLevel: "silent" });
  const titles = async () => (await pod.entities.list()).map(({ title }) => title);
  return { pod, wire, titles };
}

test("while the database is silent, writes, reads and /health get 503, and all work again once it answers", async () => {
  const { pod, wire, titles } = await podOnWire();
  await Promise.all(["a", "b", "c"].map((id) => pod.add("note", id)));
  const health = async () => (await fetch(`${pod.url}/health`)).status;
  wire.silence(true);
  const unavailable = { code: "SERVICE_UNAVAILABLE", message: expect.stringContaining("Nothing was changed") };
  expect(await Promise.all([refusal(pod.add("note", "lost")), refusal(titles()), health()])).toEqual([
    unavailable,
    unavailable,
    503,
  ]);
  wire.resume();
  await expect.poll(health).toBe(200);
  await pod.add("note", "d");
  expect((await titles()).sort()).toEqual(["a", "b", "c", "d"]);
});

test("a write whose connection goes silent before its commit is run again on a new one, and applies once", async () => {
  const { pod, wire, titles } = await podOnWire();
  // Its first backend lives on, and holds the user's lock.
  wire.silenceAt("Ferry times", "Ferry times", "after", false);
  await pod.entities.create({ type: "note", title: "Ferry times" });
  expect(wire.cuts()).toBe(1);
  expect(await titles()).toEqual(["Ferry times"]);
});

test("a write whose commit gets no answer says that it is in doubt, and is not run again", async () => {
  const { pod, wire, titles } = await podOnWire();
  wire.silenceAt("Ferry times", "commit\0", "after", false);
  expect(await refusal(pod.entities.create({ type: "note", title: "Ferry times" }))).toEqual({
    code: "SERVICE_UNAVAILABLE",
    message: expect.stringContaining("may or may not be there"),
  });
  expect(await titles()).toEqual(["Ferry times"]);
});

test("a long statement, and a write that waits for its lock, outlast the deadline for silence", async () => {
  const { databaseUrl } = await newStorage();
  const [one, other] = [await openPostgres(databaseUrl, 2), await openPostgres(databaseUrl, 2)];
  onTestFinished(async () => void (await Promise.all([one.close(), other.close()])));
  const runs: string[] = [];
  let waiting: Promise<unknown> | undefined;
  await one.write("", async (session) => {
    runs.push("long");
    waiting = other.write("", async () => runs.push("waiting"));
    await session.run("select pg_sleep(7)");
  });
  await waiting;
  expect(runs).toEqual(["long", "waiting"]);
});

test("SIGTERM stops a pod whose database has gone silent in the middle of a write", async () => {
  const storage = await newStorage();
  const wire = await startWire(storage.databaseUrl);
  const server = await serve({ ...storage, databaseUrl: wire.databaseUrl });
  wire.silenceAt("Ferry times", "commit\0", "before", true);
  const write = ownerAt(server.url, server.key).entities.create({ type: "note", title: "Ferry times" });
  const failed = expect(write).rejects.toThrow();
  await expect.poll(wire.cuts).toBe(1);
  expect(await server.kill("SIGTERM")).toMatchObject({ code: 0 });
  await failed;
});
