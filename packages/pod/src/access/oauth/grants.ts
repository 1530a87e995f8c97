import { tables } from "@datapod/db";
import { DAY } from "@datapod/formats";
import { PodError } from "../../base/errors.ts";
import { type Context, contextFor, everyUser, type Pod, timeNow } from "../../base/pod.ts";
import { write } from "../../log/transaction.ts";
import { type Caller, callerWith, isLive, noteRefusal } from "../keys/authenticate.ts";
import type { KeyRow } from "../keys/issue.ts";
import { endKey } from "../keys/manage.ts";
import { changeRecord, findRecord, type NewRecord, putRecord } from "./records.ts";

// A grant is a key whose secret nobody was given. So it is listed, audited and revoked as any key is, and its access
// tokens stand in for that secret.

/** What a token is for: a service's calls to `/mcp`, or a frontend's to the owner's API. */
export type Audience = "mcp" | "trpc";

/** Tells an access token from a key. */
export const ACCESS_TOKEN_PREFIX = "dpa_";

/** How long a client is remembered after it registered, or last got a token. */
export const CLIENT_MS = 365 * DAY;

async function isServiceActive(ctx: Context, { serviceId }: KeyRow): Promise<boolean> {
  return !serviceId || (await tables.services.find(ctx, { serviceId }))?.status === "active";
}

/** Whether a grant may get new tokens. */
export async function isGrantInForce(pod: Pod, userId: string, keyId: string): Promise<boolean> {
  const ctx = contextFor(pod, userId);
  const key = await tables.apiKeys.find(ctx, { id: keyId });
  return key !== undefined && isLive(pod, key) && isServiceActive(ctx, key);
}

/** Stores a record of a grant, unless that has ended. A new refresh token renews the grant and its client. */
export function saveGrantRecord(pod: Pod, userId: string, record: NewRecord & { keyId: string }): Promise<void> {
  const { keyId, kind, payload, lifetimeMs } = record;
  return write(contextFor(pod, userId), async (tx) => {
    const key = await tables.apiKeys.find(tx, { id: keyId });
    if (!key || !isLive(pod, key)) return;
    await putRecord(tx, record);
    if (kind !== "RefreshToken") return;
    await tables.apiKeys.update(tx, { id: keyId }, { expiresAt: timeNow(pod, lifetimeMs) });
    const kept = { usedAt: tx.now, expiresAt: timeNow(pod, CLIENT_MS) };
    const grant = await findRecord(tx, { kind: "Grant", id: keyId });
    const client = await findRecord(tx, { kind: "Client", id: String(payload.clientId) });
    for (const row of [grant, client]) if (row) await changeRecord(tx, row, kept);
  });
}

/** Revokes a grant's key, and so all of its tokens. */
export async function endGrant(pod: Pod, keyId: string): Promise<void> {
  const grant = await findRecord(everyUser(pod), { kind: "Grant", id: keyId });
  if (!grant) return;
  await write(contextFor(pod, grant.userId), async (tx) => {
    const key = await tables.apiKeys.find(tx, { id: keyId });
    if (key) await endKey(tx, key);
  });
}

/** Finds whose access token this is. Nothing is cached, so a revocation or deactivation holds at once everywhere. */
export async function authenticateToken(pod: Pod, token: string, audience: Audience): Promise<Caller> {
  const record = await findRecord(everyUser(pod), { kind: "AccessToken", id: token });
  const key = record?.keyId && (await tables.apiKeys.find(contextFor(pod, record.userId), { id: record.keyId }));
  if (!key || !isLive(pod, key)) {
    throw new PodError("UNAUTHORIZED", "The access token has expired or been revoked. Refresh it, or sign in again.");
  }
  const caller = callerWith(pod, key);
  const isForAudience = record.payload.aud === audience;
  if (isForAudience && (await isServiceActive(caller, key))) return caller;
  const refusal = new PodError(
    "UNAUTHORIZED",
    isForAudience
      ? `The service "${key.serviceId}" is inactive. Only the owner can activate it.`
      : `The access token is for /${record.payload.aud}, and does not work here.`,
  );
  if (pod.rateLimit.isFirstInMinute(key.id, pod.now())) await noteRefusal(caller, "authenticate", refusal);
  throw refusal;
}
