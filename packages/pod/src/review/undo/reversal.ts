import type { TargetType } from "../../log/command.ts";

/** An import may have made millions of records. */
const MAX_LISTED = 10_000;

/** One change: its command, such as `entities.create`, and what it changed. */
export interface Named {
  command: string;
  targetType: TargetType | "preferences";
  targetId: string;
  proposalId?: string;
}

export interface Reversal<Change extends Named = Named> {
  dryRun: boolean;
  /** The changes that were taken back, wholly or in part, the latest first. */
  reverted: Change[];
  /** What was left as it is, and why. */
  skipped: (Change & { reason: string })[];
}

/** A reversal that lists only the first 10,000 of each, and counts them all. */
export interface CountedReversal extends Reversal {
  counts: { reverted: Record<string, number>; skipped: number };
}

export function emptyReversal(dryRun: boolean): CountedReversal {
  return { dryRun, reverted: [], skipped: [], counts: { reverted: {}, skipped: 0 } };
}

export function addTo(total: CountedReversal, { reverted, skipped }: Omit<Reversal, "dryRun">): CountedReversal {
  const { counts } = total;
  for (const change of reverted) {
    counts.reverted[change.command] = (counts.reverted[change.command] ?? 0) + 1;
    if (total.reverted.length < MAX_LISTED) total.reverted.push(change);
  }
  counts.skipped += skipped.length;
  total.skipped.push(...skipped.slice(0, MAX_LISTED - total.skipped.length));
  return total;
}
