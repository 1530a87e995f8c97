import type { JsonObject, UserDb } from "@datapod/db";
import { tables } from "@datapod/db";
import { isJsonObject } from "@datapod/hub-protocol/internal";
import { eventsOf } from "../../log/list.ts";
import type { Noun } from "../noun.ts";
import type { Visibility } from "../visibility.ts";
import { seesType } from "../visibility.ts";
import { createEntityCommand } from "./create.ts";
import { deleteEntityCommand } from "./delete.ts";
import { editEntityCommand } from "./edit.ts";
import * as events from "./events.ts";
import { findEntity, isEntityHidden } from "./find.ts";
import { pastOf } from "./history.ts";
import { mergeEntitiesCommand } from "./merge.ts";
import { updateEntityCommand } from "./update.ts";

/** An action may name its type in place of the noun, as `task.creation.requested` does. */
const SHORTHANDS = ["project", "task", "note"];
const PREFIXES = ["entities", "entity", ...SHORTHANDS];
const BLANK = { title: "", description: null, metadata: {}, path: null };

/** The type of an entity that is live, deleted, erased or only proposed. */
async function typeOf(userDb: UserDb, id: string): Promise<string | undefined> {
  const known = (await tables.entities.find(userDb, { id })) ?? (await pastOf(userDb, id)).last;
  if (known) return known.type;
  let type: unknown;
  for await (const { eventType, data } of eventsOf(userDb, { subjectId: id })) {
    const [prefix = ""] = eventType.split(".");
    if (PREFIXES.includes(prefix)) type = SHORTHANDS.includes(prefix) ? prefix : (data.type ?? type);
  }
  return typeof type === "string" ? type : undefined;
}

/** Whether the entity is visible, or would be if it were live. */
export async function couldSeeEntity(userDb: UserDb, visibility: Visibility, id: string): Promise<boolean> {
  const isOfType = visibility.types === "all" || seesType(visibility, (await typeOf(userDb, id)) ?? "");
  return isOfType && !(await isEntityHidden(userDb, visibility, id));
}

function idsIn(patch: unknown): JsonObject {
  return isJsonObject(patch) ? { type: patch.type, documentId: patch.documentId } : {};
}

export const entityNoun = {
  events: Object.values(events),
  tables: { entities: "replayed", entityFields: "replayed", entityTallies: "replayed" },
  audience: {
    prefixes: PREFIXES,
    isVisibleTo: (userDb, { visibility }, id) => couldSeeEntity(userDb, visibility, id),
    sourcesOf: async (_, id) => ({ entityIds: [id] }),
  },
  proposable: {
    targetType: "entity",
    commands: [createEntityCommand, updateEntityCommand, editEntityCommand, mergeEntitiesCommand, deleteEntityCommand],
    isReadable: async (userDb, { visibility }, id) => (await findEntity(userDb, visibility, id)) !== undefined,
    isHidden: isEntityHidden,
    guide: `entities.create.requested {id?, type, title, description?, content?, metadata?, parentId?}
  id: choose one (up to 128 characters, such as "lisbon-trip"), and other actions can refer to it, in this call or a \
later one, even while it is pending. type: note, task, project, event, fact, person, or any other. description: a \
short summary. content: Markdown, the main text. parentId: the project or other entity that it belongs to.
  A task's metadata: status (todo, in_progress, blocked, done, cancelled), priority (low, medium, high, urgent), \
dueDate. An event's: startTime, endTime, location, and if it repeats recurrence (an iCalendar rule, such as \
"FREQ=WEEKLY;BYDAY=MO") and timezone (such as "Europe/Lisbon"). Times are ISO 8601, with their offset. Bare dates are \
whole days, and endTime is then the last day. A person's: emails and phones (lists), birthday, organization, \
jobTitle. Other metadata is free.
entities.update.requested {id, title?, description?, content?, metadata?, baseVersion?}
  Send only what changes. metadata is merged, and null removes a field. To finish a task, set the status done. content \
is the whole text, and baseVersion the version that you made it from: the owner's later changes are kept.
entities.edit.requested {id, edits}
  Changes part of a text, and is better than content. Each edit is {find, replace}, {append}, {prepend}, \
{section, replace} or {section, append}. find must occur once. section is a heading, which stays.
entities.merge.requested {keepId, mergeId}
  For duplicates: mergeId's text, fields and relations go to keepId, and it is deleted.
entities.delete.requested {id}`,
  },
  redact(data) {
    if (isJsonObject(data.entity)) return { ...data, entity: { ...data.entity, ...BLANK } };
    if ("after" in data) return { ...data, before: idsIn(data.before), after: idsIn(data.after) };
    return "title" in data ? { ...data, ...BLANK } : data;
  },
} satisfies Noun;
