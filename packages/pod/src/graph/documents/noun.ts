import type { UserDb } from "@datapod/db";
import { listEvents } from "../../log/list.ts";
import { couldSeeEntity } from "../entities/noun.ts";
import type { Noun } from "../noun.ts";
import type { Visibility } from "../visibility.ts";
import { ofAnyType } from "../visibility.ts";
import { createDocumentCommand } from "./create.ts";
import { deleteDocumentCommand } from "./delete.ts";
import * as events from "./events.ts";
import { entitiesLinkedTo, findDocuments, hiddenDocumentIds } from "./find.ts";
import { updateDocumentCommand } from "./update.ts";

const BLANK = { title: "", language: null, content: null, fileName: null, mimeType: null, size: 0 };

/** The entities that link to a document, or else the one that it was deleted with or is proposed for. */
async function entityIdsOf(userDb: UserDb, id: string): Promise<string[]> {
  const linked = await entitiesLinkedTo(userDb, [id]);
  if (linked.length > 0) return linked.map((entity) => entity.id);
  const [last] = (await listEvents(userDb, { subjectId: id, order: "newest", limit: 1 })).events;
  return [last?.data.deletedWith ?? last?.data.entityId].filter((entityId) => typeof entityId === "string");
}

/** Whether the document may be read, or could be if it were live. */
async function couldRead(userDb: UserDb, visibility: Visibility, id: string): Promise<boolean> {
  if (visibility.text === "none" || (await hiddenDocumentIds(userDb, visibility, [id])).size > 0) return false;
  const readsAll = visibility.text === "all";
  const entityIds = await entityIdsOf(userDb, id);
  for (const entityId of entityIds) {
    if (await couldSeeEntity(userDb, readsAll ? ofAnyType(visibility) : visibility, entityId)) return true;
  }
  return entityIds.length === 0 && readsAll && visibility.onlyRuleIds.length === 0;
}

export const documentNoun = {
  events: Object.values(events),
  tables: { documents: "replayed", documentVersions: "replayed", files: "archived" },
  audience: {
    prefixes: ["documents"],
    isVisibleTo: (userDb, { visibility }, id) => couldRead(userDb, visibility, id),
    sourcesOf: async (userDb, id) => ({ entityIds: await entityIdsOf(userDb, id) }),
  },
  proposable: {
    targetType: "document",
    commands: [createDocumentCommand, updateDocumentCommand, deleteDocumentCommand],
    isReadable: async (userDb, { visibility }, id) => (await findDocuments(userDb, visibility, [id])).length > 0,
    isHidden: async (userDb, visibility, id) => !(await couldRead(userDb, { ...visibility, text: "all" }, id)),
    guide: `documents.create.requested {id?, title, content, entityId?}
documents.update.requested {id, title?, content?, baseVersion?}
documents.delete.requested {id}
`,
  },
  redact: (data) => ("title" in data ? { ...data, ...BLANK } : data),
} satisfies Noun;
