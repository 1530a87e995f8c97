import { tables } from "@datapod/db";
import type { Transaction } from "../write/transaction.ts";
import { messageCreated, messageUpdated } from "./events.ts";

/**
 * Stores a service's answer to the message that this call carried, if it carried one. A message has one answer, however
 * often it is delivered: later text replaces earlier text, and no text replaces none.
 */
export async function recordAnswer(
  tx: Transaction,
  deliveryId: string,
  serviceId: string,
  content: string | undefined,
): Promise<void> {
  const messages = await tables.messages.findEach(tx, "deliveryId", [deliveryId]);
  const threadId = messages[0]?.threadId;
  if (!threadId) return;
  const answer = messages.find(({ role }) => role === "assistant");
  const origin = { actor: { type: "service" as const, id: serviceId }, deliveryId };
  if (!answer) {
    const written = { threadId, role: "assistant" as const, serviceId, deliveryId, content: content ?? "" };
    await tx.record([messageCreated(tx.pod.newId(), written)], origin);
  } else if (content !== undefined && content !== answer.content) {
    await tx.record([messageUpdated(answer.id, { threadId, content })], origin);
  }
}
