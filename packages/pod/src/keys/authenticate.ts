import { type Actor, eq, type Params, query, tables } from "@datapod/db";
import { auditingRefusal } from "../audit/record.ts";
import { PodError } from "../errors.ts";
import { type Context, everyUser, type Pod, timeNow } from "../pod.ts";
import { hashOf, type KeyRow } from "./issue.ts";
import { holds, type KeyScope } from "./scopes.ts";

/** Someone who has shown a key that works. */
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
  const key = checkLive(pod, row?.kind === kind ? row : undefined, kind);
  return { pod, session: pod.db.reader, userId: key.userId, actor: actorOf(key), key };
}

/** The caller's key as it stands now, for work that goes on after the request that was authenticated. */
export async function requireLiveKey(caller: Caller, scope: Context = caller): Promise<KeyRow> {
  return checkLive(caller.pod, await tables.apiKeys.find(scope, { id: caller.key.id }), caller.key.kind);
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

/** Lets one call through, or refuses it. A service's attempt at what its key does not allow goes on record. */
export async function authorize(caller: Caller, scope: KeyScope | "any", operation: string): Promise<void> {
  countCall(caller);
  if (scope === "any" || holds(caller.key.scopes, scope)) return;
  const { id: keyId, serviceId } = caller.key;
  await auditingRefusal(caller, { keyId, serviceId }, operation, async () => requireKeyScope(caller, scope));
}

export function isLive(pod: Pod, key: KeyRow): boolean {
  return !key.revokedAt && (!key.expiresAt || key.expiresAt > timeNow(pod));
}

const UNKNOWN: Record<KeyRow["kind"], string> = {
  key: "The key is not one of this pod's. Check that it was copied whole, or ask the owner for a new one.",
  session: "The session has ended. Sign in again.",
  link: "This sign-in link has been used or has expired. Get another with `datapod user link`.",
};

function checkLive(pod: Pod, key: KeyRow | undefined, kind: KeyRow["kind"]): KeyRow {
  if (key && isLive(pod, key)) return key;
  if (!key || kind !== "key") throw new PodError("UNAUTHORIZED", UNKNOWN[kind]);
  const state = key.revokedAt ? "has been revoked" : "has expired";
  throw new PodError("UNAUTHORIZED", `The key ${state}. Ask the owner for a new one.`);
}

function actorOf({ id, userId, serviceId, scopes }: KeyRow): Actor {
  if (scopes.includes("owner")) return { type: "user", id: userId };
  return serviceId ? { type: "service", id: serviceId } : { type: "key", id };
}
