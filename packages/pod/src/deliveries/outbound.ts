import { lookup } from "node:dns";
import { isIP, type LookupFunction } from "node:net";
import { Agent, request } from "undici";
import { isAllowedHost, isPublicAddress } from "./address.ts";

export interface Reply {
  status: number;
  retryAfter: string | undefined;
  body: string;
}

/** A call that got no usable reply. The message is for the owner, and holds nothing that the service sent. */
export class CallError extends Error {}

const REPLY_BYTES = 1024 * 1024;

function notPublic(host: string): CallError {
  return new CallError(
    `${host} is a private, loopback or link-local address. Add it to DATAPOD_ALLOW_HOSTS to allow calls to it.`,
  );
}

/** The socket connects to an address that this has passed, so a name cannot resolve one way for the check and another for the call. */
const lookupPublic: LookupFunction = (host, options, callback) => {
  lookup(host, { ...options, all: true }, (error, addresses) => {
    const [first] = addresses ?? [];
    if (error || !first) callback(error, "");
    else if (!addresses.every(({ address }) => isPublicAddress(address))) callback(notPublic(host), "");
    else callback(null, options.all ? addresses : first.address, first.family);
  });
};

/** The pod's only way out. It follows no redirect, and bounds the time and the size of a reply. */
export class Outbound {
  readonly #allowHosts: readonly string[];
  readonly #timeoutSeconds: number;
  readonly #guarded = new Agent({ connect: { lookup: lookupPublic } });
  readonly #open = new Agent();

  constructor(allowHosts: readonly string[], timeoutSeconds: number) {
    this.#allowHosts = allowHosts;
    this.#timeoutSeconds = timeoutSeconds;
  }

  async post(address: string, headers: Record<string, string>, body: string): Promise<Reply> {
    const url = new URL(address);
    const isAllowed = isAllowedHost(url, this.#allowHosts);
    const host = url.hostname.replace(/^\[|\]$/g, "");
    // An address is connected to as it stands, with no lookup.
    if (!isAllowed && isIP(host) && !isPublicAddress(host)) throw notPublic(host);
    const signal = AbortSignal.timeout(this.#timeoutSeconds * 1000);
    try {
      const reply = await request(url, {
        method: "POST",
        headers,
        body,
        signal,
        dispatcher: isAllowed ? this.#open : this.#guarded,
      });
      const retryAfter = [reply.headers["retry-after"]].flat()[0];
      return { status: reply.statusCode, retryAfter, body: await readCapped(reply.body) };
    } catch (error) {
      if (error instanceof CallError) throw error;
      if (signal.aborted) throw new CallError(`The service timed out: no answer within ${this.#timeoutSeconds} s.`);
      throw new CallError(
        `The service could not be reached (${(error as NodeJS.ErrnoException).code ?? "connection failed"}).`,
      );
    }
  }

  /** Breaks off the calls that are under way. */
  async close(): Promise<void> {
    await Promise.all([this.#guarded.destroy(), this.#open.destroy()]);
  }
}

async function readCapped(body: AsyncIterable<Buffer>): Promise<string> {
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of body) {
    size += chunk.length;
    if (size > REPLY_BYTES) throw new CallError("The service's reply is past the limit of 1 MB.");
    chunks.push(chunk);
  }
  return new TextDecoder().decode(Buffer.concat(chunks));
}
