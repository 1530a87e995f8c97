import { pod } from "../pod/client.ts";
import { goToWantedGroup } from "./wanted-group.ts";

export async function signIn(credential: { key: string } | { link: string }): Promise<void> {
  const headers = { "content-type": "application/json" };
  await pod.request("/session", { method: "POST", headers, body: JSON.stringify(credential) });
}

/** Loads the page anew, so that nothing of the user's stays in memory. */
export async function signOut(): Promise<void> {
  await pod.request("/session", { method: "DELETE" });
  location.assign("/");
}

function linkInAddress(): string | null {
  return new URLSearchParams(location.hash.slice(1)).get("link");
}

/** Signs in with the one-time link in the address, if there is one, and gives the error if that fails. */
export async function redeemLink(): Promise<unknown> {
  // A link pasted into an open tab changes only the fragment, which loads nothing.
  addEventListener("hashchange", () => linkInAddress() && location.reload());
  const link = linkInAddress();
  if (!link) return undefined;
  history.replaceState(null, "", location.pathname + location.search);
  return signIn({ link }).then(goToWantedGroup, (error: unknown) => error);
}
