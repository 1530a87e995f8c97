import type { Actor, Params, SQL, UserDb } from "@datapod/db";
import { and, eq, isNotNull, query, sql, tables } from "@datapod/db";
import { documentCreated, documentUpdated } from "../../graph/documents/events.ts";
import { readContent } from "../../graph/documents/read.ts";
import type { EntityRow } from "../../graph/entities/entity.ts";
import { patched } from "../../graph/entities/entity.ts";
import { entityCreated, entityDeleted, entityUpdated } from "../../graph/entities/events.ts";
import { pastOf } from "../../graph/entities/history.ts";
import { relationCreated, relationDeleted } from "../../graph/relations/events.ts";
import { otherEnd } from "../../graph/relations/relation.ts";
import type { Change, PodEvent } from "../../log/event.ts";
import { historyOf } from "../../log/history.ts";
import { ENTITY_ERASED } from "../../log/redacted.ts";
import type { Named } from "./names.ts";

/** An entity as visibility rules see it. A deleted one has its last state. */
export type Judged = Named & Pick<EntityRow, "documentId"> & { isLive: boolean };

/**
 * The far end of a relation. `isWaiting` marks a relation that ended with a deleted entity, and comes back if that is
 * restored.
 */
export interface Neighbour {
  id: string;
  isWaiting: boolean;
}

type End = "sourceEntityId" | "targetEntityId";

const selectNeighbours = query(({ db, t }, p: Params<{ source?: string; target?: string; type: string }>) => {
  const from = (table: typeof t.relations, isWaiting: 0 | 1, condition?: SQL) =>
    db
      .select({
        relationId: table.id,
        id: p.source ? table.targetEntityId : table.sourceEntityId,
        isWaiting: sql<number>`${sql.raw(`${isWaiting}`)}`,
      })
      .from(table)
      .where(
        and(
          eq(table.userId, p.userId),
          p.source ? eq(table.sourceEntityId, p.source) : p.target && eq(table.targetEntityId, p.target),
          eq(table.type, p.type),
          condition,
        ),
      );
  const past = t.pastRelations as unknown as typeof t.relations;
  return from(t.relations, 0).unionAll(from(past, 1, isNotNull(t.pastRelations.deletedWith)));
});

/** The graph as it stands or, given changes that are decided and not yet recorded, as it would stand after them. */
export class GraphState {
  readonly userDb: UserDb;
  readonly #events: PodEvent[];

  constructor(userDb: UserDb, planned: Change[] = []) {
    this.userDb = userDb;
    this.#events = planned as PodEvent[];
  }

  async entity(id: string): Promise<Judged | undefined> {
    const live = await tables.entities.find(this.userDb, { id });
    const last = live ?? (await pastOf(this.userDb, id)).last;
    let entity: Judged | undefined = last && { ...last, isLive: live !== undefined };
    for (const event of this.#events.filter(({ subjectId }) => subjectId === id)) {
      if (entityCreated.matches(event)) entity = { id, path: null, ...event.data, createdBy: PROPOSER, isLive: true };
      else if (entity && entityUpdated.matches(event)) entity = patched(entity, event.data.after);
      else if (entity && entityDeleted.matches(event)) entity = { ...entity, isLive: false };
    }
    return entity;
  }

  /** The rules that hid an entity when it was erased. They go on hiding it, and what they hid through it. */
  async hiddenWhenErased(id: string): Promise<string[]> {
    const erasures = await historyOf(this.userDb, id, [{ eventType: ENTITY_ERASED }]);
    return erasures.flatMap(({ data }) => (data.hiddenBy as string[] | undefined) ?? []);
  }

  async text({ documentId }: Judged): Promise<string> {
    if (!documentId) return "";
    const editions = [...this.#events.filter(documentCreated.matches), ...this.#events.filter(documentUpdated.matches)];
    const planned = editions.findLast(({ subjectId }) => subjectId === documentId);
    return (planned ? planned.data.content : await readContent(this.userDb, documentId)) ?? "";
  }

  /** The other ends of the relations of this type that have the entity at `end`. */
  async neighbours(id: string, end: End, type: string): Promise<Neighbour[]> {
    const stored = await selectNeighbours(this.userDb, { [end === "sourceEntityId" ? "source" : "target"]: id, type });
    const ended = new Map(this.#events.filter(relationDeleted.matches).map(({ subjectId, data }) => [subjectId, data]));
    const made = this.#events
      .filter(relationCreated.matches)
      .filter(({ data }) => data[end] === id && data.type === type);
    return [
      ...stored
        .filter(({ relationId }) => !ended.has(relationId) || ended.get(relationId)?.deletedWith)
        .map((row) => ({ id: row.id, isWaiting: row.isWaiting === 1 || ended.has(row.relationId) })),
      ...made.map(({ data }) => ({ id: otherEnd(data, id), isWaiting: false })),
    ];
  }
}

/**
 * The creator of a planned entity. Rules only ask whether an import made an entity, and no import makes a planned one.
 */
const PROPOSER: Actor = { type: "service", id: "" };
