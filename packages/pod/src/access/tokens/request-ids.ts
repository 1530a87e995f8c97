import { hash } from "node:crypto";
import { type Scope, tables } from "@datapod/db";

/** A request id gets one token ever. Token rows are cleared away, so the audit remembers it, and after that a digest. */

function digestOf(requestId: string): string {
  return hash("sha256", requestId, "base64url").slice(0, 22);
}

export async function hasHadToken(scope: Scope, requestId: string): Promise<boolean> {
  if (await tables.audit.find(scope, { requestId, action: "mint" })) return true;
  return (await tables.usedRequestIds.find(scope, { id: digestOf(requestId) })) !== undefined;
}

/** For request ids whose mint is leaving the audit. */
export async function rememberRequestIds(scope: Scope, requestIds: string[]): Promise<void> {
  const ids = new Set(requestIds.map(digestOf));
  for (const { id } of await tables.usedRequestIds.findEach(scope, "id", [...ids])) ids.delete(id);
  await tables.usedRequestIds.insert(
    scope,
    Array.from(ids, (id) => ({ id })),
  );
}
