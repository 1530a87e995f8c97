import * as postgres from "drizzle-orm/pg-core";
import * as sqlite from "drizzle-orm/sqlite-core";

const jsonCodec = { toDriver: JSON.stringify, fromDriver: (text: string): unknown => JSON.parse(text) };

/** The column and table builders that the tables are written with. SQLite's give the types for both engines. */
export const sqliteKit = {
  engine: "sqlite" as "sqlite" | "postgres",
  table: sqlite.sqliteTable,
  index: sqlite.index,
  uniqueIndex: sqlite.uniqueIndex,
  primaryKey: sqlite.primaryKey,
  foreignKey: sqlite.foreignKey,
  text: (name: string) => sqlite.text(name),
  integer: (name: string) => sqlite.integer(name),
  real: (name: string) => sqlite.real(name),
  bytes: (name: string) => sqlite.blob(name, { mode: "buffer" }),
  json: (name: string) =>
    sqlite.customType<{ data: unknown; driverData: string }>({ dataType: () => "text", ...jsonCodec })(name),
};

export type Kit = typeof sqliteKit;

/**
 * Text is collated "C" so that it compares by code point, as in SQLite, whatever the database's locale. Times are ISO
 * text and JSON is text on both engines: `jsonb` would reorder keys and rewrite numbers.
 */
export const postgresKit = {
  engine: "postgres",
  table: postgres.pgTable,
  index: postgres.index,
  uniqueIndex: postgres.uniqueIndex,
  primaryKey: postgres.primaryKey,
  foreignKey: postgres.foreignKey,
  text: postgres.customType({ dataType: () => 'text COLLATE "C"' }),
  integer: (name: string) => postgres.bigint(name, { mode: "number" }),
  real: postgres.doublePrecision,
  bytes: postgres.customType({ dataType: () => "bytea" }),
  json: postgres.customType<{ data: unknown; driverData: string }>({ dataType: () => "text", ...jsonCodec }),
} as unknown as Kit;
