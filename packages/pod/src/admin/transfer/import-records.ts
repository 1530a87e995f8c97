import { tables } from "@datapod/db";
import type { ImportRecord, RecordSource } from "@datapod/formats";
import { widestVisibility } from "../../access/visibility/writer.ts";
import type { Context } from "../../base/pod.ts";
import { documentUpdated } from "../../graph/documents/events.ts";
import { entityCreated, entityUpdated } from "../../graph/entities/events.ts";
import { drainLinks } from "../../graph/links/queue.ts";
import { relationCreated } from "../../graph/relations/events.ts";
import { nothingPlanned } from "../../graph/relations/plan.ts";
import type { Change } from "../../log/event.ts";
import { importStep } from "../../log/import-step.ts";
import { Attendees } from "./attendees.ts";
import { groupedBySource } from "./by-source.ts";
import { Namesakes } from "./namesakes.ts";
import { countNewLinks } from "./new-links.ts";
import { type Plan, planRecords } from "./plan-records.ts";
import { countAdded, emptyReport, type ImportOptions, type ImportReport, skip, warn } from "./report.ts";
import { stepsOf, writeInTurns } from "./turns.ts";

function tally(report: ImportReport, records: ImportRecord[], { changes, refused, warned }: Plan): void {
  const [reasons, warnings] = [new Map(refused), new Map(warned)];
  for (const record of records) {
    const reason = record.kind === "skipped" ? record.reason : reasons.get(record);
    const message = record.kind === "warning" ? record.message : warnings.get(record);
    if (reason !== undefined) skip(report, record, reason);
    else if (message !== undefined) warn(report, record, message);
  }
  for (const { eventType, data } of changes) {
    const isNewVersionOfFile = eventType === documentUpdated.eventType && (data as { type: string }).type === "file";
    if (eventType === relationCreated.eventType) report.relations++;
    else if (eventType === entityCreated.eventType) countAdded(report, (data as { type: string }).type);
    else if (eventType === entityUpdated.eventType || isNewVersionOfFile) report.updated = (report.updated ?? 0) + 1;
  }
}

function sizeOf(record: ImportRecord): number {
  if (record.kind === "attachment") return record.bytes.length;
  if (record.kind !== "entity") return 0;
  const { content = "", description = "", metadata } = record;
  return content.length + description.length + (metadata ? JSON.stringify(metadata).length : 0);
}

/** Adds what the pod lacks of a file's records. A dry run makes the same decisions, and remembers them instead. */
export async function importRecords(
  owner: Context,
  source: RecordSource,
  options: ImportOptions,
): Promise<ImportReport> {
  const importId = owner.pod.newId();
  const ctx: Context = { ...owner, actor: { type: "import", id: importId } };
  const report = emptyReport();
  const matches = { attendees: new Attendees(), namesakes: new Namesakes() };
  const batches = groupedBySource(source.batches());
  if (options.dryRun) {
    const planned = nothingPlanned(ctx);
    for await (const { records, progress } of stepsOf(batches, { sizeOf })) {
      tally(report, records, await planRecords(ctx, records, planned, matches, options));
      report.relations += await countNewLinks(ctx, records, planned);
      options.onProgress?.(progress);
    }
    return report;
  }
  const heading = (count: number): Change => importStep(importId, source.format, count);
  await writeInTurns(ctx, batches, {
    sizeOf,
    onProgress: options.onProgress,
    async write(tx, records) {
      const plan = await planRecords(tx, records, nothingPlanned(tx), matches, options);
      const request = heading(plan.changes.length);
      if (plan.changes.length > 0) await tx.record([request].concat(plan.changes), { correlationId: importId });
      if (plan.files?.length) await tables.files.insert(tx, plan.files);
      return () => {
        if (plan.changes.length > 0) report.importId = importId;
        tally(report, records, plan);
      };
    },
  });
  const linked = await drainLinks(ctx, { correlationId: importId, heading }, widestVisibility);
  return linked > 0 ? { ...report, importId, relations: report.relations + linked } : report;
}
