import type { RequestListener } from "node:http";
import { pipeline } from "node:stream/promises";
import { getRequestListener } from "@hono/node-server";
import { createApp } from "./app.ts";
import type { Wiring } from "./env.ts";
import { answerPlainCalls, plainCallsOf } from "./plain-calls.ts";
import { isStreamed } from "./reply.ts";
import { apiContext } from "./trpc.ts";

/** On every reply, unless its route sets its own. */
const DEFAULT_HEADERS = { "x-content-type-options": "nosniff", "cache-control": "no-store" };
/** A longer body may be refused before its end, and Hono's server knows how to close such a connection. */
const SMALL_BODY_BYTES = 1024 * 1024;

/**
 * Answers plain tRPC calls directly, which is faster, if none of the app's middleware applies. Every other request goes
 * to the Hono app.
 */
export function createListener(wiring: Wiring): RequestListener {
  const { log, settings } = wiring;
  const toApp = getRequestListener(createApp(wiring).fetch);
  const logsRequests = log.isLevelEnabled("debug");

  return async (incoming, outgoing) => {
    const { origin, "content-length": length = 0, "transfer-encoding": encoding } = incoming.headers;
    const needsApp =
      logsRequests || (origin && settings.corsOrigins.length > 0) || encoding || Number(length) > SMALL_BODY_BYTES;
    const calls = needsApp ? undefined : plainCallsOf(incoming);
    if (!calls) {
      for (const [name, value] of Object.entries(DEFAULT_HEADERS)) outgoing.setHeader(name, value);
      return toApp(incoming, outgoing);
    }
    const ctx = apiContext(wiring, { incoming, outgoing });
    const { status, headers, body } = await answerPlainCalls(log, ctx, calls, incoming);
    if (isStreamed(body)) {
      // It fails only if the caller has gone.
      return pipeline(body, outgoing.writeHead(status, Object.assign(headers, DEFAULT_HEADERS))).catch(() => {});
    }
    outgoing.writeHead(status, Object.assign(headers, DEFAULT_HEADERS, { "content-length": Buffer.byteLength(body) }));
    outgoing.end(body);
  };
}
