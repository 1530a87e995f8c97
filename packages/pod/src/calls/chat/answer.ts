import { type Row, tables } from "@datapod/db";
import type { Transaction } from "../../log/transaction.ts";
import { messageCreated, messageUpdated } from "./events.ts";

/**
 * Stores a service's answer, if the delivery carried a chat message. A message has one answer however often it is
 * delivered, and later text replaces earlier text. Without `content`, an empty answer is stored to hold the service's
 * proposals, but only after the service has replied, so that the owner sees no blank answer while the text is on its
 * way.
 */
export async function recordAnswer(
  tx: Transaction,
  { deliveryId, serviceId }: Pick<Row<"hubTokens">, "deliveryId" | "serviceId">,
  content?: string,
): Promise<void> {
  if (!deliveryId || !serviceId) return;
  const messages = await tables.messages.findEach(tx, "deliveryId", [deliveryId]);
  const threadId = messages[0]?.threadId;
  if (!threadId) return;
  const answer = messages.find(({ role }) => role === "assistant");
  const origin = { actor: { type: "service" as const, id: serviceId }, deliveryId };
  if (!answer) {
    if (content === undefined && !(await hasOnlyProposed(tx, deliveryId))) return;
    const written = { threadId, role: "assistant" as const, serviceId, deliveryId, content: content ?? "" };
    await tx.record([messageCreated(tx.pod.newId(), written)], origin);
  } else if (content !== undefined && content !== answer.content) {
    await tx.record([messageUpdated(answer.id, { threadId, content })], origin);
  }
}

async function hasOnlyProposed(tx: Transaction, deliveryId: string): Promise<boolean> {
  const hasReplied = await tables.deliveries.find(tx, { id: deliveryId, status: "delivered" });
  return Boolean(hasReplied && (await tables.proposals.find(tx, { deliveryId })));
}
