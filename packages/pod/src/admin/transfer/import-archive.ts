import { isDeepStrictEqual } from "node:util";
import { type Row, StorageUnavailableError, type Table, tables } from "@datapod/db";
import type { ArchiveRow, ArchiveSource } from "@datapod/formats";
import { clearedCount } from "../../access/audit/clear.ts";
import { withIds } from "../../access/audit/id-lists.ts";
import { insertEntries } from "../../access/audit/record.ts";
import { updateMatches } from "../../access/visibility/match-index.ts";
import { PodError, parse } from "../../base/errors.ts";
import type { Context } from "../../base/pod.ts";
import { updatePassages } from "../../calls/embeddings/follow.ts";
import { entityCreated, entityDeleted, entityRestored } from "../../graph/entities/events.ts";
import { indexLinksOf } from "../../graph/links/follow.ts";
import { relationCreated, relationDeleted, relationRestored } from "../../graph/relations/events.ts";
import type { Transaction } from "../../log/transaction.ts";
import { checkReplayable, replay } from "../replay.ts";
import { type About, type ArchivedRow, aboutArchive, archivedRow } from "./archive-rows.ts";
import { emptyReport, type ImportOptions, type ImportReport, warn } from "./report.ts";
import { writeInTurns } from "./turns.ts";

/** The last `seq` of a user's event log and of their audit. */
type LogEnds = Pick<About, "lastSeq" | "lastAuditSeq">;
type RowOf<Name> = Extract<ArchivedRow, { table: Name }>["row"];

const LOGS = [
  { table: "events", last: "lastSeq" },
  { table: "audit", last: "lastAuditSeq" },
] as const;

const GROWTH = new Map<string, ["entities" | "relations", number]>([
  [entityCreated.eventType, ["entities", 1]],
  [entityRestored.eventType, ["entities", 1]],
  [entityDeleted.eventType, ["entities", -1]],
  [relationCreated.eventType, ["relations", 1]],
  [relationRestored.eventType, ["relations", 1]],
  [relationDeleted.eventType, ["relations", -1]],
]);

const ERASABLE = { data: null, subjectId: null, entityIds: null, recordIds: null, textIds: null, query: null };

const NOT_SENT = "It was waiting when the archive was made, and is sent only if it is retried.";
const NEW_USER = "Import it into a new user, which `datapod import PATH --user NAME` makes.";

function malformed(detail: string): PodError {
  return new PodError("BAD_REQUEST", `The archive is not as Datapod writes it: ${detail}`);
}

function otherHistory(): PodError {
  const problem = "This user has other data, and an archive is a whole history, which cannot be merged with it.";
  return new PodError("CONFLICT", `${problem} ${NEW_USER}`);
}

function read<Output>(schema: Parameters<typeof parse<Output>>[0], value: unknown): Output {
  try {
    return parse(schema, value);
  } catch (error) {
    throw malformed((error as Error).message);
  }
}

/** Whose archive it is. */
export function aboutOf(source: ArchiveSource): About {
  return read(aboutArchive, source.about);
}

function rowsOf<Name extends ArchivedRow["table"]>(rows: ArchivedRow[], name: Name): RowOf<Name>[] {
  return rows.filter(({ table }) => table === name).map(({ row }) => row) as RowOf<Name>[];
}

function containsArchive(ends: LogEnds, about: About): boolean {
  return LOGS.every(({ last }) => ends[last] >= about[last]);
}

/**
 * Checks that the user's logs and the archive's agree where they overlap. If the archive adds nothing, erasable fields
 * are not compared, since the owner may have erased them meanwhile.
 */
async function checkOverlap(ctx: Context, rows: ArchivedRow[], ends: LogEnds, addsNothing: boolean): Promise<void> {
  for (const { table, last } of LOGS) {
    const cleared = table === "audit" ? await clearedCount(ctx) : 0;
    const given = rowsOf(rows, table).filter(({ seq }) => seq > cleared && seq <= ends[last]);
    const seqs = given.map(({ seq }) => seq);
    const held =
      table === "audit"
        ? await withIds(ctx, await tables.audit.findEach(ctx, "seq", seqs))
        : await tables.events.findEach(ctx, "seq", seqs);
    const stored = new Map(held.map((row) => [row.seq, row]));
    const loosely = addsNothing && ERASABLE;
    for (const row of given) {
      if (isDeepStrictEqual({ ...stored.get(row.seq), ...loosely }, { ...row, userId: ctx.userId, ...loosely }))
        continue;
      throw otherHistory();
    }
  }
}

/** Reads the whole archive before anything is written, and counts what it will add. */
async function survey(ctx: Context, source: ArchiveSource, ends: LogEnds): Promise<ImportReport> {
  const about = aboutOf(source);
  const report = emptyReport();
  const seen: LogEnds = { lastSeq: 0, lastAuditSeq: about.clearedAuditSeq ?? 0 };
  // The archive's audit starts after the user's ends, so importing it would leave a gap.
  if (ends.lastAuditSeq < seen.lastAuditSeq && (await tables.audit.find(ctx, {}))) throw otherHistory();
  let hasServices = false;
  for await (const { records } of source.batches()) {
    const rows = records.map((record) => read(archivedRow, record));
    for (const { table, last } of LOGS) {
      const stray = rowsOf(rows, table).find(({ seq }) => seq !== ++seen[last]);
      if (stray) throw malformed(`in its ${table}, number ${stray.seq} stands where ${seen[last]} should.`);
    }
    await checkOverlap(ctx, rows, ends, containsArchive(ends, about));
    const events = rowsOf(rows, "events").filter(({ seq }) => seq > ends.lastSeq);
    checkReplayable(events);
    for (const { eventType } of events) {
      const [counter, by = 0] = GROWTH.get(eventType) ?? [];
      if (counter) report[counter] += by;
      hasServices ||= eventType.startsWith("intelligenceRegistry.");
    }
  }
  if (LOGS.some(({ last }) => seen[last] !== about[last])) throw malformed("its logs are not as long as it says.");
  const notice = "An archive holds no keys or secrets. Give each service a new key, and have it register again.";
  if (hasServices) warn(report, { line: 1 }, notice);
  return { ...report, entities: Math.max(report.entities, 0), relations: Math.max(report.relations, 0) };
}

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
      const rows = records.map((record) => read(archivedRow, record));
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
