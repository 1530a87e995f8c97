import { and, eq, type Params, query, type Scope, type SQL, sql, tables } from "@datapod/db";
import { entityCreated } from "../entities/events.ts";
import { existingIds } from "../entities/read.ts";
import { PodError } from "../errors.ts";
import type { Change } from "../events/event.ts";
import { pacer } from "../pace.ts";
import type { Context } from "../pod.ts";
import { CycleGuard } from "./cycles.ts";
import { relationCreated, relationDeleted } from "./events.ts";
import { endsOf, keyOf, type Link, linkOf, type RelationRow } from "./relation.ts";

/** The type of an entity that was made only to be the end of a relation. */
export const PLACEHOLDER_TYPE = "entity";

export function newRelation(relationId: string, link: Link): Change {
  return relationCreated(relationId, { relationId, ...linkOf(link) });
}

export function endRelation(relation: RelationRow, deletedWith?: string): Change {
  return relationDeleted(relation.id, { relationId: relation.id, ...linkOf(relation), deletedWith });
}

const selectLinks = query(({ db, t: { relations }, elements }, p: Params<{ links: string[][] }>) => {
  const part = (index: number): SQL => sql.raw(`(link.value ->> ${index})`);
  const { sourceEntityId, targetEntityId, type, userId } = relations;
  return db
    .select({ sourceEntityId, targetEntityId, type })
    .from(sql`${elements(p.links)} as link`)
    .crossJoin(relations)
    .where(and(eq(userId, p.userId), eq(sourceEntityId, part(0)), eq(type, part(1)), eq(targetEntityId, part(2))));
});

/** The keys of those links that are stored already. */
export async function storedKeys(scope: Scope, links: Link[]): Promise<Set<string>> {
  const triples = links.map((link) => [link.sourceEntityId, link.type, link.targetEntityId]);
  return new Set((await selectLinks(scope, { links: triples })).map(keyOf));
}

export interface Plan {
  /** The entities that were missing, and then the relations. */
  changes: Change[];
  /** The links that cannot be made, by their place among those given. */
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
  linkKeys: Set<string>;
  guard: CycleGuard;
}

export function nothingPlanned(scope: Scope): Planned {
  return { entityIds: new Set(), linkKeys: new Set(), guard: new CycleGuard(scope) };
}

/** Decides which links become relations. One that is stored already, or given twice, adds nothing. */
export async function planRelations(ctx: Context, links: Link[], options: PlanOptions): Promise<Plan> {
  const { createMissing, titleOf, newId = ctx.pod.newId } = options;
  const known = await existingIds(ctx, [...new Set(links.flatMap(endsOf))]);
  const taken = await storedKeys(ctx, links);
  const { entityIds, linkKeys, guard } = options.planned ?? nothingPlanned(ctx);
  const pace = pacer();
  const [entities, relations, refused]: [Change[], Change[], Plan["refused"]] = [[], [], []];

  for (const [index, link] of links.entries()) {
    const key = keyOf(link);
    if (taken.has(key) || linkKeys.has(key)) continue;
    const missing = [...new Set(endsOf(link))].filter((id) => !known.has(id) && !entityIds.has(id));
    const error = missing[0] && !createMissing ? missingEnd(missing[0]) : await guard.admit(link);
    if (error) {
      refused.push({ index, error });
      continue;
    }
    for (const entityId of missing) {
      const state = { title: titleOf?.(entityId) ?? entityId, description: null, metadata: {}, documentId: null };
      entities.push(entityCreated(entityId, { entityId, type: PLACEHOLDER_TYPE, ...state }));
      entityIds.add(entityId);
    }
    relations.push(newRelation(newId(), link));
    linkKeys.add(key);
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

export function findRelation(scope: Scope, link: Link): Promise<RelationRow | undefined> {
  return tables.relations.find(scope, linkOf(link));
}
