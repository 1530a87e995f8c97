import type { Inputs, Outputs, Rpc } from "./api.ts";
import type { Dated, Options } from "./dates.ts";
import { erasing } from "./erasure.ts";
import { collect } from "./pages.ts";

type In = Inputs["inbox"];
type Out = Outputs["inbox"];

/** What has arrived from outside, such as mail, for a service to analyse. */
export class Inbox {
  readonly #rpc: Rpc["inbox"];

  constructor(rpc: Rpc) {
    this.#rpc = rpc.inbox;
  }

  /** @example await pod.inbox.receive({ provider: "mail", externalId: messageId, title: "Your ticket" }); */
  receive(item: In["receive"]): Promise<Out["receive"]> {
    return this.#rpc.receive.mutate(item);
  }

  /** The items, newest first. */
  list(options: Options<In["list"]> = {}): Promise<Dated<Out["list"]["items"][number]>[]> {
    return collect("items", options.limit, (page) => this.#rpc.list.query({ ...options, ...page }));
  }

  /** Removes one item or several for good. `dryRun` only lists what would go. */
  erase(id: string | string[], options: { dryRun?: boolean } = {}): Promise<Out["erase"]> {
    return this.#rpc.erase.mutate(erasing(id, options));
  }
}
