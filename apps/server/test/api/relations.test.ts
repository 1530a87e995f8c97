import { expect, test } from "vitest";
import { refusal } from "../support/owner.ts";
import { startPod } from "../support/pod.ts";
import { idsOf, post } from "../support/wire.ts";

const createMissing = true;

/** Links from lines such as `a depends_on b`. */
function links(...lines: string[]) {
  return lines.map((line) => {
    const [sourceEntityId = "", type = "", targetEntityId = ""] = line.split(" ");
    return { sourceEntityId, targetEntityId, type };
  });
}

test("a duplicate, a delete of nothing and a query about nothing are harmless, and append no event", async () => {
  const pod = await startPod();
  await pod.add("note", "a", "b");
  const first = await pod.relations.create("a", "b", "links_to");
  const log = await pod.events.list();

  expect(await pod.relations.create("a", "b", "links_to")).toEqual({ ...first, created: false });
  expect(await pod.relations.createMany(links("a links_to b"))).toEqual({ created: 0 });
  expect(await pod.relations.createMany([])).toEqual({ created: 0 });
  expect(await pod.relations.delete("none")).toEqual({ deleted: false });
  expect(await pod.relations.delete("b", "a", "links_to")).toEqual({ deleted: false });
  expect(await pod.entities.delete("none")).toEqual({ deleted: false });
  expect(await pod.relations.get("none")).toEqual([]);
  expect(await pod.relations.getRelated("a", { type: "Links_To" })).toEqual([]);
  expect(await pod.relations.between("a", "none")).toEqual([]);
  expect(await pod.relations.byType("none")).toEqual([]);
  expect(await pod.relations.getStats("none")).toEqual({ total: 0, outgoing: 0, incoming: 0, byType: {} });
  expect(await pod.relations.traverse("none", { depth: 3 })).toEqual({ entities: [], relations: [], truncated: false });
  expect(await pod.relations.shortestPath("none", "none")).toBeNull();
  expect(await pod.events.list()).toEqual(log);
});

test("a missing end is NOT_FOUND, unless createMissing makes it, titled by its id", async () => {
  const pod = await startPod();
  await pod.add("note", "a");
  for (const [source, target] of [
    ["a", "b"],
    ["b", "a"],
  ] as const) {
    expect(await refusal(pod.relations.create(source, target, "mentions"))).toEqual({
      code: "NOT_FOUND",
      message: expect.stringContaining('no entity "b"'),
    });
  }
  await pod.relations.create("a", "b", "mentions", { createMissing });
  await pod.relations.create("c", "c", "mentions", { createMissing });
  expect(await pod.entities.list()).toMatchObject([{ type: "note" }, { id: "b", title: "b" }, { id: "c", title: "c" }]);
  expect(await pod.relations.getStats("c")).toEqual({ total: 1, outgoing: 1, incoming: 1, byType: { mentions: 1 } });
});

test("dependencies and parents each form a graph with no cycle, and the refusal shows the cycle", async () => {
  const pod = await startPod();
  await pod.relations.createMany(links("a depends_on b", "c blocks b", "a parent_of b", "b parent_of c"), {
    createMissing,
  });
  for (const [line, cycle] of [
    ["c depends_on a", "c → a → b → c"],
    ["a blocks c", "c → a → b → c"],
    ["a blocks b", "b → a → b"],
    ["a depends_on a", "a → a"],
    ["new blocks new", "new → new"],
    ["c parent_of a", "c → a → b → c"],
    ["b parent_of b", "b → b"],
  ] as const) {
    const reply = await post(pod, "relations.create", { ...links(line)[0], createMissing });
    expect([reply.code, reply.message], line).toEqual(["CONFLICT", expect.stringContaining(`: ${cycle}.`)]);
  }
  expect(await pod.entities.exists("new")).toBe(false);
  const allowed = links(
    "b blocks a",
    "a depends_on c",
    "c parent_of d",
    "d depends_on a",
    "a links_to b",
    "b links_to a",
  );
  expect(await pod.relations.createMany(allowed, { createMissing })).toEqual({ created: 6 });
});

