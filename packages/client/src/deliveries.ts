import type { Inputs, Outputs, Rpc } from "./api.ts";
import { type Dated, dated, type Options } from "./dates.ts";
import { collect } from "./pages.ts";

type Delivery = Dated<Outputs["deliveries"]["list"]["deliveries"][number]>;

/** The pod's calls to services. */
export class Deliveries {
  readonly #rpc: Rpc["deliveries"];

  constructor(rpc: Rpc) {
    this.#rpc = rpc.deliveries;
  }

  /** @example const calls = await pod.deliveries.list({ serviceId: "planner", limit: 20 }); */
  list(options: Options<Inputs["deliveries"]["list"]> = {}): Promise<Delivery[]> {
    return collect("deliveries", options.limit, (page) => this.#rpc.list.query({ ...options, ...page }));
  }

  /** Queues a call again. */
  async retry(id: string): Promise<Delivery> {
    return dated((await this.#rpc.retry.mutate({ id })).delivery);
  }
}
