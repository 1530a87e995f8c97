import { type JsonObject, tables } from "@datapod/db";
import { defineEvent, each } from "../../log/event.ts";

export const preferencesUpdated = defineEvent<{ preferences: JsonObject }>(
  "preferences.update.validated",
  each(async (userDb, { data }) => {
    await tables.preferences.remove(userDb, {});
    await tables.preferences.insert(userDb, [data]);
  }),
);
