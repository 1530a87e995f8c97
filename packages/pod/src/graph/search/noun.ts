import type { Noun } from "../noun.ts";

/** The index has no events of its own: the projections of entities and documents write it. */
export const searchNoun = {
  events: [],
  tables: { searchEntries: "replayed", searchSegments: "replayed", searchPages: "replayed" },
  audience: null,
  proposable: null,
  redact: null,
} satisfies Noun;
