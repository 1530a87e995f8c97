import { tables } from "@datapod/db";
import type { Noun } from "../../graph/noun.ts";
import * as events from "./events.ts";

export const serviceNoun = {
  events: Object.values(events),
  tables: { services: "replayed", serviceContacts: "local" },
  audience: {
    prefixes: ["intelligenceRegistry"],
    isVisibleTo: async (userDb, { registeredSeq }, id) =>
      (await tables.services.find(userDb, { id }))?.seq === registeredSeq,
    sourcesOf: async () => ({}),
  },
  proposable: null,
  redact: null,
} satisfies Noun;
