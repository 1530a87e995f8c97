import { LIMITS } from "@datapod/client";
import { withStorage } from "../ui/storage.ts";
import { address } from "./address.ts";

/** A sign-in link opens in a tab of its own, so the review link that led to the sign-in form is kept for it here. */

const KEY = "datapod wanted group";
const KEPT_MS = LIMITS.signInLinkMinutes * 60_000;

export function noteWantedGroup(group: string | undefined): void {
  if (group) withStorage((storage) => storage.setItem(KEY, JSON.stringify({ group, until: Date.now() + KEPT_MS })));
}

export function goToWantedGroup(): void {
  withStorage((storage) => {
    const { group, until } = JSON.parse(storage.getItem(KEY) ?? "{}");
    storage.removeItem(KEY);
    if (until > Date.now() && location.pathname === "/" && !location.search)
      history.replaceState(null, "", address("/", { group }));
  });
}
