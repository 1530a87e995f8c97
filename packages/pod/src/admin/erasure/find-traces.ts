import { type Review, tables, type UserDb } from "@datapod/db";
import { withIds } from "../../access/audit/id-lists.ts";
import { messageCreated, messageUpdated } from "../../calls/chat/events.ts";
import { entityAt } from "../../graph/entities/history.ts";
import { eventsOf } from "../../log/list.ts";
import { proposalRejected } from "../../review/proposals/events.ts";
import type { ProposalRow } from "../../review/proposals/obstacles.ts";
import { namesAny } from "./mentions.ts";
import type { Subject } from "./subject.ts";
import type { Traces } from "./traces.ts";

const PAGE = 100;

/** Whether a proposal's request holds the subject's content. */
async function holdsContent(userDb: UserDb, subject: Subject, proposal: ProposalRow): Promise<boolean> {
  const { entityIds, documentIds, callIds, titles, authorIds, quotes } = subject;
  const { id, seq, targetType, targetId, deliveryId, status, request, review } = proposal;
  if (targetType === "entity" && entityIds.has(targetId)) return true;
  if ((targetType === "document" && documentIds.has(targetId)) || authorIds.has(id)) return true;
  const { title, description, content, edits, metadata, name, filter } = request;
  const isText = targetType === "entity" && (content ?? edits) !== undefined;
  const target = isText ? await entityAt(userDb, targetId, { untilSeq: seq }) : undefined;
  if (documentIds.has(target?.documentId ?? "")) return true;
  const texts = [title, description, content, edits, metadata, name, filter];
  const isAnswer = callIds.has(deliveryId ?? "");
  const isQuoting = async (): Promise<boolean> =>
    (await quotes.areIn(texts)) || (isAnswer && (await quotes.hasOwnWord(texts)));
  // An approved request is now another record's content, and stays. Only text that the owner edited out exists nowhere
  // else.
  if (status === "validated") return review?.edits !== undefined && isQuoting();
  // One that was never applied may be a second try at the same entity, or a document for it.
  if ((titles.has(title) && (await quotes.isOwn(String(title)))) || entityIds.has(String(request.entityId)))
    return true;
  return isQuoting();
}

/** The log is read rather than the table, because a proposal that was reopened has lost its review there. */
async function rejectionsQuoting(userDb: UserDb, { quotes }: Subject): Promise<Set<string>> {
  const ids = new Set<string>();
  for await (const { subjectId, data } of eventsOf(userDb, { eventType: proposalRejected.eventType })) {
    if (await quotes.areIn((data.review as Review).reason)) ids.add(subjectId);
  }
  return ids;
}

/** A refused action leaves no proposal, but its error names the record, in quotes. */
function namesSubject({ entityIds, documentIds }: Subject, error: string): boolean {
  return error.split('"').some((part) => entityIds.has(part) || documentIds.has(part));
}

/** The pod's calls that these requests were made for. */
async function callsOf(userDb: UserDb, requestIds: Set<string>): Promise<string[]> {
  const entries = await withIds(userDb, await tables.audit.findEach(userDb, "requestId", [...requestIds]));
  return entries.flatMap(({ action, recordIds }) => (action === "delivery" ? recordIds.slice(0, 1) : []));
}

/** The log is read rather than the table, because it also has the answers that a later one replaced. */
async function answersWith(userDb: UserDb, { recordIds, quotes }: Subject, callIds: Set<unknown>): Promise<string[]> {
  const ids = new Set<string>();
  for (const { eventType } of [messageCreated, messageUpdated]) {
    for await (const { subjectId, data } of eventsOf(userDb, { eventType })) {
      const isTraced = async (): Promise<boolean> => callIds.has(data.deliveryId) || quotes.areIn(data.content);
      if (recordIds.has(subjectId) || (data.role !== "user" && (await isTraced()))) ids.add(subjectId);
    }
  }
  return [...ids];
}

/**
 * Scans all that services have written, and finds what is about the subject, quotes it, or was written after reading
 * it.
 */
export async function findTraces(userDb: UserDb, subject: Subject, readers: Map<string, string>): Promise<Traces> {
  const { entityIds, recordIds, quotes } = subject;
  const followsRead = ({ requestId, createdAt }: { requestId: string; createdAt: string }): boolean =>
    readers.has(requestId) && createdAt >= (readers.get(requestId) as string);
  const [whole, quoting, touched] = [new Set<string>(), new Set<string>(), new Set<string | null>()];
  const callIds = new Set<string>();
  const rejections = await rejectionsQuoting(userDb, subject);

  for await (const proposals of tables.proposals.scan(userDb, PAGE)) {
    for (const proposal of proposals) {
      const { id, request, reasoning, insightId, deliveryId } = proposal;
      const refers = namesAny(request, "entity", entityIds);
      if (await holdsContent(userDb, subject, proposal)) whole.add(id);
      else if (refers || followsRead(proposal) || rejections.has(id) || (await quotes.areIn(reasoning)))
        quoting.add(id);
      else continue;
      touched.add(insightId);
      if (deliveryId) callIds.add(deliveryId);
    }
  }

  const insightIds: string[] = [];
  const requestIds = new Set(readers.keys());
  for await (const insights of tables.insights.scan(userDb, PAGE)) {
    for (const insight of insights) {
      const { id, requestId, reasoning, analysis, errors, proposalIds } = insight;
      const isAbout = touched.has(id) || errors.some(({ error }) => namesSubject(subject, error));
      if (!isAbout && !followsRead(insight) && !(await quotes.areIn(reasoning, analysis, errors))) continue;
      insightIds.push(id);
      requestIds.add(requestId);
      // Each of an insight's proposals holds a copy of its reasoning.
      for (const proposalId of proposalIds) if (!whole.has(proposalId)) quoting.add(proposalId);
    }
  }
  for (const id of await callsOf(userDb, requestIds)) callIds.add(id);

  const calls = await tables.deliveries.findEach(userDb, "id", [...callIds]);
  const analysed = new Set(calls.filter(({ kind }) => kind === "inbox").map(({ subjectId }) => subjectId));
  const itemIds: string[] = [];
  for await (const items of tables.inboxItems.scan(userDb, PAGE)) {
    for (const { id, analysis } of items) {
      if (recordIds.has(id) || (analysis && (analysed.has(id) || (await quotes.areIn(analysis))))) itemIds.push(id);
    }
  }
  const messageIds = await answersWith(userDb, subject, callIds);
  const documentIds = [...subject.documentIds];
  return { documentIds, proposalIds: [...whole], quotingProposalIds: [...quoting], insightIds, messageIds, itemIds };
}
