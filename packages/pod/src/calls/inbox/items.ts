import { type Row, tables, type UserDb } from "@datapod/db";
import type { webhookSchemas } from "@datapod/hub-protocol";
import { z } from "zod";
import type { Caller } from "../../access/keys/authenticate.ts";
import { requireActive } from "../../access/registry/read.ts";
import { listPage, orderedPage, shown } from "../../base/paging.ts";
import { erasedId } from "../../log/erased-id.ts";
import { lastEventOf } from "../../log/history.ts";
import { write } from "../../log/transaction.ts";
import { causesOf, enqueue } from "../deliveries/enqueue.ts";
import { itemBlocked, itemReceived } from "./events.ts";

export const listItemsInput = z.object({
  status: z.enum(["received", "analyzed"]).optional(),
  ...orderedPage("newest"),
});

export type InboxItem = Omit<Row<"inboxItems">, "seq"> & {
  /** The call that takes it to a service. */
  delivery: Pick<Row<"deliveries">, "id" | "status" | "serviceId" | "lastError"> | null;
};

export function sourceIdOf({ provider, externalId }: Pick<InboxItem, "provider" | "externalId">): string {
  return erasedId(JSON.stringify([provider, externalId]));
}

/** Stores an item and queues its analysis. The same provider and external id again give the first item, even if it is erased. */
export function receiveItem(
  caller: Caller,
  { provider, externalId, title, data = {} }: z.infer<typeof webhookSchemas.inbox.body>,
): Promise<{ itemId: string; created: boolean }> {
  return write(caller, async (tx) => {
    if (caller.key.serviceId) await requireActive(tx, caller.key.serviceId);
    const known = await tables.inboxItems.find(tx, { provider, externalId });
    if (known) return { itemId: known.id, created: false };
    const blocked = await lastEventOf(tx, sourceIdOf({ provider, externalId }), [itemBlocked]);
    if (blocked) return { itemId: String(blocked.data.itemId), created: false };
    const itemId = tx.pod.newId();
    await tx.record([itemReceived(itemId, { provider, externalId, title, data })]);
    const call = {
      kind: "inbox" as const,
      capability: "lifefeed-analysis",
      anyScope: ["inbox"],
      causedBy: await causesOf(tx, tx.actor),
    };
    await enqueue(tx, { ...call, eventType: itemReceived.eventType, subjectId: itemId });
    return { itemId, created: true };
  });
}

export async function listItems(
  userDb: UserDb,
  { status, ...page }: z.infer<typeof listItemsInput>,
): Promise<{ items: InboxItem[]; nextCursor: string | null }> {
  const { rows, nextCursor } = await listPage(userDb, tables.inboxItems, page, { status });
  const calls = await tables.deliveries.findEach(
    userDb,
    "subjectId",
    rows.map(({ id }) => id),
  );
  const byItem = new Map(
    calls
      .filter(({ kind }) => kind === "inbox")
      .map(({ subjectId, id, status, serviceId, lastError }) => [subjectId, { id, status, serviceId, lastError }]),
  );
  return { items: rows.map((row) => ({ ...shown(row), delivery: byItem.get(row.id) ?? null })), nextCursor };
}
