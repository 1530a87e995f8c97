import { tables, type UserDb } from "@datapod/db";
import { DAY } from "@datapod/formats";
import { filledText, name, page } from "@datapod/hub-protocol/internal";
import { z } from "zod";
import { notFound, PodError } from "../../base/errors.ts";
import { toPage } from "../../base/paging.ts";
import { type Context, timeNow } from "../../base/pod.ts";
import { type Transaction, write } from "../../log/transaction.ts";
import { serviceUpdated } from "../registry/events.ts";
import { requireService } from "../registry/read.ts";
import { isLive } from "./authenticate.ts";
import { issueKey, type KeyRow } from "./issue.ts";
import { KEY_SCOPES, readScopes } from "./scopes.ts";

export const createKeyInput = z
  .strictObject({
    name: filledText(200),
    scopes: z.array(z.enum(KEY_SCOPES)).max(50),
    serviceId: name.optional(),
    expiresInDays: z.number().positive().max(36_500).optional(),
  })
  .refine((key) => !(key.serviceId && key.scopes.includes("owner")), "a service's key cannot have the scope owner");
export const listKeysInput = z.object({ serviceId: name.optional(), ...page });

export type ApiKey = Omit<KeyRow, "hash" | "kind" | "parentId">;
export type NewKey = ApiKey & { key: string };

export function showKey({ hash: _hash, kind: _kind, parentId, ...key }: KeyRow): ApiKey {
  return { ...key, id: parentId ?? key.id };
}

export function createKey(ctx: Context, input: z.infer<typeof createKeyInput>): Promise<NewKey> {
  return write(ctx, (tx) => addKey(tx, input));
}

export async function addKey(tx: Transaction, input: z.infer<typeof createKeyInput>): Promise<NewKey> {
  const { name, serviceId, expiresInDays } = input;
  if (serviceId) {
    const service = await requireService(tx, { serviceId });
    const scopes = readScopes([...service.scopes, ...input.scopes]);
    if (scopes.length > service.scopes.length) await tx.record([serviceUpdated(service.id, { serviceId, scopes })]);
  }
  const expiresAt = expiresInDays ? timeNow(tx.pod, expiresInDays * DAY) : null;
  const { key, row } = await issueKey(tx, { name, scopes: [...new Set(input.scopes)], serviceId, expiresAt });
  return { ...showKey(row), key };
}

export async function listKeys(
  userDb: UserDb,
  { serviceId, limit, cursor }: z.infer<typeof listKeysInput>,
): Promise<{ keys: ApiKey[]; nextCursor: string | null }> {
  const where = { kind: "key" as const, serviceId };
  const found = await tables.apiKeys.list(userDb, { where, orderBy: "id", after: cursor ?? "", limit: limit + 1 });
  const { rows, nextCursor } = toPage(found, limit, (last) => last.id);
  return { keys: rows.map(showKey), nextCursor };
}

export function revokeKey(ctx: Context, id: string): Promise<ApiKey> {
  return write(ctx, async (tx) => {
    await endKey(tx, await requireKey(tx, id));
    return showKey(await requireKey(tx, id));
  });
}

/** Revokes a key and gives a new one with the same name, scopes, service and expiry. */
export function rotateKey(ctx: Context, id: string): Promise<NewKey> {
  return write(ctx, async (tx) => {
    const old = await requireKey(tx, id);
    if (!isLive(tx.pod, old)) throw new PodError("CONFLICT", "That key is revoked or expired. Create a new one.");
    await endKey(tx, old);
    const { key, row } = await issueKey(tx, old);
    return { ...showKey(row), key };
  });
}

/** Ends a key together with its hub tokens, its OAuth tokens and its browser sessions. */
export async function endKey(tx: Transaction, { id, revokedAt }: KeyRow): Promise<void> {
  if (revokedAt) return;
  await tables.apiKeys.update(tx, { id }, { revokedAt: tx.now });
  await tables.apiKeys.remove(tx, { parentId: id });
  await tables.hubTokens.remove(tx, { keyId: id });
  await tables.oauthRecords.remove(tx, { keyId: id });
}

async function requireKey(userDb: UserDb, id: string): Promise<KeyRow> {
  const key = await tables.apiKeys.find(userDb, { id, kind: "key" });
  if (!key) throw notFound("key", id);
  return key;
}
