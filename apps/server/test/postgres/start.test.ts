import { expect, inject, onTestFinished, test } from "vitest";
import { datapod, serve } from "../support/command.ts";
import { ownerAt } from "../support/owner.ts";
import { dropDatabase, runSql } from "../support/postgres.ts";
import { newStorage } from "../support/storage.ts";

test("four servers that start at once on an empty database migrate it once and make one owner", async () => {
  const storage = await newStorage();
  const servers = await Promise.all([1, 2, 3, 4].map(() => serve(storage)));
  const keys = servers.flatMap(({ key }) => key || []);
  expect(keys).toHaveLength(1);
  for (const { url } of servers) await ownerAt(url, keys[0]).add("note", url);
  expect(await ownerAt(servers[0].url, keys[0]).entities.list()).toHaveLength(4);
});

test("of two servers that start at once with different secrets, one serves", async () => {
  const storage = await newStorage();
  const starts = await Promise.allSettled(["a", "b"].map((letter) => serve({ ...storage, secret: letter.repeat(20) })));
  expect(starts.flatMap(({ reason }) => reason?.message ?? [])).toEqual([expect.stringContaining("does not match")]);
});

test("a server that is set up wrongly refuses to start, names the cause and shows no password", async () => {
  const storage = await newStorage();
  const serverUrl = inject("postgresUrl");
  const latin = `${storage.databaseUrl}_latin`;
  await runSql(
    serverUrl,
    `create database ${latin.split("/").at(-1)} template template0 encoding 'LATIN1' locale_provider libc locale 'C'`,
  );
  onTestFinished(async () => void (await dropDatabase(serverUrl, latin)));
  expect((await datapod(storage, ["user", "add", "owner"])).code).toBe(0);
  const absent = `${storage.databaseUrl}_absent`.replace("@", ":hunter2@");

  async function expectRefusal(change: object, message: string) {
    const { code, stderr } = await datapod({ ...storage, ...change }, ["serve"], { DATAPOD_PORT: "0" });
    expect({ code, stderr }).toEqual({ code: 1, stderr: expect.stringContaining(message) });
    expect(stderr).not.toMatch(/hunter2|\n\s+at /);
  }
  await expectRefusal({ secret: undefined }, "DATAPOD_SECRET is required");
  await expectRefusal({ secret: "hunter2 is not the secret" }, "DATAPOD_SECRET does not match the database");
  await expectRefusal({ databaseUrl: absent }, "does not exist");
  await expectRefusal({ databaseUrl: "postgres://me:hunter2@[bad/db" }, "DATAPOD_DATABASE_URL");
  await expectRefusal({ databaseUrl: latin }, "UTF8");
  await runSql(storage.databaseUrl, "insert into migrations values (999)");
  await expectRefusal({}, "newer version");
});
