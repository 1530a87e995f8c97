import { cpus, totalmem } from "node:os";
import { resolve } from "node:path";
import { Argument, Command, Option } from "commander";
import { type Graph, readEdgeList, skewedGraph } from "./graph.ts";
import { importing } from "./import.ts";
import { audit } from "./parts/audit.ts";
import { edits } from "./parts/edits.ts";
import { erasure } from "./parts/erasure.ts";
import { longJobs } from "./parts/long-jobs.ts";
import { manager } from "./parts/manager.ts";
import { mcp } from "./parts/mcp.ts";
import { type PersonOptions, person } from "./parts/person.ts";
import { postgres } from "./parts/postgres.ts";
import { postgresUsers } from "./parts/postgres-users.ts";
import { scale } from "./parts/scale.ts";
import { search } from "./parts/search.ts";
import { sync } from "./parts/sync.ts";
import { throughput } from "./parts/throughput.ts";
import { views } from "./parts/views.ts";
import { visibility } from "./parts/visibility.ts";
import { ENGINES } from "./person/pods.ts";
import { figure, type Pace } from "./rounds.ts";
import { Stage } from "./stage.ts";

const PARTS: Record<string, (stage: Stage, graph: Graph, pace: Pace) => Promise<void>> = {
  manager,
  throughput,
  visibility,
  mcp,
  "long-jobs": longJobs,
  edits,
  audit,
  erasure,
  postgres,
  "postgres-users": postgresUsers,
  scale,
  person,
  search,
  views,
  sync,
  import: importing,
};

const program = new Command("pnpm bench")
  .addArgument(new Argument("[parts...]", "the parts to run (default: all)").choices(Object.keys(PARTS)))
  .option("--graph <path>", "an edge list, in place of the seeded graph")
  .option("--rounds <count>", "timed rounds of each side", Number, 5)
  .option("--seconds <count>", "the length of a round", Number, 2)
  .option("--pods <folder>", "person: keep the built pods here, and use those that are there")
  .addOption(new Option("--engine <name>", "person: only this engine").choices(Object.keys(ENGINES)))
  .option("--calls <pattern>", "person: only the calls whose names match")
  .parse();
const { graph: path, ...pace } = program.opts<Pace & PersonOptions & { graph?: string }>();

const graph = path ? await readEdgeList(resolve(process.env.INIT_CWD ?? "", path)) : skewedGraph(10_000);
console.log(
  `${figure(graph.entities.length)} entities and ${figure(graph.relations.length)} relations; ${pace.rounds} rounds of ${pace.seconds} s.`,
  `Node ${process.version}, ${cpus().length} × ${cpus()[0]?.model}, ${figure(totalmem() / 2 ** 30)} GB.`,
);
for (const [name, part] of Object.entries(PARTS)) {
  if (program.args.length === 0 || program.args.includes(name)) await Stage.run((stage) => part(stage, graph, pace));
}
