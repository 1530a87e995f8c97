import { closeSync, existsSync, openSync } from "node:fs";
import { StorageSetupError } from "../database.ts";
import { isMigrated } from "../migrate.ts";
import { readSetting } from "../settings.ts";
import { DAMAGED, hasCode, SqliteConnection } from "./connection.ts";

async function withFile<T>(path: string, work: (connection: SqliteConnection) => Promise<T> | T): Promise<T> {
  const connection = new SqliteConnection(path, { fileMustExist: true });
  try {
    return await work(connection);
  } finally {
    connection.driver.close();
  }
}

/** Writes the database as it stands at one moment to a new file. Writers go on meanwhile, and free pages stay behind. */
export function copySqlite(path: string, copy: string): Promise<void> {
  closeSync(openSync(copy, "wx", 0o600));
  return withFile(path, ({ driver }) => void driver.prepare("vacuum into ?").run(copy)).catch((error: unknown) => {
    const reason = hasCode(error, DAMAGED) ? "it is damaged" : (error as Error).message;
    throw new StorageSetupError(`Cannot copy ${path}: ${reason}.`, { cause: error });
  });
}

/** Reads every page of a file that nothing else has open, and gives one of its settings. `name` is for messages. */
export async function checkSqlite(path: string, name: string, setting: string): Promise<string> {
  const damaged = new StorageSetupError(`${name} is damaged, or is not a backup of a pod.`);
  const value = await withFile(path, async (connection) => {
    if (connection.driver.pragma("integrity_check(1)", { simple: true }) !== "ok") throw damaged;
    // It refuses a newer database. An older one is migrated when it is opened.
    await isMigrated(connection);
    return readSetting(connection, setting);
  }).catch((error: unknown) => {
    throw hasCode(error, DAMAGED) || hasCode(error, /^SQLITE_ERROR/) ? damaged : error;
  });
  if (!value) throw damaged;
  return value;
}

/**
 * Whether the file can be replaced. Leaving WAL mode needs exclusive access, which is how this detects another
 * connection.
 */
export async function stateOfSqlite(path: string): Promise<"empty" | "in use" | "holds data"> {
  if (!existsSync(path)) return "empty";
  try {
    return await withFile(path, ({ driver }) => {
      driver.pragma("busy_timeout = 0");
      driver.pragma("journal_mode = DELETE");
      driver.pragma("journal_mode = WAL");
      return driver.prepare("select 1 from users").get() ? "holds data" : "empty";
    });
  } catch (error) {
    if (hasCode(error, /^SQLITE_(BUSY|LOCKED)/)) return "in use";
    if (hasCode(error, DAMAGED) || hasCode(error, /^SQLITE_ERROR/)) return "holds data";
    throw error;
  }
}

/** Prepares a file that nothing else has open for a new secret, by deleting what the old one encrypted or signed. */
export function resealSqlite(path: string, setting: string, value: string): Promise<void> {
  return withFile(path, ({ driver }) => {
    driver.exec("delete from service_contacts; delete from hub_tokens");
    driver.prepare("update settings set value = ? where name = ?").run(value, setting);
  });
}
