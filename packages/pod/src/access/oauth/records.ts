import { eq, type JsonObject, type Params, query, type Row, tables, type UserDb } from "@datapod/db";
import { type Context, contextFor, everyUser, type Pod, timeNow } from "../../base/pod.ts";
import { hashOf } from "../keys/issue.ts";

export type OAuthRecord = Row<"oauthRecords">;

/** `Interaction` is a request that waits for consent. `Service` says which service a client is to one user. */
export type OAuthKind =
  "Client" | "Interaction" | "Grant" | "AuthorizationCode" | "AccessToken" | "RefreshToken" | "Service";

export interface RecordName {
  kind: OAuthKind;
  id: string;
}

export interface NewRecord extends RecordName {
  payload: JsonObject;
  lifetimeMs: number;
  keyId?: string;
}

/** Of each kind that anyone can make with no key: clients that no user has let in, and unanswered requests. */
const MAX_ANONYMOUS = 500;

function hashOfName({ kind, id }: RecordName): string {
  return hashOf(`${kind} ${id}`);
}

const selectByHash = query(({ db, t: { oauthRecords } }, p: Params<{ hash: string }>) =>
  db.select().from(oauthRecords).where(eq(oauthRecords.hash, p.hash)),
);

/** The record, whichever user's it is, unless it has expired. */
export async function findRecord(ctx: Context, name: RecordName): Promise<OAuthRecord | undefined> {
  const [row] = await selectByHash(ctx, { hash: hashOfName(name) });
  return row && row.expiresAt > timeNow(ctx.pod) ? row : undefined;
}

/** Stores a record, or replaces its payload and expiry. */
export async function putRecord(tx: Context, record: NewRecord): Promise<void> {
  const { kind, payload, lifetimeMs, keyId = null } = record;
  const hash = hashOfName(record);
  const expiresAt = timeNow(tx.pod, lifetimeMs);
  if (await tables.oauthRecords.find(tx, { hash }))
    await tables.oauthRecords.update(tx, { hash }, { payload, expiresAt });
  else await tables.oauthRecords.insert(tx, [{ hash, kind, keyId, payload, expiresAt, usedAt: null }]);
}

export function changeRecord(
  { session }: UserDb,
  { userId, hash }: OAuthRecord,
  changes: Partial<Pick<OAuthRecord, "usedAt" | "expiresAt">>,
): Promise<void> {
  return tables.oauthRecords.update({ session, userId }, { hash }, changes);
}

/** Stores a record that belongs to no user. The oldest unused ones make room, so that a past flood locks nobody out. */
export function saveAnonymousRecord(pod: Pod, record: NewRecord): Promise<void> {
  return pod.db.write("", async (session) => {
    const tx = { ...everyUser(pod), session };
    await putRecord(tx, record);
    const where = { kind: record.kind, usedAt: null };
    const excess = (await tables.oauthRecords.count(tx, where)) - MAX_ANONYMOUS;
    if (excess <= 0) return;
    const oldest = await tables.oauthRecords.list(tx, { where, orderBy: "expiresAt", limit: excess });
    for (const { hash } of oldest) await tables.oauthRecords.remove(tx, { hash });
  });
}

/**
 * Keeps a request that the owner is looking at, and its client, through a flood. Records make room in the order of their
 * expiry, so theirs is put off by the request's lifetime. The request still ends on time, by the `exp` in its payload.
 */
export async function holdForConsent(pod: Pod, uid: string, clientId: string, forMs: number): Promise<void> {
  const names: RecordName[] = [
    { kind: "Interaction", id: uid },
    { kind: "Client", id: clientId },
  ];
  for (const name of names) {
    await withRecord(pod, name, (tx, row) =>
      changeRecord(tx, row, { expiresAt: new Date(Date.parse(row.expiresAt) + forMs).toISOString() }),
    );
  }
}

/** Runs `work` on the record as it stands under its user's write lock. A missing record gives `undefined`. */
async function withRecord<T>(
  pod: Pod,
  name: RecordName,
  work: (tx: Context, row: OAuthRecord) => Promise<T>,
): Promise<T | undefined> {
  const found = await findRecord(everyUser(pod), name);
  if (!found) return undefined;
  return pod.db.write(found.userId, async (session) => {
    const tx = { ...contextFor(pod, found.userId), session };
    const row = await findRecord(tx, name);
    return row && work(tx, row);
  });
}

/** Marks a record as used. Of all callers on all servers, only the first gets `true`. */
export async function spendRecord(pod: Pod, name: RecordName): Promise<boolean> {
  const isFirst = await withRecord(pod, name, async (tx, row) => {
    if (!row.usedAt) await changeRecord(tx, row, { usedAt: timeNow(pod) });
    return !row.usedAt;
  });
  return isFirst ?? false;
}

export async function removeRecord(pod: Pod, name: RecordName): Promise<void> {
  await withRecord(pod, name, (tx, { hash }) => tables.oauthRecords.remove(tx, { hash }));
}
