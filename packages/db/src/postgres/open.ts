import { getTableName } from "drizzle-orm";
import pg from "pg";
import { type Database, type Session, StorageSetupError, StorageUnavailableError, type Work } from "../database.ts";
import { migrate } from "../migrate.ts";
import { WriteQueue } from "../write-queue.ts";
import { TransientError, withConnection } from "./connection.ts";
import { postgresDialect } from "./dialect.ts";
import { Statistics } from "./statistics.ts";
import { SilenceError, WatchedPool } from "./watchdog.ts";
import { WriteSlots } from "./write-slots.ts";

const OLDEST_VERSION = 15;
/** Held for work that is no one user's: migrating, and adding a user. */
const POD_LOCK = 0x64617461;
const BEGIN = [
  "begin isolation level read committed",
  "set local lock_timeout = '10s'",
  // A server that freezes in mid-write must not keep its user's lock for ever.
  "set local idle_in_transaction_session_timeout = '30s'",
].join("; ");

/** Begins a transaction and takes its lane's lock, in one round trip. */
function beginFor(userId: string): string {
  const lock = userId
    ? `select 1 from users where user_id = ${pg.escapeLiteral(userId)} for no key update`
    : `select pg_advisory_xact_lock(${POD_LOCK})`;
  return `${BEGIN}; ${lock}`;
}

/** Connects to PostgreSQL and migrates it. Any number of servers may do so at once. */
export async function openPostgres(url: string, poolSize: number): Promise<Database> {
  const pool = new WatchedPool({
    connectionString: url,
    max: poolSize,
    connectionTimeoutMillis: 5000,
    keepAlive: true,
    // The system's own default is two hours, for which a query would wait on a database that has vanished.
    keepAliveInitialDelayMillis: 10_000,
    application_name: "datapod",
    types: {
      getTypeParser: (type, format) =>
        type === pg.types.builtins.INT8 ? Number : pg.types.getTypeParser(type, format),
    },
  });

  /** After a restart every pooled connection may be dead, and each shows it only when used. */
  async function retrying<T>(work: Work<T>): Promise<T> {
    for (let triesLeft = poolSize + 2, wasSilent = false; ; triesLeft--) {
      try {
        return await withConnection(pool, work);
      } catch (error) {
        if (!(error instanceof TransientError) || triesLeft === 0) throw error;
        // Detecting a silent connection takes seconds, so retry after one only once.
        if (error.cause instanceof SilenceError && wasSilent) throw error;
        wasSilent ||= error.cause instanceof SilenceError;
      }
    }
  }

  try {
    await retrying(prepare);
  } catch (error) {
    await pool.end();
    if (error instanceof StorageSetupError) throw error;
    const cause = ((error as Error).cause ?? error) as NodeJS.ErrnoException;
    const reason = cause.message || cause.code;
    throw new StorageSetupError(`Cannot open the PostgreSQL database in DATAPOD_DATABASE_URL: ${reason}`, { cause });
  }

  const reader: Session = { dialect: postgresDialect, run: (...args) => retrying((session) => session.run(...args)) };
  const statistics = new Statistics(reader, Object.values(postgresDialect.t).map(getTableName));
  // A quarter of the connections are left to reads, however many users write.
  const slots = new WriteSlots(poolSize - Math.floor(poolSize / 4));
  const queue = new WriteQueue(async (userId, work) => {
    await slots.run(() => retrying((session) => transact(session, beginFor(userId), work)));
    statistics.noteCommit();
  });

  return {
    reader,
    write: (userId, work) => queue.run(userId, work),
    snapshot: (work) =>
      withConnection(pool, (session) => transact(session, "begin isolation level repeatable read read only", work)),
    // Autovacuum reclaims dead rows; the database's files and backups are its operator's.
    scrub: async () => true,
    abandonIfSilent: () => pool.abandonIfSilent(),
    async close() {
      await queue.idle();
      await statistics.idle();
      await pool.end();
    },
  };
}

async function prepare(session: Session): Promise<void> {
  const [[version, encoding] = []] = await session.run(
    "select current_setting('server_version_num')::int / 10000, current_setting('server_encoding')",
  );
  if (Number(version) < OLDEST_VERSION || encoding !== "UTF8") {
    throw new StorageSetupError(
      `Datapod needs PostgreSQL ${OLDEST_VERSION} or later and a UTF8 database; this is version ${version} with ${encoding}.`,
    );
  }
  await transact(session, "begin isolation level read committed", async () => {
    await session.run(`select pg_advisory_xact_lock(${POD_LOCK})`);
    await migrate(session);
  });
}

async function transact<T>(session: Session, begin: string, work: Work<T>): Promise<T> {
  let result: T;
  try {
    await session.run(begin);
    result = await work(session);
  } catch (error) {
    await session.run("rollback").catch(() => {});
    throw error;
  }
  await session.run("commit").catch((cause: unknown) => {
    // It may have committed before the connection broke, so it is never run again.
    const message =
      "The database went away while saving, so the change may or may not be there. Check before repeating it.";
    throw cause instanceof StorageUnavailableError ? new StorageUnavailableError(message, { cause }) : cause;
  });
  return result;
}
