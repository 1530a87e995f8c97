import type { Noun } from "../noun.ts";
import { audienceWithScope } from "../noun.ts";
import * as events from "./events.ts";

export const preferencesNoun = {
  events: Object.values(events),
  tables: { preferences: "replayed" },
  audience: audienceWithScope("preferences", "preferences"),
  proposable: null,
  redact: null,
} satisfies Noun;
