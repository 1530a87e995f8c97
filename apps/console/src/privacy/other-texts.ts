import type { Service } from "../pod/records.ts";

/** Whether a service reads the text of entities that it cannot list, as `documents` lets it. No count includes those. */
export function readsOtherTexts({ scopes, status }: Service): boolean {
  return status === "active" && scopes.includes("documents") && !scopes.includes("entities");
}
