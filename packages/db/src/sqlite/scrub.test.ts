import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { openSqlite } from "./open.ts";

async function openNew() {
  const folder = mkdtempSync(join(tmpdir(), "datapod-test-"));
  const path = join(folder, "pod.db");
  const db = await openSqlite(path);
  onTestFinished(async () => {
    await db.close();
    rmSync(folder, { recursive: true });
  });
  const run = (sql: string) => db.write("", (session) => session.run(sql));
  // Another process reads the files: if this one closed them, it would lose its locks on them.
  const holds = (text: string) => execFileSync("sh", ["-c", "cat *"], { cwd: folder, maxBuffer: 1e8 }).includes(text);
  /** SQLite counts each `vacuum` as a change of the schema. */
  const rewrites = async () => Number((await db.reader.run("pragma schema_version", [], true))[0]?.[0]);
  return { db, run, holds, rewrites };
}

test("erasures that wait together share one rewrite", async () => {
  const { db, run, holds, rewrites } = await openNew();
  const names = ["a", "b", "c", "d", "e"];
  for (const name of names) await run(`insert into settings values ('${name}', 'zqxmark')`);
  const before = await rewrites();
  const erase = (name: string) => run(`delete from settings where name = '${name}'`).then(() => db.scrub());
  expect(await Promise.all(names.map(erase))).toEqual(names.map(() => true));
  expect([(await rewrites()) - before, holds("zqxmark")]).toEqual([1, false]);
});

test("a paused reader holds up the rewrite but no write, and the text goes once the reader ends", async () => {
  const { db, run, holds } = await openNew();
  await run("insert into settings values ('a', 'zqxmark')");
  await db.snapshot(async (session) => {
    await session.run("select * from settings");
    await run("delete from settings");
    expect(await db.scrub(100)).toBe(false);
    await run("insert into settings values ('b', 'written meanwhile')");
    expect(await session.run("select value from settings")).toEqual([["zqxmark"]]);
  });
  await expect.poll(() => holds("zqxmark")).toBe(false);
});
