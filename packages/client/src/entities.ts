import type { Inputs, Outputs, Rpc } from "./api.ts";
import { type Dated, dated, type Options, wire } from "./dates.ts";
import { erasing } from "./erasure.ts";
import { collect } from "./pages.ts";

type In = Inputs["entities"];
type Out = Outputs["entities"];

/** A task, a note, a person or anything else that the owner keeps. */
export type Entity = Dated<Out["get"]["entity"]>;
/** An entity found by a search. `snippet` is plain text, and `highlights` are the matches in it. */
export type SearchResult = Dated<Out["search"]["entities"][number]>;

/** The calls on entities. */
export class Entities {
  readonly #rpc: Rpc["entities"];

  constructor(rpc: Rpc) {
    this.#rpc = rpc.entities;
  }

  /** @example const { entityId } = await pod.entities.create({ type: "task", title: "Book flights" }); */
  async create(input: In["create"]): Promise<{ entityId: string; entity: Entity }> {
    const { entityId, entity } = await this.#rpc.create.mutate(input);
    return { entityId, entity: dated(entity) };
  }

  /** @example const yesterday = await pod.entities.get(id, { asOf: new Date(Date.now() - 86_400_000) }); */
  async get(id: string, options: Options<In["get"], "id"> = {}): Promise<Entity> {
    return dated((await this.#rpc.get.query({ ...wire(options), id })).entity);
  }

  /** @example if (await pod.entities.exists("lisbon")) open("lisbon"); */
  async exists(id: string): Promise<boolean> {
    return (await this.#rpc.exists.query({ id })).exists;
  }

  /** @example const tasks = await pod.entities.list({ type: "task" }); */
  list(options: Options<In["list"]> = {}): Promise<Entity[]> {
    return collect("entities", options.limit, (page) => this.#rpc.list.query({ ...wire(options), ...page }));
  }

  /** @example const [best] = await pod.entities.search('"follow up" lisb', { limit: 10 }); */
  search(query: string, options: Options<In["search"], "query"> = {}): Promise<SearchResult[]> {
    return collect("entities", options.limit, (page) => this.#rpc.search.query({ ...options, ...page, query }));
  }

  /** @example await pod.entities.update(id, { metadata: { status: "done", dueDate: null } }); */
  async update(id: string, changes: Options<In["update"], "id">): Promise<Entity> {
    return dated((await this.#rpc.update.mutate({ ...changes, id })).entity);
  }

  /** @example await pod.entities.edit(id, [{ section: "Packing", append: "- Passport" }]); */
  async edit(id: string, edits: In["edit"]["edits"], options: { expectedVersion?: number } = {}): Promise<Entity> {
    return dated((await this.#rpc.edit.mutate({ ...options, id, edits })).entity);
  }

  /** Moves the text, fields and relations of `mergeId` to `keepId`, and deletes it. */
  async merge(
    keepId: string,
    mergeId: string,
    options: { dryRun?: boolean } = {},
  ): Promise<Omit<Out["merge"], "entity"> & { entity: Entity }> {
    const result = await this.#rpc.merge.mutate({ ...options, keepId, mergeId });
    return { ...result, entity: dated(result.entity) };
  }

  /** The links in an entity's text, each with the entity that it leads to, or `null` while there is none. */
  async links(id: string): Promise<Out["links"]["links"]> {
    return (await this.#rpc.links.query({ id })).links;
  }

  /** The entities that link to this one, the latest link first, each with the lines that do. */
  backlinks(id: string, options: { limit?: number } = {}): Promise<Out["backlinks"]["backlinks"]> {
    return collect("backlinks", options.limit, (page) => this.#rpc.backlinks.query({ ...page, id }));
  }

  /** What a half-typed wikilink may mean. Each `target` is what to write between the brackets. */
  async suggestLinks(query: string): Promise<Out["suggestLinks"]["suggestions"]> {
    return (await this.#rpc.suggestLinks.query({ query })).suggestions;
  }

  /** @example const days = await pod.entities.inFolder("Journal/2031"); */
  inFolder(folder: string, options: { limit?: number } = {}): Promise<Entity[]> {
    return collect("entities", options.limit, (page) => this.#rpc.inFolder.query({ ...page, folder }));
  }

  /** Merges a draft that was made from `base` with the entity's text as it is now, and writes nothing. */
  mergeText(id: string, draft: Options<In["mergeText"], "id">): Promise<Out["mergeText"]> {
    return this.#rpc.mergeText.query({ ...draft, id });
  }

  /** The entities that {@link restore} can bring back, the last to be deleted first. */
  trash(options: { limit?: number } = {}): Promise<Dated<Out["trash"]["entities"][number]>[]> {
    return collect("entities", options.limit, (page) => this.#rpc.trash.query(page));
  }

  /** The 1,000 commonest types, each with its count. */
  async types(): Promise<Out["types"]["types"]> {
    return (await this.#rpc.types.query()).types;
  }

  /** The 1,000 fullest folders, each after its parent. `count` includes subfolders. */
  async folders(): Promise<Out["folders"]["folders"]> {
    return (await this.#rpc.folders.query()).folders;
  }

  /** The title and state of up to 200 entities, deleted, erased and proposed ones too. */
  async titles(ids: string[]): Promise<Out["titles"]["entities"]> {
    return (await this.#rpc.titles.query({ ids })).entities;
  }

  /** Deletes an entity with its relations. {@link restore} brings both back. */
  delete(id: string, options: Options<In["delete"], "id"> = {}): Promise<{ deleted: boolean }> {
    return this.#rpc.delete.mutate({ ...options, id });
  }

  /** Brings back a deleted entity. `skipped` lists the relations that could not be restored. */
  async restore(id: string): Promise<Omit<Out["restore"], "entity"> & { entity: Entity }> {
    const result = await this.#rpc.restore.mutate({ id });
    return { ...result, entity: dated(result.entity) };
  }

  /** Removes an entity's content for good, from its history too. It takes several ids too. `dryRun` only lists what would go. */
  erase(id: string | string[], options: { dryRun?: boolean } = {}): Promise<Out["erase"]> {
    return this.#rpc.erase.mutate(erasing(id, options));
  }
}
