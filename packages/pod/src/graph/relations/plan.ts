import { type Actor, tables, type UserDb } from "@datapod/db";
import { PodError } from "../../base/errors.ts";
import { pacer } from "../../base/pace.ts";
import type { Context } from "../../base/pod.ts";
import type { Change } from "../../log/event.ts";
import { entityCreated } from "../entities/events.ts";
import { isFromLink, LINKS_TO } from "../links/past.ts";
import { CycleGuard } from "./cycles.ts";
import { relationCreated, relationDeleted } from "./events.ts";
import { endsOf, keyOf, type RelationRow, type Triple, tripleOf } from "./relation.ts";
import { lookUpTriples } from "./stored.ts";

/** The type of an entity that was made only to be the end of a relation. */
export const PLACEHOLDER_TYPE = "entity";

export function newRelation(relationId: string, triple: Triple): Change {
  return relationCreated(relationId, { relationId, ...tripleOf(triple) });
}

export function endRelation(relation: RelationRow, deletedWith?: string): Change {
  return relationDeleted(relation.id, { relationId: relation.id, ...tripleOf(relation), deletedWith });
}

export interface Plan {
  /** The entities that were missing, and then the relations. */
  changes: Change[];
  /** The triples that cannot be made, by their index among those given. */
  refused: { index: number; error: PodError }[];
}

export interface PlanOptions {
  createMissing?: boolean;
  /** The title of an entity that is missing; its id, unless this says otherwise. */
  titleOf?(id: string): string | undefined;
  newId?(): string;
  /** What earlier plans decided and nobody has recorded. This plan adds to it. */
  planned?: Planned;
}

export interface Planned {
  entityIds: Set<string>;
  tripleKeys: Set<string>;
  guard: CycleGuard;
}

export function nothingPlanned(userDb: UserDb): Planned {
  return { entityIds: new Set(), tripleKeys: new Set(), guard: new CycleGuard(userDb) };
}

/**
 * The stored relation, if it exists only because of a link in a text. An import never replaces an unmarked one from
 * release 0.1.0.
 */
async function madeByLink(ctx: Context, triple: Triple, maker: Actor): Promise<RelationRow | undefined> {
  const mayBe = maker.viaLink || (triple.type === LINKS_TO && maker.type === "import" && ctx.actor.type !== "import");
  const relation = mayBe ? await findRelation(ctx, triple) : undefined;
  return relation && (await isFromLink(ctx, relation)) ? relation : undefined;
}

/**
 * Plans a relation for each triple. One that is stored already, or given twice, adds nothing. The exception is a stored
 * relation that only a link in a text made: it is replaced by a direct one, which outlasts the link.
 */
export async function planRelations(ctx: Context, triples: Triple[], options: PlanOptions): Promise<Plan> {
  const { createMissing, titleOf, newId = ctx.pod.newId } = options;
  const { stored, absent } = await lookUpTriples(ctx, triples);
  const { entityIds, tripleKeys, guard } = options.planned ?? nothingPlanned(ctx);
  const pace = pacer();
  const [entities, relations, refused]: [Change[], Change[], Plan["refused"]] = [[], [], []];

  for (const [index, triple] of triples.entries()) {
    const key = keyOf(triple);
    if (tripleKeys.has(key)) continue;
    const maker = stored.get(key);
    const replaced = maker && (await madeByLink(ctx, triple, maker));
    if (maker && !replaced) continue;
    const missing = endsOf(triple).filter((id) => absent.has(id) && !entityIds.has(id));
    const error = missing[0] && !createMissing ? missingEnd(missing[0]) : await guard.admit(triple);
    if (error) {
      refused.push({ index, error });
      continue;
    }
    for (const entityId of missing) {
      if (entityIds.has(entityId)) continue;
      const state = { title: titleOf?.(entityId) ?? entityId, description: null, metadata: {}, documentId: null };
      entities.push(entityCreated(entityId, { entityId, type: PLACEHOLDER_TYPE, ...state }));
      entityIds.add(entityId);
    }
    if (replaced) relations.push(endRelation(replaced));
    relations.push(newRelation(newId(), triple));
    tripleKeys.add(key);
    await pace();
  }
  return { changes: entities.concat(relations), refused };
}

function missingEnd(id: string): PodError {
  return new PodError(
    "NOT_FOUND",
    `There is no entity "${id}" to link. It has been deleted or never made; createMissing would make it.`,
  );
}

export function findRelation(userDb: UserDb, triple: Triple): Promise<RelationRow | undefined> {
  return tables.relations.find(userDb, tripleOf(triple));
}
