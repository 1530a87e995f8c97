import { tables, type UserDb } from "@datapod/db";
import { notFound } from "../../base/errors.ts";
import { stringsIn } from "../../base/nesting.ts";
import type { Context } from "../../base/pod.ts";
import { chatNoun } from "../../calls/chat/noun.ts";
import { itemBlocked } from "../../calls/inbox/events.ts";
import { sourceIdOf } from "../../calls/inbox/items.ts";
import { inboxNoun } from "../../calls/inbox/noun.ts";
import { requested } from "../../log/command.ts";
import type { EventKind } from "../../log/event.ts";
import { lastEventOf } from "../../log/history.ts";
import type { Transaction } from "../../log/transaction.ts";
import { itemErased, threadErased } from "./events.ts";
import { redactEach } from "./redact.ts";
import { newSubject, type Subject } from "./subject.ts";
import { NO_TRACES, type Traces } from "./traces.ts";
import { type EraseInput, type Erasure, erase } from "./wipe.ts";

/** Erasure of what the pod sends to services: chat threads and inbox items. */

/** Accepts a record that is already erased, so that erasing again can finish a scrub that failed. */
async function requireErased(userDb: UserDb, noun: string, id: string, erased: EventKind<Traces>): Promise<void> {
  if (!(await lastEventOf(userDb, id, [erased]))) throw notFound(noun, id);
}

/**
 * Adds the texts to look for, less the passages that another message or inbox item has too, such as a newsletter's
 * boilerplate.
 */
async function addTexts(userDb: UserDb, { recordIds, quotes }: Subject, texts: Iterable<string>): Promise<void> {
  for (const text of texts) await quotes.addMessage(text);
  for await (const messages of tables.messages.scan(userDb, 100)) {
    await quotes.discount(
      messages.filter(({ id, role }) => role === "user" && !recordIds.has(id)).map((m) => m.content),
    );
  }
  for await (const items of tables.inboxItems.scan(userDb, 100)) {
    await quotes.discount(items.filter(({ id }) => !recordIds.has(id)).map(({ title, data }) => [title, data]));
  }
}

/** Removes chat threads for good, with their messages and what services made of them. */
export function eraseThreads(ctx: Context, input: EraseInput): Promise<Erasure> {
  return erase(ctx, input, async (userDb, ids) => {
    for (const id of ids) {
      if (!(await tables.threads.find(userDb, { id }))) await requireErased(userDb, "thread", id, threadErased);
    }
    const messages = await tables.messages.findEach(userDb, "threadId", ids);
    const messageIds = messages.map(({ id }) => id);
    const callIds = new Set(messages.map(({ deliveryId }) => deliveryId));
    const subject = { ...newSubject(userDb), recordIds: new Set([...ids, ...messageIds]), callIds };
    const asked = messages.filter(({ role }) => role === "user").map(({ content }) => content);
    await addTexts(userDb, subject, asked);
    const finish = async (tx: Transaction, traces: Traces): Promise<void> => {
      await redactEach(tx, ids, /^threads\.create\./, chatNoun.redact);
      await tables.deliveries.removeEach(tx, "id", [...callIds]);
      for (const [at, id] of ids.entries()) {
        await tx.record([requested("threads.erase", id, { id }), threadErased(id, at === 0 ? traces : NO_TRACES)]);
      }
    };
    return { subject, finish };
  });
}

/** Removes inbox items for good, with what services made of them. The same item is not taken again. */
export function eraseItems(ctx: Context, input: EraseInput): Promise<Erasure> {
  return erase(ctx, input, async (userDb, ids) => {
    const items = new Map((await tables.inboxItems.findEach(userDb, "id", ids)).map((item) => [item.id, item]));
    for (const id of ids) if (!items.has(id)) await requireErased(userDb, "inbox item", id, itemErased);
    const calls = (await tables.deliveries.findEach(userDb, "subjectId", ids)).filter(({ kind }) => kind === "inbox");
    const subject = { ...newSubject(userDb), recordIds: new Set(ids), callIds: new Set(calls.map(({ id }) => id)) };
    await addTexts(userDb, subject, stringsIn([...items.values()].map(({ title, data }) => [title, data])));
    const finish = async (tx: Transaction, traces: Traces): Promise<void> => {
      await redactEach(tx, ids, /^inbox\.item\.received$/, inboxNoun.redact);
      await tables.deliveries.removeEach(tx, "id", [...subject.callIds]);
      for (const [at, id] of ids.entries()) {
        const item = items.get(id);
        await tx.record([
          requested("inbox.erase", id, { id }),
          itemErased(id, at === 0 ? traces : NO_TRACES),
          ...(item ? [itemBlocked(sourceIdOf(item), { itemId: id })] : []),
        ]);
      }
    };
    return { subject, finish };
  });
}
