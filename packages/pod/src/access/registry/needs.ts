import type { HubScope } from "@datapod/hub-protocol";
import { covers, name } from "@datapod/hub-protocol/internal";
import { z } from "zod";
import { readScopes } from "../keys/scopes.ts";

type ClientScope = HubScope | "write:proposals";

/** What an MCP client gets unless the owner chooses otherwise, by its set of tools. */
export const DEFAULT_SCOPES: Record<"pod" | "memory", ClientScope[]> = {
  pod: ["notes", "tasks", "projects", "content", "relations", "write:proposals"],
  // A memory client makes up its own types, which only `entities` reads. Its tools show no document.
  memory: ["entities", "relations", "write:proposals"],
};

const NEEDS = new Map<string, HubScope>([
  ["lifefeed-analysis", "inbox"],
  ["chat", "conversations"],
  ["document-summary", "documents"],
]);

/** The scopes that a service must have for these capabilities to be of use. */
export function scopesNeededFor(capabilities: string[]): HubScope[] {
  return capabilities.flatMap((capability) => NEEDS.get(capability) ?? []);
}

export const suggestScopesInput = z.object({ capabilities: z.array(name).max(100).default([]) });

/** What to offer the owner for a service with these capabilities. With none, that is an MCP client's default. */
export function suggestScopes({ capabilities }: z.infer<typeof suggestScopesInput>): { scopes: ClientScope[] } {
  if (capabilities.length === 0) return { scopes: DEFAULT_SCOPES.pod };
  // `content` is enough for a summary, and reads less than `documents`.
  const needed = scopesNeededFor(capabilities).filter((scope) => scope !== "documents");
  const wide: HubScope[] = capabilities.includes("embedding") ? ["entities"] : [];
  const usual = readScopes(DEFAULT_SCOPES.pod).filter((scope) => !covers(wide, scope));
  return { scopes: [...new Set([...wide, ...usual, ...needed])] };
}
