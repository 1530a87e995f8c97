import { setImmediate, setTimeout as sleep } from "node:timers/promises";
import { tables, type UserDb } from "@datapod/db";
import { WRITE_PAUSE_MS, WRITE_TURN_MS } from "../../base/pace.ts";
import type { Context } from "../../base/pod.ts";
import { write } from "../../log/transaction.ts";
import { type Cause, relateLinks, SOURCES_AT_ONCE } from "./relate.ts";
import type { VisibilityOf } from "./writers.ts";

/**
 * An import resolves links last, once for each note, when every target is there. The queue is a table, so that the next
 * import finishes the work of an interrupted one.
 */

export async function enqueueLinks(userDb: UserDb, ids: string[]): Promise<void> {
  await tables.linkQueue.removeEach(userDb, "entityId", ids);
  await tables.linkQueue.insert(
    userDb,
    ids.map((entityId) => ({ entityId })),
  );
}

/** Resolves the links that wait, in turns with other writes, and gives the number of relations that it made. */
export async function drainLinks(ctx: Context, cause: Cause, visibilityOf: VisibilityOf): Promise<number> {
  let total = 0;
  while (await tables.linkQueue.find(ctx, {})) {
    total += await write(ctx, async (tx) => {
      let made = 0;
      for (const deadline = performance.now() + WRITE_TURN_MS; performance.now() < deadline; await setImmediate()) {
        const rows = await tables.linkQueue.list(tx, { orderBy: "entityId", limit: SOURCES_AT_ONCE });
        const ids = rows.map(({ entityId }) => entityId);
        if (ids.length === 0) break;
        await tables.linkQueue.removeEach(tx, "entityId", ids);
        made += await relateLinks(tx, ids, cause, visibilityOf);
      }
      return made;
    });
    await sleep(WRITE_PAUSE_MS);
  }
  return total;
}
