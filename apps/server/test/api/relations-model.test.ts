import type { Relation } from "@datapod/client";
import { RelationshipManager } from "@datapod/relations";
import fc from "fast-check";
import { expect, test } from "vitest";
import type { ownerAt } from "../support/owner.ts";
import { startPod } from "../support/pod.ts";
import { post } from "../support/wire.ts";

type Owner = ReturnType<typeof ownerAt>;
type Triple = readonly [string, string, string];

const IDS = ["a", "A", "__proto__", "é 🌿", "1"];
const TYPES = ["constructor", "links_to", "depends_on", "blocks", "parent_of"];
const id = fc.constantFrom(...IDS);
const triple = fc.tuple(id, id, fc.constantFrom(...TYPES));
const command = fc.oneof(
  { weight: 8, arbitrary: fc.record({ link: triple }) },
  { weight: 2, arbitrary: fc.record({ linkMany: fc.array(triple, { maxLength: 4 }) }) },
  { weight: 2, arbitrary: fc.record({ unlink: fc.oneof(triple, fc.nat()) }) },
  { weight: 1, arbitrary: fc.record({ add: id }) },
  { weight: 1, arbitrary: fc.record({ remove: id }) },
);
type Command = typeof command extends fc.Arbitrary<infer Value> ? Value : never;

const triplesOf = (relations: Relation[]) => relations.map((it) => [it.sourceEntityId, it.targetEntityId, it.type]);
const linkOf = ([sourceEntityId, targetEntityId, type]: Triple) => ({ sourceEntityId, targetEntityId, type });
const allOf = (model: RelationshipManager): Triple[] => TYPES.flatMap((type) => model.getRelationshipsByType(type));

/** Worked out by peeling, not by the walk that the pod uses. */
function hasCycle(triples: Triple[]) {
  return [["depends_on", "blocks"], ["parent_of"]].some((types) => {
    let edges = triples
      .filter(([, , type]) => types.includes(type))
      .map(([a, b, type]) => (type === "blocks" ? [b, a] : [a, b]));
    for (const _ of IDS) edges = edges.filter(([, to]) => edges.some(([from]) => from === to));
    return edges.length > 0;
  });
}

async function apply(owner: Owner, model: RelationshipManager, step: Command) {
  if ("add" in step) {
    const { status } = await post(owner, "entities.create", { id: step.add, type: "note", title: "T" });
    expect(status).toBe(model.addEntity(step.add) ? 200 : 409);
  } else if ("remove" in step) {
    expect(await owner.entities.delete(step.remove)).toEqual({ deleted: model.removeEntity(step.remove) });
  } else if ("unlink" in step) {
    const all = allOf(model);
    const link = typeof step.unlink === "number" ? all[step.unlink % all.length] : step.unlink;
    if (link) expect(await owner.relations.delete(...link)).toEqual({ deleted: model.removeRelationship(...link) });
  } else {
    const links = "link" in step ? [step.link] : step.linkMany;
    const reply = await ("link" in step
      ? post(owner, "relations.create", { ...linkOf(step.link), createMissing: true })
      : post(owner, "relations.createMany", { relations: links.map(linkOf), createMissing: true }));
    if (hasCycle([...allOf(model), ...links])) expect(reply.code).toBe("CONFLICT");
    else expect(Number(reply.data.created)).toBe(links.filter((link) => model.addRelationship(...link)).length);
  }
}

async function compareAround({ entities, relations, rpc }: Owner, model: RelationshipManager, id: string) {
  const [from, to] = [model.getRelationshipsFrom(id), model.getRelationshipsTo(id)];
  const touching = allOf(model).filter(([source, target]) => source === id || target === id);
  const [exists, outgoing, incoming, both, stats] = await Promise.all([
    entities.exists(id),
    relations.get(id, { direction: "source" }),
    relations.get(id, { direction: "target" }),
    relations.get(id),
    relations.getStats(id),
  ]);
  expect([exists, triplesOf(outgoing), triplesOf(incoming)]).toEqual([model.entityExists(id), from, to]);
  expect(triplesOf(both).sort()).toEqual(touching.toSorted());
  expect(stats).toMatchObject({ total: touching.length, outgoing: from.length, incoming: to.length });
  expect(
    Object.entries(stats.byType)
      .flatMap(([type, count]) => Array(count).fill(type))
      .sort(),
  ).toEqual(touching.map(([, , type]) => type).sort());

  // Pages of one make every entity's "each once" depend on the cursor.
  const related: string[] = [];
  for (let cursor: string | null | undefined; cursor !== null; ) {
    const page = await rpc.relations.getRelated.query({ entityId: id, limit: 1, cursor });
    related.push(...page.entities.map((entity) => entity.id));
    cursor = page.nextCursor;
  }
  expect(related.sort()).toEqual(model.getAllConnectedEntities(id).sort());
}

