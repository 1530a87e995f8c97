import assert from "node:assert/strict";
import { type IncomingHttpHeaders, request } from "node:http";
import { HEAP_MB, memoryOf, type Subject } from "./subject.ts";

/** Generous, so that a busy machine is not taken for a hang. The slowest answer is reported. */
export const HANG_MS = 60_000;
const FAULT = /INTERNAL_SERVER_ERROR|SERVICE_UNAVAILABLE|fault of its own|server_error/;

export interface Sending {
  method: string;
  path: string;
  headers?: Record<string, string>;
  body?: string | Buffer;
}

export interface Reply {
  status: number;
  text: string;
  headers: IncomingHttpHeaders;
}

/** Sends requests to the server, and notes each that gets a 5xx, no answer, or a line in its error log. */
export class Probe {
  readonly #subject: Subject;
  readonly #findings = new Map<string, string>();
  #count = 0;
  #accepted = 0;
  #slowest = { ms: 0, target: "" };

  constructor(subject: Subject) {
    this.#subject = subject;
  }

  async send(target: string, sending: Sending): Promise<Reply> {
    const subject = this.#subject;
    const start = performance.now();
    const reply = await this.#exchange(sending).catch((error: Error) => ({
      status: 0,
      text: error.message,
      headers: {},
    }));
    const ms = performance.now() - start;
    this.#count++;
    if (reply.status >= 200 && reply.status < 300) this.#accepted++;
    if (ms > this.#slowest.ms) this.#slowest = { ms, target };
    const logged = subject.errors.splice(0).join("\n");
    if (reply.status === 0 || reply.status >= 500 || FAULT.test(reply.text) || logged) {
      const sent = `${sending.method} ${sending.path.slice(0, 300)} ${sending.body?.toString().slice(0, 600) ?? ""}`;
      const finding = `${target}: ${reply.status} ${reply.text.slice(0, 200)}\n  sent ${sent}\n  ${logged.slice(0, 700)}`;
      this.#findings.set(`${target} ${reply.status}`, finding);
    }
    if (!subject.isRunning || ms >= HANG_MS) this.report();
    return reply;
  }

  #exchange({ method, path, headers, body }: Sending): Promise<Reply> {
    const length = body === undefined ? {} : { "content-length": Buffer.byteLength(body) };
    const options = { method, path, headers: { ...length, ...headers }, signal: AbortSignal.timeout(HANG_MS) };
    return new Promise((resolve, reject) => {
      const outgoing = request(this.#subject.url, { ...options, agent: false }, (response) => {
        let text = "";
        const finish = (): void => resolve({ status: response.statusCode ?? 0, text, headers: response.headers });
        response.setEncoding("utf8").on("end", finish).on("error", reject);
        response.on("data", (chunk: string) => {
          text += chunk;
          // A subscription has no end.
          if (path.includes("subscribe") && text.includes("connected")) outgoing.destroy(finish() as undefined);
        });
      });
      // The rest of a body that was refused early may fail to go out after the reply has ended.
      outgoing.on("socket", (socket) => socket.on("error", reject));
      // Without it, a server that refuses a long body early closes the connection under the sender.
      outgoing.setHeader("connection", "keep-alive").on("error", reject).end(body);
    });
  }

  /** Fails if anything was found. */
  report(): string {
    if (this.#findings.size > 0) assert.fail([...this.#findings.values(), ...this.#subject.errors].join("\n"));
    const { ms, target } = this.#slowest;
    return (
      `${this.#count} requests, ${this.#accepted} accepted; slowest ${Math.round(ms)} ms (${target}); ` +
      `peak memory ${memoryOf(this.#subject.child?.pid, "VmHWM")} MB with a heap of at most ${HEAP_MB} MB`
    );
  }
}
