import type { HubOutput as Output } from "@datapod/hub-protocol";
import type { ParsedHubInput as Input } from "@datapod/hub-protocol/internal";
import { CONTINUED_READ } from "../access/audit/last-read.ts";
import { requireScope, requireTextScope, unreadable } from "../access/tokens/access.ts";
import { notFound } from "../base/errors.ts";
import { latestMessages, requireThread } from "../calls/chat/read.ts";
import { findText } from "../graph/documents/find.ts";
import { findEntity } from "../graph/entities/find.ts";
import { ofAnyType } from "../graph/visibility.ts";
import { ownProposals } from "../review/proposals/own.ts";
import type { Reader } from "./disclosure.ts";
import { summarizeDocument } from "./summaries.ts";

/** The scope `documents` reads a document whatever its entity's type, so the entity is looked up by the rules alone. */
export async function getDocument(
  reader: Reader,
  { documentId, entityId = "", continued }: Input<"getDocument">,
): Promise<Output<"getDocument">> {
  requireTextScope(reader);
  const { visibility } = reader;
  const ofEntities = visibility.text === "all" ? ofAnyType(visibility) : visibility;
  const id = documentId ?? (await findEntity(reader, ofEntities, entityId))?.documentId;
  const document = id ? await findText(reader, visibility, id) : undefined;
  if (!document) throw documentId ? notFound("document", documentId) : unreadable("document of an entity", entityId);
  if (continued) reader.disclosed.operation = CONTINUED_READ;
  return { document: { ...summarizeDocument(reader, document), content: document.content } };
}

export async function getThreadContext(
  reader: Reader,
  { threadId, limit }: Input<"getThreadContext">,
): Promise<Output<"getThreadContext">> {
  requireScope(reader, "conversations");
  const { id, title, createdAt, updatedAt } = await requireThread(reader, threadId);
  const { rows: messages, hasMore: truncated } = await latestMessages(reader, id, { limit });
  reader.disclosed.addRecords([{ id }, ...messages]);
  return { thread: { id, title, createdAt, updatedAt }, messages, truncated };
}

export async function getProposals(reader: Reader, input: Input<"getProposals">): Promise<Output<"getProposals">> {
  requireScope(reader, "write:proposals");
  const page = await ownProposals(reader, input);
  reader.disclosed.addRecords(page.proposals);
  for (const { targetType, targetId } of page.proposals) {
    if (targetType === "entity" && targetId) reader.disclosed.subjectIds.add(targetId);
  }
  return page;
}
