import { type JsonObject, tables } from "@datapod/db";
import { isJsonObject } from "@datapod/hub-protocol/internal";
import { decideUnlinks } from "../documents/delete.ts";
import { decideRemoval } from "../entities/removal.ts";
import { notFound } from "../errors.ts";
import type { EventKind } from "../events/event.ts";
import type { Context } from "../pod.ts";
import { proposalRejected } from "../proposals/events.ts";
import { requested } from "../write/command.ts";
import { type Transaction, write } from "../write/transaction.ts";
import { documentErased, entityErased } from "./events.ts";
import { findTraces, type Subject } from "./find-traces.ts";
import { ENTITY_NOUNS, eventsAbout, redactLog } from "./redact.ts";
import type { Traces } from "./traces.ts";

/** The values that these fields have had in any of a subject's events. */
async function pastValues(
  tx: Transaction,
  id: string,
  noun: RegExp,
): Promise<{ texts: string[]; documentIds: string[] } | undefined> {
  const states: JsonObject[] = [];
  const validated: JsonObject[] = [];
  for await (const { eventType, data } of eventsAbout(tx, id, noun)) {
    const found = [data, data.after, data.entity]
      .filter(isJsonObject)
      .map(({ title, description, documentId }) => ({ title, description, documentId }));
    states.push(...found);
    if (!eventType.endsWith(".requested")) validated.push(...found);
  }
  const isText = (value: unknown): value is string => typeof value === "string" && value !== "";
  const texts = states.flatMap(({ title, description }) => [title, description]).filter(isText);
  const documentIds = [...new Set(validated.map(({ documentId }) => documentId).filter(isText))];
  return states.length > 0 ? { texts, documentIds } : undefined;
}

async function wipe(tx: Transaction, id: string, subject: Subject, erased: EventKind<Traces>): Promise<void> {
  const traces = await findTraces(tx, subject);
  const pending = (await tables.proposals.findEach(tx, "id", traces.proposalIds)).filter(
    ({ status }) => status === "pending",
  );
  await tx.record(pending.map((proposal) => proposalRejected(proposal.id, { review: { by: "owner", at: tx.now } })));
  await redactLog(tx, subject.entityId, traces);
  await tables.files.removeEach(tx, "documentId", traces.documentIds);
  await tx.record([erased(id, traces)]);
}

/**
 * Removes an entity's content for good, whether the entity is live, deleted or only proposed, with every document that
 * it has had. A document that another entity links to is that entity's too, and is kept.
 */
export async function eraseEntity(ctx: Context, id: string): Promise<{ erased: true; keptDocumentIds: string[] }> {
  const keptDocumentIds = await write(ctx, async (tx) => {
    const past = await pastValues(tx, id, ENTITY_NOUNS);
    if (!past) throw notFound("entity", id);
    const entity = await tables.entities.find(tx, { id });
    await tx.record([requested("entities.erase", id, { id }), ...(entity ? await decideRemoval(tx, entity) : [])]);
    const shared = new Set(
      (await tables.entities.findEach(tx, "documentId", past.documentIds)).map((other) => other.documentId),
    );
    const documentIds = past.documentIds.filter((documentId) => !shared.has(documentId));
    await wipe(tx, id, { entityId: id, documentIds, texts: past.texts }, entityErased);
    return past.documentIds.filter((documentId) => shared.has(documentId));
  });
  await ctx.pod.db.scrub();
  return { erased: true, keptDocumentIds };
}

/** Removes a document, with all its versions, for good. The entities that link to it stay. */
export async function eraseDocument(ctx: Context, id: string): Promise<{ erased: true }> {
  await write(ctx, async (tx) => {
    if (!(await pastValues(tx, id, /^documents\./))) throw notFound("document", id);
    await tx.record([requested("documents.erase", id, { id }), ...(await decideUnlinks(tx, id))]);
    await wipe(tx, id, { documentIds: [id], texts: [] }, documentErased);
  });
  await ctx.pod.db.scrub();
  return { erased: true };
}
