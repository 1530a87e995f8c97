import { and, asc, desc, eq, getTableColumns, getTableName, gt, isNull, lt, type SQL, sql } from "drizzle-orm";
import { getTableConfig, type SQLiteColumn, type SQLiteTable } from "drizzle-orm/sqlite-core";
import { ByteBudget, readWithin } from "./budget.ts";
import { isChunked, storeTexts } from "./chunks/columns.ts";
import type { Dialect, UserDb } from "./database.ts";
import { type Buildable, type Compiled, compile, execute, givenNames, isOneOf } from "./query.ts";
import { sqliteKit } from "./schema/kit.ts";
import { allTables, type Row, type TableName } from "./schema/tables.ts";

export type UserTableName = Exclude<TableName, "settings">;
type Values = Record<string, unknown>;
type Columns = Record<string, SQLiteColumn>;
type Match<R> = { [Name in keyof R]?: R[Name] | undefined };

export interface ListOptions<R> {
  /** Columns that must equal these values; an `undefined` one is ignored. */
  where?: Match<R>;
  orderBy: keyof R & string;
  descending?: boolean;
  /** Goes on past this value of `orderBy`. */
  after?: string | number;
  limit?: number;
}

/** Few sizes of multi-row insert, so that few statements stay prepared. */
const INSERT_SIZES = [128, 32, 16, 8, 4, 2, 1];
const definitions = allTables(sqliteKit);

/** One user's rows of a table, for the queries that only match columns by equality. The user is never left out. */
export class Table<Name extends UserTableName, R = Row<Name>> {
  readonly name: Name;
  /** The primary key's columns after `userId`. */
  private readonly key: string[];
  private readonly hasForeignKeys: boolean;
  private readonly statements = new Map<string, Compiled>();
  private readonly inserts = new Map<string, string>();
  private readonly columns: [string, SQLiteColumn][];
  private readonly chunked: [string, SQLiteColumn][];

  constructor(name: Name) {
    this.name = name;
    const definition: SQLiteTable = definitions[name];
    this.columns = Object.entries(getTableColumns(definition));
    this.chunked = this.columns.filter(([, column]) => isChunked(column));
    const { primaryKeys, foreignKeys } = getTableConfig(definition);
    this.hasForeignKeys = foreignKeys.length > 0;
    const keyColumns = primaryKeys[0]?.columns.slice(1) ?? [];
    this.key = keyColumns.flatMap(({ name }) => this.columns.filter(([, c]) => c.name === name).map(([key]) => key));
  }

  async find(userDb: UserDb, where: Match<R>): Promise<R | undefined> {
    const rows = await this.run<R[]>(userDb, `find ${exactNames(where)}`, where, ({ db }, table, c) =>
      db.select().from(table).where(matching(c, where)).limit(1),
    );
    return rows[0];
  }

  /** The rows whose `column` is one of `values`, in no order. */
  async findEach(userDb: UserDb, column: keyof R & string, values: (string | number)[]): Promise<R[]> {
    if (values.length === 0) return [];
    return this.run(userDb, `each ${column}`, { values }, (dialect, table, c) =>
      dialect.db
        .select()
        .from(table)
        .where(among(dialect, c, column)),
    );
  }

  list(userDb: UserDb, { where = {}, orderBy, descending = false, after, limit }: ListOptions<R>): Promise<R[]> {
    const values = { ...where, $after: after, $limit: limit };
    return this.run(userDb, `list ${orderBy} ${descending} ${givenNames(values)}`, values, ({ db }, table, c) => {
      const order = c[orderBy] as SQLiteColumn;
      const past = after === undefined ? undefined : (descending ? lt : gt)(order, sql.placeholder("$after"));
      const rows = db
        .select()
        .from(table)
        .where(and(matching(c, where), past))
        .orderBy((descending ? desc : asc)(order));
      return limit === undefined ? rows : rows.limit(sql.placeholder("$limit"));
    });
  }

  async count(userDb: UserDb, where: Match<R> = {}): Promise<number> {
    const [row] = await this.run<{ count: number }[]>(userDb, `count ${givenNames(where)}`, where, ({ db }, table, c) =>
      db.select({ count: sql`count(*)` }).from(table).where(matching(c, where)),
    );
    return row?.count ?? 0;
  }

  /** Every row, in the order of the primary key, a page at a time. A page of large rows ends early. */
  async *scan(userDb: UserDb, pageSize: number): AsyncGenerator<R[]> {
    let last: Values | undefined;
    do {
      const { rows: page, isCut } = await readWithin<Values>(userDb, new ByteBudget(), (within) =>
        this.run(within, `scan ${pageSize} ${!last}`, last ?? {}, ({ db }, table, c) => {
          const key = this.key.map((name) => c[name] as SQLiteColumn);
          const past = last && sql`${key} > ${this.key.map((name) => sql.placeholder(name))}`;
          return db
            .select()
            .from(table)
            .where(and(matching(c, {}), past))
            .orderBy(c.userId as SQLiteColumn, ...key)
            .limit(pageSize);
        }),
      );
      if (page.length > 0) yield page as R[];
      last = (isCut || page.length === pageSize) && this.key.length > 0 ? page.at(-1) : undefined;
    } while (last);
  }

