import { type JsonObject, type Row, tables } from "@datapod/db";
import { defineEvent, each, originOf } from "../../log/event.ts";

export const itemReceived = defineEvent<Pick<Row<"inboxItems">, "provider" | "externalId" | "title" | "data">>(
  "inbox.item.received",
  each((userDb, event) =>
    tables.inboxItems.insert(userDb, [
      { ...originOf(event), ...event.data, status: "received", analysis: null, analyzedAt: null },
    ]),
  ),
);

export const itemAnalyzed = defineEvent<{ itemId: string; analysis: JsonObject }>(
  "inbox.item.analyzed",
  each((userDb, { subjectId, data: { analysis }, createdAt }) =>
    tables.inboxItems.update(userDb, { id: subjectId }, { status: "analyzed", analysis, analyzedAt: createdAt }),
  ),
);

/** Its subject is the hash of an erased item's provider and external id, so that the item is not taken again. */
export const itemBlocked = defineEvent<{ itemId: string }>("inbox.block.validated", async () => {});
