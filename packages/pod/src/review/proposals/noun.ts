import type { Review } from "@datapod/db";
import { tables } from "@datapod/db";
import type { Noun } from "../../graph/noun.ts";
import { isOwn } from "../../graph/noun.ts";
import * as events from "./events.ts";

export function withoutText(review: Review, keepsEdits: boolean): Review {
  const { reason: _, edits, ...rest } = review;
  return keepsEdits && edits ? { ...rest, edits } : rest;
}

export const proposalNoun = {
  events: Object.values(events),
  tables: { proposals: "replayed" },
  audience: {
    prefixes: ["proposals"],
    isVisibleTo: async (userDb, viewer, id) => isOwn(viewer, await tables.proposals.find(userDb, { id })),
    sourcesOf: async () => ({}),
  },
  proposable: null,
  redact: (data) => {
    if (data.review) return { ...data, review: withoutText(data.review as Review, false) };
    return "request" in data ? { ...data, reasoning: null, request: {} } : data;
  },
} satisfies Noun;
