import type { Inputs, Outputs, Rpc } from "./api.ts";
import { type Dated, dated, type Options } from "./dates.ts";
import { collect } from "./pages.ts";

type In = Inputs["reviewRules"];
type Rule = Dated<Outputs["reviewRules"]["create"]["rule"]>;

/** The kinds of change that a service may make without review. */
export class ReviewRules {
  readonly #rpc: Rpc["reviewRules"];

  constructor(rpc: Rpc) {
    this.#rpc = rpc.reviewRules;
  }

  /** @example await pod.reviewRules.create({ serviceId: "planner", eventTypes: ["task.creation.requested"] }); */
  async create(input: In["create"]): Promise<{ id: string; rule: Rule }> {
    const { id, rule } = await this.#rpc.create.mutate(input);
    return { id, rule: dated(rule) };
  }

  list(options: Options<In["list"]> = {}): Promise<Rule[]> {
    return collect("rules", options.limit, (page) => this.#rpc.list.query({ ...options, ...page }));
  }

  delete(id: string): Promise<{ deleted: boolean }> {
    return this.#rpc.delete.mutate({ id });
  }
}
