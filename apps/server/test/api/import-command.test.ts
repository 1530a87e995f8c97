import { existsSync } from "node:fs";
import { join } from "node:path";
import { tables } from "@datapod/db";
import { expect, test } from "vitest";
import { datapod, launch, serve } from "../support/command.ts";
import { ownerAt } from "../support/owner.ts";
import { startPod } from "../support/pod.ts";
import { newStorage } from "../support/storage.ts";
import { chain, fileOf, imported } from "../support/transfer.ts";

test("the first import makes the owner and shows the key once, but a dry run or a refused file makes nothing", async () => {
  const storage = await newStorage();
  storage.dataDir = join(storage.dataDir, "new");
  const path = fileOf("edges.csv", chain(2));
  const report = { entities: 3, relations: 2, skipped: [], warnings: [] };
  expect(await imported(storage, path, "--dry-run")).toEqual(report);
  expect(await datapod(storage, ["import", fileOf("wide.csv", "a,b,c,d\ne,f,g,h\n")])).toMatchObject({
    code: 1,
    stderr: expect.stringMatching(/^datapod: .*--columns/),
  });
  expect(existsSync(storage.dataDir)).toBe(false);

  const { stdout, stderr } = await datapod(storage, ["import", path, "--json"]);
  expect(JSON.parse(stdout)).toEqual({ ...report, importId: expect.any(String) });
  const pod = await serve(storage);
  await datapod(storage, ["user", "add", "guest"]);
  expect(await ownerAt(pod.url, stderr.match(/dp_\S+/)?.[0] ?? "").entities.list()).toHaveLength(3);
  expect((await datapod(storage, ["import", path])).stderr).toContain("--user");
  expect((await datapod(storage, ["import", path, "--user", "gust"])).stderr).toContain('no user "gust"');
});

test("flags settle what a file leaves open, and the summary says what was skipped", async () => {
  const pod = await startPod();
  const path = fileOf("edges.txt", Buffer.from("x:\xe0:likes:y\nb:\x1b[2J:blocks:\x1b[2J\n", "latin1"));
  const flags = ["--columns", "-,target,type,source", "--delimiter", ":", "--encoding", "windows-1251", "--no-header"];
  const { code, stdout } = await datapod(pod.storage, ["import", path, ...flags]);
  expect(code).toBe(0);
  expect(stdout).toMatch(/line 2: .*\\x1b.* cycle.*\nAdded 2 entities and 1 relation .* Skipped 1 record\./);
  expect(await pod.relations.get("y")).toMatchObject([{ sourceEntityId: "y", type: "likes", targetEntityId: "а" }]);
});

test("a server writes while an import runs, and an import that was killed is finished by the next", async () => {
  const pod = await startPod();
  const count = 30_000;
  const path = fileOf("edges.csv", chain(count));
  const running = launch(pod.storage, ["import", path]);
  await expect.poll(() => pod.entities.exists("n0"), { interval: 5, timeout: 90_000 }).toBe(true);
  await pod.add("note", "meanwhile");
  await running.kill("SIGKILL");
  const userDb = { session: pod.server.pod.db.reader, userId: pod.userId };
  await pod.add("note", "afterwards");
  const stored = await tables.relations.count(userDb);
  expect(await imported(pod.storage, path)).toMatchObject({ relations: count - stored, skipped: [] });
  expect([await tables.entities.count(userDb), await tables.relations.count(userDb)]).toEqual([count + 3, count]);
}, 300_000);
