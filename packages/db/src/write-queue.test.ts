import { expect, test } from "vitest";
import { StorageUnavailableError } from "./database.ts";
import { withScratchDatabase } from "./sqlite/open.ts";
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
