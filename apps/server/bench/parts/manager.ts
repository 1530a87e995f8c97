import { compareWithGraphology } from "../../../../packages/relations/bench/compare.ts";
import { figure, report } from "../rounds.ts";

export async function manager(): Promise<void> {
  const { graphologyVersion, operations } = compareWithGraphology();
  const rows = operations.map(({ name, ours, graphology, ratio }) => ({
    method: `\`${name}\``,
    "ns a call": figure(ours.p50),
    "graphology's": figure(graphology.p50),
    faster: `${figure(ratio)} ×`,
  }));
  report(`\`RelationshipManager\`, against graphology ${graphologyVersion}`, rows);
}
