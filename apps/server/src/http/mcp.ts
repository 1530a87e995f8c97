import type { IncomingMessage } from "node:http";
import { shapeOf } from "@datapod/api";
import type { HttpEndpoint } from "@datapod/mcp";
import { codeOfStatus, errorReply, INVALID_REQUEST, idOf, PARSE_ERROR } from "@datapod/mcp/errors";
import type { ToolSet } from "@datapod/mcp/tools";
import { PodError } from "@datapod/pod/service";
import { type Context, Hono } from "hono";
import { VERSION } from "../package.ts";
import { MAX_CALLS } from "./batch.ts";
import { InvalidJson, readJson } from "./body.ts";
import { bearerCallerOf } from "./credentials.ts";
import type { Env, Wiring } from "./env.ts";
import { headersFor, logError } from "./errors.ts";

const ROUTE = "/mcp";

const PEEKED_BYTES = 256 * 1024;
/** A final slash is served and not redirected, since some clients do not follow a redirect. */
const PATHS: [string, ToolSet][] = [
  [ROUTE, "pod"],
  [`${ROUTE}/`, "pod"],
  [`${ROUTE}/memory`, "memory"],
  [`${ROUTE}/memory/`, "memory"],
];

/**
 * Reads the body of a refused request, so that the error can carry its JSON-RPC id. Only a small body is read, since
 * the caller may have no key.
 */
async function peekAt(incoming: IncomingMessage): Promise<unknown> {
  const isSmall = Number(incoming.headers["content-length"]) <= PEEKED_BYTES;
  return isSmall && !incoming.readableEnded ? readJson(incoming).catch(() => undefined) : undefined;
}

/** Each request of a batch gets its own answer. */
function refuseAll(body: unknown, refuse: (request: unknown) => object): object {
  const requests = Array.isArray(body) && body.length <= MAX_CALLS ? body.filter((one) => idOf(one) !== null) : [];
  return requests.length > 0 ? requests.map(refuse) : refuse(body);
}

/** Guards against DNS rebinding. Origin is not compared with Host, since a rebound page sends its own name in both. */
function checkOrigin({ pod, settings: { corsOrigins } }: Wiring, origin: string | undefined): void {
  if (origin === undefined || origin === new URL(pod.publicUrl).origin) return;
  if (corsOrigins.includes(origin) || corsOrigins.includes("*")) return;
  throw new PodError(
    "FORBIDDEN",
    "Pages of this origin may not call the pod. Its host can add it to DATAPOD_CORS_ORIGINS.",
  );
}

/** MCP over Streamable HTTP. It takes a key or an OAuth token, never the console's session. */
export function mcpRoutes(wiring: Wiring): Hono<Env> {
  const { pod, log } = wiring;
  const onFault = (error: unknown): void => logError(log, error, ROUTE);
  // The SDK is loaded by the first request, so that a pod with no MCP client never pays for it.
  let endpoint: Promise<HttpEndpoint> | undefined;

  async function serve(c: Context<Env>, tools: ToolSet): Promise<Response> {
    const { incoming } = c.env;
    let body: unknown;
    try {
      checkOrigin(wiring, incoming.headers.origin);
      const caller = await bearerCallerOf(pod, incoming, "mcp");
      if (incoming.method !== "POST") {
        const message = "Send MCP messages by POST. The pod keeps no stream or session.";
        return c.json(errorReply(null, INVALID_REQUEST, message), 405, { allow: "POST" });
      }
      body = await readJson(incoming);
      if (Array.isArray(body) && (body.length === 0 || body.length > MAX_CALLS)) {
        const flaw = body.length === 0 ? "empty" : `past the limit of ${MAX_CALLS} calls`;
        throw new PodError("BAD_REQUEST", `The batch is ${flaw}.`);
      }
      endpoint ??= import("@datapod/mcp").then((mcp) => mcp.createHttpEndpoint({ version: VERSION, onFault }));
      return await (await endpoint)(caller, c.req.raw, body, tools);
    } catch (error) {
      onFault(error);
      const { message, data } = shapeOf(error);
      const status = data.httpStatus;
      const code = error instanceof InvalidJson ? PARSE_ERROR : codeOfStatus(status);
      const reply = refuseAll(body ?? (await peekAt(incoming)), (request) => errorReply(request, code, message, data));
      return Response.json(reply, { status, headers: headersFor(status) });
    }
  }

  const routes = new Hono<Env>();
  for (const [path, tools] of PATHS) routes.all(path, (c) => serve(c, tools));
  return routes;
}
