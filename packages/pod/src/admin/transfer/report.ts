import type { Progress } from "@datapod/formats";
import { PLACEHOLDER_TYPE } from "../../graph/relations/plan.ts";

/** A file of nothing but bad records must not fill the memory with their reasons. */
const MAX_LISTED = 10_000;

/** Where a record stands. Lines count from 1; `file` is given within a folder, relative to it. */
export interface Place {
  line: number;
  file?: string;
}

export interface ImportReport {
  /** What `history.revert` takes. It is left out if nothing was written. */
  importId?: string;
  /** How many were added. */
  entities: number;
  relations: number;
  /** The added entities by type. Those of the type `entity`, which says nothing, are not listed. */
  types?: Record<string, number>;
  skipped: (Place & { reason: string })[];
  warnings: (Place & { message: string })[];
  /** How many entities that were there already were filled in or updated. This and the rest are left out when 0. */
  updated?: number;
  /** How many there were beyond those listed. */
  moreSkipped?: number;
  moreWarnings?: number;
}

export interface ImportOptions {
  dryRun?: boolean;
  /** Gives the file's values to entities that only imports have written. */
  update?: boolean;
  /** Makes anew what has been deleted from the pod. */
  recreate?: boolean;
  onProgress?(progress: Progress): void;
}

export function emptyReport(): ImportReport {
  return { entities: 0, relations: 0, skipped: [], warnings: [] };
}

export function countAdded(report: ImportReport, type: string): void {
  report.entities++;
  if (type === PLACEHOLDER_TYPE) return;
  // A type may be called `constructor` or `__proto__`.
  report.types ??= Object.create(null) as Record<string, number>;
  report.types[type] = (report.types[type] ?? 0) + 1;
}

function placeOf({ line, file }: Place): Place {
  return file === undefined ? { line } : { line, file };
}

export function skip(report: ImportReport, place: Place, reason: string): void {
  if (report.skipped.length < MAX_LISTED) report.skipped.push({ ...placeOf(place), reason });
  else report.moreSkipped = (report.moreSkipped ?? 0) + 1;
}

export function warn(report: ImportReport, place: Place, message: string): void {
  if (report.warnings.length < MAX_LISTED) report.warnings.push({ ...placeOf(place), message });
  else report.moreWarnings = (report.moreWarnings ?? 0) + 1;
}
