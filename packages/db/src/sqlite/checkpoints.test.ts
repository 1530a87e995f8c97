import { mkdtempSync, readdirSync, renameSync, rmSync, statSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { openSqlite } from "./open.ts";

const MB = 1024 * 1024;

async function openNew() {
  const folder = mkdtempSync(join(tmpdir(), "datapod-test-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const path = join(folder, "pod.db");
  const db = await openSqlite(path);
  let count = 0;
  const addMegabytes = async (megabytes: number) => {
    for (const end = count + megabytes; count < end; count++) {
      await db.write("", (session) => session.run("insert into settings values (?, zeroblob(?))", [`${count}`, MB]));
    }
  };
  return { folder, path, db, addMegabytes, logSize: () => statSync(`${path}-wal`).size };
}

test("writes without a pause keep the write-ahead log short, and closing, even twice, leaves one whole file", async () => {
  const { folder, path, db, addMegabytes, logSize } = await openNew();
  await addMegabytes(150);
  expect(logSize()).toBeLessThan(52 * MB);
  await db.close();
  await db.close();
  expect(readdirSync(folder)).toEqual(["pod.db"]);

  const reopened = await openSqlite(path);
  expect(await reopened.reader.run("select count(*), sum(length(value)) from settings")).toEqual([[150, 150 * MB]]);
  expect(await reopened.reader.run("pragma integrity_check")).toEqual([["ok"]]);
  await reopened.close();
});

test("writes go on while a snapshot holds the log, which shrinks once it lets go", async () => {
  const { db, addMegabytes, logSize } = await openNew();
  await db.snapshot(async (session) => {
    await session.run("select 1 from settings");
    await addMegabytes(80);
    expect(await session.run("select count(*) from settings")).toEqual([[0]]);
  });
  expect(logSize()).toBeGreaterThan(80 * MB);
  await addMegabytes(3);
  expect(logSize()).toBeLessThanOrEqual(64 * MB);
  await db.close();
});

test("the log stays short when the thread cannot open the database", async () => {
  const { path, db, addMegabytes, logSize } = await openNew();
  renameSync(path, `${path}.away`);
  await addMegabytes(110);
  renameSync(`${path}.away`, path);
  expect(logSize()).toBeLessThan(52 * MB);
  await db.close();
});
