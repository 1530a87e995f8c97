import { serviceNoun } from "../access/registry/noun.ts";
import { visibilityRuleNoun } from "../access/visibility/noun.ts";
import type { EventAudience, Noun } from "../graph/noun.ts";
import { GRAPH_NOUNS } from "../graph/nouns.ts";
import { insightNoun } from "../review/insights/noun.ts";
import { proposalNoun } from "../review/proposals/noun.ts";
import { reviewRuleNoun } from "../review/review-rules/noun.ts";
import { chatNoun } from "./chat/noun.ts";
import { embeddingNoun } from "./embeddings/noun.ts";
import { inboxNoun } from "./inbox/noun.ts";

/** The nouns of this layer and of those below it. */
export const NOUNS = [
  ...GRAPH_NOUNS,
  serviceNoun,
  visibilityRuleNoun,
  proposalNoun,
  insightNoun,
  reviewRuleNoun,
  chatNoun,
  inboxNoun,
  embeddingNoun,
];

/** Who may be told of an event. If no noun claims its type, nobody may. */
export function eventAudienceOf(eventType: string): EventAudience | undefined {
  const [prefix = ""] = eventType.split(".");
  return (NOUNS as Noun[]).find(({ audience }) => audience?.prefixes.includes(prefix))?.audience ?? undefined;
}
