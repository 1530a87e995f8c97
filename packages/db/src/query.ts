import { Column, is, Param, Placeholder, type Query, type SQL, sql } from "drizzle-orm";
import { type Cell, fillTexts, isChunked } from "./chunks/columns.ts";
import { MissingChunkError } from "./chunks/store.ts";
import { MARKER } from "./chunks/tree.ts";
import type { Dialect, UserDb } from "./database.ts";

/** A query's arguments as placeholders. One that the caller left out is `undefined` here too. */
export type Params<Args> = { [Name in keyof Args]: Placeholder } & { userId: Placeholder; shape?: Args };

export interface Buildable<Result> extends PromiseLike<Result> {
  toSQL(): Query;
}

type Values = Record<string, unknown>;
type Decode = ((value: unknown) => unknown) | null;

export interface Compiled {
  sql: string;
  bind(userId: string, values: Values): unknown[];
  decode(row: unknown[]): Values;
  /** The position and name of each selected column that may refer to chunks. */
  chunked: [number, string][];
}

/**
 * Drizzle builds the SQL. Binding and decoding are worked out here, once for each statement, because Drizzle works
 * them out again for every value of every row.
 */
export function compile(built: Buildable<unknown>): Compiled {
  const { sql: text, params } = built.toSQL();
  const binders = params.map(binderFor);
  const selected = (built as { _?: { selectedFields?: Values } })._?.selectedFields ?? {};
  const names = Object.keys(selected);
  const decoders = Object.values(selected).map(decoderFor);
  // Copying this template is faster than adding the fields to an empty object one by one.
  const blank: Values = Object.fromEntries(names.map((name) => [name, null]));
  return {
    sql: text,
    chunked: [...names.entries()].filter(([, name]) => isChunked(selected[name])),
    bind: (userId, values) => binders.map((bind) => bind(userId, values)),
    decode(row) {
      const record = { ...blank };
      for (let at = 0; at < names.length; at++) {
        const decode = decoders[at];
        record[names[at] as string] = decode && row[at] !== null ? decode(row[at]) : row[at];
      }
      return record;
    },
  };
}

function binderFor(param: unknown): (userId: string, values: Values) => unknown {
  if (is(param, Param) && is(param.value, Placeholder)) {
    const { encoder, value } = param;
    return (_, values) => (values[value.name] === null ? null : encoder.mapToDriverValue(values[value.name]));
  }
  if (!is(param, Placeholder)) return () => param;
  const { name } = param;
  if (name === "userId") return (userId) => userId;
  return (_, values) => (Array.isArray(values[name]) ? JSON.stringify(values[name]) : values[name]);
}

function decoderFor(field: unknown): Decode {
  return is(field, Column) && field.dataType === "custom" ? (value) => field.mapFromDriverValue(value) : null;
}

export async function execute<Result>(
  userDb: UserDb,
  compiled: Compiled,
  values: Values,
  once = false,
): Promise<Result> {
  const admit = userDb.takeAdmit?.();
  for (let isRetry = false; ; isRetry = true) {
    const rows = await userDb.session.run(compiled.sql, compiled.bind(userDb.userId, values), once, admit);
    const records = rows.map(compiled.decode);
    const cells: Cell[] = [];
    for (const [position, name] of compiled.chunked) {
      for (const [at, record] of records.entries()) {
        if ((rows[at]?.[position] as string | null)?.includes(MARKER)) cells.push([record, name]);
      }
    }
    try {
      if (cells.length > 0) await fillTexts(userDb, cells);
      return records as Result;
    } catch (error) {
      // Outside a transaction, an erasure may commit between the read of a row and that of its chunks.
      if (isRetry || !(error instanceof MissingChunkError)) throw error;
    }
  }
}

/** The names of the values that are given, which tell one form of a statement from another. */
export function givenNames(values: Values): string {
  let names = "";
  for (const name in values) if (values[name] !== undefined) names += values[name] === null ? `${name}!,` : `${name},`;
  return names;
}

/**
 * Defines a prepared statement. It is built once for each engine and each set of arguments given, so an optional filter
 * is written `p.type && eq(t.entities.type, p.type)`. Selections are flat. An array argument is for `elements`. Pass
 * `once` for a rare set of arguments, and its statement is not cached.
 */
export function query<Args, Result>(
  build: (dialect: Dialect, p: Params<Args>) => Buildable<Result>,
): (userDb: UserDb, args: Args, once?: boolean) => Promise<Result> {
  const forms = new Map<string, Compiled>();
  return (userDb, args, once = false) => {
    const { dialect } = userDb.session;
    const values = args as Values;
    const key = dialect.name + givenNames(values);
    let compiled = forms.get(key);
    if (!compiled) {
      const given = ["userId", ...Object.keys(values).filter((name) => values[name] !== undefined)];
      const placeholders = Object.fromEntries(given.map((name) => [name, sql.placeholder(name)]));
      compiled = compile(build(dialect, placeholders as Params<Args>));
      if (!once) forms.set(key, compiled);
    }
    return execute(userDb, compiled, values, once);
  };
}

/** Runs a query whose form depends on the caller's input, without keeping it prepared. */
export function queryOnce<Result>(userDb: UserDb, build: (dialect: Dialect) => Buildable<Result>): Promise<Result> {
  return execute(userDb, compile(build(userDb.session.dialect)), {}, true);
}

/**
 * The condition that `column` is one of an array argument's values. Pass an expression instead of the column to keep
 * the planner from choosing that column's index.
 */
export function isOneOf({ name, elements }: Dialect, column: Column | SQL, array: Placeholder): SQL {
  if (name === "sqlite") return sql`${column} in (select value from ${elements(array)})`;
  const type = sql.raw(is(column, Column) && column.dataType === "number" ? "bigint" : "text");
  return sql`${column} = any(array(select (value #>> '{}')::${type} from ${elements(array)}))`;
}

/** The current text of an array argument, in a query whose rows come from `elements(array) as element`. */
export function textOfElement({ name }: Dialect): SQL<string> {
  return name === "sqlite" ? sql`element.value` : sql`(element.value #>> '{}')`;
}

/** An aggregate: the text of a JSON object with a field for each row. */
export function objectOf({ name }: Dialect, key: Column, value: Column): SQL<string> {
  if (name === "sqlite") return sql`json_group_object(${key}, ${value})`;
  return sql`coalesce(json_object_agg(${key}, ${value})::text, '{}')`;
}
