import { type Session, StorageUnavailableError } from "../database.ts";
import type { SqliteConnection } from "./connection.ts";

/**
 * Reads committed rows. SQLite empties a connection's page cache whenever another one commits, and every audited read
 * commits, so between transactions a query runs on the writer, whose cache outlasts its own commits.
 */
export function readerOf(writer: SqliteConnection, readOnly: SqliteConnection): Session {
  return {
    dialect: readOnly.dialect,
    run(sql, params, once, admit) {
      if (writer.driver.inTransaction || !sql.startsWith("select")) return readOnly.run(sql, params, once, admit);
      return writer.run(sql, params, once, admit).catch((error: unknown) => {
        // The writer never waits for a lock, and a query meets one while another process recovers the log.
        if (error instanceof StorageUnavailableError) return readOnly.run(sql, params, once, admit);
        throw error;
      });
    },
  };
}
