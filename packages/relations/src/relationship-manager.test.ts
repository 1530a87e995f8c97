import { describe, expect, test } from "vitest";
import { RELATION_TYPES, RelationshipManager } from "./index.ts";

const rows = (...lines) => lines.map((line) => line.split(" "));

function graphOf(...lines) {
  const graph = new RelationshipManager();
  for (const row of rows(...lines)) graph.addRelationship(...row);
  return graph;
}

describe("lookups", () => {
  const graph = graphOf(
    "Ana Ben knows",
    "Ana Cy reads",
    "Ben Ana knows",
    "Cy Ana reads",
    "Ana Dee employs",
    "Ben Cy knows",
  );

  test("list relationships by source, target, type and pair, oldest first", () => {
    expect(graph.getRelationshipsFrom("Ana")).toEqual(rows("Ana Ben knows", "Ana Cy reads", "Ana Dee employs"));
    expect(graph.getRelationshipsTo("Ana")).toEqual(rows("Ben Ana knows", "Cy Ana reads"));
    expect(graph.getRelationshipsByType("knows")).toEqual(rows("Ana Ben knows", "Ben Ana knows", "Ben Cy knows"));
    expect(graph.getRelationshipsBetween("Ana", "Ben")).toEqual(rows("Ana Ben knows", "Ben Ana knows"));
    expect(graph.getRelationshipsBetween("Ben", "Ana")).toEqual(rows("Ana Ben knows", "Ben Ana knows"));
  });

  test("name each connected entity once", () => {
    expect(graph.getAllConnectedEntities("Ana")).toEqual(["Ben", "Cy", "Dee"]);
  });

  test("are empty for an unknown entity or type, as one in another case is", () => {
    expect(graph.getRelationshipsFrom("ana")).toEqual([]);
    expect(graph.getRelationshipsTo("ana")).toEqual([]);
    expect(graph.getRelationshipsByType("Knows")).toEqual([]);
    expect(graph.getRelationshipsBetween("ana", "Ben")).toEqual([]);
    expect(graph.getAllConnectedEntities("ana")).toEqual([]);
    expect(graph.entityExists("ana")).toBe(false);
  });

  test("give copies that a caller may change", () => {
    const read = () => [
      graph.getRelationshipsFrom("Ana"),
      graph.getRelationshipsTo("Ana"),
      graph.getRelationshipsByType("knows"),
      graph.getRelationshipsBetween("Ana", "Ben"),
      graph.getRelationshipsBetween("Ana", "Dee"),
      graph.getAllConnectedEntities("Ana"),
      graph.traverse("Ana", { depth: 2 }).relations,
      graph.shortestPath("Dee", "Cy"),
    ];
    const before = structuredClone(read());
    for (const result of read()) for (const item of result.splice(0)) if (Array.isArray(item)) item.fill("changed");
    expect(read()).toEqual(before);
  });
});

describe("changes", () => {
  test("a self-loop is kept and a duplicate is ignored", () => {
    const graph = graphOf("Ana Ana coaches", "Ana Ben knows");
    expect(graph.addRelationship("Ana", "Ben", "knows")).toBe(false);
    expect(graph.getRelationshipsFrom("Ana")).toEqual(rows("Ana Ana coaches", "Ana Ben knows"));
    expect(graph.getRelationshipsBetween("Ana", "Ana")).toEqual(rows("Ana Ana coaches"));
    expect(graph.getAllConnectedEntities("Ana")).toEqual(["Ana", "Ben"]);
    expect([graph.entityExists("Ben"), graph.entityExists("Flo")]).toEqual([true, false]);
  });

  test("removing one of two types keeps the other, and removing it again does nothing", () => {
    const graph = graphOf("Ana Ben knows", "Ana Ben employs");
    expect(graph.getRelationshipsBetween("Ana", "Ben")).toEqual(rows("Ana Ben knows", "Ana Ben employs"));
    for (const removed of [true, false]) {
      expect(graph.removeRelationship("Ana", "Ben", "knows")).toBe(removed);
      expect(graph.getRelationshipsBetween("Ana", "Ben")).toEqual(rows("Ana Ben employs"));
    }
  });

  test("entities outlive their last relationship", () => {
    const graph = graphOf("Ana Ben knows");
    graph.removeRelationship("Ana", "Ben", "knows");
    expect([graph.entityExists("Ana"), graph.entityExists("Ben")]).toEqual([true, true]);
    expect(graph.getAllConnectedEntities("Ana")).toEqual([]);
  });

  test.each([
    ["entities", (n) => ["hub", `n${n}`, "t"]],
    ["types to one entity", (n) => ["hub", "other", `t${n}`]],
  ])("an entity with relationships to 100,000 %s can be filled and emptied", (_name, nth) => {
    const graph = new RelationshipManager();
    for (let n = 0; n < 100_000; n++) graph.addRelationship(...nth(n));
    for (let n = 0; n < 100_000; n++) if (n !== 777) graph.removeRelationship(...nth(n));
    expect(graph.getRelationshipsFrom("hub")).toEqual([nth(777)]);
  });
});

