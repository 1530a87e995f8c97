import type { Graph } from "../graph.ts";
import { alternate, columns, type Pace, ratio, report } from "../rounds.ts";
import type { Stage } from "../stage.ts";
import { postgresOn } from "../storage.ts";
import { loadFor, MAIN_CALLS, NO_OP, workOn } from "../work.ts";

export async function postgres(stage: Stage, graph: Graph, { rounds, seconds }: Pace): Promise<void> {
  const pod = await stage.pod(graph, await postgresOn(stage));
  const [onOne, onTwo] = [await workOn(pod), await workOn(pod, [pod.url, (await stage.serve(pod.variables)).url])];
  const stock = loadFor(seconds, { urls: [(await stage.stock()).url], next: () => NO_OP });
  const rows = [];
  for (const [name, work] of MAIN_CALLS) {
    const samples = await alternate(rounds, { one: onOne(name, seconds), two: onTwo(name, seconds), stock });
    for (const servers of ["one", "two"] as const) {
      const against = ratio(samples[servers], samples.stock, "perSecond");
      rows.push({ work, servers, ...columns(samples[servers]), "against the stock no-op": against });
    }
  }
  report("PostgreSQL, one user, 32 connections", rows);
}
