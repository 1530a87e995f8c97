import type { UserDb } from "@datapod/db";
import { tables } from "@datapod/db";
import { eventsOf } from "../../log/list.ts";
import { invisibleIds } from "../entities/find.ts";
import { couldSeeEntity } from "../entities/noun.ts";
import type { Noun } from "../noun.ts";
import type { Visibility } from "../visibility.ts";
import { ofAnyType, seesEveryEntity } from "../visibility.ts";
import { createRelationCommand } from "./create.ts";
import { deleteRelationCommand } from "./delete.ts";
import * as events from "./events.ts";
import { endsOf } from "./relation.ts";

/** The ends of a relation that stands, has ended or is only proposed. */
async function endsNamedBy(userDb: UserDb, id: string): Promise<string[]> {
  for await (const { eventType, data } of eventsOf(userDb, { subjectId: id })) {
    const ends = [data.sourceEntityId, data.targetEntityId].filter((end) => typeof end === "string");
    if (eventType.startsWith("relations.") && ends.length === 2) return ends;
  }
  return [];
}

async function couldSeeEnds(userDb: UserDb, visibility: Visibility, id: string): Promise<boolean> {
  const ends = await endsNamedBy(userDb, id);
  for (const end of ends) if (!(await couldSeeEntity(userDb, visibility, end))) return false;
  return ends.length > 0 || seesEveryEntity(visibility);
}

/**
 * The visibility that a relation's ends must pass. A reader with the scope `relations` and no entity scope sees ends of
 * any type, as ids only.
 */
export function ofEnds(visibility: Visibility): Visibility {
  return visibility.types.length === 0 ? ofAnyType(visibility) : visibility;
}

export const relationNoun = {
  events: Object.values(events),
  tables: { relations: "replayed", pastRelations: "replayed" },
  audience: {
    prefixes: ["relations"],
    isVisibleTo: async (userDb, { visibility }, id) =>
      visibility.relations && couldSeeEnds(userDb, ofEnds(visibility), id),
    sourcesOf: async (userDb, id) => ({ entityIds: await endsNamedBy(userDb, id) }),
  },
  proposable: {
    targetType: "relation",
    commands: [createRelationCommand, deleteRelationCommand],
    async isReadable(userDb, { visibility }, id) {
      const relation = visibility.relations ? await tables.relations.find(userDb, { id }) : undefined;
      return relation !== undefined && (await invisibleIds(userDb, visibility, endsOf(relation))).length === 0;
    },
    isHidden: async (userDb, visibility, id) => !(await couldSeeEnds(userDb, ofAnyType(visibility), id)),
    guide: `relations.create.requested {sourceEntityId, targetEntityId, type}
  The ends are ids, never titles. It reads source, type, target: a task assigned_to a person, a project parent_of a \
task, an event attended_by a person. Other types: depends_on, blocks, mentions, links_to, relates_to, tagged_with, \
created_by, or your own. A relation has no metadata.
relations.delete.requested {id} or {sourceEntityId, targetEntityId, type}`,
  },
  redact: null,
} satisfies Noun;
