import { setImmediate, setTimeout as sleep } from "node:timers/promises";
import { readSetting, settleSetting, tables, type UserDb, writeSetting } from "@datapod/db";
import { listUsers } from "../access/users/users.ts";
import { recount } from "../access/visibility/tallies.ts";
import { WRITE_PAUSE_MS, WRITE_TURN_MS } from "../base/pace.ts";
import { contextFor, type Pod } from "../base/pod.ts";
import type { EntityRow } from "../graph/entities/entity.ts";
import { deriveFields } from "../graph/entities/rows.ts";
import { indexLinks } from "../graph/links/rows.ts";
import { refreshEntries } from "../graph/search/entries.ts";

/** Rows that code derives from each entity, which a migration in SQL cannot make. */
interface Derivation {
  /** What is being made, for the person who waits. */
  name: string;
  /** Raise it when the rows change, and every pod makes them anew when it is next opened. */
  version: number;
  /** Replaces the rows of these entities, if they have any. */
  derive(userDb: UserDb, entities: EntityRow[]): Promise<unknown>;
}

const DERIVATIONS: Derivation[] = [
  { name: "field index", version: 3, derive: deriveFields },
  { name: "search index", version: 1, derive: refreshEntries },
  { name: "link index", version: 1, derive: indexLinks },
  {
    name: "counts of visibility rules",
    version: 1,
    derive: (userDb, all) =>
      recount(
        userDb,
        all.map(({ id }) => id),
      ),
  },
];

/** How far a derivation has come. It is saved with the rows, so that a pod that is killed goes on from there. */
interface Checkpoint {
  /** Users are taken in the order of their ids. `null` once all are done. */
  userId: string | null;
  afterSeq: number;
  done: number;
}

const STEP_ENTITIES = 200;

async function takeTurn(
  userDb: UserDb,
  { derive }: Derivation,
  checkpoint: Checkpoint,
  userIds: string[],
): Promise<Checkpoint> {
  let { afterSeq, done } = checkpoint;
  for (const deadline = performance.now() + WRITE_TURN_MS; performance.now() < deadline; await setImmediate()) {
    const entities = await tables.entities.list(userDb, { orderBy: "seq", after: afterSeq, limit: STEP_ENTITIES });
    const last = entities.at(-1);
    if (!last) return { userId: userIds.find((id) => id > userDb.userId) ?? null, afterSeq: 0, done };
    await derive(userDb, entities);
    [afterSeq, done] = [last.seq, done + entities.length];
  }
  return { userId: userDb.userId, afterSeq, done };
}

async function runDerivation(pod: Pod, derivation: Derivation, onProgress?: (progress: string) => void): Promise<void> {
  const { name, version } = derivation;
  const setting = `derived ${name} ${version}`;
  let saved = await readSetting(pod.db.reader, setting);
  if (saved && (JSON.parse(saved) as Checkpoint).userId === null) return;
  const userIds = (await listUsers(pod)).map(({ userId }) => userId).sort();
  let total = 0;
  for (const userId of userIds) total += await tables.entities.count(contextFor(pod, userId));
  const start: Checkpoint = { userId: userIds[0] ?? null, afterSeq: 0, done: 0 };
  saved ??= await pod.db.write("", (session) => settleSetting(session, setting, JSON.stringify(start)));
  for (let checkpoint = JSON.parse(saved) as Checkpoint; ; await sleep(WRITE_PAUSE_MS)) {
    const { userId, done } = checkpoint;
    if (total > 0)
      onProgress?.(`Upgrading the ${name}: ${done} of ${total} entities (${Math.floor((100 * done) / total)}%)`);
    if (userId === null) return;
    checkpoint = await pod.db.write(userId, async (session) => {
      // Another server may be at the same work, so the checkpoint is read again under the user's lock.
      const current = JSON.parse((await readSetting(session, setting)) as string) as Checkpoint;
      if (current.userId !== userId) return current;
      const next = await takeTurn({ session, userId }, derivation, current, userIds);
      await writeSetting(session, setting, JSON.stringify(next));
      return next;
    });
  }
}

/** Makes the derived rows that a pod from an earlier version lacks. Nothing else uses the pod until this is done. */
export async function upgrade(pod: Pod, onProgress?: (progress: string) => void): Promise<void> {
  for (const derivation of DERIVATIONS) await runDerivation(pod, derivation, onProgress);
}
