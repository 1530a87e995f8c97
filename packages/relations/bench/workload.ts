import { RELATION_TYPES, type Relationship } from "../src/index.ts";

export interface Workload {
  readonly ids: readonly string[];
  readonly types: readonly string[];
  /** Every relation, then one in ten of them again as duplicates. */
  readonly additions: readonly Relationship[];
  /** Every relation, in an order unrelated to that of adding. */
  readonly shuffled: readonly Relationship[];
}

/** A linear congruential generator: plenty for picking endpoints, and the same on every machine. */
function seededRandom(seed: number): () => number {
  let state = seed;
  return () => {
    state = (Math.imul(state, 1_664_525) + 1_013_904_223) >>> 0;
    return state / 2 ** 32;
  };
}

function shuffle<T>(items: readonly T[], random: () => number): T[] {
  return items
    .map((item) => ({ item, place: random() }))
    .sort((a, b) => a.place - b.place)
    .map(({ item }) => item);
}

/** Distinct relations whose ends and types are skewed: a few entities have thousands, most have about ten. */
export function skewedWorkload(entities: number, relations: number, seed: number): Workload {
  if (relations < entities || relations > entities ** 2) {
    throw new RangeError("relations must lie between the number of entities and its square.");
  }
  const random = seededRandom(seed);
  const pick = (from: readonly string[]): string => from[Math.floor(from.length * random() ** 3)] as string;
  const ids = Array.from({ length: entities }, (_, index) => `entity-${index}`);
  const distinct = new Map<string, Relationship>();
  while (distinct.size < relations) {
    // Each entity is a source once, so that all of them are in the graph.
    const relation: Relationship = [ids[distinct.size] ?? pick(ids), pick(ids), pick(RELATION_TYPES)];
    distinct.set(relation.join(" "), relation);
  }
  const all = shuffle([...distinct.values()], random);
  const shuffled = shuffle(all, random);
  return {
    ids: shuffle(ids, random),
    types: RELATION_TYPES,
    additions: [...all, ...shuffled.slice(0, relations / 10)],
    shuffled,
  };
}
