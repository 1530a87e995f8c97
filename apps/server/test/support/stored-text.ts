import { execFileSync } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import type { TestPod } from "./pod.ts";
import { tempFolder } from "./storage.ts";

/** The tables, and on SQLite the files, that hold this text in any case. It asks the database for its tables. */
export async function placesOf(text: string, { server, storage }: Pick<TestPod, "server" | "storage">) {
  const { reader } = server.pod.db;
  const holds = (value: unknown) => String(value).toLowerCase().includes(text.toLowerCase());
  const names = await reader.run(
    storage.databaseUrl
      ? "select tablename from pg_tables where schemaname = 'public'"
      : "select name from sqlite_schema where type = 'table'",
  );
  const places = [];
  for (const [name] of names) if ((await reader.run(`select * from "${name}"`)).flat().some(holds)) places.push(name);
  // Another process copies the files: if this one closed them, it would lose the server's locks on them.
  const copy = tempFolder();
  execFileSync(process.execPath, [
    "-e",
    "fs.cpSync(...process.argv.slice(1), { recursive: true })",
    storage.dataDir,
    copy,
  ]);
  return [...places, ...readdirSync(copy).filter((file) => holds(readFileSync(join(copy, file), "latin1")))];
}
