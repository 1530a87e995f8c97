import { BreadthFirst, otherEnd, type Visit } from "./breadth-first.ts";
import { checkDirection } from "./checks.ts";
import type { Direction, Edge, Walk } from "./walk.ts";

const OPPOSITE = { source: "target", target: "source", both: "both" } as const;

/**
 * Finds a path with the fewest relations, in order from `from` to `to`: `[]` if they are the same entity, `null` if
 * there is none. It searches from both ends, and reads each next page for the end that has done less work, so an
 * entity with very many relations costs little when the other end has few.
 *
 * @example
 * const walk = shortestPath("alice", "carol", "source");
 * let state = walk.next();
 * while (!state.done) state = walk.next(await readPage(state.value));
 * state.value?.length; // 2
 */
export function* shortestPath<E extends Edge>(from: string, to: string, direction: Direction): Walk<E, E[] | null> {
  checkDirection(direction);
  if (from === to) return [];
  const forward = new BreadthFirst<E>(from, direction);
  const backward = new BreadthFirst<E>(to, OPPOSITE[direction]);
  let meeting: string | undefined;
  let length = Number.POSITIVE_INFINITY;

  // Bidirectional search: every path no longer than the sum of the two current depths has been found. The first meeting
  // can be two longer than that, since both sides may be part way through a level, so go on until no shorter path can
  // remain.
  while (forward.current && backward.current && length > forward.current.depth + backward.current.depth + 1) {
    const [near, far, current] =
      forward.work <= backward.work ? [forward, backward, forward.current] : [backward, forward, backward.current];
    for (const edge of near.advance(yield near.ask(current))) {
      const id = otherEnd(edge, current.id);
      if (near.find(id)) continue;
      const { depth } = near.reach(id, edge, current);
      const rest = far.find(id);
      if (rest && depth + rest.depth < length) {
        meeting = id;
        length = depth + rest.depth;
      }
    }
  }
  if (meeting === undefined) return null;
  return [...edgesBack(forward.find(meeting)).reverse(), ...edgesBack(backward.find(meeting))];
}

function edgesBack<E extends Edge>(visit: Visit<E> | undefined): E[] {
  const edges: E[] = [];
  for (let via = visit?.via; via; via = via.from.via) edges.push(via.edge);
  return edges;
}
