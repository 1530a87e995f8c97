import type { Inputs, Outputs, Rpc } from "./api.ts";
import { type Dated, dated } from "./dates.ts";
import { collect } from "./pages.ts";

type In = Inputs["sync"];
type Out = Outputs["sync"];

/**
 * The folders, calendars and address books that a pod is kept in step with. A frontend needs `list` and `forget`. The
 * methods from `open` on are the steps of `datapod sync`, and take and give what their procedures do.
 */
export class Sync {
  readonly #rpc: Rpc["sync"];

  constructor(rpc: Rpc) {
    this.#rpc = rpc.sync;
  }

  /** @example for (const { name, syncedAt } of await pod.sync.list()) console.log(name, syncedAt); */
  async list(): Promise<Dated<Out["list"]["sources"][number]>[]> {
    return (await this.#rpc.list.query()).sources.map(dated);
  }

  /** Forgets a source. Its entities and files stay. */
  forget(id: string): Promise<Out["forget"]> {
    return this.#rpc.forget.mutate({ id });
  }

  /** A source's files, each with the hash that the pod last saw. */
  files(sourceId: string, options: { limit?: number } = {}): Promise<Dated<Out["files"]["files"][number]>[]> {
    return collect("files", options.limit, (page) => this.#rpc.files.query({ ...page, sourceId }));
  }

  /** Begins a pass over a source. */
  open(input: In["open"]): Promise<Out["open"]> {
    return this.#rpc.open.mutate(input);
  }

  /** Merges a folder's changes into the pod. */
  push(input: In["push"]): Promise<Out["push"]> {
    return this.#rpc.push.mutate(input);
  }

  /** A page of what the pod has that the files lack. */
  pending(input: In["pending"]): Promise<Out["pending"]> {
    return this.#rpc.pending.query(input);
  }

  /** Reserves a file for a new note. */
  place(input: In["place"]): Promise<Out["place"]> {
    return this.#rpc.place.mutate(input);
  }

  /** Makes a written file the merge base. */
  confirm(input: In["confirm"]): Promise<Out["confirm"]> {
    return this.#rpc.confirm.mutate(input);
  }

  /** Deletes the records that a source no longer has. */
  keep(input: In["keep"]): Promise<Out["keep"]> {
    return this.#rpc.keep.mutate(input);
  }

  /** Sets the state that {@link list} shows. */
  report(input: In["report"]): Promise<Out["report"]> {
    return this.#rpc.report.mutate(input);
  }

  /** Ends a pass. */
  finish(input: In["finish"]): Promise<Out["finish"]> {
    return this.#rpc.finish.mutate(input);
  }
}
