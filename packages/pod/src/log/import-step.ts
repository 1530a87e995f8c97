import type { Change } from "./event.ts";

/** The event that starts each step of an import. Its subject is the import. */
export const IMPORT_STEP = { eventType: "imports.write.requested" };

/** `count` is the number of events that follow it in the step. */
export function importStep(importId: string, format: string, count: number): Change {
  return { ...IMPORT_STEP, subjectId: importId, data: { format, count } };
}
