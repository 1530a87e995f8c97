import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { findCycle, shortestPath, traverse } from "./index.ts";

const SEEDED = { seed: 1, numRuns: 1500 };

const edgesOf = (ends) => ends.map(([sourceEntityId, targetEntityId], id) => ({ id, sourceEntityId, targetEntityId }));

const touches = (edge, id, direction) =>
  (direction !== "target" && edge.sourceEntityId === id) || (direction !== "source" && edge.targetEntityId === id);

const across = (edge, id) => (edge.sourceEntityId === id ? edge.targetEntityId : edge.sourceEntityId);

/** Drives a walk as a database would: in pages, with new objects every time. */
function drive(walk, edges, pageSize) {
  const steps = [];
  let state = walk.next();
  while (!state.done) {
    const { entityId, direction, after } = state.value;
    steps.push(state.value);
    const rest = edges.filter((edge) => edge.id > (after?.id ?? -1) && touches(edge, entityId, direction));
    state = walk.next({ edges: structuredClone(rest.slice(0, pageSize)), more: rest.length > pageSize });
  }
  return { result: state.value, steps };
}

/** Each reachable entity's distance, in order of discovery. */
function distances(edges, start, direction) {
  const found = new Map([[start, 0]]);
  for (const [id, depth] of found) {
    for (const edge of edges) {
      if (touches(edge, id, direction) && !found.has(across(edge, id))) found.set(across(edge, id), depth + 1);
    }
  }
  return found;
}

const chain = (length) => edgesOf(Array.from({ length }, (_, n) => [`n${n}`, `n${n + 1}`]));
const anyId = fc.constantFrom(..."abcdefghijkl");
const anyGraph = fc.array(fc.tuple(anyId, anyId), { maxLength: 30, size: "max" }).map(edgesOf);
const anyDirection = fc.constantFrom("source", "target", "both");
const anyPageSize = fc.integer({ min: 1, max: 4 });

describe("traverse", () => {
  const anyOptions = fc.record({ depth: fc.nat(5), direction: anyDirection, limit: fc.nat(12) });

  test("gives the nearest entities, and each relation it followed once, at any page size", () => {
    fc.assert(
      fc.property(anyGraph, anyId, anyOptions, anyPageSize, (edges, start, options, pageSize) => {
        const { depth, direction, limit } = options;
        const inReach = [...distances(edges, start, direction)]
          .map(([id, distance]) => ({ id, depth: distance }))
          .filter((entity) => entity.depth <= depth);
        const kept = new Set(inReach.slice(0, limit + 1).map(({ id }) => id));
        const seen = inReach
          .filter((entity) => entity.depth < depth)
          .flatMap(({ id }) => edges.filter((edge) => touches(edge, id, direction)));
        const cut = seen.findIndex((edge) => !kept.has(edge.sourceEntityId) || !kept.has(edge.targetEntityId));

        expect(drive(traverse(start, options), edges, pageSize).result).toEqual({
          entities: inReach.slice(1, limit + 1),
          relations: [...new Set(cut < 0 ? seen : seen.slice(0, cut))],
          truncated: inReach.length > limit + 1,
        });
      }),
      SEEDED,
    );
  });

  test("stops asking at the first entity past the limit", () => {
    const star = edgesOf(Array.from({ length: 100 }, (_, n) => ["hub", `n${n}`]));
    const { result, steps } = drive(traverse("hub", { depth: 3, direction: "both", limit: 4 }), star, 2);
    expect(result.truncated).toBe(true);
    expect(steps.map((step) => step.after?.id)).toEqual([undefined, 1, 3]);
  });

  test("asks nothing about entities at the greatest depth", () => {
    const { steps } = drive(traverse("n0", { depth: 2, direction: "source", limit: 9 }), chain(5), 2);
    expect(steps.map((step) => step.entityId)).toEqual(["n0", "n1"]);
  });

  test("refuses an empty page that promises more, instead of asking for ever", () => {
    const walk = traverse("a", { depth: 1, direction: "both", limit: 1 });
    walk.next();
    expect(() => walk.next({ edges: [], more: true })).toThrow("at least one relation");
  });
});

describe("shortestPath", () => {
  test("gives a connected path of the least length, or null, at any page size", () => {
    fc.assert(
      fc.property(anyGraph, anyId, anyId, anyDirection, anyPageSize, (edges, from, to, direction, pageSize) => {
        const path = drive(shortestPath(from, to, direction), edges, pageSize).result;
        expect(path?.length).toBe(distances(edges, from, direction).get(to));
        if (path === null) return;
        let at = from;
        for (const edge of path) {
          expect(edge).toEqual(edges[edge.id]);
          expect(touches(edge, at, direction)).toBe(true);
          at = across(edge, at);
        }
        expect(at).toBe(to);
      }),
      SEEDED,
    );
  });

  test("does not settle for the first meeting when a later page holds a shorter path", () => {
    const edges = edgesOf(["ax", "xz", "az"]);
    expect(drive(shortestPath("a", "z", "source"), edges, 1).result).toEqual([edges[2]]);
  });
});

describe("findCycle", () => {
  test("gives a shortest cycle exactly when the target leads back to the source", () => {
    fc.assert(
      fc.property(anyGraph, anyId, anyId, anyPageSize, (edges, source, target, pageSize) => {
        const cycle = drive(findCycle(source, target), edges, pageSize).result;
        const wayBack = distances(edges, target, "source").get(source);
        if (wayBack === undefined) return void expect(cycle).toBeNull();
        expect(cycle).toHaveLength(wayBack + 2);
        expect([cycle[0], cycle[1], cycle.at(-1)]).toEqual([source, target, source]);
        const links = edges.map((edge) => edge.sourceEntityId + edge.targetEntityId);
        for (let n = 2; n < cycle.length; n++) expect(links).toContain(cycle[n - 1] + cycle[n]);
      }),
      SEEDED,
    );
  });

  test("counts a self-loop as a cycle without asking", () => {
    expect(drive(findCycle("a", "a"), [], 1)).toEqual({ result: ["a", "a"], steps: [] });
  });

  const hub = edgesOf(Array.from({ length: 100_000 }, (_, n) => (n % 2 ? ["hub", `n${n}`] : [`n${n}`, "hub"])));
  test.each([
    ["the end of a long chain", chain(10_000), "n10000", "new"],
    ["the start of a long chain", chain(10_000), "new", "n0"],
    ["a hub as source", hub, "hub", "new"],
    ["a hub as target", hub, "new", "hub"],
  ])("asks at most two questions to link a new entity with %s", (_name, edges, source, target) => {
    const { result, steps } = drive(findCycle(source, target), edges, 100);
    expect(result).toBeNull();
    expect(steps.length).toBeLessThanOrEqual(2);
  });

  test("reads one page of a hub when the other end has only a few ancestors", () => {
    const ancestors = chain(5).map((edge) => [`up-${edge.sourceEntityId}`, `up-${edge.targetEntityId}`]);
    const edges = edgesOf([...ancestors, ...Array.from({ length: 1000 }, (_, n) => ["hub", `n${n}`])]);
    const { result, steps } = drive(findCycle("up-n5", "hub"), edges, 100);
    expect(result).toBeNull();
    expect(steps.filter((step) => step.entityId === "hub")).toHaveLength(1);
  });
});
