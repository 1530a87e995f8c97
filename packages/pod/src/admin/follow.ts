import { StorageUnavailableError } from "@datapod/db";
import { z } from "zod";
import { type Caller, requireLiveKey } from "../access/keys/authenticate.ts";
import { PodError } from "../base/errors.ts";
import type { PodEvent } from "../log/event.ts";
import { seqOfEvent } from "../log/event-id.ts";
import { lastSeqOf, listEvents } from "../log/list.ts";

export const followEventsInput = z.object({
  lastEventId: z
    .union([z.int().min(0), z.string().regex(/^\d{0,15}$/), z.guid()], "must be an event's seq or id")
    .nullish(),
});

/** How soon a write by another process, or a revoked key, is noticed. */
const POLL_MS = 500;

/** The `seq` after which a subscription starts: the one given, or the end of the log. */
export async function startOf(caller: Caller, { lastEventId }: z.infer<typeof followEventsInput>): Promise<number> {
  const lastSeq = await lastSeqOf(caller);
  const id = String(lastEventId ?? "");
  if (id === "") return lastSeq;
  const seq = id.includes("-") ? seqOfEvent(id) : Number(id);
  if (seq > lastSeq) throw new PodError("BAD_REQUEST", `lastEventId: the log ends at ${lastSeq}.`);
  return seq;
}

/**
 * Gives each event after `afterSeq`, in order, while the connection is open and the key works. The log itself is the
 * queue: the next page is read only once the last is taken, so a reader that stalls costs one page.
 */
export async function* followEvents(caller: Caller, afterSeq: number, isOpen: () => boolean): AsyncGenerator<PodEvent> {
  let seq = afterSeq;
  let isNotified = false;
  let wake = (): void => {};
  const notify = (userId: string): void => {
    if (userId !== caller.userId) return;
    isNotified = true;
    wake();
  };
  caller.pod.commits.on("events", notify);
  try {
    while (isOpen()) {
      isNotified = false;
      const events = await readAfter(caller, seq);
      yield* events;
      seq = events.at(-1)?.seq ?? seq;
      if (events.length > 0 || isNotified) continue;
      await new Promise<void>((resolve) => {
        const timer = setTimeout(resolve, POLL_MS);
        wake = () => resolve(clearTimeout(timer));
      });
    }
  } finally {
    caller.pod.commits.off("events", notify);
  }
}

async function readAfter(caller: Caller, seq: number): Promise<PodEvent[]> {
  try {
    const { events } = await listEvents(caller, { limit: 100, cursor: String(seq), order: "oldest" });
    // Checked after the read, so that no event from after the revocation gets out.
    await requireLiveKey(caller);
    return events;
  } catch (error) {
    // The subscription outlasts a restart of the database.
    if (error instanceof StorageUnavailableError) return [];
    throw error;
  }
}
