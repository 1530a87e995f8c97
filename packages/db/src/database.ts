import type { Placeholder, SQL } from "drizzle-orm";
import type { BaseSQLiteDatabase } from "drizzle-orm/sqlite-core";
import type { Tables } from "./schema/tables.ts";

/** What a query is written with: Drizzle's builder, the tables, and the few pieces of SQL that differ by engine. */
export interface Dialect {
  name: "sqlite" | "postgres";
  db: Pick<BaseSQLiteDatabase<"async", void>, "select" | "update" | "delete">;
  t: Tables;
  /** A table with a column `value` for each element of an array parameter. */
  elements(array: Placeholder): SQL;
  /**
   * A condition that keeps the first relations, of any type, that meet `condition`, which includes `atEnd`: the
   * user and one end. An engine that has indexes without the type needs none.
   */
  firstOfAnyType?(atEnd: SQL, condition: SQL, limit: Placeholder): SQL;
  /** The marker of a statement's parameter, counted from 1. */
  marker(position: number): string;
}

/** Called for each row. Once it returns false, that row and all later ones are dropped. */
export type Admit = (row: unknown[], index: number) => boolean;

/** Somewhere to run SQL: the readers, a snapshot or a transaction. */
export interface Session {
  dialect: Dialect;
  /** Gives rows as arrays. A statement is kept prepared unless `once` is set. */
  run(sql: string, params?: unknown[], once?: boolean, admit?: Admit): Promise<unknown[][]>;
}

/** A session narrowed to one user. Every query takes one. */
export interface UserDb {
  session: Session;
  userId: string;
  /** Set by `readWithin`, for one query to call. */
  takeAdmit?(): Admit;
}

export type Work<T> = (session: Session) => Promise<T>;

export interface Database {
  /** Sees committed rows only. */
  reader: Session;
  /**
   * Runs `work` in a transaction, after the user's earlier writes, and settles once it is on disk. It may run twice
   * if the first try was rolled back, so it must have no effect outside the database. Work that is no one user's
   * passes an empty `userId`.
   */
  write<T>(userId: string, work: Work<T>): Promise<T>;
  /** Runs `work` on a view of the database that does not change meanwhile. */
  snapshot<T>(work: Work<T>): Promise<T>;
  /**
   * Rewrites storage so that deleted text is gone from its files, as far as the engine allows. It gives false if a
   * reader holds that up for longer than `patienceMs`, and then finishes once the reader ends.
   */
  scrub(patienceMs?: number): Promise<boolean>;
  /** For a pod that is stopping: if a remote database does not answer now, all waiting and later work fails at once. */
  abandonIfSilent?(): Promise<void>;
  close(): Promise<void>;
}

/** The database cannot do the work now. The message is fit for a caller: no SQL, no path. */
export class StorageUnavailableError extends Error {
  override name = "StorageUnavailableError";
}

/** The database cannot be opened as it is set up. The message is for whoever runs the pod. */
export class StorageSetupError extends Error {
  override name = "StorageSetupError";
}
