import pg from "pg";
import { expect, onTestFinished, test } from "vitest";
import { datapod, serve } from "../support/command.ts";
import { startWire } from "../support/database-wire.ts";
import { ownerAt, refusal } from "../support/owner.ts";
import { startPod } from "../support/pod.ts";
import { runSql, startPostgres } from "../support/postgres.ts";
import { addReceiver, receiveMail } from "../support/receiver.ts";
import { newStorage, tempFolder } from "../support/storage.ts";

/** A transaction of the test's own, beside the pod's. */
async function begin(databaseUrl: string) {
  const client = new pg.Client(databaseUrl);
  await client.connect();
  onTestFinished(() => client.end());
  await client.query("begin");
  return client;
}

function untilWaiting(databaseUrl: string, count: number) {
  const waiting = "select 1 from pg_stat_activity where datname = current_database() and wait_event_type = 'Lock'";
  return expect.poll(() => runSql(databaseUrl, waiting)).toHaveLength(count);
}

test("while one user's lock is held, that user's writes wait, and another's writes and deliveries go on", async () => {
  const pod = await startPod();
  const other = await pod.addOwner("other");
  await addReceiver(pod, "lifefeed-analysis", () => ({ status: 429, headers: { "retry-after": "3600" } }));
  const service = await addReceiver(other, "lifefeed-analysis");
  await receiveMail(pod);
  await expect.poll(async () => (await pod.rpc.deliveries.list.query()).deliveries[0].lastError).toBeTruthy();

  const holder = await begin(pod.storage.databaseUrl);
  await holder.query("select 1 from users where user_id = $1 for update", [pod.userId]);
  pod.clock.advance(3_600_000);
  await untilWaiting(pod.storage.databaseUrl, 1);
  const waiting = pod.add("note", "mine");
  await receiveMail(other);
  await service.call();
  expect(await pod.entities.exists("mine")).toBe(false);
  await holder.query("commit");
  await waiting;
  expect(await pod.entities.exists("mine")).toBe(true);
});

test("more users than connections all get to write", async () => {
  const pod = await startPod({ poolSize: "2" });
  const users = await Promise.all(["a", "b", "c", "d", "e", "f"].map(pod.addOwner));
  await Promise.all(
    users.map(async (user) => {
      const { proposalId } = await (await user.addService()).propose("entities.create", { type: "note", title: "N" });
      await user.rpc.proposals.approve.mutate({ proposalId });
      expect(await user.entities.list()).toHaveLength(1);
    }),
  );
});

test("while more users wait to write than there are connections, reads are answered, and then every write is", async () => {
  const pod = await startPod({ poolSize: "4" });
  const users = await Promise.all(["a", "b", "c", "d", "e", "f"].map(pod.addOwner));
  const holder = await begin(pod.storage.databaseUrl);
  await holder.query("select 1 from users for update");
  const writes = Promise.all(users.map((user) => user.add("note", "mine")));
  await untilWaiting(pod.storage.databaseUrl, 3);
  expect(await pod.entities.list()).toEqual([]);
  await holder.query("commit");
  await writes;
  for (const user of users) expect(await user.entities.exists("mine")).toBe(true);
});

test("a table that has grown is analysed without waiting for autovacuum", async () => {
  const pod = await startPod();
  const { databaseUrl } = pod.storage;
  await runSql(databaseUrl, "alter table relations set (autovacuum_enabled = false)");
  const relations = Array.from({ length: 1000 }, (_, at) => ({
    sourceEntityId: "a",
    targetEntityId: "b",
    type: `t${at}`,
  }));
  await pod.rpc.relations.createMany.mutate({ relations, createMissing: true });
  const knownRows = async () => {
    await pod.entities.create({ type: "note", title: "A later write" });
    return (await runSql(databaseUrl, "select reltuples from pg_class where relname = 'relations'"))[0].reltuples;
  };
  await expect.poll(knownRows, { interval: 500, timeout: 30_000 }).toBe(1000);
});

