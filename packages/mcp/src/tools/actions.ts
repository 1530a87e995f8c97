import { actionSchema } from "@datapod/hub-protocol";
import { name } from "@datapod/hub-protocol/internal";
import { z } from "zod";

const GUIDE = `Each action is {eventType, data}. The data of each eventType, where ? marks an optional field:

entities.create.requested {id?, type, title, description?, content?, metadata?, parentId?}
  id: choose one (up to 128 characters, such as "lisbon-trip"), and other actions can refer to it, in this call or a \
later one, even while it is pending. type: note, task, project, event, fact, person, or any other. description: a \
short summary. content: Markdown, the main text. parentId: the project or other entity that it belongs to.
  A task's metadata: status (todo, in_progress, blocked, done, cancelled), priority (low, medium, high, urgent), \
dueDate. An event's: startTime, endTime, location. Times are ISO 8601. Other metadata is free.
entities.update.requested {id, title?, description?, content?, metadata?, expectedVersion?}
  metadata is merged, and null removes a field. content replaces the whole text. To finish a task, set the status done.
entities.delete.requested {id}
relations.create.requested {sourceEntityId, targetEntityId, type}
  The ends are ids, never titles. It reads source, type, target: a task assigned_to a person, a project parent_of a \
task, an event attended_by a person. Other types: depends_on, blocks, mentions, links_to, relates_to, tagged_with, \
created_by, or your own. A relation has no metadata.
relations.delete.requested {id} or {sourceEntityId, targetEntityId, type}
documents.create.requested {id?, title, content, entityId?}
documents.update.requested {id, title?, content?, expectedVersion?}
documents.delete.requested {id}

Example: [{"eventType":"entities.create.requested","data":{"id":"lisbon-trip","type":"project","title":"Lisbon trip"}},\
{"eventType":"entities.create.requested","data":{"id":"book-flights","type":"task","title":"Book flights",\
"metadata":{"priority":"high","dueDate":"2031-04-09"}}},{"eventType":"relations.create.requested",\
"data":{"sourceEntityId":"lisbon-trip","targetEntityId":"book-flights","type":"parent_of"}}]`;

/** The hub checks each action by itself, so that one with a mistake does not take the others with it. */
export const actions = z
  .array(z.strictObject({ ...actionSchema.shape, eventType: name.describe("Such as `entities.create.requested`") }))
  .min(1, "must hold at least one action")
  .max(100, "must be at most 100 actions")
  .describe(GUIDE);
