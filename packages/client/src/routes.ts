import type { Inputs, Outputs, Rpc } from "./api.ts";
import { type Dated, dated, type Options } from "./dates.ts";
import { collect } from "./pages.ts";

type In = Inputs["routes"];
type Route = Dated<Outputs["routes"]["create"]["route"]>;

/** The events that the pod sends to services. */
export class Routes {
  readonly #rpc: Rpc["routes"];

  constructor(rpc: Rpc) {
    this.#rpc = rpc.routes;
  }

  /** @example await pod.routes.create({ eventType: "entities.create.validated", capability: "tagging" }); */
  async create(input: In["create"]): Promise<{ id: string; route: Route }> {
    const { id, route } = await this.#rpc.create.mutate(input);
    return { id, route: dated(route) };
  }

  list(options: Options<In["list"]> = {}): Promise<Route[]> {
    return collect("routes", options.limit, (page) => this.#rpc.list.query({ ...options, ...page }));
  }

  delete(id: string): Promise<{ deleted: boolean }> {
    return this.#rpc.delete.mutate({ id });
  }
}
