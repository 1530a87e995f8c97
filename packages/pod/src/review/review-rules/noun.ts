import type { Noun } from "../../graph/noun.ts";
import * as events from "./events.ts";

export const reviewRuleNoun = {
  events: Object.values(events),
  tables: { reviewRules: "replayed" },
  audience: null,
  proposable: null,
  redact: null,
} satisfies Noun;
