import { execFile } from "node:child_process";
import { existsSync, mkdirSync, readFileSync, renameSync, rmSync } from "node:fs";
import { join } from "node:path";
import { promisify } from "node:util";
import { openPostgres, tables } from "@datapod/db";
import { DATABASE_FILE } from "@datapod/pod/host";
import Driver from "better-sqlite3";
import pg from "pg";
import { runSql, startPostgres } from "../../test/support/postgres.ts";
import { command, Stage } from "../stage.ts";
import { buildPod, KEY_FILE } from "./build.ts";
import type { Life } from "./life.ts";

export const ENGINES = { sqlite: "SQLite", postgres: "PostgreSQL" };
export type Engine = keyof typeof ENGINES;

/** A copy of a cached pod, ready to be served. */
export interface Storage {
  variables: Record<string, string>;
  key: string;
}

const MAX_PARAMETERS = 30_000;

/** With owners and modes, which PostgreSQL insists on. */
async function copy(from: string, to: string): Promise<void> {
  rmSync(to, { recursive: true, force: true });
  await promisify(execFile)("cp", ["-a", from, to]);
}

/** Starts PostgreSQL, with a way to stop it, change its data folder and start it again. */
async function startStoppablePostgres(stage: Stage, durable: boolean) {
  const { url, halt, start, remove } = await startPostgres({ durable });
  stage.atEnd(remove);
  const [{ data_directory: data }] = await runSql(url, "show data_directory");
  async function whileStopped(change: (data: string) => Promise<void>): Promise<void> {
    await halt();
    await change(data);
    await start();
  }
  return { url, whileStopped };
}

/** Both engines hold the same rows, so those of the SQLite pod are copied: building the pod again would take far longer. */
async function copyRows(path: string, url: string): Promise<void> {
  await (await openPostgres(url, 1)).close();
  const [from, to] = [new Driver(path, { readonly: true }), new pg.Client(url)];
  await to.connect();
  await to.query("set session_replication_role = replica");
  for (const name of ["settings", ...Object.keys(tables)]) {
    const table = name.replace(/[A-Z]/g, (capital) => `_${capital.toLowerCase()}`);
    const select = from.prepare(`select * from ${table}`).raw();
    const columns = select.columns().map((column) => `"${column.name}"`);
    let [rows, values]: [string[], unknown[]] = [[], []];
    const flush = async (): Promise<void> => {
      if (rows.length > 0) await to.query(`insert into ${table} (${columns}) values ${rows}`, values);
      [rows, values] = [[], []];
    };
    await to.query(`delete from ${table}`);
    for (const row of select.iterate() as Iterable<unknown[]>) {
      rows.push(`(${row.map((value) => `$${values.push(value)}`)})`);
      if (values.length >= MAX_PARAMETERS) await flush();
    }
    await flush();
  }
  // As autovacuum would have, over the years.
  await to.query("vacuum analyze");
  await to.end();
  from.close();
}

/** The folder of a pod in `cacheDir`, which is built unless it is there. */
async function cachedPod(cacheDir: string, engine: Engine, life: Life): Promise<string> {
  const folder = join(cacheDir, `${engine}-${life.years}`);
  if (existsSync(folder)) return folder;
  const unfinished = `${folder}.unfinished`;
  rmSync(unfinished, { recursive: true, force: true });
  mkdirSync(cacheDir, { recursive: true });
  console.error(`Building ${folder}.`);
  if (engine === "sqlite") await buildPod(unfinished, life);
  else {
    await Stage.run(async (stage) => {
      const { variables } = await openCopy(stage, cacheDir, "sqlite", life);
      await command(variables, "user", "list");
      const { url, whileStopped } = await startStoppablePostgres(stage, false);
      await copyRows(join(variables.DATAPOD_DATA_DIR as string, DATABASE_FILE), url);
      await whileStopped((data) => copy(data, unfinished));
    });
  }
  renameSync(unfinished, folder);
  return folder;
}

/** A cached pod is never opened itself, so every run starts alike, and later migrations apply to the copy. */
export async function openCopy(stage: Stage, cacheDir: string, engine: Engine, life: Life): Promise<Storage> {
  const [original, folder] = [await cachedPod(cacheDir, "sqlite", life), await cachedPod(cacheDir, engine, life)];
  const read = (name: string): string => readFileSync(join(original, name), "utf8").trim();
  const variables = { DATAPOD_DATA_DIR: stage.folder() };
  if (engine === "sqlite") {
    await copy(folder, variables.DATAPOD_DATA_DIR);
    return { variables, key: read(KEY_FILE) };
  }
  const { url, whileStopped } = await startStoppablePostgres(stage, true);
  await whileStopped((data) => copy(folder, data));
  return {
    variables: { ...variables, DATAPOD_DATABASE_URL: url, DATAPOD_SECRET: read("secret") },
    key: read(KEY_FILE),
  };
}