  async insert(userDb: UserDb, given: readonly Omit<R, "userId">[]): Promise<void> {
    const { session, userId } = userDb;
    const rows = this.chunked.length > 0 ? await storeTexts(userDb, this.chunked, given) : given;
    let done = 0;
    // SQLite copies every page that an insert of several rows changes if a foreign key could fail it, which outweighs
    // the calls saved. Other tables take many rows at once.
    const isRowByRow = session.dialect.name === "sqlite" && this.hasForeignKeys;
    for (const size of isRowByRow ? [1] : INSERT_SIZES) {
      for (; rows.length - done >= size; done += size) {
        const params: unknown[] = [];
        for (let at = done; at < done + size; at++) {
          for (const [name, column] of this.columns) {
            const value = name === "userId" ? userId : ((rows[at] as Values)[name] ?? null);
            params.push(value === null ? null : column.mapToDriverValue(value));
          }
        }
        await session.run(this.insertSql(session.dialect, size), params);
      }
    }
  }

  async update(userDb: UserDb, where: Match<R>, changes: Match<R>): Promise<void> {
    // Never set `userId`: an event from an archive may name any column, and must not move a row to another user.
    const [stored = {}] = this.chunked.length > 0 ? await storeTexts(userDb, this.chunked, [changes]) : [changes];
    const given = Object.entries(stored).filter(([name, value]) => value !== undefined && name !== "userId");
    const values: Values = { ...where };
    for (const [name, value] of given) values[`$${name}`] = value;
    await this.run(userDb, `update ${exactNames(where)} ${givenNames(changes)}`, values, ({ db }, table, c) =>
      db
        .update(table)
        .set(Object.fromEntries(given.map(([name]) => [name, sql.placeholder(`$${name}`)])))
        .where(matching(c, where)),
    );
  }

  async remove(userDb: UserDb, where: Match<R>): Promise<void> {
    await this.run(userDb, `remove ${exactNames(where)}`, where, ({ db }, table, c) =>
      db.delete(table).where(matching(c, where)),
    );
  }

  async removeEach(userDb: UserDb, column: keyof R & string, values: string[]): Promise<void> {
    if (values.length === 0) return;
    await this.run(userDb, `remove each ${column}`, { values }, (dialect, table, c) =>
      dialect.db.delete(table).where(among(dialect, c, column)),
    );
  }

  private run<Result>(
    userDb: UserDb,
    form: string,
    values: Values,
    build: (dialect: Dialect, table: SQLiteTable, columns: Columns) => Buildable<unknown>,
  ): Promise<Result> {
    const { dialect } = userDb.session;
    const key = dialect.name + form;
    let compiled = this.statements.get(key);
    if (!compiled) {
      const table: SQLiteTable = dialect.t[this.name];
      compiled = compile(build(dialect, table, getTableColumns(table)));
      this.statements.set(key, compiled);
    }
    return execute(userDb, compiled, values);
  }

  private insertSql(dialect: Dialect, size: number): string {
    let text = this.inserts.get(dialect.name + size);
    if (!text) {
      let position = 0;
      const names = this.columns.map(([, column]) => `"${column.name}"`);
      const tuples = Array.from({ length: size }, () => `(${names.map(() => dialect.marker(++position))})`);
      // With "or fail", SQLite does not prepare to undo the statement. The write that it belongs to is undone whole.
      const insert = dialect.name === "sqlite" ? "insert or fail" : "insert";
      text = `${insert} into "${getTableName(definitions[this.name])}" (${names}) values ${tuples}`;
      this.inserts.set(dialect.name + size, text);
    }
    return text;
  }
}

function matching(columns: Columns, where: Values): SQL | undefined {
  const conditions = Object.entries({ userId: true, ...where }).map(([name, value]: [string, unknown]) => {
    const column = columns[name] as SQLiteColumn;
    if (value === undefined) return undefined;
    return value === null ? isNull(column) : eq(column, sql.placeholder(name));
  });
  return and(...conditions);
}

function among(dialect: Dialect, columns: Columns, name: string): SQL | undefined {
  return and(matching(columns, {}), isOneOf(dialect, columns[name] as SQLiteColumn, sql.placeholder("values")));
}

/** Like `givenNames`, but throws on `undefined`, which would drop a condition and match more rows than were meant. */
function exactNames(where: Values): string {
  for (const name in where) if (where[name] === undefined) throw new Error(`No value to match "${name}" with.`);
  return givenNames(where);
}

/** Every table that holds users' rows, each after those it refers to. */
export const tables = Object.fromEntries(
  Object.keys(definitions)
    .filter((name) => name !== "settings")
    .map((name) => [name, new Table(name as UserTableName)]),
) as { [Name in UserTableName]: Table<Name> };
