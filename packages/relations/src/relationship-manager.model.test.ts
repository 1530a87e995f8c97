import fc from "fast-check";
import { expect, test } from "vitest";
import { RelationshipManager } from "./index.ts";

const IDS = ["a", "A", "a:b", "__proto__", "constructor"];
const TYPES = ["t", ">t", "__proto__"];

/** The same behaviour from one list and a scan for everything. */
class NaiveManager {
  entities = new Set();
  rows = [];
  /** The connected pairs, in the order they became connected. */
  pairs = [];

  addEntity = (id) => !this.entities.has(id) && Boolean(this.entities.add(id));
  entityExists = (id) => this.entities.has(id);
  hasRelationship = (...row) => this.rows.some((other) => `${other}` === `${row}`);
  getRelationshipsFrom = (id) => this.rows.filter((row) => row[0] === id);
  getRelationshipsTo = (id) => this.rows.filter((row) => row[1] === id);
  getRelationshipsByType = (type) => this.rows.filter((row) => row[2] === type);
  getRelationshipsBetween = (a, b) => this.rows.filter(([s, t]) => (s === a && t === b) || (s === b && t === a));
  getAllConnectedEntities = (id) => this.pairs.filter((pair) => pair.includes(id)).map(([a, b]) => (a === id ? b : a));

  addRelationship(source, target, type) {
    if (this.hasRelationship(source, target, type)) return false;
    if (this.getRelationshipsBetween(source, target).length === 0) this.pairs.push([source, target]);
    this.entities.add(source).add(target);
    this.rows.push([source, target, type]);
    return true;
  }

  removeRelationship(...row) {
    const existed = this.hasRelationship(...row);
    this.keep((other) => `${other}` !== `${row}`);
    return existed;
  }

  removeEntity(id) {
    this.keep(([source, target]) => source !== id && target !== id);
    return this.entities.delete(id);
  }

  keep(wanted) {
    this.rows = this.rows.filter(wanted);
    this.pairs = this.pairs.filter((pair) => this.getRelationshipsBetween(...pair).length > 0);
  }
}

const everyAnswer = (graph) => ({
  byType: TYPES.map((type) => graph.getRelationshipsByType(type)),
  byEntity: IDS.map((id) => ({
    exists: graph.entityExists(id),
    from: graph.getRelationshipsFrom(id),
    to: graph.getRelationshipsTo(id),
    connected: graph.getAllConnectedEntities(id),
    between: IDS.map((other) => graph.getRelationshipsBetween(id, other)),
    has: IDS.flatMap((other) => TYPES.map((type) => graph.hasRelationship(id, other, type))),
  })),
});

const anyId = fc.constantFrom(...IDS);
const anyRow = [anyId, anyId, fc.constantFrom(...TYPES)];
const anyCommands = fc.array(
  fc.oneof(
    { weight: 10, arbitrary: fc.tuple(fc.constant("addRelationship"), ...anyRow) },
    { weight: 10, arbitrary: fc.tuple(fc.constant("removeRelationship"), ...anyRow) },
    { weight: 1, arbitrary: fc.tuple(fc.constantFrom("addEntity", "removeEntity"), anyId) },
  ),
  { maxLength: 150, size: "max" },
);

test("any sequence of changes gives the answers of a naive list", () => {
  fc.assert(
    fc.property(anyCommands, (commands) => {
      const [graph, model] = [new RelationshipManager(), new NaiveManager()];
      for (const [method, ...input] of commands) expect(graph[method](...input)).toBe(model[method](...input));
      expect(everyAnswer(graph)).toEqual(everyAnswer(model));
    }),
    { seed: 1, numRuns: 300 },
  );
});

test("a walk with a type filter sees the graph as if it had only ever held those relationships", () => {
  const anyWalk = fc.record({ types: fc.subarray(TYPES), direction: fc.constantFrom("source", "target", "both") });
  fc.assert(
    fc.property(anyCommands, anyId, anyId, anyWalk, (commands, a, b, { types, direction }) => {
      const [graph, model, only] = [new RelationshipManager(), new NaiveManager(), new RelationshipManager()];
      for (const [method, ...input] of commands) for (const each of [graph, model]) each[method](...input);
      for (const row of model.rows) if (types.includes(row[2])) only.addRelationship(...row);

      expect(graph.traverse(a, { depth: 3, direction, types })).toEqual(only.traverse(a, { depth: 3, direction }));
      expect(graph.shortestPath(a, b, { direction, types })).toEqual(only.shortestPath(a, b, { direction }));
      expect(graph.findCycle(a, b, { types })).toEqual(only.findCycle(a, b));
    }),
    { seed: 1, numRuns: 200 },
  );
});
