import type { Noun } from "../../graph/noun.ts";

/**
 * Sync state belongs to one pod and one folder, so no archive holds it. In a new pod, the first pass matches files to
 * notes again.
 */
export const syncNoun = {
  events: [],
  tables: { syncSources: "local", syncFiles: "local" },
  audience: null,
  proposable: null,
  redact: null,
} satisfies Noun;
