import type { UserDb } from "@datapod/db";
import { tables } from "@datapod/db";
import { asProposer } from "../../log/rebase.ts";
import type { Noun, Viewer } from "../noun.ts";
import { isOwn } from "../noun.ts";
import { createViewCommand, deleteViewCommand, updateViewCommand } from "./commands.ts";
import * as events from "./events.ts";

/** A view is for whoever reads every type of entity, and for the service that made it. */
async function isReadable(userDb: UserDb, viewer: Viewer, id: string): Promise<boolean> {
  const view = await tables.views.find(userDb, { id });
  if (!view) return false;
  const { createdBy, seq } = view;
  return viewer.visibility.types === "all" || isOwn(viewer, { proposer: asProposer(createdBy), seq });
}

export const viewNoun = {
  events: Object.values(events),
  tables: { views: "replayed" },
  audience: {
    prefixes: ["views"],
    isVisibleTo: async (userDb, viewer, id) => viewer.visibility.types === "all" || isReadable(userDb, viewer, id),
    sourcesOf: async () => ({}),
  },
  proposable: {
    targetType: "view",
    commands: [createViewCommand, updateViewCommand, deleteViewCommand],
    isReadable,
    isHidden: async () => false,
    guide: `views.create.requested {id?, name, layout?, filter?: {types?, where?: [{field, op, value}]}, sort?: {field}}
  A saved list for the owner. A field is title, type, createdAt, updatedAt or metadata.<key>.
views.update.requested {id} and any of those fields
views.delete.requested {id}`,
  },
  redact: null,
} satisfies Noun;
