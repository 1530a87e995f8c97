import { type Actor, type Row, tables } from "@datapod/db";
import type { Context, Writing } from "../../base/pod.ts";
import type { PodEvent } from "../../log/event.ts";
import { chooseService, type Demand, OWN_CHANGE } from "./choose.ts";

export const DELIVERY_STATUSES = ["pending", "sending", "delivered", "failed", "unrouted"] as const;

export type DeliveryRow = Row<"deliveries">;
type Call = Demand & Pick<DeliveryRow, "kind" | "eventType" | "subjectId">;

/** The columns of a delivery that follow from the choice of a service. */
export function routing(
  tx: Writing,
  chosen: Awaited<ReturnType<typeof chooseService>>,
): Pick<DeliveryRow, "status" | "serviceId" | "nextAttemptAt" | "lastError" | "updatedAt"> {
  if (typeof chosen === "string") {
    return { status: "unrouted" as const, serviceId: null, nextAttemptAt: null, lastError: chosen, updatedAt: tx.now };
  }
  tx.hasDeliveries = true;
  const nextAttemptAt = new Date(tx.pod.now()).toISOString();
  return { status: "pending" as const, serviceId: chosen.serviceId, nextAttemptAt, lastError: null, updatedAt: tx.now };
}

/** Puts a call in the outbox, in the transaction of the event that causes it. One that no service can take is kept too. */
export async function enqueue(tx: Writing, { addressee, ...call }: Call): Promise<Omit<DeliveryRow, "userId">> {
  const route = routing(tx, await chooseService(tx, { ...call, addressee }));
  const row = { ...call, ...route, id: tx.pod.newId(), attempts: 0, requestId: null, createdAt: tx.now };
  // Drop a delivery that would only tell a service of its own change. One that loops back through other services is
  // kept as unrouted, so that the owner can still send it.
  const isOwnEcho = call.kind === "route" && route.lastError === OWN_CHANGE && call.causedBy.length === 1;
  if (!isOwnEcho) await tables.deliveries.insert(tx, [row]);
  return row;
}

/**
 * Every service in the chain that led to a change, so that two services cannot trigger each other for ever. A service
 * that acts with its own key names no delivery, so it is assumed to be answering those in flight to it.
 */
export async function causesOf(ctx: Context, actor: Actor, answering?: string | null): Promise<string[]> {
  if (actor.type === "user") return [];
  const own = actor.type === "service" ? [actor.id] : [];
  const calls = answering
    ? await tables.deliveries.findEach(ctx, "id", [answering])
    : (await tables.deliveries.findEach(ctx, "status", ["sending"])).filter((call) => call.serviceId === own[0]);
  return [...new Set([...calls.flatMap(({ causedBy, serviceId }) => causedBy.concat(serviceId ?? [])), ...own])];
}

/** Queues a call for each event that the owner has routed. `answering` is the call that led to the events. */
export async function enqueueRouted(tx: Writing, events: PodEvent[], answering?: string | null): Promise<void> {
  const routes = await tables.routes.list(tx, { orderBy: "id" });
  for (const event of events) {
    const { eventType, subjectId, actor } = event;
    for (const { capability } of routes.filter((route) => route.eventType === eventType)) {
      const causedBy = await causesOf(tx, actor, answering);
      await enqueue(tx, {
        kind: "route",
        capability,
        eventType,
        subjectId,
        causedBy,
        anyScope: [],
      });
    }
  }
}
