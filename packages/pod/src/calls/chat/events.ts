import { type Row, tables } from "@datapod/db";
import { defineEvent, each, originOf } from "../../log/event.ts";

export const threadCreated = defineEvent<{ title: string }>(
  "threads.create.validated",
  each((userDb, event) =>
    tables.threads.insert(userDb, [{ ...originOf(event), ...event.data, updatedAt: event.createdAt }]),
  ),
);

type Written = Pick<Row<"messages">, "threadId" | "role" | "serviceId" | "deliveryId" | "content">;

export const messageCreated = defineEvent<Written>(
  "messages.create.validated",
  each(async (userDb, event) => {
    await tables.messages.insert(userDb, [{ ...originOf(event), ...event.data }]);
    await tables.threads.update(userDb, { id: event.data.threadId }, { updatedAt: event.createdAt });
  }),
);

export const messageUpdated = defineEvent<{ threadId: string; content: string }>(
  "messages.update.validated",
  each((userDb, { subjectId, data: { content } }) => tables.messages.update(userDb, { id: subjectId }, { content })),
);
