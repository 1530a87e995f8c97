import { updateMatches } from "../access/visibility/match-index.ts";
import { widestVisibility } from "../access/visibility/writer.ts";
import { enqueueRouted } from "../calls/deliveries/enqueue.ts";
import { updatePassages } from "../calls/embeddings/follow.ts";
import { followLinks } from "../graph/links/follow.ts";
import type { PodEvent } from "../log/event.ts";
import type { Transaction } from "../log/transaction.ts";

/** See `Pod.afterEvents`. */
export async function afterEvents(tx: Transaction, events: PodEvent[], answering?: string | null): Promise<void> {
  // First, since which services may be sent an event depends on what is hidden after it.
  await updatePassages(tx, events, await updateMatches(tx, events));
  if (tx.hasRoutes) await enqueueRouted(tx, events, answering);
  // Last, since it appends events of its own, which come through here in their turn.
  await followLinks(tx, events, widestVisibility, answering);
}
