import { parseJson } from "@datapod/pod/service";
import type { JSONRPCMessage, Transport } from "@modelcontextprotocol/server";
import { admit } from "./json-rpc.ts";
import { errorReply, INVALID_REQUEST, idOf, PARSE_ERROR } from "./rpc-errors.ts";

function writeLine(message: object): void {
  process.stdout.write(`${JSON.stringify(message)}\n`);
}

/**
 * Messages as lines of standard input and output. The SDK's own transport drops a malformed request, and those that are
 * under way when the input ends, so that their sender waits for ever.
 */
export class LineTransport implements Transport {
  onclose?: () => void;
  onerror?: (error: Error) => void;
  onmessage?: (message: JSONRPCMessage) => void;
  readonly #unanswered = new Set<unknown>();
  #hasEnded = false;
  #isClosed = false;

  async start(): Promise<void> {
    process.stdout.on("error", () => this.close());
    // Not `readline`: later versions of Node also end its lines at U+2028, which JSON leaves unescaped.
    let partial = "";
    process.stdin
      .setEncoding("utf8")
      .on("data", (chunk: string) => {
        const lines = chunk.split("\n");
        lines[0] = partial + lines[0];
        partial = lines.pop() ?? "";
        for (const line of lines) this.#read(line.trim());
      })
      .on("error", (error) => this.onerror?.(error))
      .on("end", () => {
        this.#read(partial.trim());
        this.#hasEnded = true;
        this.#settle(undefined);
      });
  }

  async send(message: JSONRPCMessage): Promise<void> {
    writeLine(message);
    if (!("method" in message)) this.#settle(idOf(message));
  }

  async close(): Promise<void> {
    if (this.#isClosed) return;
    this.#isClosed = true;
    process.stdin.destroy();
    this.onclose?.();
  }

  #settle(id: unknown): void {
    this.#unanswered.delete(id);
    if (this.#hasEnded && this.#unanswered.size === 0) setImmediate(() => this.close());
  }

  #read(line: string): void {
    // A wrapper script's stray output is no request.
    if (!/^[[{]/.test(line)) return;
    let body: unknown;
    try {
      body = parseJson(line);
    } catch (error) {
      writeLine(errorReply(null, PARSE_ERROR, `The line is not valid JSON: ${(error as Error).message}`));
      return;
    }
    if (Array.isArray(body) && body.length === 0) writeLine(errorReply(null, INVALID_REQUEST, "The batch is empty."));
    for (const { message, refusal } of [body].flat().map(admit)) {
      if (refusal) writeLine(refusal);
      if (!message || !("method" in message)) continue;
      if ("id" in message && message.method !== "subscriptions/listen") this.#unanswered.add(message.id);
      if (message.method === "notifications/cancelled") this.#settle(message.params?.requestId);
      this.onmessage?.(message);
    }
  }
}
