import type { Noun } from "../../graph/noun.ts";
import * as events from "./events.ts";

export const routeNoun = {
  events: Object.values(events),
  tables: { routes: "replayed" },
  audience: null,
  proposable: null,
  redact: null,
} satisfies Noun;
