import { address } from "./address.ts";

/** A sign-in link opens in a tab of its own, so the review link that led to the sign-in form is kept for it here. */

const KEY = "datapod wanted group";
const KEPT_MS = 15 * 60_000;

export function noteWantedGroup(group: string | undefined): void {
  try {
    if (group) localStorage.setItem(KEY, JSON.stringify({ group, until: Date.now() + KEPT_MS }));
  } catch {
    // Without storage, a link opens the queue.
  }
}

export function goToWantedGroup(): void {
  try {
    const { group, until } = JSON.parse(localStorage.getItem(KEY) ?? "{}");
    localStorage.removeItem(KEY);
    if (until > Date.now() && location.pathname === "/" && !location.search)
      history.replaceState(null, "", address("/", { group }));
  } catch {
    // As above.
  }
}
