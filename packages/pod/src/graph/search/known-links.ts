import { desc, eq, type Params, query, type UserDb } from "@datapod/db";
import type { Visibility } from "../visibility.ts";

/**
 * Caches each entity's related entities until the user's next event, since one question often leads to several similar
 * searches.
 */

/** Maps an entity's `seq` to the `seq` of each entity that it is related to. */
export type Links = Map<number, number[]>;

interface Known {
  eventId: string | undefined;
  links: Links;
  size: number;
}

const MAX_CALLERS = 4;
/** The most numbers cached for each caller, which take a few megabytes. */
const MAX_SIZE = 250_000;
/** What an entity's own entry counts for. */
const ENTRY_SIZE = 8;

/** The cache's key is the event's id and not its `seq`, because a rolled-back write's `seq` is used again. */
const selectLastEvent = query(({ db, t: { events } }, p: Params<object>) =>
  db.select({ id: events.id }).from(events).where(eq(events.userId, p.userId)).orderBy(desc(events.seq)).limit(1),
);

/** The least recently used first. */
const byCaller = new Map<string, Known>();

/** Drops the entities that were read first. It drops a batch, since a map is slow to give its first entry after each. */
function makeRoom(known: Known): void {
  if (known.size <= MAX_SIZE) return;
  for (const [seq, others] of known.links) {
    if (known.size <= MAX_SIZE * 0.95) return;
    known.links.delete(seq);
    known.size -= ENTRY_SIZE + others.length;
  }
}

/** The links of these entities. `read` is asked for those that are not known, and must give an entry for each. */
export async function knownLinks(
  userDb: UserDb,
  visibility: Visibility,
  seqs: number[],
  read: (seqs: number[]) => Promise<Links>,
): Promise<Links> {
  const caller = JSON.stringify([userDb.userId, visibility]);
  const eventId = (await selectLastEvent(userDb, {}))[0]?.id;
  const kept = byCaller.get(caller);
  const known: Known = kept && kept.eventId === eventId ? kept : { eventId, links: new Map(), size: 0 };
  byCaller.delete(caller);
  byCaller.set(caller, known);
  for (const oldest of byCaller.keys()) if (byCaller.size > MAX_CALLERS) byCaller.delete(oldest);

  const found: Links = new Map();
  const unknown: number[] = [];
  for (const seq of seqs) {
    const others = known.links.get(seq);
    if (others) found.set(seq, others);
    else unknown.push(seq);
  }
  for (const [seq, others] of unknown.length > 0 ? await read(unknown) : []) {
    found.set(seq, others);
    // Another search may have read it meanwhile.
    if (!known.links.has(seq)) known.size += ENTRY_SIZE + others.length;
    known.links.set(seq, others);
  }
  makeRoom(known);
  return found;
}
