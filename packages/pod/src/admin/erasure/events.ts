import { tables, type UserDb } from "@datapod/db";
import { defineEvent, each, type PodEvent } from "../../log/event.ts";
import { ENTITY_ERASED } from "../../log/redacted.ts";
import { ERASED_INSIGHT } from "../../review/insights/noun.ts";
import { withoutText } from "../../review/proposals/noun.ts";
import type { Traces } from "./traces.ts";

export async function removeDocuments(userDb: UserDb, ids: string[]): Promise<void> {
  await tables.documents.removeEach(userDb, "id", ids);
  await tables.documentVersions.removeEach(userDb, "documentId", ids);
}

/**
 * The projection of an erasure. It blanks in the tables at least what `redact.ts` removes from earlier events, so that
 * a replay gives the same tables.
 */
async function blank(userDb: UserDb, { data }: PodEvent<Traces>): Promise<void> {
  await removeDocuments(userDb, data.documentIds);
  const whole = new Set(data.proposalIds);
  for (const { id, review } of await tables.proposals.findEach(userDb, "id", [...whole, ...data.quotingProposalIds])) {
    const request = whole.has(id) ? {} : undefined;
    await tables.proposals.update(
      userDb,
      { id },
      { request, reasoning: null, review: review && withoutText(review, !request) },
    );
  }
  for (const id of data.insightIds) await tables.insights.update(userDb, { id }, ERASED_INSIGHT);
  for (const id of data.messageIds) await tables.messages.update(userDb, { id }, { content: "" });
  for (const id of data.itemIds) await tables.inboxItems.update(userDb, { id }, { analysis: {} });
}

/**
 * `hiddenBy` lists the visibility rules that hid the entity, since its fields are gone and the rules can no longer be
 * evaluated.
 */
export const entityErased = defineEvent<Traces & { hiddenBy?: string[] }>(ENTITY_ERASED, each(blank));
export const documentErased = defineEvent<Traces>("documents.erase.validated", each(blank));

export const threadErased = defineEvent<Traces>(
  "threads.erase.validated",
  each(async (userDb, event) => {
    await blank(userDb, event);
    await tables.messages.remove(userDb, { threadId: event.subjectId });
    await tables.threads.remove(userDb, { id: event.subjectId });
  }),
);

export const itemErased = defineEvent<Traces>(
  "inbox.erase.validated",
  each(async (userDb, event) => {
    await blank(userDb, event);
    await tables.inboxItems.remove(userDb, { id: event.subjectId });
  }),
);

export const ERASURE_EVENTS = [entityErased, documentErased, threadErased, itemErased];
