import type { Graph } from "../graph.ts";
import { alternate, columns, type Pace, ratio, report } from "../rounds.ts";
import type { Stage } from "../stage.ts";
import { loadFor, MAIN_CALLS, NO_OP, workOn } from "../work.ts";

const CALLS = [
  ["search", "`entities.search`"],
  ["traverse", "`relations.traverse`, depth 3"],
  ...MAIN_CALLS,
  ["mixed", "Mixed, 70% reads"],
] as const;

export async function throughput(stage: Stage, graph: Graph, { rounds, seconds }: Pace): Promise<void> {
  const round = await workOn(await stage.pod(graph));
  const noOp = loadFor(seconds, { urls: [(await stage.stock()).url], next: () => NO_OP });
  const rows = [];
  for (const [name, work] of CALLS) {
    const { ours, stock } = await alternate(rounds, { ours: round(name, seconds), stock: noOp });
    const against = { "stock no-op, calls/s": columns(stock)["calls/s"] ?? "", ratio: ratio(ours, stock, "perSecond") };
    rows.push({ work, ...columns(ours), ...against });
  }
  report("Throughput on SQLite, 32 connections", rows);
}
