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
  // A skip scan over the types in the index. Each type's relations are in `seq` order, so SQLite stops reading a type
  // at its first match that is too late for the page. Only index entries are read until the page is known.
  firstOfAnyType: (atEnd, condition, limit) => sql`relations.rowid in (
    select rowid from relations where ${condition} and type in (
      with recursive types(name) as (
        select min(type) from relations where ${atEnd}
        union all
        select (select min(type) from relations where ${atEnd} and type > name) from types where name is not null
      ) select name from types
    ) order by seq limit ${limit})`,
  marker: () => "?",
};
