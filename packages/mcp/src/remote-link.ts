import http from "node:http";
import https from "node:https";
import { urlToHttpOptions } from "node:url";
import { type ErrorCode, PodError } from "@datapod/pod/service";
import type { PodLink } from "./hub.ts";

interface Reply {
  status: number;
  text: string;
}

interface Envelope<Data> {
  result?: { data: Data };
  error?: { message?: string; data?: { code?: ErrorCode; path?: string } };
}

/** Less than the minute that MCP clients wait, so that they get to show the reason. */
const TIMEOUT_MS = 45_000;
const NEW_KEY = "The owner makes a key with `datapod connect`; it goes in DATAPOD_API_KEY in this client's settings.";

function envelopeOf<Data>(text: string): Envelope<Data> {
  try {
    return JSON.parse(text) ?? {};
  } catch {
    return {};
  }
}

function unanswered(url: string, procedure: string, error: NodeJS.ErrnoException): PodError {
  const mayHaveArrived = procedure === "hub.proposeMany" && ["ECONNRESET", "ETIMEDOUT"].includes(error.code ?? "");
  const remedy = mayHaveArrived
    ? "The changes may have arrived all the same: look at get_proposals before proposing them again."
    : "Start it with `datapod serve`, or correct DATAPOD_URL in this client's settings.";
  return new PodError("BAD_GATEWAY", `The pod at ${url} does not answer (${error.code ?? error.message}). ${remedy}`);
}

/** A link to a pod over HTTP. It uses `node:http` with keep-alive, which costs less for each call than `fetch`. */
export function remoteLink(url: string, apiKey: string): PodLink {
  const { protocol, hostname, port, path } = urlToHttpOptions(new URL(`${url}/trpc/`));
  const { Agent, request } = protocol === "https:" ? https : http;
  // An agent honours the server's `Keep-Alive: timeout` hint only if it has a timeout of its own.
  const agent = new Agent({ keepAlive: true, timeout: TIMEOUT_MS });
  const headers = { "content-type": "application/json", authorization: `Bearer ${apiKey}` };

  function post(procedure: string, input: object): Promise<Reply> {
    return new Promise((resolve, reject) => {
      const outgoing = request(
        { agent, hostname, port, method: "POST", path: path + procedure, headers },
        (incoming) => {
          const chunks: Buffer[] = [];
          incoming.on("data", (chunk: Buffer) => chunks.push(chunk)).on("error", reject);
          incoming.on("end", () =>
            resolve({ status: incoming.statusCode ?? 0, text: Buffer.concat(chunks).toString() }),
          );
        },
      );
      // A socket's own timeout would let a stalled TLS handshake take twice as long.
      const timer = setTimeout(
        () => outgoing.destroy(Object.assign(new Error("No answer."), { code: "ETIMEDOUT" })),
        TIMEOUT_MS,
      );
      outgoing
        .on("close", () => clearTimeout(timer))
        .on("error", reject)
        .end(JSON.stringify(input));
    });
  }

  async function send<Data>(procedure: string, input: object): Promise<Data> {
    const { status, text } = await post(procedure, input).catch((error: NodeJS.ErrnoException) => {
      throw unanswered(url, procedure, error);
    });
    const { result, error } = envelopeOf<Data>(text);
    if (result?.data) return result.data;
    // A NOT_FOUND that names no procedure means that the URL is wrong.
    const { code, path: refusedBy } = error?.data ?? {};
    if (code && (refusedBy || code !== "NOT_FOUND"))
      throw new PodError(code, `${error?.message}${code === "UNAUTHORIZED" ? ` ${NEW_KEY}` : ""}`);
    const remedy = "Check that the pod is running, and that DATAPOD_URL in this client's settings is its address.";
    throw new PodError("BAD_GATEWAY", `What answers at ${url} is not a pod (HTTP ${status}). ${remedy}`);
  }

  return {
    url,
    grant: () => send("apiKeys.current", {}),
    mint: (input) => send("hub.generateAccessToken", input),
    call: (call, input) => send(`hub.${call}`, input),
  };
}
