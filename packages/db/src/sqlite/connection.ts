import Driver from "better-sqlite3";
import { type Admit, type Session, StorageUnavailableError } from "../database.ts";
import { sqliteDialect } from "./dialect.ts";

export const LOCKED = "The database is locked by another process. Nothing was changed; try again.";

/** The error codes of a file that is damaged or is no database, for {@link hasCode}. */
export const DAMAGED = /^SQLITE_(NOTADB|CORRUPT)/;

/** One connection with its prepared statements. */
export class SqliteConnection implements Session {
  readonly dialect = sqliteDialect;
  readonly driver: Driver.Database;
  private readonly statements = new Map<string, Driver.Statement>();

  constructor(path: string, options: Driver.Options) {
    this.driver = new Driver(path, options);
  }

  async run(sql: string, params: unknown[] = [], once = false, admit?: Admit): Promise<unknown[][]> {
    try {
      const statement = this.statements.get(sql) ?? this.prepare(sql, once);
      if (statement.reader) return admit ? admitted(statement, params, admit) : (statement.all(params) as unknown[][]);
      statement.run(params);
      return [];
    } catch (error) {
      throw translate(error);
    }
  }

  private prepare(sql: string, once: boolean): Driver.Statement {
    const statement = this.driver.prepare(forPlanner(sql));
    if (statement.reader) statement.raw();
    if (!once) this.statements.set(sql, statement);
    return statement;
  }
}

const SEQ_BOUND = /"\w+"\."seq" [<>]=? \?/g;

/** The same statement, written so that a planner with no statistics does not go wrong. */
function forPlanner(sql: string): string {
  // SQLite plans a statement anew on every run if a bare parameter is its limit or its offset.
  const planned = sql.replace(/ (limit|offset) \?/g, " $1 cast(? as integer)");
  // SQLite assumes that a range with two bounds holds few rows, and would scan it rather than use an index that covers
  // the other conditions too. A range of `seq` may be the whole table, which `likely` tells it.
  const hasRange = /"seq" >=? \?/.test(sql) && /"seq" <=? \?/.test(sql);
  return hasRange ? planned.replace(SEQ_BOUND, "likely($&)") : planned;
}

function admitted(statement: Driver.Statement, params: unknown[], admit: Admit): unknown[][] {
  const rows: unknown[][] = [];
  for (const row of statement.iterate(params) as Iterable<unknown[]>) {
    if (!admit(row, rows.length)) break;
    rows.push(row);
  }
  return rows;
}

export function hasCode(error: unknown, pattern: RegExp): boolean {
  return error instanceof Error && "code" in error && pattern.test(String(error.code));
}

export function translate(error: unknown): unknown {
  if (hasCode(error, /^SQLITE_(BUSY|LOCKED)/)) return new StorageUnavailableError(LOCKED, { cause: error });
  if (hasCode(error, /^SQLITE_(FULL|IOERR|READONLY|CANTOPEN)/)) {
    const message =
      "The pod cannot write to its disk, which may be full. Nothing was changed; free space and try again.";
    return new StorageUnavailableError(message, { cause: error });
  }
  return error;
}
