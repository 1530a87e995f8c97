import type { NoteOptions } from "@datapod/formats";
import type { Disk } from "./disk.ts";
import type { PodLink, SyncOut } from "./pod-link.ts";
import type { ReplacedFiles } from "./replaced.ts";
import type { Reporter, Tally } from "./report.ts";
import type { Scan } from "./scan.ts";

export type KnownFile = SyncOut["files"]["files"][number];

/** What the steps of one pass over a folder share. */
export interface Pass {
  pod: PodLink;
  sourceId: string;
  root: string;
  disk: Disk;
  replaced: ReplacedFiles;
  scan: Scan;
  /** The files as the pod has them, by path. Each step keeps it up to date. */
  known: Map<string, KnownFile>;
  timezone?: string;
  tally: Tally;
  progress: Reporter["progress"];
  /** Warns the owner about a file. An unchanged `LEFT_OUT` message is not repeated. */
  tell(path: string, message: string): void;
  /** The hash that a file had when it could not be synced, so that it is not tried until it changes. */
  refused: Map<string, string>;
}

export function readingOf({ scan, timezone }: Pass, path: string): NoteOptions {
  return { timezone, isLogseq: scan.logseq.hasPage(path) };
}

/** Starts the message for a file that is not synced. */
export const LEFT_OUT = "Left out.";

export function leaveOut(pass: Pass, path: string, reason: string): void {
  pass.tally.failed++;
  pass.tell(path, `${LEFT_OUT} ${reason}`);
}
