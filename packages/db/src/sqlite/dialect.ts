import { sql } from "drizzle-orm";
import { drizzle } from "drizzle-orm/better-sqlite3";
import type { Dialect } from "../database.ts";
import { sqliteKit } from "../schema/kit.ts";
import { allTables } from "../schema/tables.ts";

export const sqliteDialect: Dialect = {
  name: "sqlite",
  db: drizzle.mock() as unknown as Dialect["db"],
  t: allTables(sqliteKit),
  elements: (array) => sql`json_each(${array})`,
  allOf: (words) => words.map(({ text, prefix }) => `"${text.replaceAll('"', '""')}"${prefix ? "*" : ""}`).join(" "),
  // The plus keeps the planner from walking all the user's entries instead of the matches.
  matches: (userId, query) => sql`+search_entries.user_id = ${userId}
    and search_entries.id in (select rowid from search_index where search_index match ${query})`,
  marker: () => "?",
};
