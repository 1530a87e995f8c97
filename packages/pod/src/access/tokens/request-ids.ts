import { hash } from "node:crypto";
import { and, eq, inArray, type Params, query, tables, type UserDb } from "@datapod/db";

/**
 * A request id is good for one token only, however its letters are cased. Expired token rows are swept, so the audit's
 * `mint` entry remembers the id as it was sent. `used_request_ids` keeps a digest of each id that the audit cannot be
 * asked for: one whose entry is cleared, and one in mixed case.
 */

function digestOf(spelling: string): string {
  return hash("sha256", spelling, "base64url").slice(0, 22);
}

const selectMint = query(({ db, t: { audit } }, p: Params<{ sent: string; lower: string; upper: string }>) =>
  db
    .select({ seq: audit.seq })
    .from(audit)
    .where(
      and(eq(audit.userId, p.userId), inArray(audit.requestId, [p.sent, p.lower, p.upper]), eq(audit.action, "mint")),
    )
    .limit(1),
);

/** Takes a request id for the token that this write goes on to issue. Gives false if it has had one. */
export async function takeRequestId(userDb: UserDb, sent: string): Promise<boolean> {
  const [lower, upper] = [sent.toLowerCase(), sent.toUpperCase()];
  if ((await selectMint(userDb, { sent, lower, upper })).length > 0) return false;
  // Older pods and archives have digests of ids as they were sent.
  const digests = [...new Set([sent, lower, upper])].map(digestOf);
  if ((await tables.usedRequestIds.findEach(userDb, "id", digests)).length > 0) return false;
  if (sent !== lower && sent !== upper) await rememberRequestIds(userDb, [sent]);
  return true;
}

/** Call it for the request ids whose `mint` entries are being cleared. */
export async function rememberRequestIds(userDb: UserDb, requestIds: string[]): Promise<void> {
  const ids = new Set(requestIds.map((id) => digestOf(id.toLowerCase())));
  for (const { id } of await tables.usedRequestIds.findEach(userDb, "id", [...ids])) ids.delete(id);
  await tables.usedRequestIds.insert(
    userDb,
    Array.from(ids, (id) => ({ id })),
  );
}
