import { expect, test } from "vitest";
import { StorageUnavailableError } from "./database.ts";
import { withScratchDatabase } from "./sqlite/open.ts";
import { tables } from "./table.ts";
import { WriteQueue } from "./write-queue.ts";

/** Queues three inserts at once, of which the second then throws, and gives how each ended and what was kept. */
function runThree(failure: Error | undefined, commitFailure?: Error) {
  return withScratchDatabase(async (session) => {
    const queue = new WriteQueue(async (_, work) => {
      await session.run("savepoint shared");
      try {
        await work(session);
        if (commitFailure) throw commitFailure;
      } catch (error) {
        await session.run("rollback to shared");
        throw error;
      }
    });
    const jobs = ["a", "b", "c"].map((name) =>
      queue.run("", async () => {
        await session.run("insert into settings values (?, '')", [name]);
        if (name === "b" && failure) throw failure;
        return name;
      }),
    );
    const acknowledged = (await Promise.allSettled(jobs)).flatMap(({ value }) => value ?? []);
    return { acknowledged, kept: (await session.run("select name from settings order by name")).flat() };
  });
}

test("a job that fails after writing takes no other with it", async () => {
  expect(await runThree(new Error("refused"))).toEqual({ acknowledged: ["a", "c"], kept: ["a", "c"] });
});

test("no job is acknowledged if the commit fails", async () => {
  expect(await runThree(undefined, new StorageUnavailableError("full"))).toEqual({ acknowledged: [], kept: [] });
});

test("when storage fails under one job, exactly the acknowledged ones are kept", async () => {
  const { acknowledged, kept } = await runThree(new StorageUnavailableError("full"));
  expect(kept).toEqual(acknowledged);
  expect(kept).toEqual(expect.not.arrayContaining(["b"]));
});

test("an insert that fails at its last row leaves none of its rows", () =>
  withScratchDatabase(async (session) => {
    const queue = new WriteQueue((_, work) => work(session));
    const userDb = { session, userId: "u" };
    const mention = (...ids: string[]) =>
      queue.run("", () =>
        tables.auditEntities.insert(
          userDb,
          ids.map((entityId) => ({ entityId, seq: 1 })),
        ),
      );
    const ends = await Promise.allSettled([mention("a"), mention("b", "c", "d", "a"), mention("e")]);
    expect(ends.map(({ status }) => status)).toEqual(["fulfilled", "rejected", "fulfilled"]);
    expect((await session.run("select entity_id from audit_entities order by 1")).flat()).toEqual(["a", "e"]);
  }));

test("a job that comes while the lock is waited for is refused with the first, without a wait of its own", async () => {
  let waits = 0;
  let late: Promise<unknown> | undefined;
  const queue = new WriteQueue(async () => {
    if (++waits === 1) late = queue.run("", async () => {}).catch((error) => error.message);
    throw new StorageUnavailableError("locked");
  });
  await expect(queue.run("", async () => {})).rejects.toThrow("locked");
  expect([await late, waits]).toEqual(["locked", 1]);
});
