import type { Inputs, Outputs, Rpc } from "./api.ts";
import { type Dated, dated, type Options } from "./dates.ts";
import { collect } from "./pages.ts";

/** An entry of the event log. */
export type PodEvent = Dated<Outputs["events"]["list"]["events"][number]>;

interface SubscribeOptions {
  /** The `seq` or `id` of the last event that was seen. Without it, only new events come. */
  lastEventId?: number | string;
  /** Called once the pod is listening: no event after this is missed. */
  onStarted?(): void;
  /** Called when it ends for good, such as when the key is revoked. A lost connection is only taken up again. */
  onError?(error: Error): void;
}

/** The event log. */
export class Events {
  readonly #rpc: Rpc["events"];

  constructor(rpc: Rpc) {
    this.#rpc = rpc.events;
  }

  /** @example const history = await pod.events.list({ subjectId: taskId }); */
  list(options: Options<Inputs["events"]["list"]> = {}): Promise<PodEvent[]> {
    return collect("events", options.limit, (page) => this.#rpc.list.query({ ...options, ...page }));
  }

  /**
   * Calls `onEvent` with each event, in order and once, across reconnections.
   *
   * @example
   * const live = pod.events.subscribe((event) => console.log(event.eventType));
   * live.unsubscribe();
   */
  subscribe(
    onEvent: (event: PodEvent) => void,
    { lastEventId, onStarted, onError }: SubscribeOptions = {},
  ): { unsubscribe(): void } {
    let subscription: { unsubscribe(): void } | undefined;
    let isEnded = false;
    const follow = (after: number | string): void => {
      if (isEnded) return;
      subscription = this.#rpc.subscribe.subscribe(
        { lastEventId: after },
        { onData: ({ data }) => onEvent(dated(data)), onStarted, onError },
      );
    };
    // The start is fixed here, so that a connection lost before the first event leaves no gap either.
    if (lastEventId !== undefined) follow(lastEventId);
    else this.list({ order: "newest", limit: 1 }).then(([latest]) => follow(latest?.seq ?? 0), onError ?? (() => {}));
    return {
      unsubscribe() {
        isEnded = true;
        subscription?.unsubscribe();
      },
    };
  }
}
