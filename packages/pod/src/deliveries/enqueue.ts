import { type Actor, type Row, tables } from "@datapod/db";
import { scopeOfType } from "@datapod/hub-protocol/internal";
import type { PodEvent } from "../events/event.ts";
import type { Context } from "../pod.ts";
import { chooseService, type Demand, OWN_CHANGE } from "./choose.ts";

export type DeliveryRow = Row<"deliveries">;
type Call = Demand & Pick<DeliveryRow, "kind" | "eventType" | "subjectId">;
/** The part of a transaction that the outbox needs. */
type Outbox = Context & { now: string; hasDeliveries: boolean };

/** What a call's row holds once a service has been looked for. */
export function routing(tx: Outbox, chosen: Awaited<ReturnType<typeof chooseService>>) {
  if (typeof chosen === "string") {
    return { status: "unrouted" as const, serviceId: null, nextAttemptAt: null, lastError: chosen, updatedAt: tx.now };
  }
  tx.hasDeliveries = true;
  const nextAttemptAt = new Date(tx.pod.now()).toISOString();
  return { status: "pending" as const, serviceId: chosen.serviceId, nextAttemptAt, lastError: null, updatedAt: tx.now };
}

/** Puts a call in the outbox, in the transaction of the event that causes it. One that no service can take is kept too. */
export async function enqueue(tx: Outbox, call: Call): Promise<Omit<DeliveryRow, "userId">> {
  const route = routing(tx, await chooseService(tx, call));
  const row = { ...call, ...route, id: tx.pod.newId(), attempts: 0, requestId: null, createdAt: tx.now };
  const isOwnEcho = call.kind === "route" && route.lastError === OWN_CHANGE;
  if (!isOwnEcho) await tables.deliveries.insert(tx, [row]);
  return row;
}

export function causeOf(actor: Actor): string[] {
  return actor.type === "service" ? [actor.id] : [];
}

/** Queues a call for each event that the owner has routed. `answering` is the call that led to the events. */
export async function enqueueRouted(
  tx: Outbox,
  routes: Row<"routes">[],
  events: PodEvent[],
  answering?: string | null,
): Promise<void> {
  for (const event of events) {
    const { eventType, subjectId, actor } = event;
    for (const { capability } of routes.filter((route) => route.eventType === eventType)) {
      const earlier = answering ? await tables.deliveries.find(tx, { id: answering }) : undefined;
      // Every service along the chain is left out, so that two cannot set each other off for ever.
      const chain = earlier && actor.type !== "user" ? [...earlier.causedBy, earlier.serviceId ?? []].flat() : [];
      const causedBy = [...new Set([...chain, ...causeOf(actor)])];
      await enqueue(tx, {
        kind: "route",
        capability,
        eventType,
        subjectId,
        causedBy,
        anyScope: await scopesFor(tx, event),
      });
    }
  }
}

const SCOPE_OF_NOUN = new Map([
  ["relations", "relations"],
  ["documents", "documents"],
  ["preferences", "preferences"],
  ["inbox", "inbox"],
  ["threads", "conversations"],
  ["messages", "conversations"],
]);

/** A service hears of an event only if it could read the event's subject. */
async function scopesFor(tx: Context, { eventType, subjectId, data }: PodEvent): Promise<string[]> {
  const [noun = ""] = eventType.split(".");
  if (!["entities", "entity", "project", "task", "note"].includes(noun)) return [SCOPE_OF_NOUN.get(noun) ?? []].flat();
  const type = (await tables.entities.find(tx, { id: subjectId }))?.type ?? data.type ?? noun;
  return [...new Set([scopeOfType(String(type)), "entities"])];
}
