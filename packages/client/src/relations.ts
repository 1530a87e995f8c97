import type { RelationType } from "@datapod/relations";
import type { Inputs, Outputs, Rpc } from "./api.ts";
import { type Dated, dated, type Options, wire } from "./dates.ts";
import type { Entity } from "./entities.ts";
import { collect } from "./pages.ts";

type In = Inputs["relations"];
type Out = Outputs["relations"];

/** A typed link from one entity to another. */
export type Relation = Dated<Out["get"]["relations"][number]>;

interface Link {
  sourceEntityId: string;
  targetEntityId: string;
  type: RelationType;
}
type LookupOptions = Options<In["get"], "entityId" | "type"> & { type?: RelationType };
type CreateOptions = { createMissing?: boolean };
type Typed<Input, Taken extends string> = Options<Input, Taken | "types"> & { types?: RelationType[] };

/** The calls on relations. */
export class Relations {
  readonly #rpc: Rpc["relations"];

  constructor(rpc: Rpc) {
    this.#rpc = rpc.relations;
  }

  /** @example await pod.relations.create(taskId, personId, "assigned_to"); */
  async create(
    sourceEntityId: string,
    targetEntityId: string,
    type: RelationType,
    options: CreateOptions = {},
  ): Promise<{ relationId: string; relation: Relation; created: boolean }> {
    const result = await this.#rpc.create.mutate({ ...options, sourceEntityId, targetEntityId, type });
    return { ...result, relation: dated(result.relation) };
  }

  /** Creates up to 5,000 relations, all or none. */
  createMany(relations: Link[], options: CreateOptions = {}): Promise<{ created: number }> {
    return this.#rpc.createMany.mutate({ ...options, relations });
  }

  /** @example await pod.relations.delete(relation.id); */
  delete(id: string): Promise<{ deleted: boolean }>;
  /** @example await pod.relations.delete(taskId, personId, "assigned_to"); */
  delete(sourceEntityId: string, targetEntityId: string, type: RelationType): Promise<{ deleted: boolean }>;
  delete(id: string, targetEntityId?: string, type = ""): Promise<{ deleted: boolean }> {
    return this.#rpc.delete.mutate(
      targetEntityId === undefined ? { id } : { sourceEntityId: id, targetEntityId, type },
    );
  }

  /** @example const outgoing = await pod.relations.get(taskId, { direction: "source" }); */
  get(entityId: string, options: LookupOptions = {}): Promise<Relation[]> {
    return collect("relations", options.limit, (page) => this.#rpc.get.query({ ...wire(options), ...page, entityId }));
  }

  /** @example const [assignee] = await pod.relations.getRelated(taskId, { type: "assigned_to" }); */
  getRelated(entityId: string, options: LookupOptions = {}): Promise<Entity[]> {
    return collect("entities", options.limit, (page) =>
      this.#rpc.getRelated.query({ ...wire(options), ...page, entityId }),
    );
  }

  /** The relations between two entities, in either direction. */
  between(a: string, b: string, options: { limit?: number } = {}): Promise<Relation[]> {
    return collect("relations", options.limit, (page) => this.#rpc.between.query({ ...page, a, b }));
  }

  /** @example const blockers = await pod.relations.byType("blocks"); */
  byType(type: RelationType, options: { limit?: number } = {}): Promise<Relation[]> {
    return collect("relations", options.limit, (page) => this.#rpc.byType.query({ ...page, type }));
  }

  /** @example const { total, byType } = await pod.relations.getStats(personId); */
  getStats(entityId: string): Promise<Out["getStats"]> {
    return this.#rpc.getStats.query({ entityId });
  }

  /** @example const { entities, truncated } = await pod.relations.traverse(projectId, { depth: 2 }); */
  async traverse(
    entityId: string,
    options: Typed<In["traverse"], "entityId">,
  ): Promise<{ entities: (Entity & { depth: number })[]; relations: Relation[]; truncated: boolean }> {
    const { entities, relations, truncated } = await this.#rpc.traverse.query({ ...options, entityId });
    return { entities: entities.map(dated), relations: relations.map(dated), truncated };
  }

  /** The fewest relations that lead from one entity to another, or `null`. */
  async shortestPath(
    from: string,
    to: string,
    options: Typed<In["shortestPath"], "from" | "to"> = {},
  ): Promise<Relation[] | null> {
    return (await this.#rpc.shortestPath.query({ ...options, from, to })).relations?.map(dated) ?? null;
  }
}
