import { tables, type UserDb } from "@datapod/db";
import { name, page } from "@datapod/hub-protocol/internal";
import { z } from "zod";
import { notFound, PodError } from "../../base/errors.ts";
import { toPage } from "../../base/paging.ts";
import type { Context } from "../../base/pod.ts";
import { write } from "../../log/transaction.ts";
import { chooseService } from "./choose.ts";
import { DELIVERY_STATUSES, type DeliveryRow, routing } from "./enqueue.ts";

export const listDeliveriesInput = z.object({
  status: z.enum(DELIVERY_STATUSES).optional(),
  serviceId: name.optional(),
  subjectId: name.optional(),
  ...page,
});

export type Delivery = Omit<DeliveryRow, "anyScope" | "causedBy">;

function showDelivery({ anyScope: _anyScope, causedBy: _causedBy, ...delivery }: DeliveryRow): Delivery {
  return delivery;
}

/** Newest first. */
export async function listDeliveries(
  userDb: UserDb,
  { limit, cursor, ...where }: z.infer<typeof listDeliveriesInput>,
): Promise<{ deliveries: Delivery[]; nextCursor: string | null }> {
  const after = cursor || undefined;
  const found = await tables.deliveries.list(userDb, {
    where,
    orderBy: "id",
    descending: true,
    after,
    limit: limit + 1,
  });
  const { rows, nextCursor } = toPage(found, limit, (last) => last.id);
  return { deliveries: rows.map(showDelivery), nextCursor };
}

/** Sends a call now, to whichever service can take it. Loop protection is skipped, since the owner asks for it. */
export function retryDelivery(ctx: Context, id: string): Promise<{ delivery: Delivery }> {
  return write(ctx, async (tx) => {
    const delivery = await tables.deliveries.find(tx, { id });
    if (!delivery) throw notFound("delivery", id);
    if (delivery.status === "sending") throw new PodError("CONFLICT", "The call is being sent right now.");
    const service = await chooseService(tx, { ...delivery, causedBy: [] });
    if (typeof service === "string") throw new PodError("CONFLICT", service);
    const changes = { ...routing(tx, service), causedBy: [] };
    await tables.deliveries.update(tx, { id }, changes);
    return { delivery: showDelivery({ ...delivery, ...changes }) };
  });
}
