import { type Graph, skewedGraph, star } from "../graph.ts";
import { query } from "../load.ts";
import { alternate, columns, figure, type Pace, ratio, report } from "../rounds.ts";
import type { Stage } from "../stage.ts";
import { loadFor, MAIN_CALLS, workOn } from "../work.ts";

/** The same calls on ten times the data. It always uses seeded graphs, whose size it can choose. */
export async function scale(stage: Stage, _: Graph, { rounds, seconds }: Pace): Promise<void> {
  const graph = skewedGraph(100_000);
  const large = await stage.pod(graph, {}, star("many", graph.entities, 100_000), star("few", graph.entities, 100));
  const [onSmall, onLarge] = [await workOn(await stage.pod(skewedGraph(10_000))), await workOn(large)];
  const memory: Promise<number>[] = [];
  const sampler = setInterval(() => memory.push(large.memory()), 1000);
  stage.atEnd(() => clearInterval(sampler));

  const rows = [];
  for (const [name, work] of MAIN_CALLS) {
    const { small, ten } = await alternate(rounds, { small: onSmall(name, seconds), ten: onLarge(name, seconds) });
    rows.push({ work, ...columns(ten), "p50 against the smaller": ratio(ten, small, "p50") });
  }
  const firstPage = (entityId: string) =>
    loadFor(
      seconds,
      { urls: [large.url], key: large.key, next: () => query("relations.get", { entityId }, entityId) },
      1,
    );
  const { many, few } = await alternate(rounds, { many: firstPage("many"), few: firstPage("few") });
  const work = "First page of 100,000 relations, one connection; the smaller has 100";
  rows.push({ work, ...columns(many), "p50 against the smaller": ratio(many, few, "p50") });
  await onLarge("mixed", seconds * rounds)();
  clearInterval(sampler);

  report("100,000 entities and 1,100,100 relations", rows);
  console.log(`\nThe server's resident memory peaked at ${figure(Math.max(...(await Promise.all(memory))))} MB.`);
}
