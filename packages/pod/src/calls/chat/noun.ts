import { tables } from "@datapod/db";
import type { Noun } from "../../graph/noun.ts";
import { audienceWithScope } from "../../graph/noun.ts";
import * as events from "./events.ts";

export const chatNoun = {
  events: Object.values(events),
  tables: { threads: "replayed", messages: "replayed" },
  audience: {
    ...audienceWithScope("conversations", "threads", "messages"),
    async sourcesOf(userDb, id) {
      const message = await tables.messages.find(userDb, { id });
      return { recordIds: message && [message.threadId] };
    },
  },
  proposable: null,
  redact: (data) => ("title" in data ? { ...data, title: "" } : { ...data, content: "" }),
} satisfies Noun;
