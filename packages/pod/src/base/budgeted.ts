import { ByteBudget, PAGE_BYTES, readWithin, type UserDb } from "@datapod/db";
import { pacer } from "./pace.ts";
import type { Context } from "./pod.ts";

/** Reads that are bounded by bytes as well as by count, and that keep little more in memory than they return. */

/** PostgreSQL sends every row of a query, wanted or not, so no query asks for many more than a page may hold. */
const STEP_ROWS = 100;

const BATCH_BYTES = 4 * PAGE_BYTES;

/** The pages of one batch of calls also share a budget. */
export type PageScope = UserDb & Pick<Context, "batchBudget">;

/** The first rows of a list. It has at least one row unless the list is empty. */
export interface Prefix<R> {
  rows: R[];
  hasMore: boolean;
}

export function pageBudget(userDb: PageScope): ByteBudget {
  return new ByteBudget(PAGE_BYTES, userDb.batchBudget);
}

export function batchBudget(): ByteBudget {
  return new ByteBudget(BATCH_BYTES);
}

export function jsonBytes(value: unknown): number {
  return Buffer.byteLength(JSON.stringify(value));
}

/** Reads up to `limit` rows in steps. `read` is one query for the next `count` rows after those in `before`. */
export async function readOrdered<R>(
  userDb: PageScope,
  { limit, budget = pageBudget(userDb) }: { limit: number; budget?: ByteBudget },
  read: (userDb: UserDb, count: number, before: readonly R[]) => Promise<R[]>,
): Promise<Prefix<R>> {
  const rows: R[] = [];
  for (const pace = pacer(); ; await pace()) {
    const wanted = Math.min(STEP_ROWS, limit - rows.length);
    const step = await readWithin(userDb, budget, (within) => read(within, wanted + 1, rows));
    const hasMore = step.isCut || step.rows.length > wanted;
    rows.push(...step.rows.slice(0, wanted));
    if (!hasMore || step.isCut || rows.length === limit || budget.isSpent) return { rows, hasMore };
  }
}

/** The rows of as many of the first keys as fit, and how many keys that is. `read` is one query for some of them. */
export async function readKeyed<Key, R>(
  userDb: PageScope,
  keys: readonly Key[],
  read: (userDb: UserDb, keys: Key[]) => Promise<R[]>,
  budget = pageBudget(userDb),
): Promise<{ rows: R[]; taken: number }> {
  const rows: R[] = [];
  const pace = pacer();
  let [taken, size] = [0, STEP_ROWS];
  while (taken < keys.length && (taken === 0 || !budget.isSpent)) {
    if (taken > 0) await pace();
    const [some, spent] = [keys.slice(taken, taken + size), budget.spent];
    const step = await readWithin(userDb, budget, (within) => read(within, some));
    if (!step.isCut || some.length === 1) {
      rows.push(...step.rows);
      taken += some.length;
      continue;
    }
    // The rows come in any order, so a step that the budget cut short is no prefix of the keys. Discard it and refund
    // it.
    budget.spend(spent - budget.spent);
    if (taken > 0) break;
    size = Math.max(1, Math.floor(Math.min(step.rows.length, some.length) / 2));
  }
  return { rows, taken };
}

/** The rows of all the keys, read as they are needed. */
export async function* scanKeyed<Key, R>(
  userDb: UserDb,
  keys: readonly Key[],
  read: (userDb: UserDb, keys: Key[]) => Promise<R[]>,
): AsyncGenerator<R> {
  for (let at = 0, pace = pacer(); at < keys.length; await pace()) {
    const { rows, taken } = await readKeyed(userDb, keys.slice(at, at + STEP_ROWS), read, new ByteBudget());
    yield* rows;
    at += taken;
  }
}

/** The first records that fit, for records that are computed rather than read. Each costs the size of its JSON. */
export async function takeFitting<R>(
  records: Iterable<R> | AsyncIterable<R>,
  { limit, budget }: { limit: number; budget: ByteBudget },
): Promise<Prefix<R>> {
  const rows: R[] = [];
  for await (const record of records) {
    if (rows.length === limit || (rows.length > 0 && budget.isSpent)) return { rows, hasMore: true };
    budget.spend(jsonBytes(record));
    rows.push(record);
  }
  return { rows, hasMore: false };
}
