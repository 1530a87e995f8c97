import type { Noun } from "../../graph/noun.ts";
import { audienceWithScope } from "../../graph/noun.ts";
import { erasedId } from "../../log/erased-id.ts";
import * as events from "./events.ts";

export const inboxNoun = {
  events: Object.values(events),
  tables: { inboxItems: "replayed" },
  audience: audienceWithScope("inbox", "inbox"),
  proposable: null,
  redact: (data) =>
    typeof data.externalId === "string"
      ? { ...data, externalId: erasedId(data.externalId), title: "", data: {} }
      : { ...data, analysis: {} },
} satisfies Noun;
