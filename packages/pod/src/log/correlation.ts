import { and, type Dialect, desc, eq, gt, lte, type Params, query, type SQL, sql, type UserDb } from "@datapod/db";
import { pacer } from "../base/pace.ts";
import type { PodEvent } from "./event.ts";
import { lastSeqOf } from "./list.ts";

/**
 * Finds the events of one write. An index on `correlationId` would cost every write a page on disk for the sake of a
 * rare call. Undo is usually of a recent write, so this scans the log backwards.
 */

/** The events after `after`, up to `until`, that have the `correlationId`. */
export interface Span {
  correlationId: string;
  after: number;
  until: number;
}

const SEARCHED_AT_ONCE = 20_000;
const READ_AT_ONCE = 250;

function isInSpan({ userId, seq, correlationId }: Dialect["t"]["events"], p: Params<Span>): SQL | undefined {
  return and(eq(userId, p.userId), gt(seq, p.after), lte(seq, p.until), eq(correlationId, p.correlationId));
}

const selectBounds = query(({ db, t: { events } }, p: Params<Span>) =>
  db
    .select({ first: sql<number | null>`min(${events.seq})`, last: sql<number | null>`max(${events.seq})` })
    .from(events)
    .where(isInSpan(events, p)),
);

const selectEvents = query(({ db, t: { events } }, p: Params<Span>) =>
  db.select().from(events).where(isInSpan(events, p)).orderBy(desc(events.seq)),
);

/**
 * The range of the log that holds a write's events. They are assumed to be close together, unless `firstSeq` gives
 * their start.
 */
export async function findSpan(userDb: UserDb, correlationId: string, firstSeq?: number): Promise<Span | undefined> {
  let span: Span | undefined;
  const pace = pacer();
  for (let until = await lastSeqOf(userDb); until > 0; until -= SEARCHED_AT_ONCE) {
    await pace();
    const [{ first, last } = {}] = await selectBounds(userDb, {
      correlationId,
      after: until - SEARCHED_AT_ONCE,
      until,
    });
    if (first && last) span = { correlationId, after: (firstSeq ?? first) - 1, until: span?.until ?? last };
    if (span && (firstSeq || !first)) break;
  }
  return span;
}

/** The last page of a span's events, the latest first, and the span of the rest. */
export async function lastPageOf(userDb: UserDb, span: Span): Promise<{ events: PodEvent[]; rest?: Span }> {
  const after = Math.max(span.after, span.until - READ_AT_ONCE);
  const events = await selectEvents(userDb, { ...span, after });
  return { events, rest: after > span.after ? { ...span, until: after } : undefined };
}