async function compareWalks({ relations }: Owner, model: RelationshipManager, id: string, at: number) {
  const options = {
    direction: (["both", "source", "target"] as const)[at % 3],
    types: at % 2 ? TYPES.slice(1, 4) : undefined,
  };
  const reach = { ...options, depth: 1 + (at % 3), limit: 2 + at };
  const found = await relations.traverse(id, reach);
  const entities = found.entities.map(({ id, depth }) => ({ id, depth }));
  expect({ ...found, entities, relations: triplesOf(found.relations) }).toEqual(model.traverse(id, reach));
  await Promise.all(
    IDS.map(async (other) => {
      const [between, path] = await Promise.all([
        relations.between(id, other),
        relations.shortestPath(id, other, options),
      ]);
      expect(triplesOf(between)).toEqual(model.getRelationshipsBetween(id, other));
      if (other !== id) expect(path && triplesOf(path)).toEqual(model.shortestPath(id, other, options));
    }),
  );
}

test("random commands give the same answers from the stored graph and from RelationshipManager, and replay alike", async () => {
  const pod = await startPod();
  let runs = 0;
  const property = fc.asyncProperty(fc.array(command, { minLength: 5, maxLength: 35, size: "max" }), async (steps) => {
    const owner = await pod.addOwner(`run ${runs++}`);
    const model = new RelationshipManager();
    for (const step of steps) await apply(owner, model, step);
    await Promise.all(IDS.flatMap((id, at) => [compareAround(owner, model, id), compareWalks(owner, model, id, at)]));
    for (const type of TYPES)
      expect(triplesOf(await owner.relations.byType(type))).toEqual(model.getRelationshipsByType(type));
  });
  await fc.assert(property, { seed: 2031, numRuns: 15, endOnFailure: true });
  expect(await pod.differences()).toEqual([]);
});

test("an entity's pages hold its relations oldest first, however many it has and of however many types", async () => {
  const pod = await startPod();
  const link = fc.tuple(fc.constantFrom("from", "to", "loop"), fc.nat(40), fc.nat(25));
  const sized = fc
    .constantFrom(0, 1, 31, 32, 33, 34, 120)
    .chain((size) => fc.array(link, { minLength: size, maxLength: size }));
  let runs = 0;
  const property = fc.asyncProperty(
    sized,
    fc.constantFrom(1, 3, 26),
    fc.constantFrom(7, 32, 100),
    async (drawn, typeCount, limit) => {
      const entityId = `run ${runs++}`;
      const triples = drawn.map(
        ([way, other, type]): Triple => [
          way === "to" ? `${other}` : entityId,
          way === "from" ? `${other}` : entityId,
          `type ${type % typeCount}`,
        ],
      );
      await post(pod, "relations.createMany", { relations: triples.map(linkOf), createMissing: true });
      const distinct = [...new Map(triples.map((triple) => [triple.join(), triple])).values()];
      for (const direction of ["both", "source", "target"] as const) {
        const listed: unknown[] = [];
        for (let cursor: string | null | undefined; cursor !== null; ) {
          const { data } = await post(pod, "relations.get", { entityId, direction, limit, cursor });
          listed.push(...triplesOf(data.relations));
          cursor = data.nextCursor;
        }
        const end = direction === "source" ? 0 : 1;
        expect(listed).toEqual(distinct.filter((triple) => direction === "both" || triple[end] === entityId));
      }
    },
  );
  await fc.assert(property, { seed: 7, numRuns: 40, endOnFailure: true });
});

test("a service's pages hold the relations to what it may read, however far apart those stand", async () => {
  const pod = await startPod();
  const readable = [0, 1, 2, 3, 90, 91, 400, 599];
  await pod.add("note", "hub", ...readable.map(String));
  const triples = Array.from({ length: 600 }, (_, at): Triple => ["hub", `${at}`, `type ${at % 7}`]);
  await pod.relations.createMany(triples.map(linkOf), { createMissing: true });
  const service = await pod.addService(["notes", "relations"]);
  const { token } = await service.mint();
  for (const limit of [1, 3, 100]) {
    const listed: number[] = [];
    for (let cursor: string | null | undefined; cursor !== null; ) {
      const page = await service.hub.getRelated.query({ token, entityId: "hub", limit, cursor });
      listed.push(...page.relations.map(({ targetEntityId }) => Number(targetEntityId)));
      cursor = page.nextCursor;
    }
    expect(listed).toEqual(readable);
  }
});
