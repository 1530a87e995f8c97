import type { Inputs, Outputs, Rpc } from "./api.ts";
import type { Dated, Options } from "./dates.ts";
import { erasing } from "./erasure.ts";
import { collect } from "./pages.ts";

type In = Inputs["chat"];
type Out = Outputs["chat"];

/** The owner's conversations with services. */
export class Chat {
  readonly #rpc: Rpc["chat"];

  constructor(rpc: Rpc) {
    this.#rpc = rpc.chat;
  }

  /**
   * The answer arrives later, in the thread.
   *
   * @example const { threadId } = await pod.chat.sendMessage({ content: "What is due this week?" });
   */
  sendMessage(message: In["sendMessage"]): Promise<Out["sendMessage"]> {
    return this.#rpc.sendMessage.mutate(message);
  }

  /** The threads, newest first. */
  listThreads(options: Options<In["listThreads"]> = {}): Promise<Dated<Out["listThreads"]["threads"][number]>[]> {
    return collect("threads", options.limit, (page) => this.#rpc.listThreads.query({ ...options, ...page }));
  }

  /** @example const [last] = await pod.chat.listMessages(threadId, { order: "newest", limit: 1 }); */
  listMessages(
    threadId: string,
    options: Options<In["listMessages"], "threadId"> = {},
  ): Promise<Dated<Out["listMessages"]["messages"][number]>[]> {
    return collect("messages", options.limit, (page) =>
      this.#rpc.listMessages.query({ ...options, ...page, threadId }),
    );
  }

  /** Removes one thread or several for good. `dryRun` only lists what would go. */
  eraseThread(id: string | string[], options: { dryRun?: boolean } = {}): Promise<Out["eraseThread"]> {
    return this.#rpc.eraseThread.mutate(erasing(id, options));
  }
}
