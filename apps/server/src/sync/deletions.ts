import { setTimeout as sleep } from "node:timers/promises";
import { PodError } from "@datapod/pod/service";
import { LEFT_OUT, type Pass } from "./pass.ts";
import { missingFiles } from "./push.ts";
import type { Scan } from "./scan.ts";

/** An editor that saves by rename leaves a name empty for a moment. */
const MISSING_MS = 400;
/** Losing more than this many notes at once, and more than half of all, is taken for an accident. */
const MANY_DELETIONS = 20;
const MAX_WAITS = 5;

/** The files that are missing now and still are a moment later. A folder that has lost all its notes stops the pass. */
export async function goneFiles(pass: Pass, rescan: () => Promise<Scan>, allowDeletions = false): Promise<Set<string>> {
  const first = missingFiles(pass);
  if (first.length === 0) return new Set();
  for (let count = -1, waits = 0; count !== missingFiles(pass).length && waits < MAX_WAITS; waits++) {
    count = waits === 0 ? first.length : missingFiles(pass).length;
    await sleep(MISSING_MS);
    pass.scan = await rescan();
  }
  if (pass.scan.notes.size === 0 && !allowDeletions) {
    const advice = "If it is meant to be, run `datapod sync --once --allow-deletions`.";
    throw new PodError(
      "CONFLICT",
      `The folder is suddenly empty, and may be unmounted. Nothing was deleted. ${advice}`,
    );
  }
  return new Set(missingFiles(pass));
}

/**
 * The gone files that were not matched to a rename. Empty, with a warning, if they are so many that it looks like an
 * accident.
 */
export function removableFiles(pass: Pass, gone: Set<string>, allowDeletions = false): string[] {
  const paths = [...gone].filter((path) => pass.known.has(path));
  const notes = paths.filter((path) => pass.known.get(path)?.kind === "note").length;
  if (allowDeletions || notes <= MANY_DELETIONS || notes <= pass.scan.notes.size) return paths;
  pass.tally.failed += notes;
  const advice = "If that is meant, run `datapod sync --once --allow-deletions`.";
  pass.tell(pass.root, `${LEFT_OUT} ${notes} notes, most of the folder, are gone, and stay in the pod. ${advice}`);
  return [];
}
