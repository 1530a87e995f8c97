import type { UserDb } from "@datapod/db";
import { findCycle } from "@datapod/relations";
import { PodError } from "../../base/errors.ts";
import { EVERYTHING } from "../visibility.ts";
import type { IndexRange } from "./index-range.ts";
import type { Triple } from "./relation.ts";
import { drive, readStep } from "./walk.ts";

/**
 * A graph that may hold no cycle. A relation of the `backward` type counts as a `forward` one with its ends swapped.
 */
interface AcyclicGraph {
  name: string;
  forward: string;
  backward?: string;
}

const DEPENDENCIES = { name: "dependencies", forward: "depends_on", backward: "blocks" };
const ACYCLIC = new Map<string, AcyclicGraph>([
  ["depends_on", DEPENDENCIES],
  ["blocks", DEPENDENCIES],
  ["parent_of", { name: "parents", forward: "parent_of" }],
]);
const IDS_SHOWN = 24;

type Planned = Triple & { seq?: number };

export function canCloseCycle(type: string): boolean {
  return ACYCLIC.has(type);
}

/** Admits new relations one by one, against the stored ones and those that it has admitted before. */
export class CycleGuard {
  readonly #userDb: UserDb;
  readonly #admitted = new Map<string, Triple[]>();

  constructor(userDb: UserDb) {
    this.#userDb = userDb;
  }

  /** Gives the refusal if the relation would close a cycle. */
  async admit(triple: Triple): Promise<PodError | undefined> {
    const graph = ACYCLIC.get(triple.type);
    if (!graph) return undefined;
    const { sourceEntityId: source, targetEntityId: target, type } = triple;
    const walk = type === graph.forward ? findCycle<Planned>(source, target) : findCycle<Planned>(target, source);
    const cycle = await drive(walk, async ({ entityId, direction, after }) => {
      const ranges = rangesOf(graph, entityId, direction === "source");
      const stored = await readStep(this.#userDb, EVERYTHING, ranges, after?.seq);
      if (stored.more) return stored;
      return {
        edges: [...stored.edges, ...ranges.flatMap((range) => this.#admitted.get(keyOf(range)) ?? [])],
        more: false,
      };
    });
    if (cycle) {
      const message = `"${source}" ${type} "${target}" would close a cycle of ${graph.name}: ${show(cycle)}.`;
      return new PodError("CONFLICT", message);
    }
    for (const key of [keyOf({ source, type }), keyOf({ target, type })]) {
      const triples = this.#admitted.get(key);
      if (triples) triples.push(triple);
      else this.#admitted.set(key, [triple]);
    }
    return undefined;
  }
}

function rangesOf({ forward, backward }: AcyclicGraph, id: string, isOutward: boolean): IndexRange[] {
  const [along, against] = isOutward ? [{ source: id }, { target: id }] : [{ target: id }, { source: id }];
  return [{ ...along, type: forward }, ...(backward ? [{ ...against, type: backward }] : [])];
}

function keyOf({ source = "", target = "", type }: IndexRange): string {
  return `${source}\0${target}\0${type}`;
}

function show(cycle: string[]): string {
  const half = IDS_SHOWN / 2;
  const ids =
    cycle.length <= IDS_SHOWN
      ? cycle
      : [...cycle.slice(0, half), `(${cycle.length - IDS_SHOWN} more)`, ...cycle.slice(-half)];
  return ids.join(" → ");
}