test("a write that loses a deadlock is run again, and applies once", async () => {
  const pod = await startPod();
  await pod.add("note", "n");
  const rival = await begin(pod.storage.databaseUrl);
  // The first to look for the deadlock is its victim, so the rival looks late and begins to wait before the pod does.
  await rival.query("set local deadlock_timeout = '1h'; select 1 from entities for update");
  const gate = await begin(pod.storage.databaseUrl);
  await gate.query("lock table events in share mode");
  const update = pod.rpc.entities.update.mutate({ id: "n", title: "New" });
  await untilWaiting(pod.storage.databaseUrl, 1);
  const taken = rival.query("select 1 from users for update");
  await untilWaiting(pod.storage.databaseUrl, 2);
  await gate.query("commit");
  await taken;
  await rival.query("commit");
  expect((await update).entity).toMatchObject({ title: "New", version: 2 });
  expect(await pod.differences()).toEqual([]);
});

test("a dropped connection is retried before the commit, never after it, and applies nothing twice", async () => {
  const storage = await newStorage();
  const wire = await startWire(storage.databaseUrl);
  const { url, key } = await serve({ ...storage, databaseUrl: wire.databaseUrl });
  const pod = ownerAt(url, key);
  const found = [];
  for (const statement of ["the first insert", "commit"]) {
    for (const moment of ["before", "after"] as const) {
      const title = `cut ${found.length}`;
      wire.cutAt(title, statement === "commit" ? "commit\0" : title, moment);
      const reply = await pod.entities.create({ type: "note", title }).then(
        () => "saved",
        ({ message }) => message,
      );
      found.push([reply, (await pod.entities.list()).filter((entity) => entity.title === title).length]);
    }
  }
  const unsure = expect.stringContaining("may or may not be there");
  expect(wire.cuts()).toBe(4);
  expect(found).toEqual([
    ["saved", 1],
    ["saved", 1],
    [unsure, 0],
    [unsure, 1],
  ]);
  wire.cutAll();
  expect(await pod.entities.list()).toHaveLength(3);
  expect(await datapod(storage, ["verify"])).toMatchObject({ code: 0 });
});

test("when the database restarts or crashes, both servers answer 503, recover, and lose no acknowledged write", async () => {
  const postgres = await startPostgres({ durable: true });
  onTestFinished(postgres.remove);
  const storage = { dataDir: tempFolder(), databaseUrl: postgres.url, secret: "a secret that only tests use" };
  const servers = [await serve(storage), await serve(storage)];
  const both = servers.map(({ url }) => ownerAt(url, servers[0].key));
  const health = () => Promise.all(servers.map(async ({ url }) => (await fetch(`${url}/health`)).status));
  const acknowledged: string[][] = [[], []];
  const codes = new Set<string>();
  let isWriting = true;
  onTestFinished(() => {
    isWriting = false;
  });
  const writers = [0, 1, 0, 1].map(async (side) => {
    while (isWriting) {
      const title = crypto.randomUUID();
      await both[side].entities.create({ type: "note", title }).then(
        () => acknowledged[side].push(title),
        (error) => new Promise((resolve) => codes.add(error.data?.code) && setTimeout(resolve, 50)),
      );
    }
  });
  async function bothWrite() {
    for (const titles of acknowledged) {
      const before = titles.length;
      await expect.poll(() => titles.length).toBeGreaterThan(before + 10);
    }
  }

  for (const mode of ["fast", "immediate"] as const) {
    await bothWrite();
    await postgres.halt(mode);
    expect(await health()).toEqual([503, 503]);
    for (const pod of both) expect((await refusal(pod.entities.list())).code).toBe("SERVICE_UNAVAILABLE");
    await postgres.start();
    await expect.poll(health).toEqual([200, 200]);
  }
  await bothWrite();
  isWriting = false;
  await Promise.all(writers);

  const titles = (await both[1].entities.list()).map(({ title }) => title);
  expect([...codes]).toEqual(["SERVICE_UNAVAILABLE"]);
  expect(acknowledged.flat().filter((title) => !titles.includes(title))).toEqual([]);
  expect(new Set(titles).size).toBe(titles.length);
  expect(await datapod(storage, ["verify"])).toMatchObject({ code: 0 });
});
