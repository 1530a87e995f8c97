import type { Noun } from "../../graph/noun.ts";
import * as events from "./events.ts";

export const visibilityRuleNoun = {
  events: Object.values(events),
  tables: {
    visibilityRules: "replayed",
    ruleEntities: "local",
    ruleDocuments: "local",
    ruleTallies: "local",
    talliedEntities: "local",
  },
  audience: null,
  proposable: null,
  redact: null,
} satisfies Noun;
