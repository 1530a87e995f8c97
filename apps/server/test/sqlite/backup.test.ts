import { existsSync, readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { datapod, serve } from "../support/command.ts";
import { ownerAt } from "../support/owner.ts";
import { startPod } from "../support/pod.ts";
import { newStorage, type Storage, tempFolder } from "../support/storage.ts";
import { fileOf } from "../support/transfer.ts";

async function backupOf(storage: Storage, ...flags: string[]) {
  const path = join(tempFolder(), "pod.db");
  const { code, stdout } = await datapod(storage, ["backup", path, ...flags]);
  expect(code).toBe(0);
  return { path, stdout };
}

async function failure(storage: Storage, ...args: string[]) {
  const { code, stderr } = await datapod(storage, args);
  expect([code, stderr.slice(0, 9)]).toEqual([1, "datapod: "]);
  return stderr;
}

test("a backup taken during writes restores as a whole pod, with its keys and its secret", async () => {
  const pod = await startPod();
  await pod.add("note", "before");
  let isCopying = true;
  const copying = backupOf(pod.storage).finally(() => {
    isCopying = false;
  });
  for (let at = 0; isCopying; at++) await pod.relations.create("before", `n${at}`, "knows", { createMissing: true });
  const { path, stdout } = await copying;
  expect(stdout).toContain(`${path}.secret`);
  for (const file of [path, `${path}.secret`]) expect(statSync(file).mode & 0o777).toBe(0o600);

  const storage = { dataDir: join(tempFolder(), "new") };
  expect(await datapod(storage, ["restore", path])).toMatchObject({ code: 0 });
  expect(await datapod(storage, ["verify"])).toMatchObject({ code: 0 });
  const restored = ownerAt((await serve(storage)).url, pod.key);
  expect(await restored.entities.list()).toHaveLength((await restored.relations.get("before")).length + 1);
});

test("restore replaces data only when forced and never under a server, and keeps what it replaces", async () => {
  const pod = await startPod();
  const { path } = await backupOf(pod.storage, "--without-secret");
  expect(existsSync(`${path}.secret`)).toBe(false);
  await pod.add("note", "later");
  expect(await failure(pod.storage, "restore", path, "--force")).toContain("in use");
  await pod.add("note", "still");
  await pod.stop();
  expect(await failure(pod.storage, "restore", path)).toContain("--force");

  const { replacedPath } = JSON.parse((await datapod(pod.storage, ["restore", path, "--force", "--json"])).stdout);
  expect(await ownerAt((await serve(pod.storage)).url, pod.key).entities.list()).toEqual([]);
  expect(await ownerAt((await serve({ dataDir: replacedPath })).url, pod.key).entities.list()).toHaveLength(2);
});

test("a file that is no sound backup is refused, and the pod is as it was", async () => {
  const storage = await newStorage();
  await datapod(storage, ["user", "add", "owner"]);
  const { path } = await backupOf(storage);
  const good = readFileSync(path);
  const cases: [string, string][] = [
    [fileOf("cut", good.subarray(0, good.length / 2)), "damaged"],
    [fileOf("holed", Buffer.from(good).fill(0, 8 * 4096, 12 * 4096)), "damaged"],
    [fileOf("text", "source,target\n"), "not a backup"],
    [join(tempFolder(), "absent"), "no such file"],
  ];
  for (const [file, cause] of cases) expect(await failure(storage, "restore", file, "--force")).toContain(cause);
  expect(readdirSync(storage.dataDir)).toEqual(["datapod.db", "secret"]);
  expect((await datapod(storage, ["user", "list"])).stdout).toContain("owner");

  writeFileSync(join(storage.dataDir, "datapod.db"), "This was a database until the disk failed.".repeat(100));
  expect(await failure(storage, "backup", path)).toContain("damaged");
  expect(readFileSync(path).equals(good)).toBe(true);
  expect(await datapod(storage, ["restore", path, "--force"])).toMatchObject({ code: 0 });
  expect((await datapod(storage, ["user", "list"])).stdout).toContain("owner");
});

test("without its secret a backup is restored only on request, and services then get new ones", async () => {
  const secret = "a secret that is kept elsewhere";
  const pod = await startPod({ secret });
  await pod.addService();
  const { path, stdout } = await backupOf({ ...pod.storage, secret });
  expect([stdout.includes("Keep DATAPOD_SECRET"), existsSync(`${path}.secret`)]).toEqual([true, false]);
  expect(await datapod({ ...(await newStorage()), secret }, ["restore", path])).toMatchObject({ code: 0 });

  const storage = await newStorage();
  expect(await failure(storage, "restore", path)).toMatch(/missing.*--new-secret/);
  expect(await failure({ ...storage, secret: `not ${secret}` }, "restore", path)).toContain("DATAPOD_SECRET is not");
  await datapod(storage, ["restore", path, "--new-secret"]);
  const { rpc } = ownerAt((await serve(storage)).url, pod.key);
  const again = await rpc.intelligenceRegistry.register.mutate({ name: "Planner", capabilities: [] });
  expect(again.signingSecret).toMatch(/^whsec_/);
});

test("backup and export refuse the pod's own files, and backup a folder with no pod or PostgreSQL", async () => {
  const { storage } = await startPod();
  expect(await failure(storage, "backup", join(storage.dataDir, "datapod.db"))).toContain("own files");
  expect(await failure(storage, "export", join(storage.dataDir, "secret"))).toContain("own files");
  const path = join(tempFolder(), "pod.db");
  expect(await failure(await newStorage(), "backup", path)).toContain("no pod");
  expect(await failure({ ...storage, databaseUrl: "postgres://" }, "backup", path)).toContain("pg_dump");
});
