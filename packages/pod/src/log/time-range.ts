import { and, eq, isOneOf, type Params, query, tables, type UserDb } from "@datapod/db";
import { EVERY_SEQ, type SeqRange } from "../base/seq-scan.ts";

/** Rows probed in each step. One round trip then narrows the range as much as four steps of a binary search. */
const PROBES = 16;

const LOGS = { events: "lastSeq", audit: "lastAuditSeq" } as const;
type Log = keyof typeof LOGS;

function selectTimesOf(log: Log) {
  return query((dialect, p: Params<{ seqs: number[] }>) => {
    const { userId, seq, createdAt } = dialect.t[log];
    return dialect.db
      .select({ seq, createdAt })
      .from(dialect.t[log])
      .where(and(eq(userId, p.userId), isOneOf(dialect, seq, p.seqs)));
  });
}
const selectTimes = { events: selectTimesOf("events"), audit: selectTimesOf("audit") };

/** A narrow range in which `isEarly` turns false. It is wider where audit entries have been cleared. */
async function findBoundary(
  userDb: UserDb,
  log: Log,
  end: number,
  isEarly: (time: string) => boolean,
): Promise<SeqRange> {
  let [low, high] = [0, end];
  for (let width = Number.POSITIVE_INFINITY; high - low > PROBES && high - low < width; ) {
    width = high - low;
    const seqs = Array.from({ length: PROBES }, (_, at) => low + Math.floor(((at + 1) * width) / (PROBES + 1)));
    for (const { seq, createdAt } of await selectTimes[log](userDb, { seqs })) {
      if (isEarly(createdAt)) low = Math.max(low, seq);
      else high = Math.min(high, seq);
    }
  }
  return { low, high };
}

/**
 * A range that holds all of a log's rows from `start` to `end`, and a few more. Both logs are in the order of time, so
 * no index of times is needed. The range also serves for tables of records, since a record takes its `seq` and time
 * from the event that made it.
 */
export async function seqsBetween(userDb: UserDb, log: Log, start?: string, end?: string): Promise<SeqRange> {
  if (!start && !end) return EVERY_SEQ;
  const beyond = ((await tables.users.find(userDb, {}))?.[LOGS[log]] ?? 0) + 1;
  return {
    low: start ? (await findBoundary(userDb, log, beyond, (time) => time < start)).low : 0,
    high: end ? (await findBoundary(userDb, log, beyond, (time) => time <= end)).high : EVERY_SEQ.high,
  };
}
