import { isDeepStrictEqual } from "node:util";
import {
  findDamagedChunk,
  type Table,
  tables,
  type UserDb,
  type UserTableName,
  withScratchDatabase,
} from "@datapod/db";
import { checkMatches } from "../access/visibility/check.ts";
import { matchAnew } from "../access/visibility/match-index.ts";
import { PodError } from "../base/errors.ts";
import { pacer } from "../base/pace.ts";
import type { Context } from "../base/pod.ts";
import { checkLinkIndex, indexLinksAnew } from "../graph/links/rows.ts";
import { checkIndex } from "../graph/search/index/check.ts";
import { searchNoun } from "../graph/search/noun.ts";
import { type PodEvent, projectAll } from "../log/event.ts";
import { readLog } from "../log/list.ts";
import { SCHEMA_VERSION, write } from "../log/transaction.ts";
import { PERSISTENCE, PROJECTIONS } from "./catalog.ts";

type AnyTable = Table<UserTableName, Record<string, unknown>>;
const PROJECTED = (Object.values(tables) as unknown as AnyTable[]).filter(
  ({ name }) => PERSISTENCE[name] === "replayed",
);

export function checkReplayable(events: Pick<PodEvent, "seq" | "eventType" | "schemaVersion">[]): void {
  for (const { seq, eventType, schemaVersion } of events) {
    if (schemaVersion <= SCHEMA_VERSION && (eventType.endsWith(".requested") || PROJECTIONS.has(eventType))) continue;
    throw new PodError(
      "CONFLICT",
      `Event ${seq} (${eventType}) is from a newer version of Datapod. Upgrade to read it.`,
    );
  }
}

/** Projects events that are already in the log, or that come from an archive. */
export async function replay(userDb: UserDb, events: PodEvent[]): Promise<void> {
  checkReplayable(events);
  await projectAll(userDb, events, (index) => PROJECTIONS.get(events[index]?.eventType ?? ""));
}

/**
 * Describes any damage to the log. A damaged log must not be replayed over the tables, which may hold the only copy of
 * what it lost.
 */
async function lossIn(userDb: UserDb): Promise<string | undefined> {
  const [count, lastSeq] = [await tables.events.count(userDb), (await tables.users.find(userDb, {}))?.lastSeq];
  if (count !== lastSeq) return `events: ${count} are there of ${lastSeq}`;
  const chunkId = await findDamagedChunk(userDb);
  return chunkId && `chunks: the text of "${chunkId}" has changed`;
}

/** Empties a user's projected tables and fills them from the log, in one transaction. */
export function rebuild(ctx: Context): Promise<{ events: number }> {
  return write(ctx, async (tx) => {
    const loss = await lossIn(tx);
    if (loss) throw new PodError("CONFLICT", `The log is damaged (${loss}). Nothing was rebuilt; restore a backup.`);
    for (const table of PROJECTED.toReversed()) await table.remove(tx, {});
    for await (const events of readLog(tx)) await replay(tx, events);
    await matchAnew(tx);
    await indexLinksAnew(tx);
    return { events: tx.lastSeq };
  });
}

export interface Verdict {
  events: number;
  rows: number;
  /** The first difference in the log and in each table, by id and column, never by content. */
  differences: string[];
  /** Set if the log has lost events, which no rebuild can mend. */
  isLogDamaged?: true;
}

/** Replays a user's log into an empty database and compares every row. The pod may be written to meanwhile. */
export function verify({ pod, userId }: Context): Promise<Verdict> {
  return pod.db.snapshot((session) =>
    withScratchDatabase(async (scratch) => {
      const stored = { session, userId };
      const replayed = { session: scratch, userId };
      const verdict: Verdict = { events: 0, rows: 0, differences: [] };
      const loss = await lossIn(stored);
      if (loss) return { ...verdict, differences: [loss], isLogDamaged: true };
      const pace = pacer();
      for await (const events of readLog(stored)) {
        await replay(replayed, events);
        verdict.events += events.length;
        await pace();
      }
      for (const table of PROJECTED)
        if (!(table.name in searchNoun.tables)) await compare(table, stored, replayed, verdict);
      verdict.differences.push(...(await checkIndex(stored, replayed)));
      verdict.differences.push(...(await checkMatches(stored)), ...(await checkLinkIndex(stored)));
      return verdict;
    }),
  );
}

async function* rowsOf(table: AnyTable, userDb: UserDb): AsyncGenerator<Record<string, unknown>, undefined> {
  for await (const page of table.scan(userDb, 500)) yield* page;
}

async function compare(table: AnyTable, stored: UserDb, replayed: UserDb, verdict: Verdict): Promise<void> {
  const [ours, theirs] = [rowsOf(table, stored), rowsOf(table, replayed)];
  for (; ; verdict.rows++) {
    const [found, expected] = [(await ours.next()).value, (await theirs.next()).value];
    if (!found && !expected) return;
    if (isDeepStrictEqual(found, expected)) continue;
    verdict.differences.push(`${table.name}: ${describe(found, expected)}`);
    return;
  }
}

function describe(found?: Record<string, unknown>, expected?: Record<string, unknown>): string {
  const [id, expectedId] = [found, expected].map((row) => row?.id ?? row?.entityId ?? row?.documentId ?? row?.userId);
  if (!found) return `"${expectedId}" is missing`;
  if (!expected) return `"${id}" is not in the log`;
  if (id !== expectedId) return `has "${id}" where the log gives "${expectedId}"`;
  const columns = Object.keys(found).filter((column) => !isDeepStrictEqual(found[column], expected[column]));
  return `"${id}" differs from the log in ${columns.join(", ")}`;
}
