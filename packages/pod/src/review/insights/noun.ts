import { tables } from "@datapod/db";
import type { Noun } from "../../graph/noun.ts";
import { isOwn } from "../../graph/noun.ts";
import * as events from "./events.ts";

export const ERASED_INSIGHT = { reasoning: null, analysis: null, errors: [] };

export const insightNoun = {
  events: Object.values(events),
  tables: { insights: "replayed" },
  audience: {
    prefixes: ["insights"],
    async isVisibleTo(userDb, viewer, id) {
      const insight = await tables.insights.find(userDb, { id });
      return isOwn(viewer, insight && { proposer: `service:${insight.serviceId}`, seq: insight.seq });
    },
    sourcesOf: async () => ({}),
  },
  proposable: null,
  redact: (data) => ({ ...data, ...ERASED_INSIGHT }),
} satisfies Noun;
