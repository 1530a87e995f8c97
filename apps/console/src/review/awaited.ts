import type { Item } from "./items.ts";

const list = new Intl.ListFormat("en-GB");

export function awaitedNames({ awaits }: Pick<Item, "awaits">): string {
  return list.format(awaits.map(({ title }) => `“${title}”`));
}

/** Approving a proposal that waits for others approves those too, and its button says so. */
export function approvalLabel({ proposal: { blocked }, awaits }: Item): string {
  if (blocked?.kind === "stale") return "Approve anyway";
  return blocked?.kind === "waiting" ? `Approve with ${awaits.length} more` : "Approve";
}
