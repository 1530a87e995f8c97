import { fileURLToPath } from "node:url";
import { readMigrationFiles } from "drizzle-orm/migrator";
import { type Session, StorageSetupError } from "./database.ts";

/** This file and the bundle that holds it both stand three folders below the root. */
const MIGRATIONS = new URL("../../../drizzle/", import.meta.url);

/**
 * Applies the migrations that the database lacks. The caller holds a transaction and a lock; Drizzle's own migrator
 * takes neither before it looks, and does not notice a newer database.
 */
export async function migrate(session: Session): Promise<void> {
  await session.run("create table if not exists migrations (position integer primary key)", [], true);
  const known = migrationsFor(session);
  for (let position = await countApplied(session, known.length); position < known.length; position++) {
    for (const statement of known[position] ?? []) if (statement.trim()) await session.run(statement, [], true);
    await session.run(`insert into migrations values (${position})`, [], true);
  }
}

/** Whether a database that has the `migrations` table needs none. */
export async function isMigrated(session: Session): Promise<boolean> {
  const known = migrationsFor(session).length;
  return (await countApplied(session, known)) === known;
}

function migrationsFor({ dialect }: Session): string[][] {
  const migrationsFolder = fileURLToPath(new URL(dialect.name, MIGRATIONS));
  return readMigrationFiles({ migrationsFolder }).map((migration) => migration.sql);
}

async function countApplied(session: Session, known: number): Promise<number> {
  const applied = (await session.run("select position from migrations", [], true)).length;
  if (applied > known) {
    throw new StorageSetupError(
      `The database was written by a newer version of Datapod (it has ${applied} migrations, and this version knows ${known}). Upgrade Datapod to open it.`,
    );
  }
  return applied;
}
