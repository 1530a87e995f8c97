import { type Row, StorageUnavailableError, type Table, tables } from "@datapod/db";
import type { ArchiveRow, ArchiveSource } from "@datapod/formats";
import { insertEntries } from "../../access/audit/record.ts";
import { updateMatches } from "../../access/visibility/match-index.ts";
import { PodError } from "../../base/errors.ts";
import type { Context } from "../../base/pod.ts";
import { updatePassages } from "../../calls/embeddings/follow.ts";
import { indexLinksOf } from "../../graph/links/follow.ts";
import type { Transaction } from "../../log/transaction.ts";
import { replay } from "../replay.ts";
import { type ArchivedRow, archivedRow } from "./archive-rows.ts";
import {
  aboutOf,
  containsArchive,
  LOGS,
  type LogEnds,
  malformed,
  NEW_USER,
  parseArchived,
  type RowOf,
  rowsOf,
  survey,
} from "./check-archive.ts";
import type { ImportOptions, ImportReport } from "./report.ts";
import { writeInTurns } from "./turns.ts";

const NOT_SENT = "It was waiting when the archive was made, and is sent only if it is retried.";

async function insertMissing<Name extends "files" | "deliveries" | "usedRequestIds">(
  tx: Transaction,
  name: Name,
  rows: (Omit<Row<Name>, "userId"> & { id: string })[],
): Promise<void> {
  const table = tables[name] as Table<Name, { id: string }>;
  const ids = rows.map(({ id }) => id);
  const stored = new Set((await table.findEach(tx, "id", ids)).map(({ id }) => id));
  await table.insert(
    tx,
    rows.filter(({ id }) => !stored.has(id)),
  );
}

/**
 * Marks a waiting delivery as failed: the old pod may still send it, and the new one must not start calling out by
 * itself.
 */
function withoutRetry(delivery: RowOf<"deliveries">): RowOf<"deliveries"> {
  const isWaiting = delivery.status === "pending" || delivery.status === "sending";
  return { ...delivery, nextAttemptAt: null, ...(isWaiting && { status: "failed", lastError: NOT_SENT }) };
}

async function append(tx: Transaction, rows: ArchivedRow[]): Promise<void> {
  await insertMissing(tx, "files", rowsOf(rows, "files"));
  await insertMissing(tx, "deliveries", rowsOf(rows, "deliveries").map(withoutRetry));
  await insertMissing(tx, "usedRequestIds", rowsOf(rows, "usedRequestIds"));
  const entries = rowsOf(rows, "audit").filter(({ seq }) => seq > tx.lastAuditSeq);
  await insertEntries(tx, entries);
  const events = rowsOf(rows, "events")
    .filter(({ seq }) => seq > tx.lastSeq)
    .map((event) => ({ ...event, userId: tx.userId }));
  await tables.events.insert(tx, events);
  await replay(tx, events);
  await updatePassages(tx, events, await updateMatches(tx, events));
  await indexLinksOf(tx, events);
  tx.lastAuditSeq += entries.length;
  tx.lastSeq += events.length;
  // The old pod's clock may have been ahead of this one's.
  for (const { createdAt } of [...entries, ...events]) if (createdAt > tx.now) tx.now = createdAt;
}

function sizeOf({ table, row }: ArchiveRow): number {
  return table === "files" ? String(row.bytes).length : JSON.stringify(row.data ?? row).length;
}

/** Appends what the user lacks of an archive, with every id, time, actor and sequence number as it was. */
export async function importArchive(
  ctx: Context,
  source: ArchiveSource,
  { dryRun, onProgress }: ImportOptions,
): Promise<ImportReport> {
  let ends: LogEnds = (await tables.users.find(ctx, {})) ?? { lastSeq: 0, lastAuditSeq: 0 };
  const report = await survey(ctx, source, ends);
  if (dryRun || containsArchive(ends, aboutOf(source))) return report;
  const started = new WeakSet<Transaction>();
  await writeInTurns(ctx, source.batches(), {
    sizeOf,
    onProgress,
    async write(tx, records) {
      if (!started.has(tx) && LOGS.some(({ last }) => tx[last] !== ends[last])) {
        throw new PodError(
          "CONFLICT",
          `Something else wrote as this user, so the archive is only partly in. ${NEW_USER}`,
        );
      }
      started.add(tx);
      tx.lastAuditSeq = Math.max(tx.lastAuditSeq, aboutOf(source).clearedAuditSeq ?? 0);
      const rows = records.map((record) => parseArchived(archivedRow, record));
      await append(tx, rows).catch((error: unknown) => {
        if (error instanceof StorageUnavailableError) throw error;
        throw malformed(`what follows event ${tx.lastSeq} cannot be replayed, so it is only partly in.`);
      });
      return () => {
        ends = { lastSeq: tx.lastSeq, lastAuditSeq: tx.lastAuditSeq };
      };
    },
  });
  return report;
}
