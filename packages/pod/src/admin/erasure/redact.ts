import { type JsonObject, type Review, tables, type UserDb } from "@datapod/db";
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
export async function* eventsAbout(userDb: UserDb, subjectId: string, noun: RegExp): AsyncGenerator<PodEvent> {
  // An entity's id is the owner's to choose, so it may also be the id of something else.
  for await (const event of eventsOf(userDb, { subjectId })) if (noun.test(event.eventType)) yield event;
}

export async function redactEach(
  userDb: UserDb,
  ids: Iterable<string>,
  noun: RegExp,
  redaction: Redaction,
): Promise<void> {
  const pace = pacer();
  for (const id of ids) {
    for await (const { seq, eventType, data } of eventsAbout(userDb, id, noun)) {
      const kept = eventType.endsWith(".requested") ? {} : redaction(data);
      await tables.events.update(userDb, { seq }, { data: { ...kept, erased: true } });
      await pace();
    }
  }
}

export async function redactTraces(userDb: UserDb, traces: Traces): Promise<void> {
  await redactEach(userDb, traces.proposalIds, /^proposals\./, proposalNoun.redact);
  await redactEach(userDb, traces.quotingProposalIds, /^proposals\./, ofQuotingProposal);
  await redactEach(userDb, traces.insightIds, /^insights\./, insightNoun.redact);
  await redactEach(userDb, traces.messageIds, /^messages\./, chatNoun.redact);
  await redactEach(userDb, traces.itemIds, /^inbox\.item\.analyzed$/, inboxNoun.redact);
  for (const { eventId } of await tables.proposals.findEach(userDb, "id", traces.proposalIds)) {
    await tables.events.update(userDb, { seq: seqOfEvent(eventId) }, { data: { erased: true } });
  }
}
