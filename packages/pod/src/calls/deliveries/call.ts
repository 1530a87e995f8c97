import { type Row, tables } from "@datapod/db";
import type { PodCall, Service } from "@datapod/hub-protocol";
import { TOKEN_SECONDS } from "@datapod/hub-protocol/internal";
import { Webhook } from "standardwebhooks";
import { audit, type NewEntry } from "../../access/audit/record.ts";
import { changeService } from "../../access/registry/change.ts";
import { heardFrom, saveContact } from "../../access/registry/contact.ts";
import { issueToken } from "../../access/tokens/tokens.ts";
import { isNestedTooDeep, parseJson } from "../../base/nesting.ts";
import { CallError, type CallLimits, type Reply } from "../../base/outbound.ts";
import { type Pod, timeNow } from "../../base/pod.ts";
import type { Transaction } from "../../log/transaction.ts";
import { sourcesNamedIn, sourcesOfDelivery } from "./sources.ts";

/** One attempt at a call, ready to send. */
export interface Attempt {
  serviceId: string;
  requestId: string;
  /** The same for every attempt at one call. */
  webhookId: string;
  url: string;
  contact: Row<"serviceContacts">;
  body: PodCall;
}

export type Outcome = { reply: Reply; error?: undefined } | { reply?: Reply; error: string };
export type Details = Omit<PodCall, "requestId" | "dataPodUrl" | "apiKey">;

/** Prepares a delivery's call, or one on demand. */
export async function prepareAttempt(
  tx: Transaction,
  service: Service,
  details: Details,
  delivery?: Pick<Row<"deliveries">, "id" | "eventType" | "subjectId">,
): Promise<Attempt> {
  const operation = delivery?.eventType ?? "intelligenceRegistry.invoke";
  const sources = await (delivery ? sourcesOfDelivery(tx, delivery) : sourcesNamedIn(tx, details.input));
  return prepareCall(tx, service, details, { operation, ...sources }, delivery?.id);
}

/** Mints the attempt's token and audits the call. Both are committed before anything is sent. */
export async function prepareCall(
  tx: Transaction,
  service: Pick<Service, "serviceId" | "scopes" | "webhookUrl">,
  details: Details,
  entry: Omit<NewEntry, "action" | "scopes">,
  deliveryId?: string,
): Promise<Attempt> {
  const { serviceId, scopes } = service;
  const requestId = tx.pod.newId();
  const grant = {
    requestId,
    serviceId,
    keyId: null,
    deliveryId: deliveryId ?? null,
    expiresAt: timeNow(tx.pod, TOKEN_SECONDS * 1000),
  };
  const apiKey = await issueToken(tx, { ...grant, scopes: [...scopes, "write:proposals"] }, entry.operation);
  await audit(tx, grant, { action: "delivery", scopes, ...entry });
  await saveContact(tx, serviceId, {});
  const contact = (await tables.serviceContacts.find(tx, { serviceId })) as Row<"serviceContacts">;
  const body = { requestId, dataPodUrl: tx.pod.publicUrl, apiKey, ...details };
  return { serviceId, requestId, webhookId: deliveryId ?? requestId, url: service.webhookUrl ?? "", contact, body };
}

/** Sends an attempt, signed as Standard Webhooks asks. It is never called inside a transaction. */
export async function send(
  pod: Pod,
  { webhookId, url, contact, body }: Attempt,
  limits?: CallLimits,
): Promise<Outcome> {
  const payload = JSON.stringify(body);
  const sentAt = new Date(pod.now());
  const headers = {
    "content-type": "application/json",
    "user-agent": "Datapod",
    ...(contact.apiKey && { authorization: `Bearer ${pod.secrets.decrypt(contact.apiKey)}` }),
    "webhook-id": webhookId,
    "webhook-timestamp": String(Math.floor(sentAt.getTime() / 1000)),
    "webhook-signature": new Webhook(pod.secrets.decrypt(contact.signingSecret)).sign(webhookId, sentAt, payload),
  };
  try {
    const reply = await pod.outbound.post(url, headers, payload, limits);
    if (reply.status >= 200 && reply.status < 300) return { reply };
    const note =
      reply.status === 410
        ? ", so it has been deactivated"
        : reply.status < 400
          ? ", and redirects are not followed"
          : "";
    return { reply, error: `The service answered ${reply.status}${note}.` };
  } catch (error) {
    if (error instanceof CallError) return { error: error.message };
    throw error;
  }
}

/** Notes how the call went in the service's health. 410 Gone deactivates it. */
export async function noteOutcome(
  tx: Transaction,
  { serviceId, url }: Attempt,
  { reply, error }: Outcome,
): Promise<void> {
  const service = await tables.services.find(tx, { serviceId });
  // Ignore the outcome if the service's webhook URL has changed since the call.
  if (service?.webhookUrl !== url) return;
  const failures = ((await tables.serviceContacts.find(tx, { serviceId }))?.failures ?? 0) + 1;
  await saveContact(tx, serviceId, error ? { failures, lastError: error } : heardFrom(tx));
  if (reply?.status === 410) await changeService(tx, service, { status: "inactive" });
}

/** A reply's JSON, or its text if it is not JSON that the pod would take. */
export function contentOf({ body }: Reply): unknown {
  try {
    return isNestedTooDeep(body) ? body : parseJson(body);
  } catch {
    return body || null;
  }
}
