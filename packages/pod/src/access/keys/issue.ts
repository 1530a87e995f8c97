import { hash } from "node:crypto";
import { type Row, tables } from "@datapod/db";
import { type Context, timeNow } from "../../base/pod.ts";
import { newSecret } from "../../base/secret-file.ts";

export type KeyRow = Row<"apiKeys">;

const PREFIXES: Record<KeyRow["kind"], string> = { key: "dp_", session: "dps_", link: "dpl_" };

/** A key is 256 random bits, so a fast hash keeps it as safe as a slow one would. */
export function hashOf(key: string): string {
  return hash("sha256", key);
}

/** Stores a new key's hash. The key itself is returned here and nowhere else. */
export async function issueKey(
  tx: Context,
  fields: Pick<KeyRow, "name" | "scopes"> & Partial<Pick<KeyRow, "kind" | "parentId" | "serviceId" | "expiresAt">>,
  id = tx.pod.newId(),
): Promise<{ key: string; row: KeyRow }> {
  const { name, scopes, kind = "key", parentId = null, serviceId = null, expiresAt = null } = fields;
  const key = PREFIXES[kind] + newSecret();
  const identity = { userId: tx.userId, id, hash: hashOf(key), createdAt: timeNow(tx.pod) };
  const row = { ...identity, kind, parentId, name, scopes, serviceId, expiresAt, revokedAt: null };
  await tables.apiKeys.insert(tx, [row]);
  return { key, row };
}
