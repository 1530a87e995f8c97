import { setTimeout as sleep } from "node:timers/promises";
import { tables, type UserDb } from "@datapod/db";
import { DAY } from "@datapod/formats";
import { clearEntries, hasEntryBefore } from "../access/audit/clear.ts";
import { listUsers } from "../access/users/users.ts";
import { pacer, WRITE_PAUSE_MS } from "../base/pace.ts";
import { type Context, contextFor, type Pod, timeNow } from "../base/pod.ts";

const DELIVERED_DAYS = 30;
const STEP_DELIVERIES = 200;
/** The outbox is first cleared after this long, so that starting a pod briefly does not change it. */
const FIRST_WAIT_MS = 60_000;
const WAIT_MS = 3_600_000;

/** Runs one step in a transaction, and then pauses about as long as that took, so that other writers get the lock. */
async function step({ pod, userId }: Context, work: (userDb: UserDb) => Promise<void>): Promise<void> {
  const start = performance.now();
  await pod.db.write(userId, (session) => work({ session, userId }));
  await sleep(Math.min(1000, Math.max(WRITE_PAUSE_MS, performance.now() - start)));
}

/** Removes every user's audit entries that are older than this many days. */
export async function clearAudit(pod: Pod, days: number, signal?: AbortSignal): Promise<void> {
  const before = timeNow(pod, -days * DAY);
  const pace = pacer();
  for (const { userId } of await listUsers(pod)) {
    const ctx = contextFor(pod, userId);
    while (!signal?.aborted && (await hasEntryBefore(ctx, before))) {
      await step(ctx, (userDb) => clearEntries(userDb, before));
    }
    await pace();
  }
}

/**
 * Removes routed calls some time after their delivery. The call for a chat message or an inbox item is part of that
 * record: it shows its status, says who may answer, and goes when the record is erased.
 */
export async function clearOutbox(pod: Pod, signal?: AbortSignal): Promise<void> {
  const before = timeNow(pod, -DELIVERED_DAYS * DAY);
  const pace = pacer();
  for (const { userId } of await listUsers(pod)) {
    const ctx = contextFor(pod, userId);
    for (let after: string | undefined = ""; after !== undefined && !signal?.aborted; await pace()) {
      const page = { where: { status: "delivered" as const }, orderBy: "id" as const, after, limit: STEP_DELIVERIES };
      const calls = await tables.deliveries.list(ctx, page);
      const isOld = ({ kind, status, updatedAt }: (typeof calls)[number]): boolean =>
        kind === "route" && status === "delivered" && updatedAt < before;
      const ids = calls.filter(isOld).map(({ id }) => id);
      if (ids.length > 0) {
        await step(ctx, async (userDb) => {
          // The owner may have sent one again since it was read.
          const stillOld = (await tables.deliveries.findEach(userDb, "id", ids)).filter(isOld).map(({ id }) => id);
          await tables.deliveries.removeEach(userDb, "id", stillOld);
        });
      }
      // Ids are in the order of time.
      const last = calls[STEP_DELIVERIES - 1];
      after = last && last.createdAt < before ? last.id : undefined;
    }
  }
}

/**
 * Clears expired audit entries and deliveries, now and every hour, until `signal` aborts. Any number of servers may run
 * it.
 */
export async function keepClearing(
  pod: Pod,
  { auditDays, signal, onFault }: { auditDays?: number; signal: AbortSignal; onFault(error: unknown): void },
): Promise<void> {
  for (let isFirst = true; !signal.aborted; isFirst = false) {
    if (auditDays) await clearAudit(pod, auditDays, signal).catch(onFault);
    if (!isFirst) await clearOutbox(pod, signal).catch(onFault);
    await sleep(isFirst ? FIRST_WAIT_MS : WAIT_MS, undefined, { signal }).catch(() => {});
  }
}
