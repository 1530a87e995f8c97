import { tables } from "@datapod/db";
import { webhookSchemas } from "@datapod/hub-protocol";
import { isJsonObject } from "@datapod/hub-protocol/internal";
import type { z } from "zod";
import { asPodError } from "../../base/errors.ts";
import { type Context, timeNow } from "../../base/pod.ts";
import { type Transaction, write } from "../../log/transaction.ts";
import { recordAnswer } from "../chat/answer.ts";
import { recordAnalysis } from "../inbox/callback.ts";
import { waitAfter } from "./backoff.ts";
import { type Attempt, contentOf, type Details, noteOutcome, type Outcome, prepareAttempt } from "./call.ts";
import { chooseService } from "./choose.ts";
import { type DeliveryRow, routing } from "./enqueue.ts";

/** A claim is a lease: it expires this long after its last renewal, and then any server may send the call again. */
export const CLAIM_MS = 10_000;

/** Claims a delivery that is due. The user's write lock ensures that only one server gets it. */
export function claim(
  ctx: Context,
  id: string,
  takeSlot: (serviceId: string) => boolean,
): Promise<Attempt | undefined> {
  return write(ctx, async (tx) => {
    const delivery = await tables.deliveries.find(tx, { id });
    if (!delivery?.nextAttemptAt || delivery.nextAttemptAt > timeNow(tx.pod)) return undefined;
    // Chosen anew for each attempt: the service may have been deactivated or narrowed since, or a better one added.
    const service = await chooseService(tx, delivery);
    if (typeof service === "string" || !takeSlot(service.serviceId)) {
      await tables.deliveries.update(tx, { id }, routing(tx, service));
      return undefined;
    }
    const attempt = await prepareAttempt(tx, service, await detailsOf(tx, delivery), delivery);
    const { serviceId, requestId } = attempt;
    const claimed = {
      status: "sending" as const,
      attempts: delivery.attempts + 1,
      nextAttemptAt: timeNow(tx.pod, CLAIM_MS),
    };
    await tables.deliveries.update(tx, { id }, { ...claimed, serviceId, requestId, updatedAt: tx.now });
    return attempt;
  });
}

/** Extends the claim on a delivery in flight by `forMs`. 0 releases it. */
export function holdClaim(ctx: Context, { webhookId: id, requestId }: Attempt, forMs: number): Promise<void> {
  return write(ctx, (tx) =>
    tables.deliveries.update(tx, { id, requestId, status: "sending" }, { nextAttemptAt: timeNow(tx.pod, forMs) }),
  );
}

async function detailsOf(tx: Transaction, { kind, capability, eventType, subjectId }: DeliveryRow): Promise<Details> {
  if (kind === "route") return { capability, eventType, subjectId };
  if (kind === "chat") {
    return {
      capability,
      threadId: (await tables.messages.find(tx, { id: subjectId }))?.threadId,
      messageId: subjectId,
    };
  }
  const {
    provider = "",
    externalId = "",
    title = "",
    data,
  } = (await tables.inboxItems.find(tx, { id: subjectId })) ?? {};
  const callbackUrl = `${tx.pod.publicUrl}/webhooks/intelligence/callback`;
  return { capability, itemId: subjectId, item: { provider, externalId, title }, data, callbackUrl };
}

/** Records how an attempt went, with the answer that its reply holds, and plans the next one if it failed. */
export function settle(ctx: Context, attempt: Attempt, outcome: Outcome): Promise<void> {
  const { webhookId: id, requestId } = attempt;
  return write(ctx, async (tx) => {
    await noteOutcome(tx, attempt, outcome);
    const delivery = await tables.deliveries.find(tx, { id, requestId, status: "sending" });
    if (!delivery) return;
    if (outcome.error === undefined) {
      const { flaw, ...answer } = readAnswer(delivery, contentOf(outcome.reply));
      const done = { status: "delivered" as const, nextAttemptAt: null, lastError: flaw ?? null, updatedAt: tx.now };
      await tables.deliveries.update(tx, { id }, done);
      return takeAnswer(tx, delivery, attempt, answer);
    }
    const isGone = outcome.reply?.status === 410 && typeof (await chooseService(tx, delivery)) === "string";
    const wait = isGone ? undefined : waitAfter(delivery.attempts, outcome.reply?.retryAfter, tx.pod.now());
    const next =
      wait === undefined
        ? { status: "failed" as const, nextAttemptAt: null }
        : { status: "pending" as const, nextAttemptAt: timeNow(tx.pod, wait) };
    await tables.deliveries.update(tx, { id }, { ...next, lastError: outcome.error, updatedAt: tx.now });
  });
}

type Answer = z.infer<typeof webhookSchemas.call.reply>;

/** The field of a reply that answers this kind of call or, if it cannot be stored, why not. */
function readAnswer({ kind }: DeliveryRow, content: unknown): Answer & { flaw?: string } {
  if (kind === "route" || !isJsonObject(content)) return {};
  const field = kind === "chat" ? "reply" : "analysis";
  const { data, error } = webhookSchemas.call.reply.safeParse({ [field]: content[field] || undefined });
  return data ?? { flaw: `The service's answer was not stored. ${asPodError(error)?.message}` };
}

async function takeAnswer(
  tx: Transaction,
  { id, kind, subjectId }: DeliveryRow,
  { serviceId }: Attempt,
  { reply, analysis }: Answer,
): Promise<void> {
  // Discard the answer if the service was deactivated during the call.
  if ((await tables.services.find(tx, { serviceId }))?.status !== "active") return;
  if (kind === "chat") await recordAnswer(tx, { deliveryId: id, serviceId }, reply);
  const origin = { actor: { type: "service" as const, id: serviceId }, deliveryId: id };
  if (analysis) await recordAnalysis(tx, subjectId, analysis, origin);
}
