import { type JsonObject, type Review, type Scope, tables } from "@datapod/db";
import { pacer } from "../../base/pace.ts";
import { chatNoun } from "../../calls/chat/noun.ts";
import { inboxNoun } from "../../calls/inbox/noun.ts";
import type { PodEvent } from "../../log/event.ts";
import { seqOfEvent } from "../../log/event-id.ts";
import { eventsOf } from "../../log/list.ts";
import { insightNoun } from "../../review/insights/noun.ts";
import { proposalNoun, withoutText } from "../../review/proposals/noun.ts";
import type { Traces } from "./traces.ts";

/** The one exception to a log that is only appended to: content is taken out of events, and their ids and order stay. */

type Redaction = (data: JsonObject) => JsonObject;

/** Redacts a proposal that only mentions the subject. It keeps its request. */
const ofQuotingProposal: Redaction = (data) => {
  if (data.review) return { ...data, review: withoutText(data.review as Review, true) };
  return "request" in data ? { ...data, reasoning: null } : data;
};

/** Every event with this subject, a page at a time. */
export async function* eventsAbout(scope: Scope, subjectId: string, noun: RegExp): AsyncGenerator<PodEvent> {
  // An entity's id is the owner's to choose, so it may also be the id of something else.
  for await (const event of eventsOf(scope, { subjectId })) if (noun.test(event.eventType)) yield event;
}

export async function redactEach(
  scope: Scope,
  ids: Iterable<string>,
  noun: RegExp,
  redaction: Redaction,
): Promise<void> {
  const pace = pacer();
  for (const id of ids) {
    for await (const { seq, eventType, data } of eventsAbout(scope, id, noun)) {
      const kept = eventType.endsWith(".requested") ? {} : redaction(data);
      await tables.events.update(scope, { seq }, { data: { ...kept, erased: true } });
      await pace();
    }
  }
}

export async function redactTraces(scope: Scope, traces: Traces): Promise<void> {
  await redactEach(scope, traces.proposalIds, /^proposals\./, proposalNoun.redact);
  await redactEach(scope, traces.quotingProposalIds, /^proposals\./, ofQuotingProposal);
  await redactEach(scope, traces.insightIds, /^insights\./, insightNoun.redact);
  await redactEach(scope, traces.messageIds, /^messages\./, chatNoun.redact);
  await redactEach(scope, traces.itemIds, /^inbox\.item\.analyzed$/, inboxNoun.redact);
  for (const { eventId } of await tables.proposals.findEach(scope, "id", traces.proposalIds)) {
    await tables.events.update(scope, { seq: seqOfEvent(eventId) }, { data: { erased: true } });
  }
}
