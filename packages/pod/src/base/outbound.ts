import { lookup } from "node:dns";
import { isIP, type LookupFunction, type Socket } from "node:net";
import type { Agent } from "undici";
import { isAllowedHost, isPublicAddress } from "./address.ts";

export interface Reply {
  status: number;
  retryAfter: string | undefined;
  body: string;
}

interface Message {
  method: "GET" | "POST";
  headers: Record<string, string>;
  body?: string;
}

/** A call that got no usable reply. The message is for the owner, and holds nothing that the service sent. */
export class CallError extends Error {}

const MEGABYTE = 1024 * 1024;
/** The connect timeout is the call timeout plus this, so that the call always times out first. */
const CONNECT_SLACK_MS = 5000;

/** Overrides, for one call, the default reply size and the pod's call timeout. */
export interface CallLimits {
  replyBytes?: number;
  timeoutMs?: number;
  signal?: AbortSignal;
}

function notPublic(host: string): CallError {
  return new CallError(
    `${host} is a private, loopback or link-local address. Add it to DATAPOD_ALLOW_HOSTS to allow calls to it.`,
  );
}

/** Guards against DNS rebinding: the socket connects to the very addresses that were checked, with no second lookup. */
const lookupPublic: LookupFunction = (host, options, callback) => {
  lookup(host, { ...options, all: true }, (error, addresses) => {
    const [first] = addresses ?? [];
    if (error || !first) callback(error, "");
    else if (!addresses.every(({ address }) => isPublicAddress(address))) callback(notPublic(host), "");
    else callback(null, options.all ? addresses : first.address, first.family);
  });
};

type Agents = Record<"guarded" | "open", Agent>;

/** Loaded by the first call, so that a pod or a command that makes none never pays for it. */
async function loadAgents(timeout: number, connecting: Set<Socket>): Promise<Agents> {
  const { Agent, buildConnector } = (await import("undici")).default;
  const agentWith = (options: { lookup?: LookupFunction }): Agent => {
    const connect = buildConnector({ ...options, timeout });
    return new Agent({
      connect(target, done) {
        const socket = connect(target, (...outcome) => {
          connecting.delete(socket);
          done(...outcome);
        }) as unknown as Socket;
        connecting.add(socket);
      },
    });
  };
  return { guarded: agentWith({ lookup: lookupPublic }), open: agentWith({}) };
}

/** undici heeds a request's signal only once it has a connection, so a stalled lookup or handshake would outlast it. */
function untilAborted<T>(request: Promise<T>, signal: AbortSignal): Promise<T> {
  return new Promise((resolve, reject) => {
    const abort = (): void => reject(signal.reason);
    if (signal.aborted) abort();
    signal.addEventListener("abort", abort);
    request.then(resolve, reject).finally(() => signal.removeEventListener("abort", abort));
  });
}

/** The pod's only HTTP client. It follows no redirect, and bounds the time and the size of a reply. */
export class Outbound {
  readonly #allowHosts: readonly string[];
  readonly #timeoutSeconds: number;
  /** Sockets that are still connecting, which destroying an agent does not close. */
  readonly #connecting = new Set<Socket>();
  #isClosed = false;
  #agents: Promise<Agents> | undefined;

  constructor(allowHosts: readonly string[], timeoutSeconds: number) {
    this.#allowHosts = allowHosts;
    this.#timeoutSeconds = timeoutSeconds;
  }

  get(address: string, headers: Record<string, string>, limits: CallLimits = {}): Promise<Reply> {
    return this.#call(address, { method: "GET", headers }, limits);
  }

  post(address: string, headers: Record<string, string>, body: string, limits: CallLimits = {}): Promise<Reply> {
    return this.#call(address, { method: "POST", headers, body }, limits);
  }

  async #call(address: string, message: Message, limits: CallLimits): Promise<Reply> {
    const { replyBytes = MEGABYTE, timeoutMs = this.#timeoutSeconds * 1000 } = limits;
    const url = new URL(address);
    const isAllowed = isAllowedHost(url, this.#allowHosts);
    const host = url.hostname.replace(/^\[|\]$/g, "");
    // An IP literal skips `lookupPublic`, so it is checked here.
    if (!isAllowed && isIP(host) && !isPublicAddress(host)) throw notPublic(host);
    if (this.#isClosed) throw new CallError("The pod stopped before it made the call.");
    this.#agents ??= loadAgents(this.#timeoutSeconds * 1000 + CONNECT_SLACK_MS, this.#connecting);
    const { guarded, open } = await this.#agents;
    const timeout = AbortSignal.timeout(timeoutMs);
    const signal = limits.signal ? AbortSignal.any([timeout, limits.signal]) : timeout;
    try {
      const target = { origin: url.origin, path: url.pathname + url.search };
      const reply = await untilAborted((isAllowed ? open : guarded).request({ ...target, ...message, signal }), signal);
      const retryAfter = [reply.headers["retry-after"]].flat()[0];
      return { status: reply.statusCode, retryAfter, body: await readCapped(reply.body, replyBytes) };
    } catch (error) {
      if (error instanceof CallError) throw error;
      if (timeout.aborted) throw new CallError(`The service timed out: no answer within ${timeoutMs / 1000} s.`);
      throw new CallError(
        `The service could not be reached (${(error as NodeJS.ErrnoException).code ?? "connection failed"}).`,
      );
    }
  }

  /** Aborts the calls in flight. */
  async close(): Promise<void> {
    this.#isClosed = true;
    for (const socket of this.#connecting) socket.destroy(new Error("The pod is stopping."));
    await Promise.all(Object.values((await this.#agents) ?? {}).map((agent) => agent.destroy()));
  }
}

async function readCapped(body: AsyncIterable<Buffer>, mostBytes: number): Promise<string> {
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of body) {
    size += chunk.length;
    if (size > mostBytes) throw new CallError(`The service's reply is past the limit of ${mostBytes / MEGABYTE} MB.`);
    chunks.push(chunk);
  }
  return new TextDecoder().decode(Buffer.concat(chunks));
}
