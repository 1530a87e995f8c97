import type { ByteBudget, Row, Table, UserTableName } from "@datapod/db";
import { page } from "@datapod/hub-protocol/internal";
import { z } from "zod";
import { type PageScope, type Prefix, readOrdered } from "./budgeted.ts";
import { PodError } from "./errors.ts";

type Order = "oldest" | "newest";

export interface PageInput {
  limit: number;
  cursor?: string | null;
  order?: Order;
  /** Replaces the default byte budget of a page. */
  budget?: ByteBudget;
}

export interface Page<R> {
  rows: R[];
  nextCursor: string | null;
}

/** The fields of a list that can be read from either end. */
export function orderedPage(first: Order): typeof page & { order: z.ZodDefault<z.ZodEnum<{ [Key in Order]: Key }>> } {
  return { ...page, order: z.enum(["oldest", "newest"]).default(first) };
}

export function withCursor<R>({ rows, hasMore }: Prefix<R>, cursorOf: (last: R) => string | number): Page<R> {
  return { rows, nextCursor: hasMore ? String(cursorOf(rows.at(-1) as R)) : null };
}

/** Makes a page from a query for `limit + 1` rows. Rows that can be large need `budgeted.ts`. */
export function toPage<R>(rows: R[], limit: number, cursorOf: (last: R) => string | number): Page<R> {
  return withCursor({ rows: rows.slice(0, limit), hasMore: rows.length > limit }, cursorOf);
}

export function badCursor(): PodError {
  return new PodError("BAD_REQUEST", "cursor: pass the nextCursor of this list's last page, unchanged.");
}

export function numberIn(cursor: PageInput["cursor"]): number | undefined {
  if (!cursor) return undefined;
  if (!/^\d{1,15}$/.test(cursor)) throw badCursor();
  return Number(cursor);
}

type Ordered = { [Name in UserTableName]: Row<Name> extends { seq: number } ? Name : never }[UserTableName];

/**
 * A page in the order of `seq`, which ends early once its byte budget is spent. `read` is one query for the rows past
 * `after`.
 */
export async function pageBySeq<R extends { seq: number }>(
  userDb: PageScope,
  page: PageInput,
  read: (userDb: PageScope, place: { after: number | undefined; limit: number }) => Promise<R[]>,
): Promise<Page<R>> {
  const start = numberIn(page.cursor);
  const found = await readOrdered<R>(userDb, page, (within, limit, before) =>
    read(within, { after: before.at(-1)?.seq ?? start, limit }),
  );
  return withCursor(found, (last) => last.seq);
}

/** A page of a table's rows that match `where`. */
export function listPage<Name extends Ordered, R extends { seq: number }>(
  userDb: PageScope,
  table: Table<Name, R>,
  page: PageInput,
  where: Partial<R> = {},
): Promise<Page<R>> {
  const descending = page.order === "newest";
  return pageBySeq(userDb, page, (within, place) =>
    table.list(within, { where, orderBy: "seq", descending, ...place }),
  );
}

/** A row as the API shows it: `seq` only orders lists. */
export function shown<R extends { seq: number }>({ seq: _, ...rest }: R): Omit<R, "seq"> {
  return rest;
}
