import { tables } from "@datapod/db";
import { DAY } from "@datapod/formats";
import { SIGN_IN_LINK_MINUTES } from "@datapod/hub-protocol/internal";
import { orRefusal, PodError } from "../../base/errors.ts";
import { type Context, type Pod, timeNow } from "../../base/pod.ts";
import { write } from "../../log/transaction.ts";
import { authenticate, authorize, type Caller, isLive, requireLiveKey } from "./authenticate.ts";
import { issueKey } from "./issue.ts";

const LINK_MS = SIGN_IN_LINK_MINUTES * 60_000;
export const SESSION_MS = 30 * DAY;

interface SignInLink {
  link: string;
  expiresAt: string;
}

async function issueLink(tx: Context, parentId: string | null): Promise<SignInLink> {
  const expiresAt = timeNow(tx.pod, LINK_MS);
  const { key } = await issueKey(tx, { kind: "link", name: "Sign-in link", scopes: ["owner"], parentId, expiresAt });
  return { link: key, expiresAt };
}

/** Makes the secret of a one-time sign-in link. It stands for the user's oldest owner key, and ends with that key. */
export function createSignInLink(ctx: Context): Promise<string> {
  return write(ctx, async (tx) => {
    const keys = await tables.apiKeys.list(tx, { where: { kind: "key" }, orderBy: "id" });
    const parent = keys.find((key) => key.scopes.includes("owner") && !key.expiresAt && isLive(tx.pod, key));
    return (await issueLink(tx, parent?.id ?? null)).link;
  });
}

/** Makes a link for another device. It stands for the key that this session stands for, and ends with that key. */
export function createDeviceLink(caller: Caller): Promise<SignInLink> {
  return write(caller, async (tx) => issueLink(tx, (await requireLiveKey(caller, tx)).parentId));
}

/** Trades an owner key or a sign-in link for the secret of a browser session. */
export async function signIn(pod: Pod, { key, link }: { key?: string; link?: string }): Promise<string> {
  const caller = await authenticate(pod, link ?? key, link === undefined ? "key" : "link");
  await authorize(caller, "owner", "session.create");
  return write(caller, async (tx) => {
    const source = await requireLiveKey(caller, tx);
    const isLink = source.kind === "link";
    if (isLink) await tables.apiKeys.remove(tx, { id: source.id });
    const latest = timeNow(pod, SESSION_MS);
    const parentId = isLink ? source.parentId : source.id;
    const parent = parentId ? await tables.apiKeys.find(tx, { id: parentId }) : undefined;
    const expiresAt = parent?.expiresAt && parent.expiresAt < latest ? parent.expiresAt : latest;
    return (await issueKey(tx, { kind: "session", name: "Browser session", scopes: ["owner"], parentId, expiresAt }))
      .key;
  });
}

/** Ends the session that has this secret. One that has ended already is no error. */
export async function signOut(pod: Pod, secret: string | undefined): Promise<void> {
  const caller = await orRefusal(() => authenticate(pod, secret, "session"));
  if (!(caller instanceof PodError)) await write(caller, (tx) => tables.apiKeys.remove(tx, { id: caller.key.id }));
}
