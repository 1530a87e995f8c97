import { type Row, tables } from "@datapod/db";
import { defineEvent, each, originOf } from "../../log/event.ts";

type Described = Omit<Row<"services">, "userId" | "id" | "seq" | "createdAt">;

export const serviceRegistered = defineEvent<Described>(
  "intelligenceRegistry.register.validated",
  each((userDb, event) => tables.services.insert(userDb, [{ ...originOf(event), ...event.data }])),
);

export const serviceUpdated = defineEvent<Partial<Described> & { serviceId: string }>(
  "intelligenceRegistry.update.validated",
  each((userDb, { subjectId, data }) => tables.services.update(userDb, { id: subjectId }, data)),
);

export const serviceUnregistered = defineEvent<{ serviceId: string }>(
  "intelligenceRegistry.unregister.validated",
  each(async (userDb, { subjectId, data }) => {
    await tables.services.remove(userDb, { id: subjectId });
    await tables.reviewRules.remove(userDb, { serviceId: data.serviceId });
    await tables.visibilityRules.remove(userDb, { serviceId: data.serviceId });
  }),
);
