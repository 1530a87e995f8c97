import { otherEnd } from "./breadth-first.ts";
import { shortestPath } from "./shortest-path.ts";
import type { Edge, Walk } from "./walk.ts";

/**
 * Finds the shortest cycle that a new relation from `source` to `target` would close, as the ids
 * `[source, target, ..., source]`, or `null`. A self-loop is a cycle. When either end is new it asks at most two
 * questions, however large the graph.
 *
 * @example
 * const walk = findCycle("test", "deploy");
 * let state = walk.next();
 * while (!state.done) state = walk.next(await readPage(state.value));
 * state.value; // ["test", "deploy", "test"]
 */
export function* findCycle<E extends Edge>(source: string, target: string): Walk<E, string[] | null> {
  const wayBack = yield* shortestPath<E>(target, source, "source");
  if (!wayBack) return null;
  const cycle = [source, target];
  // Follows the far end, not `targetEntityId`: a driver may read some types backwards, as `blocks` for `depends_on`.
  let id = target;
  for (const edge of wayBack) {
    id = otherEnd(edge, id);
    cycle.push(id);
  }
  return cycle;
}
