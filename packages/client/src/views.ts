import type { Inputs, Outputs, Rpc } from "./api.ts";
import { type Dated, dated, type Options } from "./dates.ts";
import type { Entity } from "./entities.ts";
import { collect } from "./pages.ts";
import type { Relation } from "./relations.ts";

type In = Inputs["views"];

/** A saved filter, sort and layout. */
export type View = Dated<Outputs["views"]["get"]["view"]>;

/** The calls on saved views. */
export class Views {
  readonly #rpc: Rpc["views"];

  constructor(rpc: Rpc) {
    this.#rpc = rpc.views;
  }

  /** @example await pod.views.create({ name: "Tasks", filter: { types: ["task"] }, sort: { field: "metadata.dueDate" } }); */
  async create(input: In["create"]): Promise<{ viewId: string; view: View }> {
    const { viewId, view } = await this.#rpc.create.mutate(input);
    return { viewId, view: dated(view) };
  }

  async get(id: string): Promise<View> {
    return dated((await this.#rpc.get.query({ id })).view);
  }

  list(options: Options<In["list"]> = {}): Promise<View[]> {
    return collect("views", options.limit, (page) => this.#rpc.list.query({ ...options, ...page }));
  }

  /** @example const firstTen = await pod.views.run(viewId, { limit: 10 }); */
  run(id: string, options: Options<In["run"], "id"> = {}): Promise<Entity[]> {
    return collect("entities", options.limit, (page) => this.#rpc.run.query({ ...options, ...page, id }));
  }

  /** The entities of a view with the graph layout, and the relations among them. */
  async graph(
    id: string,
    options: Options<In["run"], "id"> = {},
  ): Promise<{ entities: Entity[]; relations: Relation[]; truncated: boolean }> {
    const relations: Relation[] = [];
    let truncated = false;
    const entities = await collect("entities", options.limit, async (page) => {
      const found = await this.#rpc.run.query({ ...options, ...page, id });
      relations.push(...found.relations.map(dated));
      truncated ||= found.truncated;
      return found;
    });
    return { entities, relations, truncated };
  }

  /** Replaces the fields that are given. */
  async update(id: string, changes: Options<In["update"], "id">): Promise<View> {
    return dated((await this.#rpc.update.mutate({ ...changes, id })).view);
  }

  delete(id: string): Promise<{ deleted: boolean }> {
    return this.#rpc.delete.mutate({ id });
  }
}
