import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { type Entity, openSource, type Relation } from "@datapod/formats";

export interface Graph {
  entities: Pick<Entity, "id" | "type" | "title" | "description">[];
  relations: Relation[];
}

/** A linear congruential generator: the same numbers in [0, 1) for the same seed. */
export function seeded(seed: number): () => number {
  let state = seed;
  return () => {
    state = (Math.imul(state, 1_664_525) + 1_013_904_223) >>> 0;
    return state / 2 ** 32;
  };
}

export function pick<T>(items: readonly T[], random: () => number): T {
  return items[Math.floor(random() * items.length)] as T;
}

const ENTITY_TYPES = ["note", "task", "person", "project", "fact"];
const RELATION_TYPES = ["relates_to", "mentions", "links_to", "assigned_to", "created_by"];
const SYLLABLES = ["ba", "do", "fe", "gi", "ku", "la", "mo", "ne", "pi", "ru", "sa", "to", "vu", "wi", "zo", "ha"];

function wordOf(index: number): string {
  return Array.from(index.toString(16).padStart(4, "0"), (digit) => SYLLABLES[Number.parseInt(digit, 16)]).join("");
}

/** Ten relations for each entity. Both ends favour the first entities, so that a few have very many and most have few. */
export function skewedGraph(size: number): Graph {
  const random = seeded(size);
  const words = (count: number): string =>
    Array.from({ length: count }, () => wordOf(Math.floor(random() * size))).join(" ");
  const entities = Array.from({ length: size }, (_, at) => ({
    id: `e${at}`,
    type: pick(ENTITY_TYPES, random),
    title: words(3),
    description: words(12),
  }));
  const end = (skew: number): string => `e${Math.floor(random() ** skew * size)}`;
  const relations = new Map<string, Relation>();
  while (relations.size < size * 10) {
    const relation = { sourceEntityId: end(2), targetEntityId: end(3), type: pick(RELATION_TYPES, random) };
    relations.set(Object.values(relation).join(), relation);
  }
  return { entities, relations: [...relations.values()] };
}

export async function readEdgeList(path: string): Promise<Graph> {
  const source = await openSource(path, {});
  if (source.kind !== "records") throw new Error(`${path} is an archive, not an edge list.`);
  const relations: Relation[] = [];
  for await (const { records } of source.batches()) {
    for (const record of records) {
      if (record.kind !== "relation") continue;
      relations.push({
        sourceEntityId: record.sourceEntityId,
        targetEntityId: record.targetEntityId,
        type: record.type,
      });
    }
  }
  const ids = new Set(relations.flatMap(({ sourceEntityId, targetEntityId }) => [sourceEntityId, targetEntityId]));
  return { entities: Array.from(ids, (id) => ({ id, type: "entity", title: id })), relations };
}

/** One entity with this many relations, of mixed types, to as many others. */
export function star(id: string, others: Graph["entities"], count: number): Graph {
  const random = seeded(count);
  const relations = others
    .slice(0, count)
    .map((other) => ({ sourceEntityId: id, targetEntityId: other.id, type: pick(RELATION_TYPES, random) }));
  return { entities: [{ id, type: "note", title: id }], relations };
}

/** The entities that have from 8 to 12 relations. */
export function withAboutTenRelations({ relations }: Graph): string[] {
  const degrees = new Map<string, number>();
  for (const { sourceEntityId, targetEntityId } of relations) {
    for (const id of new Set([sourceEntityId, targetEntityId])) degrees.set(id, (degrees.get(id) ?? 0) + 1);
  }
  const ids = [...degrees].filter(([, degree]) => degree >= 8 && degree <= 12).map(([id]) => id);
  if (ids.length === 0) throw new Error("No entity of this graph has about ten relations.");
  return ids;
}

export function writeLines(path: string, records: object[]): string {
  writeFileSync(path, records.map((record) => JSON.stringify(record)).join("\n"));
  return path;
}

/** The graph as files for `datapod import`, in the order to import them. */
export function writeGraph(folder: string, { entities, relations }: Graph): string[] {
  return [writeLines(join(folder, "entities.jsonl"), entities), writeLines(join(folder, "relations.jsonl"), relations)];
}
