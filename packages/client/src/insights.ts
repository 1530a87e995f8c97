import type { Inputs, Outputs, Rpc } from "./api.ts";
import { type Dated, dated, type Options } from "./dates.ts";
import { collect } from "./pages.ts";

type Insight = Dated<Outputs["insights"]["get"]["insight"]>;

/** The plans and analyses that services have submitted. */
export class Insights {
  readonly #rpc: Rpc["insights"];

  constructor(rpc: Rpc) {
    this.#rpc = rpc.insights;
  }

  /** The insights, newest first. */
  list(options: Options<Inputs["insights"]["list"]> = {}): Promise<Insight[]> {
    return collect("insights", options.limit, (page) => this.#rpc.list.query({ ...options, ...page }));
  }

  async get(id: string): Promise<Insight> {
    return dated((await this.#rpc.get.query({ id })).insight);
  }
}