describe("ids and types", () => {
  test.each([":", "|", ",", " ", "\0", ">", '"'])("that contain %j do not collide", (mark) => {
    const graph = new RelationshipManager();
    expect(graph.addRelationship(`a${mark}b`, "c", "d")).toBe(true);
    expect(graph.addRelationship("a", `b${mark}c`, "d")).toBe(true);
    expect(graph.addRelationship("a", "b", `c${mark}d`)).toBe(true);
  });

  test("are measured in code points, up to 50 or maxLength", () => {
    expect(new RelationshipManager().addEntity("🌍".repeat(50))).toBe(true);
    expect(() => new RelationshipManager().addEntity(`${"🌍".repeat(49)}ab`)).toThrow("longer than 50 characters");
    const roomy = new RelationshipManager({ maxLength: 128 });
    expect(roomy.addRelationship("a".repeat(128), "b".repeat(128), "c".repeat(128))).toBe(true);
    expect(() => roomy.addEntity("a".repeat(129))).toThrow("longer than 128 characters");
  });

  test.each([
    [["", "b", "t"], "The source id must not be empty."],
    [["a", "b".repeat(51), "t"], /^The target id "b{40}…" is longer than 50 characters/],
    [["a", "b", ""], "The relationship type must not be empty."],
    [["a", 7, "t"], "The target id must be a string, but is 7."],
    [["a", "b"], "The relationship type must be a string, but is undefined."],
  ])("%j is refused by name and adds nothing", (row, message) => {
    const graph = new RelationshipManager();
    expect(() => graph.addRelationship(...row)).toThrow(message);
    expect([graph.entityExists("a"), graph.entityExists("b")]).toEqual([false, false]);
  });

  test.each([0, 1.5, Number.NaN, "50"])("a maxLength of %s is refused", (maxLength) => {
    expect(() => new RelationshipManager({ maxLength })).toThrow("maxLength must be a whole number of 1 or more");
  });

  test("ten types are built in", () => {
    expect(RELATION_TYPES.join(" ")).toBe(
      "assigned_to mentions links_to parent_of relates_to tagged_with created_by attended_by depends_on blocks",
    );
  });
});

describe("walks", () => {
  const graph = graphOf("ship test depends_on", "test build depends_on", "build ship mentions");

  test("follow both directions and every type unless told otherwise", () => {
    expect(graph.shortestPath("ship", "build")).toEqual(rows("build ship mentions"));
    expect(graph.shortestPath("ship", "build", { direction: "source" })).toHaveLength(2);
    expect(graph.shortestPath("ship", "build", { types: [] })).toBeNull();
    expect(graph.findCycle("build", "ship", { types: ["depends_on"] })).toEqual(["build", "ship", "test", "build"]);
    expect(graph.findCycle("ship", "build", { types: ["depends_on"] })).toBeNull();
    expect(graph.traverse("ship", { depth: 2, limit: 1 })).toEqual({
      entities: [{ id: "test", depth: 1 }],
      relations: rows("ship test depends_on"),
      truncated: true,
    });
  });

  test("find a cycle 20,000 long", () => {
    const long = new RelationshipManager();
    for (let n = 0; n < 20_000; n++) long.addRelationship(`n${n}`, `n${n + 1}`, "depends_on");
    expect(long.findCycle("n20000", "n0")).toEqual(["n20000", ...Array.from({ length: 20_001 }, (_, n) => `n${n}`)]);
  });

  test("read a large entity in order, across removals and self-loops", () => {
    const lines = Array.from({ length: 2000 }, (_, n) => [`hub n${n} t`, `n${n} hub t`, `hub hub t${n}`][n % 3]);
    const large = graphOf(...lines);
    for (const row of rows(...lines.filter((_, n) => n % 5 === 0))) large.removeRelationship(...row);
    const kept = rows(...lines.filter((_, n) => n % 5 !== 0));
    expect(large.traverse("hub", { depth: 1 }).relations).toEqual(kept);
    expect(large.traverse("hub", { depth: 1, direction: "target", types: ["t"] }).relations).toEqual(
      kept.filter(([source]) => source !== "hub"),
    );
  });

  test.each([
    [() => graph.traverse("ship", {}), "depth must be a whole number"],
    [() => graph.traverse("ship", { depth: 1, limit: -1 }), "limit must be a whole number"],
    [() => graph.traverse("ship", { depth: 1, direction: "out" }), 'direction must be "source", "target" or "both"'],
    [() => graph.shortestPath("ship", "test", { direction: "in" }), 'but is "in"'],
    [() => graph.findCycle("ship", "test", { types: "depends_on" }), "types must be an array"],
  ])("refuse a bad option by name (%#)", (call, message) => {
    expect(call).toThrow(message);
  });
});
