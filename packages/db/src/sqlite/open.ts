import { closeSync, openSync } from "node:fs";
import { setTimeout as sleep } from "node:timers/promises";
import { type Database, StorageSetupError, StorageUnavailableError, type Work } from "../database.ts";
import { isMigrated, migrate } from "../migrate.ts";
import { WriteQueue } from "../write-queue.ts";
import { Checkpoints } from "./checkpoints.ts";
import { DAMAGED, hasCode, LOCKED, SqliteConnection, translate } from "./connection.ts";
import { readerOf } from "./reader.ts";
import { Scrubber } from "./scrub.ts";

const LOCK_WAIT_MS = 10_000;
const WRITER_CACHE_KILOBYTES = 32 * 1024;
const READER_CACHE_KILOBYTES = 8 * 1024;
const WAL_KEPT_BYTES = 64 * 1024 * 1024;

/** Opens and migrates the SQLite database at `path`, making it if it is not there. */
export async function openSqlite(path: string): Promise<Database> {
  const writer = await openWriter(path);
  const reader = openReader(path);
  // Closing any descriptor of a file ends all of the process's locks on it, so this one outlives the connections.
  const file = openSync(path, "r+");
  const checkpoints = new Checkpoints(writer, file);
  let turn: Promise<unknown> = Promise.resolve();
  /** Transactions and rewrites of the file take turns, so a write waits for a rewrite instead of timing out. */
  function inTurn<T>(work: () => Promise<T>): Promise<T> {
    const done = turn.then(work);
    turn = done.catch(() => {});
    return done;
  }
  const queue = new WriteQueue((_, work) =>
    inTurn(async () => {
      await checkpoints.keepUp();
      await transact(writer, work);
    }),
  );
  const scrubber = new Scrubber(path, { run: (work) => queue.run("", work), between: inTurn });
  let closed: Promise<void> | undefined;

  async function close(): Promise<void> {
    await queue.idle();
    await scrubber.close();
    await checkpoints.close();
    reader.driver.close();
    writer.driver.close();
    closeSync(file);
  }

  return {
    reader: readerOf(writer, reader),
    write: (_, work) => queue.run("", work),
    async snapshot(work) {
      const connection = openReader(path);
      try {
        await connection.run("begin");
        return await work(connection);
      } finally {
        connection.driver.close();
      }
    },
    scrub: (patienceMs) => scrubber.scrub(patienceMs),
    close: () => (closed ??= close()),
  };
}

/** Runs `work` on an empty, migrated database that leaves no file behind. */
export async function withScratchDatabase<T>(work: Work<T>): Promise<T> {
  const connection = new SqliteConnection("", {});
  try {
    await connection.run("begin");
    await migrate(connection);
    return await work(connection);
  } finally {
    connection.driver.close();
  }
}

function openReader(path: string): SqliteConnection {
  const reader = new SqliteConnection(path, { readonly: true });
  reader.driver.pragma(`cache_size = -${READER_CACHE_KILOBYTES}`);
  return reader;
}

async function openWriter(path: string): Promise<SqliteConnection> {
  let writer: SqliteConnection | undefined;
  try {
    closeSync(openSync(path, "a", 0o600));
    // The driver waits for a lock by blocking the whole process, so `whenUnlocked` does the waiting.
    writer = new SqliteConnection(path, { timeout: 0 });
    const { driver } = writer;
    await whenUnlocked(() => driver.pragma("journal_mode = WAL"));
    driver.pragma("synchronous = FULL");
    driver.pragma("foreign_keys = ON");
    driver.pragma(`cache_size = -${WRITER_CACHE_KILOBYTES}`);
    // A savepoint keeps a copy of each page that it changes, which would otherwise go through a temporary file.
    driver.pragma("temp_store = MEMORY");
    driver.pragma(`journal_size_limit = ${WAL_KEPT_BYTES}`);
    const known = await whenUnlocked(() =>
      driver.prepare("select 1 from sqlite_schema where name = 'migrations'").get(),
    );
    if (!known || !(await isMigrated(writer))) await transact(writer, migrate);
    return writer;
  } catch (error) {
    writer?.driver.close();
    if (error instanceof StorageSetupError) throw error;
    const reason = hasCode(error, DAMAGED) ? "it is damaged, or is not a Datapod database." : (error as Error).message;
    throw new StorageSetupError(`Cannot open ${path}: ${reason}`, { cause: error });
  }
}

async function transact(writer: SqliteConnection, work: Work<void>): Promise<void> {
  await whenUnlocked(() => writer.driver.exec("begin immediate"));
  try {
    await work(writer);
    await writer.run("commit");
  } finally {
    if (writer.driver.inTransaction) await writer.run("rollback");
  }
}

async function whenUnlocked<T>(action: () => T): Promise<T> {
  const deadline = performance.now() + LOCK_WAIT_MS;
  do {
    try {
      return action();
    } catch (error) {
      if (!hasCode(error, /^SQLITE_BUSY/)) throw translate(error);
    }
    await sleep(1);
  } while (performance.now() < deadline);
  throw new StorageUnavailableError(LOCKED);
}
