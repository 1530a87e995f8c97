import { hash } from "node:crypto";
import { tables, type UserDb } from "@datapod/db";

/**
 * A request id is good for one token only. Expired token rows are swept, so the audit's `mint` entry remembers the id,
 * and `used_request_ids` keeps its digest once that entry is cleared.
 */

function digestOf(requestId: string): string {
  return hash("sha256", requestId, "base64url").slice(0, 22);
}

export async function hasHadToken(userDb: UserDb, requestId: string): Promise<boolean> {
  if (await tables.audit.find(userDb, { requestId, action: "mint" })) return true;
  return (await tables.usedRequestIds.find(userDb, { id: digestOf(requestId) })) !== undefined;
}

/** Call it for the request ids whose `mint` entries are being cleared. */
export async function rememberRequestIds(userDb: UserDb, requestIds: string[]): Promise<void> {
  const ids = new Set(requestIds.map(digestOf));
  for (const { id } of await tables.usedRequestIds.findEach(userDb, "id", [...ids])) ids.delete(id);
  await tables.usedRequestIds.insert(
    userDb,
    Array.from(ids, (id) => ({ id })),
  );
}
