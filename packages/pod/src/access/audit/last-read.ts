import { and, eq, isNull, isOneOf, lte, ne, type Params, query, sql, type UserDb } from "@datapod/db";
import { lastSeqOf } from "../../log/list.ts";
import { entriesById } from "./by-id.ts";

/** The audit's name for a read of a text's later page. */
export const CONTINUED_READ = "hub.getDocument.continued";

/** The reads that give more of a record than its summary. */
const READS_GIVING = {
  text: ["hub.getDocument"],
  passages: ["hub.getContext", CONTINUED_READ],
  description: ["hub.getEntity", "hub.getGraph"],
};

/** `hub.getEntity` puts the entity's neighbours on record too, so this many entries are looked through. */
const MAX_ENTRIES = 50;

/** Whose read of what. Without `giving`, any read that shows the record's summary counts. */
export interface ReadOf {
  /** A service's or a key's type and id, with a colon between. */
  proposer: string;
  entityId?: string;
  documentId?: string;
  giving?: keyof typeof READS_GIVING;
  until?: string;
}

interface Filter {
  service?: string;
  key?: string;
  operations?: string[];
  until?: string;
}

const readsOf = entriesById((dialect, p: Params<Filter>) => {
  const { audit } = dialect.t;
  // The expressions keep the planner to the record's own entries.
  return and(
    eq(audit.action, "read"),
    p.service && eq(sql`${audit.serviceId} || ''`, p.service),
    p.key && and(eq(audit.keyId, p.key), isNull(sql`${audit.serviceId} || ''`)),
    // These name an entity without showing its fields.
    p.operations
      ? isOneOf(dialect, audit.operation, p.operations)
      : and(
          ne(audit.operation, "hub.getDocument"),
          ne(audit.operation, CONTINUED_READ),
          ne(audit.operation, "hub.getProposals"),
        ),
    p.until && lte(audit.createdAt, p.until),
  );
});

const selectTime = query(({ db, t: { events } }, p: Params<{ seq: number }>) =>
  db
    .select({ createdAt: events.createdAt })
    .from(events)
    .where(and(eq(events.userId, p.userId), eq(events.seq, p.seq))),
);

/** The last event up to a time, by binary search: the log is in the order of time. */
async function seqAt(userDb: UserDb, time: string): Promise<number> {
  let [low, high] = [0, await lastSeqOf(userDb)];
  while (low < high) {
    const seq = Math.ceil((low + high) / 2);
    if (((await selectTime(userDb, { seq }))[0]?.createdAt ?? "") <= time) low = seq;
    else high = seq - 1;
  }
  return low;
}

/** Where the log stood when a service last read a record, if it ever has. */
export async function lastReadSeq(userDb: UserDb, read: ReadOf): Promise<number | undefined> {
  const { proposer, giving, entityId, documentId, until } = read;
  const id = proposer.slice(proposer.indexOf(":") + 1);
  const entries = readsOf(userDb, {
    ...(entityId ? { entityId } : { recordId: documentId }),
    ...(proposer.startsWith("key:") ? { key: id } : { service: id }),
    operations: giving && READS_GIVING[giving],
    until,
    newest: true,
    limit: 1,
  });
  let looked = 0;
  for await (const { operation, entityIds, logSeq, createdAt } of entries) {
    const isNeighbour = giving === "description" && operation === "hub.getEntity" && entityIds[0] !== entityId;
    // Release 0.1.0 recorded only the time of a read.
    if (!isNeighbour) return logSeq ?? seqAt(userDb, createdAt);
    if (++looked === MAX_ENTRIES) break;
  }
  return undefined;
}
