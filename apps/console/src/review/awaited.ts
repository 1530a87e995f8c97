import { listed, shortTitle } from "../ui/words.ts";
import type { Item } from "./items.ts";

export function awaitedNames({ awaits }: Pick<Item, "awaits">): string {
  return listed(awaits.map(({ title }) => `“${shortTitle(title)}”`));
}

/** Approving a proposal that waits for others approves those too, and its button says so. */
export function approvalLabel({ proposal: { blocked }, awaits }: Item): string {
  if (blocked?.kind === "stale") return "Approve anyway";
  return blocked?.kind === "waiting" ? `Approve with ${awaits.length} more` : "Approve";
}
