import { compareWithGraphology } from "./compare.ts";

const { entities, relations, rounds, graphologyVersion, operations } = compareWithGraphology();
console.log(`${entities} entities, ${relations} relations, median of ${rounds} rounds, Node ${process.version}`);
console.table(
  Object.fromEntries(
    operations.map(({ name, ours, graphology, ratio }) => [
      name,
      {
        "ours, ns": Math.round(ours.p50),
        [`graphology ${graphologyVersion}, ns`]: Math.round(graphology.p50),
        "times faster": Number(ratio.toFixed(2)),
      },
    ]),
  ),
);
