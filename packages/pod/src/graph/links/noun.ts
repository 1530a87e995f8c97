import type { Noun } from "../noun.ts";

/** Links have no events of their own: they are in texts, and become relations. Their tables are an index. */
export const linkNoun = {
  events: [],
  tables: { linkNames: "local", linkMentions: "local", linkQueue: "local" },
  audience: null,
  proposable: null,
  redact: null,
} satisfies Noun;
