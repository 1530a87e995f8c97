import { runSql } from "../support/postgres.ts";
import { migrationsOf } from "./migrations.ts";

/** Each table with the columns that take a value, after the tables that it refers to. */
const TABLES = `
  select relname as name, array_agg(quote_ident(attname) order by attnum) as columns
  from pg_class join pg_attribute on attrelid = pg_class.oid
  where relkind = 'r' and relnamespace = 'public'::regnamespace and attnum > 0 and attgenerated = '' and not attisdropped
  group by pg_class.oid, relname order by relname not in ('users', 'entities'), relname`;

/** The SQL that makes a pod's database again. The PostgreSQL that the tests bring has no pg_dump. */
export async function dumpPostgres(url: string) {
  const statements = [
    "create table migrations (position integer primary key);",
    ...migrationsOf("postgres").map(({ sql }) => `${sql};`),
  ];
  for (const { name, columns } of await runSql(url, TABLES)) {
    const values = columns.map((column) => `quote_nullable(${column}::text)`);
    const rows = await runSql(url, `select concat_ws(', ', ${values}) as text from "${name}"`);
    statements.push(`insert into "${name}" (${columns}) values\n${rows.map(({ text }) => `(${text})`).join(",\n")};`);
  }
  return statements.join("\n");
}
