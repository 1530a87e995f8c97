import { join } from "node:path";
import { openPostgres, openSqlite, type Session } from "@datapod/db";
import { expect, onTestFinished, test } from "vitest";
import { newStorage } from "../support/storage.ts";

/** For each engine, queries that describe its schema in the same words. */
const DESCRIPTIONS = {
  sqlite: [
    `select 'column', t.name, c.name, lower(c.type), iif(c."notnull", 'not null', 'null'), c.dflt_value
     from pragma_table_list t, pragma_table_xinfo(t.name) c where t.type = 'table' and t.name not like 'sqlite%'`,
    `select 'index', t.name, iif(i.origin = 'c', i.name, 'key'), iif(i."unique", 'unique', 'plain'), i.partial,
       (select group_concat(name || iif("desc", ' desc', '')) from pragma_index_xinfo(i.name) where key)
     from pragma_table_list t, pragma_index_list(t.name) i where t.type = 'table'`,
    `select 'reference', t.name, f."from", f."table", f."to"
     from pragma_table_list t, pragma_foreign_key_list(t.name) f where t.type = 'table'`,
  ],
  postgres: [
    `select 'column', table_name, column_name,
       replace(replace(replace(data_type, 'bigint', 'integer'), 'double precision', 'real'), 'bytea', 'blob'),
       case is_nullable when 'NO' then 'not null' else 'null' end, replace(column_default, '::text', '')
     from information_schema.columns where table_schema = 'public'`,
    `select 'index', t.relname, case when i.indisprimary then 'key' else n.relname end,
       case when i.indisunique then 'unique' else 'plain' end, (i.indpred is not null)::int,
       lower(replace(replace(substring(pg_get_indexdef(i.indexrelid) from '\\((.*?)\\)'), ', ', ','), '"', ''))
     from pg_index i join pg_class t on t.oid = i.indrelid join pg_class n on n.oid = i.indexrelid
     where t.relnamespace = 'public'::regnamespace`,
    `select 'reference', conrelid::regclass::text, own.attname, confrelid::regclass::text, other.attname
     from pg_constraint cross join unnest(conkey, confkey) k(own, other)
       join pg_attribute own on (own.attrelid, own.attnum) = (conrelid, k.own)
       join pg_attribute other on (other.attrelid, other.attnum) = (confrelid, k.other)
     where contype = 'f'`,
  ],
};

async function describeSchema(session: Session) {
  const rows = await Promise.all(DESCRIPTIONS[session.dialect.name].map((sql) => session.run(sql)));
  return rows.flat().map((row) => row.join(" ").trim());
}

test("the two migrated schemas differ only in the relations' indexes and the migrator's table", async () => {
  const { dataDir, databaseUrl } = await newStorage();
  const databases = [await openSqlite(join(dataDir, "pod.db")), await openPostgres(databaseUrl, 2)];
  for (const database of databases) onTestFinished(database.close);
  const [sqlite, postgres] = await Promise.all(databases.map(({ reader }) => describeSchema(reader)));
  const only = (lines: string[], other: string[]) => lines.filter((line) => !other.includes(line)).sort();

  expect(sqlite).toEqual(
    expect.arrayContaining([
      "column events seq integer not null",
      "index deliveries deliveries_by_status plain 0 user_id,status,id",
      "reference api_keys user_id users user_id",
    ]),
  );
  expect(only(sqlite, postgres)).toEqual([
    "column migrations position integer null",
    "index relations relations_unique unique 0 user_id,source_id,target_id,type",
  ]);
  expect(only(postgres, sqlite)).toEqual([
    "column migrations position integer not null",
    "index migrations key unique 0 position",
    "index relations relations_between plain 0 user_id,source_id,target_id,seq",
    "index relations relations_by_source plain 0 user_id,source_id,seq",
    "index relations relations_by_target plain 0 user_id,target_id,seq",
    "index relations relations_unique unique 0 user_id,source_id,type,target_id",
  ]);

  const localeBound = `select table_name, column_name from information_schema.columns
    where table_schema = 'public' and data_type = 'text' and collation_name is distinct from 'C'
      and (table_name::text, column_name::text) in
        (select indrelid::regclass::text, attname::text from pg_index join pg_attribute on attrelid = indexrelid)`;
  expect(await databases[1].reader.run(localeBound)).toEqual([]);
});
