import type { Noun } from "../../graph/noun.ts";

export const embeddingNoun = {
  events: [],
  tables: { embeddingIndexes: "local", embeddedPassages: "local", embeddedEntities: "local" },
  audience: null,
  proposable: null,
  redact: null,
} satisfies Noun;
