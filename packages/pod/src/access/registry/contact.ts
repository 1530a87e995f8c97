import { randomBytes } from "node:crypto";
import { type Row, tables, type UserDb } from "@datapod/db";
import type { Transaction } from "../../log/transaction.ts";

/** A secret in the form that Standard Webhooks libraries take. */
export function newSigningSecret(): string {
  return `whsec_${randomBytes(32).toString("base64")}`;
}

export type ContactChanges = Partial<Omit<Row<"serviceContacts">, "userId" | "serviceId">>;

/** Why a service that came in an archive cannot be called: it has no secrets here, and may belong to the old pod. */
export async function missingSecret(userDb: UserDb, serviceId: string): Promise<string | undefined> {
  if (await tables.serviceContacts.find(userDb, { serviceId })) return undefined;
  return `The service "${serviceId}" has no signing secret here. Have it register again.`;
}

/** A sign of life, which also clears the service's failures. */
export function heardFrom(tx: Transaction): ContactChanges {
  return { lastActiveAt: tx.now, failures: 0, lastError: null };
}

/** Stores a service's secrets, encrypted, and its health. A service that came in an archive has no row until then. */
export async function saveContact(tx: Transaction, serviceId: string, changes: ContactChanges): Promise<void> {
  const { secrets } = tx.pod;
  const contact = (await tables.serviceContacts.find(tx, { serviceId })) ?? {
    serviceId,
    apiKey: null,
    signingSecret: secrets.encrypt(newSigningSecret()),
    lastActiveAt: tx.now,
    failures: 0,
    lastError: null,
  };
  const apiKey = changes.apiKey ? secrets.encrypt(changes.apiKey) : contact.apiKey;
  const signingSecret = changes.signingSecret ? secrets.encrypt(changes.signingSecret) : contact.signingSecret;
  await tables.serviceContacts.remove(tx, { serviceId });
  await tables.serviceContacts.insert(tx, [{ ...contact, ...changes, apiKey, signingSecret }]);
}
