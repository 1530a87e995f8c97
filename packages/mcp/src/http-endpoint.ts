import { isJsonObject, type JsonObject } from "@datapod/hub-protocol/internal";
import { type Caller, countCall } from "@datapod/pod/service";
import { createMcpHandler } from "@modelcontextprotocol/server";
import { Hub } from "./hub.ts";
import { admit } from "./json-rpc.ts";
import { localLink } from "./local-link.ts";
import { idOf } from "./rpc-errors.ts";
import { aboutToday, createServer, type ServerOptions } from "./server.ts";
import type { ToolSet } from "./tools/catalog.ts";

/** Answers one request of Streamable HTTP, whose key has been checked and whose body has been read. */
export type HttpEndpoint = (caller: Caller, request: Request, body: unknown, tools: ToolSet) => Promise<Response>;

type Serving = { hub: Hub; tools: ToolSet; today?: string };

const MAX_KEYS = 1000;
/** Each call of a batch may hold a whole page of the hub's while it runs. */
const CALLS_AT_ONCE = 5;
/** The requests whose answers hold the instructions. */
const HANDSHAKES: unknown[] = ["initialize", "server/discover"];
const EVENT_STREAM = "text/event-stream";

/** The SDK refuses a request that does not name both of its media types. */
function withMediaTypes(request: Request): Request {
  const headers = new Headers(request.headers);
  headers.set("accept", `application/json, ${EVENT_STREAM}`);
  headers.set("content-type", "application/json");
  return new Request(request.url, { method: "POST", headers });
}

/** The answer in the SDK's response. Where the SDK refuses a request by its headers, it leaves the id out. */
async function answerIn(response: Response, request: unknown): Promise<JsonObject | undefined> {
  const text = await response.text();
  const isStream = response.headers.get("content-type")?.startsWith(EVENT_STREAM);
  const lines = isStream ? text.split("\n").filter((line) => line.startsWith("data: {")) : [];
  const json = isStream ? lines.at(-1)?.slice("data: ".length) : text;
  return json ? { ...JSON.parse(json), id: idOf(request) } : undefined;
}

/** It keeps no sessions, so any server of a pod can answer any request. */
export function createHttpEndpoint(options: Omit<ServerOptions, "tools">): HttpEndpoint {
  const hubs = new Map<string, Hub>();
  const handler = createMcpHandler(
    ({ authInfo }) => {
      const { hub, tools, today } = (authInfo?.extra ?? {}) as Serving;
      return createServer(hub, { ...options, tools }, today);
    },
    // There is nothing to subscribe to, and an open stream would outlive its key.
    { maxSubscriptions: 0 },
  );

  return async (caller, request, body, tools) => {
    const admitted = [body].flat().map(admit);
    const methods = admitted.map(({ message }) => message && "method" in message && message.method);
    // The hub counts a tool call against the rate limit.
    for (const method of methods) if (method !== "tools/call") countCall(caller);
    const { id, scopes } = caller.key;
    const hub = hubs.get(id) ?? new Hub(localLink(caller));
    if (hubs.size >= MAX_KEYS) hubs.clear();
    hubs.set(id, hub);
    const today = methods.some((method) => HANDSHAKES.includes(method)) ? await aboutToday(hub) : undefined;
    const authInfo = { token: "", clientId: id, scopes, extra: { hub, tools, today } satisfies Serving };

    // Each message of a batch is served by itself, so that a bad one does not take the others' answers with it.
    const serve = async ({ message, refusal }: (typeof admitted)[number]): Promise<Response> => {
      if (message) return handler.fetch(withMediaTypes(request), { parsedBody: message, authInfo });
      return refusal ? Response.json(refusal, { status: 400 }) : new Response(null, { status: 202 });
    };
    const alone = Array.isArray(body) || !admitted[0] ? undefined : await serve(admitted[0]);
    const takesStream = request.headers.get("accept")?.includes(EVENT_STREAM);
    if (alone?.ok && takesStream) return alone;

    const given = [body].flat();
    const answers: JsonObject[] = [];
    for (let start = 0; start < admitted.length; start += CALLS_AT_ONCE) {
      const some = admitted
        .slice(start, start + CALLS_AT_ONCE)
        .map(async (one, at) => answerIn(alone ?? (await serve(one)), given[start + at]));
      answers.push(...(await Promise.all(some)).filter(isJsonObject));
    }
    if (answers.length === 0) return new Response(null, { status: 202 });
    if (alone) return Response.json(answers[0], { status: alone.status });
    if (!takesStream) return Response.json(answers);
    const events = answers.map((answer) => `event: message\ndata: ${JSON.stringify(answer)}\n\n`);
    return new Response(events.join(""), { headers: { "content-type": EVENT_STREAM } });
  };
}
