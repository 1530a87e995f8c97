import { randomBytes } from "node:crypto";
import { asc, oweScrub, query, type Row, tables } from "@datapod/db";
import { name as nameSchema } from "@datapod/hub-protocol/internal";
import { z } from "zod";
import { PodError, parse } from "../../base/errors.ts";
import { type Context, contextFor, everyUser, type Pod, timeNow } from "../../base/pod.ts";
import { write } from "../../log/transaction.ts";
import { issueKey } from "../keys/issue.ts";

export type User = Pick<Row<"users">, "userId" | "name" | "createdAt">;

const userName = z.object({ name: nameSchema.regex(/^\S(.*\S)?$/, "must be one line, with no space at either end") });
const OWNER_KEY = { name: "Owner key", scopes: ["owner"] };

const selectUsers = query(({ db, t: { users } }) =>
  db
    .select({ userId: users.userId, name: users.name, createdAt: users.createdAt })
    .from(users)
    .orderBy(asc(users.name)),
);

export function listUsers(pod: Pod): Promise<User[]> {
  return selectUsers(everyUser(pod), {});
}

/**
 * Adds a user with an owner key. With `onlyFirst`, it adds nobody to a pod that has a user. One who comes
 * from another pod keeps the id that they had there, unless it is taken.
 */
export async function addUser(
  pod: Pod,
  name: string,
  { onlyFirst = false, formerly }: { onlyFirst?: boolean; formerly?: Omit<User, "name"> } = {},
): Promise<{ userId: string; key: string } | undefined> {
  parse(userName, { name });
  return pod.db.write("", async (session) => {
    const users = await selectUsers({ session, userId: "" }, {});
    const kept = users.some((user) => user.userId === formerly?.userId) ? undefined : formerly?.userId;
    // Short, because it leads nearly every key and index.
    const userId = kept ?? randomBytes(6).toString("hex");
    const ctx = { ...contextFor(pod, userId), session };
    if (onlyFirst && users.length > 0) return undefined;
    if (users.some((user) => user.name === name)) throw new PodError("CONFLICT", `There is a user "${name}" already.`);
    const now = timeNow(pod);
    const createdAt = formerly?.createdAt ?? now;
    await tables.users.insert(ctx, [
      { name, createdAt, lastSeq: 0, lastAuditSeq: 0, lastWriteAt: now, matchesStamp: null },
    ]);
    return { userId, key: (await issueKey(ctx, OWNER_KEY)).key };
  });
}

/** The context of the user with this name or, where there is only one user, of that one. */
export async function findUser(pod: Pod, name?: string): Promise<Context> {
  const users = await listUsers(pod);
  const matches = users.filter((user) => name === undefined || user.name === name);
  if (matches[0] && matches.length === 1) return contextFor(pod, matches[0].userId);
  if (matches.length > 1) throw new PodError("BAD_REQUEST", "This pod has several users. Name one with --user.");
  const problem = name === undefined ? "This pod has no user yet" : `There is no user "${name}"`;
  throw new PodError("NOT_FOUND", `${problem}. See \`datapod user list\` and \`datapod user add\`.`);
}

/** Makes a further owner key, for someone who has lost theirs. */
export async function addOwnerKey(ctx: Context): Promise<{ userId: string; key: string }> {
  const { key } = await write(ctx, (tx) => issueKey(tx, OWNER_KEY));
  return { userId: ctx.userId, key };
}

/** Removes every row of a user's, and then what is left of them in the database's files. */
export async function removeUser(ctx: Context): Promise<void> {
  await write(ctx, async (tx) => {
    for (const table of Object.values(tables).toReversed()) await table.remove(tx, {});
    await oweScrub(tx.session);
  });
  if (await ctx.pod.db.scrub()) return;
  throw new PodError(
    "SERVICE_UNAVAILABLE",
    "The user is removed, but a reader such as an export still holds old pages of the database file. They go with the next erasure, or when the server stops.",
  );
}
