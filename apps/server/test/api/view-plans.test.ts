import type { Inputs } from "@datapod/client";
import { expect, test, vi } from "vitest";
import { startPod } from "../support/pod.ts";
import { upload } from "../support/transfer.ts";

type Run = Inputs["views"]["run"];

const COUNT = 4000;
const DUE = "metadata.dueDate";
const dayOf = (at: number) => new Date(Date.UTC(2020, 0, 1 + Math.floor(at / 4))).toISOString().slice(0, 10);
const statusOf = (at: number) => (at >= 0.9 * COUNT ? "todo" : at % 5 === 0 ? "cancelled" : "done");
const OPEN = { field: "metadata.status", op: "notIn" as const, value: ["done", "cancelled"] };
const VIEWS: Record<string, Run> = {
  "open tasks by due date": { filter: { types: ["task"], where: [OPEN] }, sort: { field: DUE } },
  "open tasks by title": { filter: { types: ["task"], where: [OPEN] }, sort: { field: "title" } },
  "undone tasks by due date": {
    filter: { types: ["task"], where: [{ field: OPEN.field, op: "ne", value: "done" }] },
    sort: { field: DUE },
  },
  "people by name, after every task": { filter: { types: ["person"] }, sort: { field: "title" } },
  "the latest first, in a zone": { sort: { field: DUE, direction: "desc" }, timezone: "Asia/Tokyo" },
  "one day": { filter: { types: ["task"], where: [{ field: DUE, op: "eq", value: dayOf(2000) }] } },
  "one week": {
    filter: {
      where: [
        { field: DUE, op: "gte", value: dayOf(2000) },
        { field: DUE, op: "lt", value: dayOf(2028) },
      ],
    },
    sort: { field: "title" },
  },
  "one status, which only the newest have": {
    filter: { where: [{ field: "metadata.status", op: "eq", value: "todo" }] },
  },
  "by a field with few values": { sort: { field: "metadata.status", direction: "desc" } },
  "last changed": { sort: { field: "updatedAt", direction: "desc" } },
  "made on a day": { filter: { where: [{ field: "createdAt", op: "eq", value: "2001-01-01" }] } },
  "under a project": { filter: { related: [{ entityId: "boat", type: "parent_of" }] }, sort: { field: DUE } },
};

interface PlanNode {
  "Relation Name"?: string;
  "Actual Rows": number;
  "Actual Loops": number;
  "Rows Removed by Filter"?: number;
  Plans?: PlanNode[];
}

function rowsRead(node: PlanNode): number {
  const own = node["Relation Name"] ? node["Actual Rows"] + (node["Rows Removed by Filter"] ?? 0) : 0;
  return (node.Plans ?? []).reduce((sum, child) => sum + rowsRead(child), own * node["Actual Loops"]);
}

/** Ranges of an index in its order, and one entity's own rows. */
const BOUNDED = [
  /^SEARCH entity_fields USING COVERING INDEX entity_fields_by_value \(user_id=\? AND field=\?/,
  /^SEARCH entity_fields USING INDEX sqlite_autoindex\w+ \(user_id=\? AND entity_id=\? AND field<\?\)/,
  /^SEARCH entities USING COVERING INDEX entities_(?:in_order|by_type|by_created|by_updated) /,
  /^SEARCH entities USING INDEX \w+ \(user_id=\? AND (?:seq|id)=\?\)/,
  /^SEARCH (?:relations|links) USING .* \(user_id=\? AND (?:source|target)_id=\?/,
  /SUBQUERY|VIRTUAL TABLE|BLOOM FILTER|CONSTANT ROW/,
];

test("a page of a view reads about as many rows as it shows, with no statistics", async () => {
  const pod = await startPod();
  const { reader } = pod.server.pod.db;
  const isPostgres = reader.dialect.name === "postgres";
  for (const table of isPostgres ? ["entities", "entity_fields", "relations"] : []) {
    await reader.run(`alter table ${table} set (autovacuum_enabled = false)`);
  }
  const tasks = Array.from({ length: COUNT }, (_, at) => `t${at},${statusOf(at)},${dayOf(at)}\n`);
  await upload(pod, "name=t.csv", `Task,Status,Due\n${tasks.join("")}`);
  const people = Array.from({ length: COUNT / 8 }, (_, at) => `Zoe ${at},zoe${at}@example.com\n`);
  await upload(pod, "name=p.csv", `Name,Email\n${people.join("")}`);
  await upload(pod, "name=e.csv", "source,type,target\nboat,parent_of,t7\nboat,parent_of,t3900\n");
  const run = reader.run.bind(reader);
  const statements: { sql: string; params?: unknown[]; rows: number }[] = [];
  vi.spyOn(reader, "run").mockImplementation(async (sql, params, once) => {
    const rows = await run(sql, params, once);
    if (/"entit(?:ies|y_fields)"/.test(sql)) statements.push({ sql, params, rows: rows.length });
    return rows;
  });

  for (const [name, view] of Object.entries(VIEWS)) {
    statements.length = 0;
    const { nextCursor } = await pod.rpc.views.run.query({ ...view, limit: 20 });
    if (nextCursor) await pod.rpc.views.run.query({ ...view, limit: 20, cursor: nextCursor });
    expect(statements.length, name).toBeGreaterThan(0);
    let read = 0;
    for (const { sql, params, rows } of statements) {
      const plan = await run(`explain ${isPostgres ? "(analyze, format json)" : "query plan"} ${sql}`, params, true);
      read += isPostgres ? rowsRead((plan[0] as [[{ Plan: PlanNode }]])[0][0].Plan) : rows;
      const steps = isPostgres ? [] : plan.map(([, , , step]) => String(step));
      expect
        .soft(
          steps.filter((step) => !BOUNDED.some((form) => form.test(step))),
          name,
        )
        .toEqual([]);
    }
    expect.soft(read, name).toBeLessThan(COUNT / 4);
  }
});
