import { writeFileSync } from "node:fs";
import { join } from "node:path";
import type { Graph } from "../graph.ts";
import { query } from "../load.ts";
import { alternate, medianP50, type Pace, ratio, report } from "../rounds.ts";
import { addOwner, command, type Stage } from "../stage.ts";
import { postgresOn } from "../storage.ts";
import { loadFor } from "../work.ts";

const [FEW, MANY] = [2000, 20_000];
const TASKS_A_DAY = 5;
const DUE = "metadata.dueDate";

function dayOf(task: number): string {
  return new Date(Date.UTC(2020, 0, 1 + Math.floor(task / TASKS_A_DAY))).toISOString().slice(0, 10);
}

const OPEN = { types: ["task"], where: [{ field: "metadata.status", op: "notIn", value: ["done", "cancelled"] }] };
const VIEWS: [string, object][] = [
  ["Open tasks by due date", { filter: OPEN, sort: { field: DUE } }],
  ["The same, in a zone", { filter: OPEN, sort: { field: DUE }, timezone: "America/Los_Angeles" }],
  ["Due on one day", { filter: { where: [{ field: DUE, op: "eq", value: dayOf(FEW / 2) }] } }],
  ["All by priority", { sort: { field: "metadata.priority", direction: "desc" } }],
];

/** Years of tasks, of which only the last tenth are open, so that nine in ten stand before them by due date. */
function taskTable(count: number): string {
  const row = (at: number): string =>
    `Task ${at},${at < 0.9 * count ? "done" : "todo"},${["low", "medium", "high"][at % 3]},${dayOf(at)}\n`;
  return `Task,Status,Priority,Due\n${Array.from({ length: count }, (_, at) => row(at)).join("")}`;
}

async function podOf(stage: Stage, count: number, engine: string): Promise<{ urls: string[]; key: string }> {
  const variables = { DATAPOD_DATA_DIR: stage.folder(), ...(engine === "PostgreSQL" && (await postgresOn(stage))) };
  const key = await addOwner(variables, "owner");
  const path = join(stage.folder(), "tasks.csv");
  writeFileSync(path, taskTable(count));
  await command(variables, "import", path);
  return { urls: [(await stage.serve(variables)).url], key };
}

/** A view's first page of 100, over one connection, on ten times the tasks. */
export async function views(stage: Stage, _: Graph, { rounds, seconds }: Pace): Promise<void> {
  const rows = [];
  for (const engine of ["SQLite", "PostgreSQL"]) {
    const [small, large] = [await podOf(stage, FEW, engine), await podOf(stage, MANY, engine)];
    for (const [view, input] of VIEWS) {
      const on = (pod: typeof small) => loadFor(seconds, { ...pod, next: () => query("views.run", input, "Task ") }, 1);
      const { few, many } = await alternate(rounds, { few: on(small), many: on(large) });
      rows.push({
        view,
        engine,
        "2,000, ms": medianP50(few),
        "20,000, ms": medianP50(many),
        ratio: ratio(many, few, "p50"),
      });
    }
  }
  report("Views", rows);
}
