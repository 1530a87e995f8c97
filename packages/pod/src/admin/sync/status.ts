import { type Row, tables, type UserDb } from "@datapod/db";
import { filledText, text } from "@datapod/hub-protocol/internal";
import { z } from "zod";
import { type Context, timeNow } from "../../base/pod.ts";
import { write } from "../../log/transaction.ts";
import { SYNC_LIMITS } from "./limits.ts";
import { hash } from "./shapes.ts";

const count = z.number().int().min(0).max(1_000_000_000);

/** How a program that syncs names its source. */
export const sourceFields = {
  kind: z.enum(["folder", "file", "url"]),
  key: hash.describe("A digest of its path or address"),
  name: filledText(1024),
};

export const reportSyncInput = z.strictObject({
  ...sourceFields,
  aliveSeconds: count.describe("It will report again within this time. 0 says that it has stopped."),
  hasPassed: z.boolean().default(false).describe("A pass has just gone through whole"),
  progress: z.strictObject({ done: count, total: count }).nullable().default(null),
  problem: text(2000).nullable().default(null).describe("Why the last pass failed"),
  warnings: z.array(text(2000)).max(SYNC_LIMITS.warnings).default([]).describe("What is left out, and why"),
});

/** Stores a syncing program's status report, replacing its last. */
export function reportSync(ctx: Context, input: z.infer<typeof reportSyncInput>): Promise<{ recorded: boolean }> {
  const { kind, key, name, aliveSeconds, hasPassed, ...said } = input;
  return write(ctx, async (tx) => {
    const aliveUntil = aliveSeconds === 0 ? tx.now : timeNow(tx.pod, aliveSeconds * 1000);
    const status = { ...said, reportedAt: tx.now, aliveUntil };
    const known = await tables.syncSources.find(tx, { kind, key });
    if (known) {
      await tables.syncSources.update(tx, { id: known.id }, { status, syncedAt: hasPassed ? tx.now : known.syncedAt });
      return { recorded: true };
    }
    // List a calendar even if its first fetch failed. A folder is created only by `sync.open`, which recognises one
    // that has moved.
    const isNew = kind !== "folder" && said.problem !== null && aliveSeconds > 0;
    if (isNew) await tables.syncSources.insert(tx, [{ id: tx.pod.newId(), kind, key, name, syncedAt: null, status }]);
    return { recorded: isNew };
  });
}

export interface SourceStatus {
  /** A source whose report is overdue also counts as `stopped`. */
  state: "syncing" | "watching" | "failing" | "stopped";
  progress: { done: number; total: number } | null;
  problem: string | null;
  warnings: string[];
}

export function statusOf({ status }: Pick<Row<"syncSources">, "status">, now: string): SourceStatus {
  const { problem = null, warnings = [] } = status ?? {};
  if (!status || status.aliveUntil <= now) return { state: "stopped", progress: null, problem, warnings };
  const { progress } = status;
  return { state: progress ? "syncing" : problem ? "failing" : "watching", progress, problem, warnings };
}

/** A report may name a file or quote a record, so an erasure clears its problem and warnings. */
export async function forgetReports(userDb: UserDb, sourceId: string): Promise<void> {
  const { status } = (await tables.syncSources.find(userDb, { id: sourceId })) ?? {};
  if (status)
    await tables.syncSources.update(userDb, { id: sourceId }, { status: { ...status, problem: null, warnings: [] } });
}
