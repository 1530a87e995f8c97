import { and, lt, ne, type Params, query } from "@datapod/db";
import { everyUser, type Pod, timeNow } from "../base/pod.ts";

const removeTokens = query(({ db, t: { hubTokens } }, p: Params<{ now: string }>) =>
  db.delete(hubTokens).where(lt(hubTokens.expiresAt, p.now)),
);
const removeSessions = query(({ db, t: { apiKeys } }, p: Params<{ now: string }>) =>
  db.delete(apiKeys).where(and(ne(apiKeys.kind, "key"), lt(apiKeys.expiresAt, p.now))),
);
const removeOAuthRecords = query(({ db, t: { oauthRecords } }, p: Params<{ now: string }>) =>
  db.delete(oauthRecords).where(lt(oauthRecords.expiresAt, p.now)),
);

/** Clears away expired tokens, sessions, sign-in links and OAuth records. They have stopped working already. */
export async function sweep(pod: Pod): Promise<void> {
  pod.rateLimit.sweep(pod.now());
  await pod.db.write("", async (session) => {
    const userDb = { ...everyUser(pod), session };
    await removeTokens(userDb, { now: timeNow(pod) });
    await removeSessions(userDb, { now: timeNow(pod) });
    await removeOAuthRecords(userDb, { now: timeNow(pod) });
  });
}