test("a cycle is found through a long chain and past a wide fan, and its message stays short", async () => {
  const pod = await startPod();
  const fan = Array.from({ length: 450 }, (_, at) => [`0 depends_on out${at}`, `in${at} depends_on 300`]).flat();
  const chain = Array.from({ length: 300 }, (_, at) => `${at} depends_on ${at + 1}`);
  await pod.relations.createMany(links(...fan, ...chain), { createMissing });
  const { code, message } = await refusal(pod.relations.create("300", "0", "depends_on"));
  expect([code, message]).toEqual(["CONFLICT", expect.stringMatching(/300 → 0 → 1 .* \(278 more\) .* 299 → 300\.$/)]);
  expect(await pod.relations.shortestPath("0", "300", { direction: "source" })).toHaveLength(300);
});

test("of two opposite dependencies made in parallel, one stands", async () => {
  const pod = await startPod();
  const pairs = Array.from({ length: 10 }, (_, at) => links(`a${at} depends_on b${at}`, `b${at} depends_on a${at}`));
  const replies = await Promise.all(
    pairs.map((pair) => Promise.all(pair.map((link) => post(pod, "relations.create", { ...link, createMissing })))),
  );
  for (const pair of replies) expect(pair.map(({ status }) => status).sort()).toEqual([200, 409]);
  expect(await pod.relations.byType("depends_on")).toHaveLength(10);
});

test("createMany makes all or none, names the one at fault, and takes up to 5,000", async () => {
  const pod = await startPod();
  await pod.add("task", "a", "b");
  const log = await pod.events.list();
  for (const [relations, options, code, message] of [
    [links("a mentions b", "a mentions c"), {}, "NOT_FOUND", /^relations\.1: .*"c"/],
    [links("a blocks c", "c blocks b", "a depends_on b"), { createMissing }, "CONFLICT", /^relations\.2: .*cycle/],
    [Array(5001).fill(links("a mentions b")[0]), {}, "BAD_REQUEST", /at most 5,000/],
  ] as const) {
    expect(await refusal(pod.relations.createMany([...relations], options))).toEqual({
      code,
      message: expect.stringMatching(message),
    });
  }
  expect(await pod.events.list()).toEqual(log);
  const repeated = links(...Array.from({ length: 5000 }, (_, at) => `a type${at % 7} b`));
  expect(await pod.relations.createMany(repeated)).toEqual({ created: 7 });
});

test("a traversal gives each entity its depth, leaves out the start, and says when its limit cut it short", async () => {
  const pod = await startPod();
  await pod.relations.createMany(links("a x b", "b x c", "c x a", "c y d", "e x a"), { createMissing });
  const reach = async (options: Parameters<typeof pod.relations.traverse>[1]) => {
    const { entities, truncated } = await pod.relations.traverse("a", options);
    return [entities.map(({ id, depth }) => id + depth).join(" "), truncated];
  };
  expect(await reach({ depth: 0 })).toEqual(["", false]);
  expect(await reach({ depth: 9 })).toEqual(["b1 c1 e1 d2", false]);
  expect(await reach({ depth: 9, direction: "source" })).toEqual(["b1 c2 d3", false]);
  expect(await reach({ depth: 9, direction: "source", types: ["x"] })).toEqual(["b1 c2", false]);
  expect(await reach({ depth: 9, limit: 3 })).toEqual(["b1 c1 e1", true]);
  expect(await reach({ depth: 9, limit: 4 })).toEqual(["b1 c1 e1 d2", false]);

  expect(await pod.relations.shortestPath("a", "a")).toEqual([]);
  expect(await pod.relations.shortestPath("a", "e", { direction: "source" })).toBeNull();
  expect(await pod.relations.shortestPath("d", "a")).toMatchObject(links("c y d", "c x a"));
});

test("deleting an entity takes its relations along, and leaves their other ends", async () => {
  const pod = await startPod();
  await pod.relations.createMany(links("a x b", "c x a", "a x a", "b x c"), { createMissing });
  expect(await pod.entities.delete("a")).toEqual({ deleted: true });
  expect(await pod.relations.byType("x")).toMatchObject(links("b x c"));
  expect(idsOf(await pod.entities.list())).toEqual(["b", "c"]);
  expect(await pod.differences()).toEqual([]);
});
