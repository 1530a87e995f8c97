import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { RelationshipManager } from "../src/index.ts";
import { GraphologyManager } from "./graphology-manager.ts";
import { skewedWorkload, type Workload } from "./workload.ts";

type Manager = Pick<GraphologyManager, keyof GraphologyManager>;

/** Nanoseconds a call: the median of the rounds' means, and the slowest round's. */
interface Timing {
  readonly p50: number;
  readonly worst: number;
}

export interface Comparison {
  readonly entities: number;
  readonly relations: number;
  readonly rounds: number;
  readonly graphologyVersion: string;
  /** `ratio` is graphology's p50 over ours: above 1, ours is faster. */
  readonly operations: { name: string; ours: Timing; graphology: Timing; ratio: number }[];
}

interface Operation {
  readonly name: string;
  readonly calls: number;
  /** Makes every call, and counts what they gave, for the two sides to agree on. */
  readonly run: (manager: Manager) => number;
}

const WARM_UP_ROUNDS = 1;

function operation<T>(name: string, inputs: readonly T[], call: (manager: Manager, input: T) => unknown): Operation {
  const run = (manager: Manager): number => {
    let count = 0;
    for (const input of inputs) {
      const result = call(manager, input);
      count += Array.isArray(result) ? result.length : Number(result);
    }
    return count;
  };
  return { name, calls: inputs.length, run };
}

/** In the order of a round: fill the graph, read all of it, empty it. */
function operationsOf({ ids, types, additions, shuffled }: Workload): Operation[] {
  // One pass is too short to time steadily.
  const repeat = <T>(inputs: readonly T[]): T[] => Array.from({ length: 3 }, () => inputs).flat();
  return [
    operation("addRelationship", additions, (graph, r) => graph.addRelationship(r[0], r[1], r[2])),
    operation("getRelationshipsFrom", repeat(ids), (graph, id) => graph.getRelationshipsFrom(id)),
    operation("getRelationshipsTo", repeat(ids), (graph, id) => graph.getRelationshipsTo(id)),
    operation("getRelationshipsByType", repeat(types), (graph, type) => graph.getRelationshipsByType(type)),
    operation("getRelationshipsBetween", shuffled, (graph, r) => graph.getRelationshipsBetween(r[0], r[1])),
    operation("getAllConnectedEntities", repeat(ids), (graph, id) => graph.getAllConnectedEntities(id)),
    operation("entityExists", repeat(repeat(ids)), (graph, id) => graph.entityExists(id)),
    operation("removeRelationship", shuffled, (graph, r) => graph.removeRelationship(r[0], r[1], r[2])),
  ];
}

function summarise(samples: readonly number[]): Timing {
  const sorted = samples.toSorted((a, b) => a - b);
  return { p50: sorted[sorted.length >> 1] ?? Number.NaN, worst: sorted.at(-1) ?? Number.NaN };
}

/** graphology does not export its manifest. */
function graphologyVersion(): string {
  const manifest = join(createRequire(import.meta.url).resolve("graphology"), "../../package.json");
  return (JSON.parse(readFileSync(manifest, "utf8")) as { version: string }).version;
}

/** Times RelationshipManager and graphology on one seeded graph, in alternating rounds. Throws if they disagree. */
export function compareWithGraphology({
  entities = 10_000,
  relations = 100_000,
  rounds = 7,
  seed = 1,
}: {
  entities?: number;
  relations?: number;
  rounds?: number;
  seed?: number;
} = {}): Comparison {
  const create = { ours: (): Manager => new RelationshipManager(), graphology: (): Manager => new GraphologyManager() };
  const records = operationsOf(skewedWorkload(entities, relations, seed)).map((timed) => ({
    ...timed,
    samples: { ours: [] as number[], graphology: [] as number[] },
    counts: new Set<number>(),
  }));

  for (let round = -WARM_UP_ROUNDS; round < rounds; round++) {
    for (const side of round % 2 ? (["ours", "graphology"] as const) : (["graphology", "ours"] as const)) {
      const manager = create[side]();
      for (const { name, calls, run, samples, counts } of records) {
        const start = performance.now();
        counts.add(run(manager));
        if (round >= 0) samples[side].push(((performance.now() - start) * 1e6) / calls);
        if (counts.size > 1)
          throw new Error(`The two sides disagree on ${name}: ${[...counts].join(" and ")} results.`);
      }
    }
  }

  const operations = records.map(({ name, samples }) => {
    const ours = summarise(samples.ours);
    const graphology = summarise(samples.graphology);
    return { name, ours, graphology, ratio: graphology.p50 / ours.p50 };
  });
  return { entities, relations, rounds, graphologyVersion: graphologyVersion(), operations };
}
