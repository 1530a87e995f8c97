import { createReadStream, existsSync } from "node:fs";
import { mkdir, open, rename, rm, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { checkSqlite, copySqlite, resealSqlite, stateOfSqlite } from "@datapod/db";
import { explainFileFault, placeFile, saveFile } from "@datapod/formats";
import { PodError } from "../../base/errors.ts";
import { newSecret, readSecretFile } from "../../base/secret-file.ts";
import { Secrets } from "../../base/secrets.ts";
import { DATABASE_FILE, FINGERPRINT, type PodSettings, SECRET_FILE } from "../open.ts";

type Storage = Pick<PodSettings, "dataDir" | "databaseUrl" | "secret">;

export const POD_FILES = [DATABASE_FILE, `${DATABASE_FILE}-wal`, `${DATABASE_FILE}-shm`, SECRET_FILE];

function secretBeside(backup: string): string {
  return `${backup}.secret`;
}

function databaseIn({ dataDir, databaseUrl }: Storage, tool: string): string {
  if (!databaseUrl) return join(dataDir, DATABASE_FILE);
  const advice = `Use ${tool}, and keep DATAPOD_SECRET; \`datapod export\` and \`import\` move one user.`;
  throw new PodError("BAD_REQUEST", `This command is for SQLite, and the pod is on PostgreSQL. ${advice}`);
}

/** Copies the database and checks the copy. A secret that the pod keeps in a file goes beside it, unless told not to. */
export async function backUp(storage: Storage, path: string, withSecret: boolean): Promise<{ secretPath?: string }> {
  const database = databaseIn(storage, "pg_dump");
  if (!existsSync(database))
    throw new PodError("NOT_FOUND", `There is no pod in ${storage.dataDir}. Check --data-dir.`);
  const secret = withSecret && !storage.secret && readSecretFile(join(storage.dataDir, SECRET_FILE));
  await placeFile(path, async (partial) => {
    await copySqlite(database, partial);
    await checkSqlite(partial, database, FINGERPRINT);
  });
  if (!secret) return {};
  await saveFile(secretBeside(path), [`${secret}\n`]);
  return { secretPath: secretBeside(path) };
}

export interface RestoreOptions {
  /** Replaces a pod that has data. */
  force?: boolean;
  /** Goes on without the backup's secret. */
  newSecret?: boolean;
}

export interface Restored {
  /** Where the secret was found, or `new`. */
  secretFrom: string;
  /** The folder that now holds the pod that was replaced. */
  replacedPath?: string;
}

async function checkKind(path: string): Promise<void> {
  const head = Buffer.alloc(16);
  try {
    const file = await open(path);
    await file.read(head, 0, head.length, 0).finally(() => file.close());
  } catch (error) {
    throw explainFileFault(error, "read", path);
  }
  if (head.toString("latin1") !== "SQLite format 3\0") {
    throw new PodError("BAD_REQUEST", `${path} is not a backup of a pod. If it is an export, use \`datapod import\`.`);
  }
  if (existsSync(`${path}-wal`)) {
    const advice = "Part of its data may be in the -wal file beside it: make a copy with `datapod backup`.";
    throw new PodError("BAD_REQUEST", `${path} is a pod's own database, not a backup. ${advice}`);
  }
}

async function checkReplaceable(database: string, { force }: RestoreOptions): Promise<boolean> {
  const state = await stateOfSqlite(database);
  if (state === "in use") throw new PodError("CONFLICT", `${database} is in use. Stop the server, and restore again.`);
  if (state === "empty" || force) return state !== "empty";
  const advice = "Restore into another --data-dir, or replace it with --force.";
  throw new PodError("CONFLICT", `${database} holds data already. ${advice}`);
}

/** The secret that the backup was made with, and where it was. DATAPOD_SECRET, if set, is the one the pod would use. */
function findSecret({ dataDir, secret }: Storage, path: string, fingerprint: string): [string, string] | undefined {
  const files = [secretBeside(path), join(dataDir, SECRET_FILE)];
  const candidates = files.map((file): [string, string] => [readSecretFile(file) ?? "", file]);
  if (secret) candidates.splice(0, files.length, [secret, "DATAPOD_SECRET"]);
  return candidates.find(([candidate]) => new Secrets(candidate).fingerprint === fingerprint);
}

function noSecret({ secret }: Storage, path: string): PodError {
  const problem = secret
    ? "DATAPOD_SECRET is not the secret that the backup was made with."
    : `The secret that the backup was made with is missing. Put it in ${secretBeside(path)}, or set DATAPOD_SECRET.`;
  const advice = "If it is lost, --new-secret restores all data and keys, and services then have to register again.";
  return new PodError("BAD_REQUEST", `${problem} ${advice}`);
}

async function moveAside(dataDir: string): Promise<string> {
  const folder = join(dataDir, `replaced-${new Date().toISOString().replaceAll(":", "")}`);
  await mkdir(folder, { mode: 0o700 });
  for (const name of POD_FILES)
    if (existsSync(join(dataDir, name))) await rename(join(dataDir, name), join(folder, name));
  return folder;
}

/** Checks a copy of the backup, and only then puts it in place. A pod that was there is moved aside, never deleted. */
export async function restore(storage: Storage, path: string, options: RestoreOptions): Promise<Restored> {
  const { dataDir } = storage;
  const database = databaseIn(storage, "pg_restore");
  await checkKind(path);
  await checkReplaceable(database, options);
  const restored: Restored = { secretFrom: "new" };
  await mkdir(dataDir, { recursive: true, mode: 0o700 }).catch((error: unknown) => {
    throw explainFileFault(error, "write", dataDir);
  });
  await placeFile(database, async (partial) => {
    await writeFile(partial, createReadStream(path), { flag: "wx", mode: 0o600 });
    const found = findSecret(storage, path, await checkSqlite(partial, path, FINGERPRINT));
    if (!found && !options.newSecret) throw noSecret(storage, path);
    const secret = found?.[0] ?? storage.secret ?? newSecret();
    if (found) restored.secretFrom = found[1];
    else await resealSqlite(partial, FINGERPRINT, new Secrets(secret).fingerprint);
    // Checking took a while, in which a server may have started.
    if (await checkReplaceable(database, options)) restored.replacedPath = await moveAside(dataDir);
    // SQLite would apply a leftover write-ahead log to the new database.
    await rm(`${database}-wal`, { force: true });
    if (!storage.secret) await saveFile(join(dataDir, SECRET_FILE), [`${secret}\n`]);
  });
  return restored;
}
