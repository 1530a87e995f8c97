import type { UserDb } from "@datapod/db";
import type { Visibility } from "../visibility.ts";
import { lastEventId } from "./last-event.ts";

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

const MOST_CALLERS = 4;
/** The most numbers cached for each caller, which take a few megabytes. */
const MOST_SIZE = 250_000;
/** What an entity's own entry counts for. */
const ENTRY_SIZE = 8;

/** The least recently used first. */
const byCaller = new Map<string, Known>();

/** The links of these entities. `read` is asked for those that are not known, and must give an entry for each. */
export async function knownLinks(
  userDb: UserDb,
  visibility: Visibility,
  seqs: number[],
  read: (seqs: number[]) => Promise<Links>,
): Promise<Links> {
  const [caller, eventId] = [JSON.stringify([userDb.userId, visibility]), await lastEventId(userDb)];
  const kept = byCaller.get(caller);
  const known: Known =
    kept && kept.eventId === eventId && kept.size < MOST_SIZE ? kept : { eventId, links: new Map(), size: 0 };
  byCaller.delete(caller);
  byCaller.set(caller, known);
  for (const oldest of byCaller.keys()) if (byCaller.size > MOST_CALLERS) byCaller.delete(oldest);

  const unknown = seqs.filter((seq) => !known.links.has(seq));
  for (const [seq, others] of unknown.length > 0 ? await read(unknown) : []) {
    known.links.set(seq, others);
    known.size += ENTRY_SIZE + others.length;
  }
  return new Map(seqs.map((seq) => [seq, known.links.get(seq) ?? []]));
}
