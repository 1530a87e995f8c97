import { type Actor, eq, type Params, query, tables } from "@datapod/db";
import { asPodError, PodError } from "../../base/errors.ts";
import { type Context, everyUser, type Pod, timeNow } from "../../base/pod.ts";
import { auditingRefusal, auditRefusal, isOnRecord } from "../audit/record.ts";
import { hashOf, type KeyRow } from "./issue.ts";
import { holds, type KeyScope } from "./scopes.ts";

/** An authenticated caller, with its key. */
export interface Caller extends Context {
  key: KeyRow;
}

const selectByHash = query(({ db, t: { apiKeys } }, p: Params<{ hash: string }>) =>
  db.select().from(apiKeys).where(eq(apiKeys.hash, p.hash)),
);

/** Finds whose key, session or sign-in link this is. Nothing is cached, so a revocation holds at once everywhere. */
export async function authenticate(
  pod: Pod,
  secret: string | undefined,
  kind: KeyRow["kind"] = "key",
): Promise<Caller> {
  if (!secret) throw new PodError("UNAUTHORIZED", "Send a key in the header `Authorization: Bearer <key>`.");
  const [row] = await selectByHash(everyUser(pod), { hash: hashOf(secret) });
  if (row?.kind !== kind) throw refusalOf(undefined, kind);
  const caller = callerWith(pod, row);
  if (isLive(pod, row)) return caller;
  const refusal = refusalOf(row, kind);
  // The owner cannot stop a revoked key from calling, so it must not be able to fill the audit.
  if (pod.rateLimit.isFirstInMinute(row.id, pod.now())) await noteRefusal(caller, "authenticate", refusal);
  throw refusal;
}

export function callerWith(pod: Pod, key: KeyRow): Caller {
  return { pod, session: pod.db.reader, userId: key.userId, actor: actorOf(key), key };
}

/** The caller's key as it stands now, for work that goes on after the request that was authenticated. */
export async function requireLiveKey(caller: Caller, userDb: Context = caller): Promise<KeyRow> {
  const key = await tables.apiKeys.find(userDb, { id: caller.key.id });
  if (key && isLive(caller.pod, key)) return key;
  throw refusalOf(key, caller.key.kind);
}

export function isOwner({ key }: Caller): boolean {
  return key.scopes.includes("owner");
}

/** Counts one call against a service key's rate limit. */
export function countCall(caller: Caller): void {
  if (!isOwner(caller)) caller.pod.rateLimit.take(caller.key.id, caller.pod.now());
}

export function requireKeyScope({ key }: Caller, scope: KeyScope): void {
  if (!holds(key.scopes, scope)) throw new PodError("FORBIDDEN", `This call needs a key with the scope "${scope}".`);
}

/** Lets one call through, or refuses it. A service's attempt at what its key does not allow is audited. */
export async function authorize(caller: Caller, scope: KeyScope | "any", operation: string): Promise<void> {
  countCall(caller);
  if (scope === "any" || holds(caller.key.scopes, scope)) return;
  const { id: keyId, serviceId } = caller.key;
  await auditingRefusal(caller, { keyId, serviceId }, operation, async () => requireKeyScope(caller, scope));
}

/** Audits a service's failed call, unless it was an internal error or its use case has audited it. */
export async function noteRefusal(caller: Caller, operation: string, error: unknown): Promise<void> {
  const refusal = isOwner(caller) ? undefined : asPodError(error);
  if (!refusal || refusal.code === "SERVICE_UNAVAILABLE" || isOnRecord(refusal)) return;
  await auditRefusal(caller, { keyId: caller.key.id, serviceId: caller.key.serviceId }, operation, refusal);
}

export function isLive(pod: Pod, key: KeyRow): boolean {
  return !key.revokedAt && (!key.expiresAt || key.expiresAt > timeNow(pod));
}

const UNKNOWN: Record<KeyRow["kind"], string> = {
  key: "The key is not one of this pod's. Check that it was copied whole, or ask the owner for a new one.",
  session: "The session has ended. Sign in again.",
  link: "This sign-in link has been used or has expired. Get another with `datapod user link`.",
};

function refusalOf(key: KeyRow | undefined, kind: KeyRow["kind"]): PodError {
  if (!key || kind !== "key") return new PodError("UNAUTHORIZED", UNKNOWN[kind]);
  const state = key.revokedAt ? "has been revoked" : "has expired";
  return new PodError("UNAUTHORIZED", `The key ${state}. Ask the owner for a new one.`);
}

function actorOf({ id, userId, serviceId, scopes }: KeyRow): Actor {
  if (scopes.includes("owner")) return { type: "user", id: userId };
  return serviceId ? { type: "service", id: serviceId } : { type: "key", id };
}
