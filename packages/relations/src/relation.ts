import type { RelationType } from "./relation-types.ts";
import type { Edge } from "./walk.ts";

/**
 * A directed, typed relationship. Each result is a fresh copy, yours to change.
 *
 * @example
 * const [source, target, type]: Relationship = ["deploy", "test", "depends_on"];
 */
export type Relationship = [source: string, target: string, type: RelationType];

/** The one record of a relationship, shared by every index and never handed out. */
export interface Relation extends Edge {
  readonly type: string;
  /** Rises with each relation added. */
  readonly order: number;
  removed: boolean;
}

export function toRelationship(relation: Relation): Relationship {
  return [relation.sourceEntityId, relation.targetEntityId, relation.type];
}
