import { statSync } from "node:fs";
import { join } from "node:path";
import { openPostgres } from "@datapod/db";
import { startPostgres } from "../test/support/postgres.ts";
import type { Stage, Variables } from "./stage.ts";

/** The settings for a new PostgreSQL with `fsync` on, which ends with the stage. */
export async function postgresOn(stage: Stage): Promise<Variables> {
  const database = await startPostgres({ durable: true });
  stage.atEnd(() => database.remove());
  return { DATAPOD_DATABASE_URL: database.url, DATAPOD_SECRET: "a secret for the benchmark" };
}

/** With the server stopped, so that SQLite's write-ahead log is in the file. Nothing is vacuumed. */
export async function databaseBytes({ DATAPOD_DATA_DIR = "", DATAPOD_DATABASE_URL }: Variables): Promise<number> {
  if (!DATAPOD_DATABASE_URL) return statSync(join(DATAPOD_DATA_DIR, "datapod.db")).size;
  const db = await openPostgres(DATAPOD_DATABASE_URL, 1);
  const [[bytes] = []] = await db.reader.run("select pg_database_size(current_database())");
  await db.close();
  return Number(bytes);
}
