import type { CountedReversal, ImportReport, Place } from "@datapod/pod/owner";
import { printable } from "./terminal.ts";

const MAX_SHOWN = 20;
const MAX_TYPES = 8;

function counted(count: number, one: string, many = `${one}s`): string {
  return `${count.toLocaleString("en")} ${count === 1 ? one : many}`;
}

function listing<Item extends Place>(items: Item[], total: number, textOf: (item: Item) => string): string[] {
  const lines = items
    .slice(0, MAX_SHOWN)
    .map((item) => printable(`  ${item.file === undefined ? "line " : `${item.file}:`}${item.line}: ${textOf(item)}`));
  return total > MAX_SHOWN ? [...lines, `  and ${counted(total - MAX_SHOWN, "more", "more")}; see --json`] : lines;
}

/** As in "41 people, 3 organizations". Only the pod's own types are known to take an s. */
function madeOf({ types = {}, entities }: ImportReport): string {
  const commonest = Object.entries(types)
    .sort(([, a], [, b]) => b - a)
    .slice(0, MAX_TYPES);
  const parts = commonest.map(([type, count]) => {
    if (type === "person") return counted(count, type, "people");
    const isOwn = /^(?:note|task|event|organization|project|place|tag|file)$/.test(type);
    return isOwn ? counted(count, type) : `${count.toLocaleString("en")} of type ${printable(JSON.stringify(type))}`;
  });
  const others = commonest.reduce((rest, [, count]) => rest - count, entities);
  return parts.length === 0 ? "" : `: ${[...parts, ...(others > 0 ? [counted(others, "other")] : [])].join(", ")}`;
}

export function summarise(report: ImportReport, format: string, dryRun = false): string {
  const { entities, relations, updated } = report;
  const skipped = report.skipped.length + (report.moreSkipped ?? 0);
  const warnings = report.warnings.length + (report.moreWarnings ?? 0);
  const added = `${counted(entities, "entity", "entities")} and ${counted(relations, "relation")}`;
  const summary = [
    `${dryRun ? "Dry run: would add" : "Added"} ${added} (read as ${format})${madeOf(report)}.`,
    updated && `${dryRun ? "Would update" : "Updated"} ${counted(updated, "entity", "entities")}.`,
    skipped && `${dryRun ? "Would skip" : "Skipped"} ${counted(skipped, "record")}.`,
    warnings && `${counted(warnings, "warning")}.`,
  ];
  return [
    ...(warnings ? ["Warnings:", ...listing(report.warnings, warnings, ({ message }) => message)] : []),
    ...(skipped ? ["Skipped:", ...listing(report.skipped, skipped, ({ reason }) => reason)] : []),
    summary.filter(Boolean).join(" "),
    ...(report.importId ? [`To take it back: datapod import --undo ${report.importId}`] : []),
  ].join("\n");
}

export function summariseUndo({ dryRun, skipped, counts }: CountedReversal): string {
  const count = (command: string): number => counts.reverted[command] ?? 0;
  const removed = `${counted(count("entities.create"), "entity", "entities")} and ${counted(count("relations.create"), "relation")}`;
  const putBack = count("entities.update") + count("entities.delete");
  const summary = [
    `${dryRun ? "Dry run: would remove" : "Removed"} ${removed}.`,
    putBack && `${dryRun ? "Would put" : "Put"} back ${counted(putBack, "entity", "entities")} as before.`,
    counts.skipped && `${dryRun ? "Would keep" : "Kept"} ${counted(counts.skipped, "record")}, for later changes.`,
  ];
  const reasons = skipped.slice(0, MAX_SHOWN).map(({ reason }) => printable(`  ${reason}`));
  if (counts.skipped > MAX_SHOWN)
    reasons.push(`  and ${counted(counts.skipped - MAX_SHOWN, "more", "more")}; see --json`);
  return [...(counts.skipped ? ["Kept:", ...reasons] : []), summary.filter(Boolean).join(" ")].join("\n");
}
