import { orRefusal, PodError } from "../../base/errors.ts";
import { pacer } from "../../base/pace.ts";
import { entityRevised } from "../../graph/entities/events.ts";
import { relationCreated, relationDropped } from "../../graph/relations/events.ts";
import type { Undoing } from "../../log/command.ts";
import type { PodEvent } from "../../log/event.ts";
import { isRedacted } from "../../log/redacted.ts";
import type { Origin, Transaction } from "../../log/transaction.ts";
import { hasInverse, inverseOf, inversesOfRelations, type Write } from "./inverses.ts";
import type { Named, Reversal } from "./reversal.ts";

export const ERASED = "What it changed has been erased.";

const TARGET_TYPES: Record<string, Named["targetType"]> = {
  entities: "entity",
  documents: "document",
  relations: "relation",
  views: "view",
  preferences: "preferences",
};

/**
 * Whether an event needs undoing itself. Requested events change nothing, and derived ones are undone along with their
 * cause.
 */
function isChange({ eventType, actor }: PodEvent): boolean {
  const follows = actor.viaLink || eventType === entityRevised.eventType || eventType === relationDropped.eventType;
  return !follows && !eventType.endsWith(".requested");
}

function nameOf({ eventType, subjectId }: PodEvent): Named {
  const [noun = "", verb] = eventType.split(".");
  return { command: `${noun}.${verb}`, targetType: TARGET_TYPES[noun] ?? "entity", targetId: subjectId };
}

export function checkUndoable(events: PodEvent[]): void {
  const other = events.filter(isChange).find((event) => !hasInverse(event));
  if (!other) return;
  const remedy = other.eventType.startsWith("proposals.")
    ? "Reopen the proposal, and approve it again."
    : "Undo covers entities, documents, relations, views and preferences.";
  throw new PodError("CONFLICT", `An event ${other.eventType} cannot be undone. ${remedy}`);
}

/** Takes back events, which are given the latest first, each by new ones. Later changes are never overwritten. */
export async function undoEvents(
  tx: Transaction,
  given: PodEvent[],
  write: Write,
  origin: Origin,
): Promise<Omit<Reversal, "dryRun">> {
  const { reverted, skipped }: Omit<Reversal, "dryRun"> = { reverted: [], skipped: [] };
  const events = given.filter(isChange);
  const pace = pacer();
  async function decide(event: PodEvent): Promise<Undoing> {
    if (isRedacted(event)) return { changes: [], left: [ERASED] };
    const undoing = await orRefusal(async () => inverseOf(tx, event, write));
    return undoing instanceof PodError ? { changes: [], left: [undoing.message] } : undoing;
  }
  for (let start = 0, end = 1; start < events.length && !write.isAbandoned; start = end++) {
    await pace();
    const first = events[start] as PodEvent;
    const isOfRelations = first.eventType === relationCreated.eventType;
    while (isOfRelations && events[end]?.eventType === first.eventType) end++;
    const batch = events.slice(start, end);
    const undoings = isOfRelations ? await inversesOfRelations(tx, batch, write) : [await decide(first)];
    const changes = undoings.flatMap((undoing) => undoing.changes);
    if (changes.length > 0) await tx.record(changes, origin);
    for (const [at, { changes, left }] of undoings.entries()) {
      const named = nameOf(batch[at] as PodEvent);
      if (changes.length > 0) reverted.push(named);
      skipped.push(...left.map((reason) => ({ ...named, reason })));
    }
    // If a merged entity cannot be restored, stop: the data that the merge moved must stay on the kept entity.
    write.isAbandoned = first.data.keptEntityId !== undefined && changes.length === 0;
  }
  return { reverted, skipped };
}
