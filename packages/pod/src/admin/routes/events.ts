import { tables } from "@datapod/db";
import { defineEvent, each, originOf } from "../../log/event.ts";

export const routeCreated = defineEvent<{ eventType: string; capability: string }>(
  "routes.create.validated",
  each((userDb, event) => tables.routes.insert(userDb, [{ ...originOf(event), ...event.data }])),
);

export const routeDeleted = defineEvent<{ routeId: string }>(
  "routes.delete.validated",
  each((userDb, { subjectId }) => tables.routes.remove(userDb, { id: subjectId })),
);
