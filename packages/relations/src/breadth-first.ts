import type { Direction, Edge, Step, StepResult } from "./walk.ts";

/** An entity that a search has reached, and how. */
export interface Visit<E extends Edge> {
  readonly id: string;
  readonly depth: number;
  /** Its place in the order of discovery, which is also the order of expansion. */
  readonly rank: number;
  readonly via?: { readonly edge: E; readonly from: Visit<E> };
}

/** The end of `edge` that is not `id`, or `id` itself for a self-loop. */
export function otherEnd(edge: Edge, id: string): string {
  return edge.sourceEntityId === id ? edge.targetEntityId : edge.sourceEntityId;
}

/** The state of one breadth-first search that advances a page at a time, so that a walk can pause or drop it. */
export class BreadthFirst<E extends Edge> {
  readonly #direction: Direction;
  readonly #queue: Visit<E>[];
  readonly #seen: Map<string, Visit<E>>;
  #head = 0;
  #after: E | undefined;
  /** Questions asked plus relations read. */
  work = 0;

  constructor(start: string, direction: Direction) {
    const root: Visit<E> = { id: start, depth: 0, rank: 0 };
    this.#direction = direction;
    this.#queue = [root];
    this.#seen = new Map([[start, root]]);
  }

  /** The entity being expanded, until there are none left. Every entity as near as this one has been reached. */
  get current(): Visit<E> | undefined {
    return this.#queue[this.#head];
  }

  find(id: string): Visit<E> | undefined {
    return this.#seen.get(id);
  }

  reach(id: string, edge: E, from: Visit<E>): Visit<E> {
    const visit: Visit<E> = { id, depth: from.depth + 1, rank: this.#queue.length, via: { edge, from } };
    this.#queue.push(visit);
    this.#seen.set(id, visit);
    return visit;
  }

  /** The question that fetches the next page of `current`. */
  ask(current: Visit<E>): Step<E> {
    const step = { entityId: current.id, direction: this.#direction };
    return this.#after === undefined ? step : { ...step, after: this.#after };
  }

  /** Moves past the page that answered {@link ask}, and returns its relations. */
  advance({ edges, more }: StepResult<E>): readonly E[] {
    // The same question would be asked for ever.
    if (more && edges.length === 0) throw new RangeError("A page with `more: true` must hold at least one relation.");
    this.work += 1 + edges.length;
    this.#after = more ? edges.at(-1) : undefined;
    if (!more) this.#head++;
    return edges;
  }
}
