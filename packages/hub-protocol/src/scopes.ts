import { z } from "zod";

/**
 * The kinds of data that a hub token can read.
 *
 * @example
 * const mayRead = key.scopes.filter((scope) => HUB_SCOPES.includes(scope));
 */
export const HUB_SCOPES = [
  "preferences",
  "calendar",
  "notes",
  "tasks",
  "projects",
  "entities",
  "relations",
  "documents",
  "conversations",
  "knowledge_facts",
  "inbox",
] as const;

/** One of {@link HUB_SCOPES}. */
export type HubScope = (typeof HUB_SCOPES)[number];

export const hubScopes = z.array(z.enum(HUB_SCOPES)).max(50);

/** The scopes that read one type of entity. `entities` reads every type. */
export const TYPE_OF_SCOPE: ReadonlyMap<string, string> = new Map<HubScope, string>([
  ["calendar", "event"],
  ["notes", "note"],
  ["tasks", "task"],
  ["projects", "project"],
  ["knowledge_facts", "fact"],
]);

/** The narrowest scope that reads entities of this type. */
export function scopeOfType(type: string): HubScope {
  return HUB_SCOPES.find((scope) => TYPE_OF_SCOPE.get(scope) === type) ?? "entities";
}

export function covers(held: readonly string[], scope: string): boolean {
  return held.includes(scope) || (TYPE_OF_SCOPE.has(scope) && held.includes("entities"));
}
