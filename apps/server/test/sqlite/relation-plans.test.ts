import { expect, test, vi } from "vitest";
import { startPod } from "../support/pod.ts";

const FROM = "source_id=?";
const TO = "target_id=?";

const SORT = "USE TEMP B-TREE FOR ORDER BY";

/** The hops from type to type at an end, each type's relations, and the rows of the page that comes of them. */
function ofAnyType(end: "source" | "target", more = "") {
  const hop = `by_${end}_type ${end}_id=?`;
  return [hop, `${hop} type>?`, `${hop} type=?${more}`, SORT, "rowid"];
}
const BETWEEN = [`unique ${FROM} ${TO}`, SORT];

test("each relation lookup reads ranges of composite indexes, and never scans the table", async () => {
  const pod = await startPod();
  const links = ["b", "c", "d"].map((targetEntityId) => ({ sourceEntityId: "a", targetEntityId, type: "x" }));
  await pod.relations.createMany(links, { createMissing: true });
  const { reader } = pod.server.pod.db;
  const writer = await pod.server.pod.db.write(pod.userId, async (session) => session);
  // Every connection is of one class, so this sees the statements of all.
  const spy = vi.spyOn(Object.getPrototypeOf(writer) as typeof reader, "run");
  const { relations } = pod.rpc;
  const cursor = "1";
  await pod.rpc.views.create.mutate({ id: "v", name: "V" });
  const viewOf = (related: object) => pod.rpc.views.run.query({ id: "v", filter: { related: [related] } });
  const link = { sourceEntityId: "b", targetEntityId: "c", type: "depends_on" };

  const lookups: [string, () => Promise<unknown>, string[]][] = [
    ["from", () => relations.get.query({ entityId: "a", direction: "source" }), ofAnyType("source")],
    ["to", () => relations.get.query({ entityId: "a", direction: "target" }), ofAnyType("target")],
    [
      "a later page",
      () => relations.get.query({ entityId: "a", cursor }),
      [...ofAnyType("source", " seq>?"), ...ofAnyType("target", " seq>?")],
    ],
    [
      "of a type",
      () => relations.get.query({ entityId: "a", type: "x", cursor }),
      [`by_source_type ${FROM} type=? seq>?`, `by_target_type ${TO} type=? seq>?`],
    ],
    [
      "the links of a search's matches",
      () => pod.rpc.entities.search.query({ query: "c", match: "best" }),
      ["by_type type=?", `unique ${FROM}`, `by_target_type ${TO}`, "by_type type=?"],
    ],
    ["between", () => relations.between.query({ a: "a", b: "b", cursor }), BETWEEN],
    ["by type", () => relations.byType.query({ type: "x", cursor }), ["by_type type=? seq>?"]],
    [
      "related",
      () => relations.getRelated.query({ entityId: "a", direction: "source", cursor }),
      [...ofAnyType("source", " seq>?"), ...BETWEEN],
    ],
    [
      "related by a type",
      () => relations.getRelated.query({ entityId: "a", direction: "source", type: "x", cursor }),
      [`by_source_type ${FROM} type=? seq>?`, `unique ${FROM} ${TO} type=?`],
    ],
    [
      "traverse",
      () => relations.traverse.query({ entityId: "a", depth: 2 }),
      [`unique ${FROM}`, `by_target_type ${TO}`],
    ],
    [
      "path",
      () => relations.shortestPath.query({ from: "b", to: "c", types: ["x"] }),
      [`by_source_type ${FROM} type=?`, `by_target_type ${TO} type=?`],
    ],
    [
      "stats",
      () => relations.getStats.query({ entityId: "a" }),
      [`by_source_type ${FROM}`, `by_target_type ${TO}`, ...BETWEEN],
    ],
    ["a view", () => viewOf({ entityId: "a" }), [`unique ${FROM}`, `by_target_type ${TO}`, `unique ${FROM} ${TO}`]],
    [
      "a view by a type",
      () => viewOf({ entityId: "a", type: "x" }),
      [`by_source_type ${FROM} type=? seq>?`, `by_target_type ${TO} type=? seq>?`, `unique ${FROM} ${TO}`],
    ],
    [
      "create",
      () => relations.create.mutate(link),
      [`unique ${FROM} ${TO} type=?`, `by_source_type ${FROM} type=?`, `by_target_type ${TO} type=?`],
    ],
    ["delete", () => relations.delete.mutate(link), [`unique ${FROM} ${TO} type=?`, "primary id=?"]],
  ];
  for (const [name, call, expected] of lookups) {
    spy.mockClear();
    await call();
    const steps = new Set<string>();
    for (const [sql, params] of spy.mock.calls.filter(([sql]) => /^(select|delete) .*"relations"/s.test(sql))) {
      for (const [, , , step] of await reader.run(`explain query plan ${sql}`, params, true))
        steps.add(shortened(`${step}`));
    }
    // The list of ids that a statement is given is read in full, as it should be. So are the types found by hopping.
    const isNoRead =
      /VIRTUAL TABLE|SUBQUERY|BLOOM FILTER|COMPOUND|UNION|SETUP|RECURSIVE| types$|^SEARCH (entities|start)/;
    expect.soft([...steps].filter((step) => !isNoRead.test(step)).sort(), name).toEqual([...new Set(expected)].sort());
  }
  spy.mockRestore();
});

/** A search of the user's relations as its index and its further terms. Any other step stays as SQLite words it. */
function shortened(step: string) {
  if (step === "SEARCH relations USING INTEGER PRIMARY KEY (rowid=?)") return "rowid";
  const [, index, terms] =
    step.match(/^SEARCH (?:relations|links) USING (?:COVERING )?INDEX (\w+) \(user_id=\? AND (.*)\)$/) ?? [];
  if (!index || !terms) return step;
  return `${index.startsWith("sqlite_") ? "primary" : index.replace("relations_", "")} ${terms.replaceAll(" AND", "")}`;
}

test("a filtered page looks no further into a type that the filter rules out than the page reaches", async () => {
  const pod = await startPod();
  const linksOf = (type: string, count: number) =>
    Array.from({ length: count }, (_, at) => ({ sourceEntityId: "a", targetEntityId: `${at}`, type }));
  pod.clock.freeze();
  await pod.relations.createMany(linksOf("old", 50), { createMissing: true });
  const asOf = pod.clock.now().toISOString();
  pod.clock.advance(1000);
  await pod.relations.createMany(linksOf("new", 1000), { createMissing: true });
  const { reader } = pod.server.pod.db;
  const writer = await pod.server.pod.db.write(pod.userId, async (session) => session);
  let lookedAt = 0;
  writer.driver.function("counted", (time: string) => ++lookedAt && time);
  const run = writer.run.bind(writer);
  vi.spyOn(reader, "run").mockImplementation((sql, params) =>
    run(sql.replace(/coalesce\(.*?\)/, "counted($&)"), params),
  );

  const { relations } = await pod.rpc.relations.get.query({ entityId: "a", asOf, limit: 10 });
  expect(relations.map(({ targetEntityId }) => Number(targetEntityId))).toEqual([...Array(10).keys()]);
  expect(lookedAt).toBe(11);
});
