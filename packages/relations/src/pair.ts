import { type Relation, type Relationship, toRelationship } from "./relation.ts";

/**
 * The relations between two entities, in either direction, oldest first. Most pairs have one, which is stored bare: a
 * map for each would double what adding a relation allocates.
 */
export type Pair = Relation | Map<string, Relation>;

/** Within a pair, direction and type tell relations apart. */
function keyOf(source: string, target: string, type: string): string {
  return (source < target ? ">" : "<") + type;
}

function keyOfRelation(relation: Relation): string {
  return keyOf(relation.sourceEntityId, relation.targetEntityId, relation.type);
}

export function findInPair(pair: Pair | undefined, source: string, target: string, type: string): Relation | undefined {
  if (pair instanceof Map) return pair.get(keyOf(source, target, type));
  return pair?.sourceEntityId === source && pair.type === type ? pair : undefined;
}

export function addToPair(pair: Pair | undefined, relation: Relation): Pair {
  if (!pair) return relation;
  const several = pair instanceof Map ? pair : new Map<string, Relation>().set(keyOfRelation(pair), pair);
  return several.set(keyOfRelation(relation), relation);
}

/** Returns whether the two entities are still connected. */
export function removeFromPair(pair: Pair, relation: Relation): boolean {
  return pair instanceof Map && pair.delete(keyOfRelation(relation)) && pair.size > 0;
}

export function relationshipsOfPair(pair: Pair): Relationship[] {
  if (!(pair instanceof Map)) return [toRelationship(pair)];
  const relationships = new Array<Relationship>(pair.size);
  let next = 0;
  for (const relation of pair.values()) relationships[next++] = toRelationship(relation);
  return relationships;
}
