import { type Scope, tables } from "@datapod/db";
import { listAudit } from "../audit/list.ts";
import { pacer } from "../pace.ts";
import type { ProposalRow } from "../proposals/obstacles.ts";
import type { Traces } from "./traces.ts";

/** What is being erased. */
export interface Subject {
  entityId?: string;
  documentIds: string[];
  /** Its titles and descriptions, from every version. */
  texts: string[];
}

/** Shorter text turns up in too much that has nothing to do with it. */
const SHORTEST_QUOTE = 6;

function* stringsIn(value: unknown): Generator<string> {
  if (typeof value === "string") yield value;
  else if (typeof value === "object" && value) for (const inner of Object.values(value)) yield* stringsIn(inner);
}

/** The requests in which a service read the entity's document, whose answers may put it in other words. */
async function requestsThatRead(scope: Scope, entityId: string | undefined): Promise<Set<string | null>> {
  const requestIds = new Set<string | null>();
  for (let cursor: string | null = entityId ? "" : null; cursor !== null; ) {
    const page = await listAudit(scope, { entityId, action: "read", limit: 1000, order: "oldest", cursor });
    for (const entry of page.entries) if (entry.operation === "hub.getDocument") requestIds.add(entry.requestId);
    cursor = page.nextCursor;
  }
  return requestIds;
}

/** Reads all of the user's proposals, insights and answers for what is about the subject, or quotes it. */
export async function findTraces(scope: Scope, { entityId, documentIds, texts }: Subject): Promise<Traces> {
  const quotes = [...new Set(texts)].filter((text) => text.length >= SHORTEST_QUOTE).map((text) => text.toLowerCase());
  const isQuotedIn = (...values: unknown[]): boolean =>
    [...stringsIn(values)]
      .map((text) => text.toLowerCase())
      .some((text) => quotes.some((quote) => text.includes(quote)));
  const readers = await requestsThatRead(scope, entityId);
  const isAbout = ({ targetType, targetId, status, request }: ProposalRow): boolean =>
    (targetType === "entity" && targetId === entityId) ||
    (targetType === "document" && documentIds.includes(targetId)) ||
    // One that was never applied may be a second try at the same entity, or a document for it.
    (status !== "validated" &&
      entityId !== undefined &&
      (request.entityId === entityId || texts.includes(`${request.title}`)));
  const refersTo = ({ request }: ProposalRow): boolean =>
    entityId !== undefined && [request.sourceEntityId, request.targetEntityId, request.parentId].includes(entityId);

  const traces: Traces = { documentIds, proposalIds: [], quotingProposalIds: [], insightIds: [], messageIds: [] };
  const touched: ProposalRow[] = [];
  const pace = pacer();
  for await (const proposals of tables.proposals.scan(scope, 100)) {
    for (const proposal of proposals) {
      const isQuoting =
        refersTo(proposal) ||
        readers.has(proposal.requestId) ||
        isQuotedIn(proposal.reasoning, proposal.review?.reason);
      if (isAbout(proposal)) traces.proposalIds.push(proposal.id);
      else if (isQuoting) traces.quotingProposalIds.push(proposal.id);
      else continue;
      touched.push({ ...proposal, request: {} });
    }
    await pace();
  }
  const [insightIds, deliveryIds] = [
    new Set(touched.map((p) => p.insightId)),
    new Set(touched.map((p) => p.deliveryId)),
  ];
  for await (const insights of tables.insights.scan(scope, 100)) {
    for (const { id, requestId, reasoning, analysis, errors, proposalIds } of insights) {
      if (!insightIds.has(id) && !readers.has(requestId) && !isQuotedIn(reasoning, analysis, errors)) continue;
      traces.insightIds.push(id);
      // Each of an insight's proposals holds a copy of its reasoning.
      traces.quotingProposalIds.push(...proposalIds);
    }
    await pace();
  }
  for await (const messages of tables.messages.scan(scope, 100)) {
    const answers = messages.filter(
      ({ role, deliveryId, content }) => role === "assistant" && (deliveryIds.has(deliveryId) || isQuotedIn(content)),
    );
    traces.messageIds.push(...answers.map(({ id }) => id));
    await pace();
  }
  const whole = new Set(traces.proposalIds);
  return { ...traces, quotingProposalIds: [...new Set(traces.quotingProposalIds)].filter((id) => !whole.has(id)) };
}
