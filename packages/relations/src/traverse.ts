import { BreadthFirst, otherEnd } from "./breadth-first.ts";
import { checkCount, checkDirection } from "./checks.ts";
import type { Direction, Edge, Walk } from "./walk.ts";

/**
 * What a traversal found.
 *
 * @example
 * const { entities, truncated }: Traversal<Relationship> = graph.traverse("alice", { depth: 2 });
 */
export interface Traversal<Relation> {
  /** Nearest first, without the start. */
  entities: { id: string; depth: number }[];
  /** The relations followed, each once. Those between two entities at the greatest depth are not read. */
  relations: Relation[];
  /** Whether `limit` left out an entity that was within reach. */
  truncated: boolean;
}

/**
 * Walks breadth first from `start`, to at most `depth` relations away and `limit` entities. It stops at the first
 * entity past the limit. The result does not depend on the size of the pages.
 *
 * @example
 * const walk = traverse("alice", { depth: 2, direction: "both", limit: 100 });
 * let state = walk.next();
 * while (!state.done) state = walk.next(await readPage(state.value));
 * state.value.entities; // [{ id: "bob", depth: 1 }, { id: "carol", depth: 2 }]
 */
export function* traverse<E extends Edge>(
  start: string,
  { depth, direction, limit }: { depth: number; direction: Direction; limit: number },
): Walk<E, Traversal<E>> {
  checkCount("depth", depth, 0);
  checkCount("limit", limit, 0);
  checkDirection(direction);
  const search = new BreadthFirst<E>(start, direction);
  const entities: Traversal<E>["entities"] = [];
  const relations: E[] = [];

  for (let current = search.current; current && current.depth < depth; current = search.current) {
    for (const edge of search.advance(yield search.ask(current))) {
      const id = otherEnd(edge, current.id);
      const known = search.find(id);
      if (!known) {
        if (entities.length >= limit) return { entities, relations, truncated: true };
        entities.push({ id, depth: search.reach(id, edge, current).depth });
      }
      // Going both ways, a relation turns up at each of its ends: the end expanded first has reported it.
      const reported = direction === "both" && known !== undefined && known.rank < current.rank;
      if (!reported) relations.push(edge);
    }
  }
  return { entities, relations, truncated: false };
}
