import pg from "pg";
import { type Admit, type Session, StorageUnavailableError } from "../database.ts";
import { postgresDialect } from "./dialect.ts";
import { SilenceError, type WatchedPool } from "./watchdog.ts";

/** The work was rolled back through no fault of its own, and may be run again. */
export class TransientError extends StorageUnavailableError {}

const UNREACHABLE = "The pod cannot reach its database. Nothing was changed; try again shortly.";
const statementNames = new Map<string, string>();

export function isUnreachable(error: unknown): boolean {
  return error instanceof StorageUnavailableError && error.message === UNREACHABLE;
}

/** Lends a connection of the pool to `work`. One that failed is closed rather than returned. */
export async function withConnection<T>(watched: WatchedPool, work: (session: Session) => Promise<T>): Promise<T> {
  const client = await watched.pool.connect().catch((cause: unknown) => {
    throw new StorageUnavailableError(UNREACHABLE, { cause });
  });
  let broken = false;
  const markBroken = (): void => {
    broken = true;
  };
  client.on("error", markBroken);
  try {
    return await work({
      dialect: postgresDialect,
      async run(text, values = [], once = false, admit) {
        const name = once || values.length === 0 ? undefined : nameOf(text);
        try {
          const config = { name, text, values, rowMode: "array" as const };
          if (admit) return await watched.watch(client, admitted(client, config, admit));
          return (await watched.watch(client, client.query(config))).rows;
        } catch (error) {
          const translated = translate(error);
          if (translated instanceof StorageUnavailableError) markBroken();
          throw translated;
        }
      },
    });
  } finally {
    if (!broken) client.off("error", markBroken);
    client.release(broken);
  }
}

/** Rows that are not admitted are dropped as they arrive. */
function admitted(client: pg.ClientBase, config: pg.QueryArrayConfig, admit: Admit): Promise<unknown[][]> {
  return new Promise((resolve, reject) => {
    const rows: unknown[][] = [];
    let isOpen = true;
    client
      .query(new pg.Query<unknown[]>(config))
      .on("row", (row) => {
        isOpen &&= admit(row, rows.length);
        if (isOpen) rows.push(row);
      })
      .on("error", reject)
      .on("end", () => resolve(rows));
  });
}

function nameOf(text: string): string {
  const name = statementNames.get(text) ?? `s${statementNames.size}`;
  statementNames.set(text, name);
  return name;
}

/** Sorts errors by SQLSTATE. One without a state comes from the socket. */
function translate(cause: unknown): unknown {
  if (cause instanceof SilenceError && !cause.isReachable) return new StorageUnavailableError(UNREACHABLE, { cause });
  const state = cause instanceof pg.DatabaseError ? (cause.code ?? "") : "08000";
  if (/^(08|57P|25P03|25006)/.test(state)) return new TransientError(UNREACHABLE, { cause });
  if (/^(40001|40P01)/.test(state)) return new TransientError("The write met another one. Try again.", { cause });
  if (/^(55P03|57014)/.test(state)) {
    return new StorageUnavailableError("The database is busy with other work. Nothing was changed; try again.", {
      cause,
    });
  }
  if (/^(53|58)/.test(state)) {
    return new StorageUnavailableError("The database is out of disk space or memory. Nothing was changed.", { cause });
  }
  return cause;
}
