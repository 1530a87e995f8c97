import { checkCount, checkName, checkTypes } from "./checks.ts";
import { Entity } from "./entity.ts";
import { findCycle } from "./find-cycle.ts";
import { addToPair, findInPair, type Pair, relationshipsOfPair, removeFromPair } from "./pair.ts";
import { type Relation, type Relationship, toRelationship } from "./relation.ts";
import { RelationList } from "./relation-list.ts";
import type { RelationType } from "./relation-types.ts";
import { shortestPath } from "./shortest-path.ts";
import { type Traversal, traverse } from "./traverse.ts";
import type { Direction, Walk } from "./walk.ts";

/**
 * Which relationships a walk follows.
 *
 * @example
 * const prerequisites: WalkOptions = { direction: "source", types: ["depends_on"] };
 */
export interface WalkOptions {
  /** Defaults to `both`. */
  readonly direction?: Direction;
  /** Defaults to every type. An empty list follows nothing. */
  readonly types?: readonly RelationType[];
}

/**
 * A directed graph of typed relationships, in memory. Ids and types are case-sensitive. A lookup costs the size of its
 * result, lists it oldest first, and is empty for an unknown entity or type.
 *
 * @example
 * const graph = new RelationshipManager();
 * graph.addRelationship("deploy", "test", "depends_on");
 * graph.getRelationshipsTo("test"); // [["deploy", "test", "depends_on"]]
 */
export class RelationshipManager {
  readonly #entities = new Map<string, Entity>();
  readonly #types = new Map<string, RelationList>();
  readonly #maxLength: number;
  #added = 0;

  /** `maxLength` is the most characters (code points) in an id or a type. */
  constructor({ maxLength = 50 }: { readonly maxLength?: number } = {}) {
    checkCount("maxLength", maxLength, 1);
    this.#maxLength = maxLength;
  }

  /** Adds an entity with no relationships. Returns false if it exists, and throws if the id is empty or too long. */
  addEntity(id: string): boolean {
    if (this.#entities.has(id)) return false;
    checkName("entity id", id, this.#maxLength);
    this.#ensureEntity(id);
    return true;
  }

  /** Removes an entity and its relationships. Returns false if there is none. */
  removeEntity(id: string): boolean {
    const entity = this.#entities.get(id);
    if (!entity) return false;
    for (const relationship of [...entity.pairs.values()].flatMap(relationshipsOfPair)) {
      this.removeRelationship(...relationship);
    }
    return this.#entities.delete(id);
  }

  /** Whether the entity was added, alone or by a relationship, and not removed by {@link removeEntity}. */
  entityExists(id: string): boolean {
    return this.#entities.has(id);
  }

  /**
   * Adds a relationship, and its entities if they are new. Returns false for a duplicate. Throws, and changes nothing,
   * if an id or the type is empty or too long.
   */
  addRelationship(source: string, target: string, type: RelationType): boolean {
    checkName("source id", source, this.#maxLength);
    checkName("target id", target, this.#maxLength);
    checkName("relationship type", type, this.#maxLength);
    const from = this.#ensureEntity(source);
    const to = this.#ensureEntity(target);
    const known = from.pairs.get(to);
    if (findInPair(known, source, target, type)) return false;

    const relation = { sourceEntityId: from.id, targetEntityId: to.id, type, order: this.#added++, removed: false };
    const pair = addToPair(known, relation);
    from.pairs.set(to, pair);
    to.pairs.set(from, pair);
    from.outgoing.add(relation);
    to.incoming.add(relation);
    this.#ensureType(type).add(relation);
    return true;
  }

  /** Removes a relationship and keeps its entities. Returns false if there is none. */
  removeRelationship(source: string, target: string, type: RelationType): boolean {
    const from = this.#entities.get(source);
    const to = this.#entities.get(target);
    const ofType = this.#types.get(type);
    if (!from || !to || !ofType) return false;
    const pair = from.pairs.get(to);
    const relation = findInPair(pair, source, target, type);
    if (!pair || !relation) return false;

    if (!removeFromPair(pair, relation)) {
      from.pairs.delete(to);
      to.pairs.delete(from);
    }
    relation.removed = true;
    from.outgoing.noteRemoval();
    to.incoming.noteRemoval();
    ofType.noteRemoval();
    if (ofType.size === 0) this.#types.delete(type);
    return true;
  }

  /** Whether this relationship exists, in this direction. */
  hasRelationship(source: string, target: string, type: RelationType): boolean {
    return findInPair(this.#pairOf(source, target), source, target, type) !== undefined;
  }

  /** The relationships whose source is `id`. */
  getRelationshipsFrom(id: string): Relationship[] {
    return this.#entities.get(id)?.outgoing.toRelationships() ?? [];
  }

  /** The relationships whose target is `id`. */
  getRelationshipsTo(id: string): Relationship[] {
    return this.#entities.get(id)?.incoming.toRelationships() ?? [];
  }

  /** The relationships of one type. */
  getRelationshipsByType(type: RelationType): Relationship[] {
    return this.#types.get(type)?.toRelationships() ?? [];
  }

  /** The relationships between two entities, of any type and in either direction. */
  getRelationshipsBetween(a: string, b: string): Relationship[] {
    const pair = this.#pairOf(a, b);
    return pair ? relationshipsOfPair(pair) : [];
  }

  /** Each entity that shares a relationship with `id`, in the order they became connected. A self-loop adds `id`. */
  getAllConnectedEntities(id: string): string[] {
    const entity = this.#entities.get(id);
    return entity ? [...entity.pairs.keys()].map((other) => other.id) : [];
  }

  /** The entities at most `depth` relationships from `start`, nearest first, and at most `limit` of them. */
  traverse(
    start: string,
    options: WalkOptions & { readonly depth: number; readonly limit?: number },
  ): Traversal<Relationship> {
    const { depth, direction = "both", limit = Number.POSITIVE_INFINITY, types } = options;
    const found = this.#run(traverse<Relation>(start, { depth, direction, limit }), types);
    return { ...found, relations: found.relations.map(toRelationship) };
  }

  /** The fewest relationships that lead from `from` to `to`, in order, or null if none do. */
  shortestPath(from: string, to: string, { direction = "both", types }: WalkOptions = {}): Relationship[] | null {
    return this.#run(shortestPath<Relation>(from, to, direction), types)?.map(toRelationship) ?? null;
  }

  /** The shortest cycle `[source, target, ..., source]` that a new relationship would close, or null. */
  findCycle(source: string, target: string, { types }: Pick<WalkOptions, "types"> = {}): string[] | null {
    return this.#run(findCycle<Relation>(source, target), types);
  }

  #run<Result>(walk: Walk<Relation, Result>, types: WalkOptions["types"]): Result {
    checkTypes(types);
    const followed = types && new Set<string>(types);
    let state = walk.next();
    while (!state.done) {
      const entity = this.#entities.get(state.value.entityId);
      state = walk.next(entity?.answer(state.value, followed) ?? { edges: [], more: false });
    }
    return state.value;
  }

  #pairOf(a: string, b: string): Pair | undefined {
    const other = this.#entities.get(b);
    return other && this.#entities.get(a)?.pairs.get(other);
  }

  #ensureEntity(id: string): Entity {
    let entity = this.#entities.get(id);
    if (!entity) {
      entity = new Entity(id);
      this.#entities.set(id, entity);
    }
    return entity;
  }

  #ensureType(type: string): RelationList {
    let list = this.#types.get(type);
    if (!list) {
      list = new RelationList();
      this.#types.set(type, list);
    }
    return list;
  }
}
