import { tables } from "@datapod/db";
import { defineEvent, each, originOf } from "../../log/event.ts";
import type { Definition } from "./definition.ts";

type Defined = { viewId: string; version: number; definition: Definition };

export const viewCreated = defineEvent<Defined>(
  "views.create.validated",
  each((userDb, event) =>
    tables.views.insert(userDb, [{ ...originOf(event), ...event.data, updatedAt: event.createdAt }]),
  ),
);

export const viewUpdated = defineEvent<Defined>(
  "views.update.validated",
  each((userDb, { subjectId, data: { version, definition }, createdAt }) =>
    tables.views.update(userDb, { id: subjectId }, { version, definition, updatedAt: createdAt }),
  ),
);

export const viewDeleted = defineEvent<{ viewId: string }>(
  "views.delete.validated",
  each((userDb, { subjectId }) => tables.views.remove(userDb, { id: subjectId })),
);
