import { isDeepStrictEqual } from "node:util";
import { tables } from "@datapod/db";
import type { ArchiveSource } from "@datapod/formats";
import { clearedCount } from "../../access/audit/clear.ts";
import { withIds } from "../../access/audit/id-lists.ts";
import { PodError, parse } from "../../base/errors.ts";
import type { Context } from "../../base/pod.ts";
import { entityCreated, entityDeleted, entityRestored } from "../../graph/entities/events.ts";
import { relationCreated, relationDeleted, relationRestored } from "../../graph/relations/events.ts";
import { checkReplayable } from "../replay.ts";
import { type About, type ArchivedRow, aboutArchive, archivedRow } from "./archive-rows.ts";
import { emptyReport, type ImportReport, warn } from "./report.ts";

/** Validates an archive, and checks that it continues the user's own history. It writes nothing. */

/** The last `seq` of a user's event log and of their audit. */
export type LogEnds = Pick<About, "lastSeq" | "lastAuditSeq">;
export type RowOf<Name> = Extract<ArchivedRow, { table: Name }>["row"];

export const LOGS = [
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

export const NEW_USER = "Import it into a new user, which `datapod import PATH --user NAME` makes.";

export function malformed(detail: string): PodError {
  return new PodError("BAD_REQUEST", `The archive is not as Datapod writes it: ${detail}`);
}

function otherHistory(): PodError {
  const problem = "This user has other data, and an archive is a whole history, which cannot be merged with it.";
  return new PodError("CONFLICT", `${problem} ${NEW_USER}`);
}

export function parseArchived<Output>(schema: Parameters<typeof parse<Output>>[0], value: unknown): Output {
  try {
    return parse(schema, value);
  } catch (error) {
    throw malformed((error as Error).message);
  }
}

/** Whose archive it is. */
export function aboutOf(source: ArchiveSource): About {
  return parseArchived(aboutArchive, source.about);
}

export function rowsOf<Name extends ArchivedRow["table"]>(rows: ArchivedRow[], name: Name): RowOf<Name>[] {
  return rows.filter(({ table }) => table === name).map(({ row }) => row) as RowOf<Name>[];
}

export function containsArchive(ends: LogEnds, about: About): boolean {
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
export async function survey(ctx: Context, source: ArchiveSource, ends: LogEnds): Promise<ImportReport> {
  const about = aboutOf(source);
  const report = emptyReport();
  const seen: LogEnds = { lastSeq: 0, lastAuditSeq: about.clearedAuditSeq ?? 0 };
  // The archive's audit starts after the user's ends, so importing it would leave a gap.
  if (ends.lastAuditSeq < seen.lastAuditSeq && (await tables.audit.find(ctx, {}))) throw otherHistory();
  let hasServices = false;
  for await (const { records } of source.batches()) {
    const rows = records.map((record) => parseArchived(archivedRow, record));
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
