import { isTRPCClientError } from "@trpc/client";
import type { AppRouter, Inputs, Outputs, Rpc } from "./api.ts";
import { type Dated, dated, type Options } from "./dates.ts";
import { collect } from "./pages.ts";

type WireEvent = Outputs["events"]["list"]["events"][number];

/** An entry of the event log. */
export type PodEvent = Dated<WireEvent>;

const RETRY_MS = 1000;

/**
 * Whether the pod itself refused. An `EventSource` also gives up on a proxy's 502 while the pod restarts, and that is
 * retried.
 */
function isRefusal(error: Error): boolean {
  return isTRPCClientError<AppRouter>(error) && (error.data?.httpStatus ?? 500) < 500;
}

interface SubscribeOptions {
  /** The `seq` or `id` of the last event that was seen. Without it, only new events come. */
  lastEventId?: number | string;
  /** Called each time that the pod begins to listen: no event after this is missed. */
  onStarted?(): void;
  /**
   * Called when the subscription ends for good, such as when the key is revoked. A lost connection is retried instead.
   */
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
    let retry: ReturnType<typeof setTimeout> | undefined;
    let after = lastEventId;
    const onData = ({ data }: { data: WireEvent }): void => {
      after = data.seq;
      onEvent(dated(data));
    };
    const onFailure = (error: Error): void => {
      if (isEnded) return;
      if (isRefusal(error)) onError?.(error);
      else retry = setTimeout(follow, RETRY_MS);
    };
    const follow = async (): Promise<void> => {
      try {
        // The start is fixed here, so that a connection lost before the first event leaves no gap either.
        after ??= (await this.list({ order: "newest", limit: 1 }))[0]?.seq ?? 0;
      } catch (error) {
        return onFailure(error as Error);
      }
      if (isEnded) return;
      subscription = this.#rpc.subscribe.subscribe({ lastEventId: after }, { onData, onStarted, onError: onFailure });
    };
    void follow();
    return {
      unsubscribe() {
        isEnded = true;
        clearTimeout(retry);
        subscription?.unsubscribe();
      },
    };
  }
}
