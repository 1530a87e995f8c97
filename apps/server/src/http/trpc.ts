import { type ApiContext, appRouter, shapeOf } from "@datapod/api";
import { PodError } from "@datapod/pod/errors";
import type { Caller } from "@datapod/pod/keys/authenticate";
import { type AnyTRPCProcedure, callTRPCProcedure, TRPCError } from "@trpc/server";
import { fetchRequestHandler } from "@trpc/server/adapters/fetch";
import type { Logger } from "../log.ts";
import { checkNesting, readText } from "./body.ts";
import { callerOf } from "./credentials.ts";
import type { HttpContext, Wiring } from "./env.ts";
import { headersFor, logError } from "./errors.ts";

const MOST_CALLS = 100;
const ENDPOINT = "/trpc";
const TYPES = new Map(
  Object.entries(appRouter._def.procedures as unknown as Record<string, AnyTRPCProcedure>).map(([path, { _def }]) => [
    path,
    _def.type,
  ]),
);

interface Calls {
  paths: string[];
  isBatch: boolean;
  /** The JSON of the input, whatever the request's content type says. */
  text: string | undefined;
  ctx: ApiContext;
}

export async function handleTrpc({ pod, log, stopping }: Wiring, c: HttpContext): Promise<Response> {
  const { incoming, outgoing } = c.env;
  const { method, path } = c.req;
  const paths = path.slice(ENDPOINT.length + 1).split(/,|%2c/i);
  if (paths.length > MOST_CALLS)
    throw new PodError("BAD_REQUEST", `The batch is past the limit of ${MOST_CALLS} calls.`);
  const isBatch = c.req.query("batch") === "1";
  const text = method === "POST" ? await readText(incoming) : c.req.query("input");
  checkNesting(text ?? "", Number(isBatch));

  let caller: Promise<Caller> | undefined;
  const ctx: ApiContext = {
    pod,
    authenticate: () => (caller ??= callerOf(pod, incoming)),
    isOpen: () => !stopping.aborted && !outgoing.closed,
  };
  const type = TYPES.get(paths[0] ?? "");
  const isPlain =
    (type === "query" ? method === "GET" || method === "POST" : type === "mutation" && method === "POST") &&
    (isBatch ? paths.every((other) => TYPES.get(other) === type) : paths.length === 1) &&
    incoming.headers["trpc-accept"] === undefined &&
    !incoming.headers.accept?.includes("jsonl");
  const calls = { paths, isBatch, text, ctx };
  return type && isPlain ? callDirectly(log, calls, type) : callThroughAdapter(log, calls, c);
}

/**
 * Answers queries and mutations as tRPC's fetch adapter does, without the web `Request`, `Headers` and streams that
 * cost it more than most procedures do.
 */
async function callDirectly(
  log: Logger,
  { paths, isBatch, text, ctx }: Calls,
  type: AnyTRPCProcedure["_def"]["type"],
): Promise<Response> {
  let input: unknown;
  const inputAt = async (index: number): Promise<unknown> => {
    try {
      input ??= text ? JSON.parse(text) : undefined;
    } catch (cause) {
      throw new TRPCError({ code: "BAD_REQUEST", cause });
    }
    if (!isBatch || input === undefined) return input;
    if (typeof input === "object" && input !== null && !Array.isArray(input)) return Reflect.get(input, index);
    throw new TRPCError({
      code: "BAD_REQUEST",
      message: 'The input of a batch must be an object, as in {"0": ..., "1": ...}.',
    });
  };
  const headers = { "content-type": "application/json" };
  const statuses = new Set<number>();
  const replies = await Promise.all(
    paths.map(async (path, batchIndex) => {
      try {
        const getRawInput = (): Promise<unknown> => inputAt(batchIndex);
        const data = await callTRPCProcedure({
          router: appRouter,
          path,
          type,
          ctx,
          getRawInput,
          batchIndex,
          signal: undefined,
        });
        statuses.add(200);
        return { result: { data } };
      } catch (error) {
        logError(log, error, path);
        const shape = shapeOf(error, path);
        statuses.add(shape.data.httpStatus);
        Object.assign(headers, headersFor(shape.data.httpStatus));
        return { error: shape };
      }
    }),
  );
  const [status] = statuses.size === 1 ? statuses : [207];
  return new Response(JSON.stringify(isBatch ? replies : replies[0]), { status, headers });
}

/** For subscriptions, streamed batches, and requests that name no procedure or use the wrong method. */
function callThroughAdapter(log: Logger, { text, ctx }: Calls, c: HttpContext): Promise<Response> {
  const { method, url } = c.req;
  // The adapter would take a path that it cannot decode for a fault of its own.
  if (!URL.canParse(url) || /%(?![0-7][0-9a-f])/i.test(new URL(url).pathname)) {
    throw new PodError("NOT_FOUND", "There is no such procedure.");
  }
  const headers = new Headers(c.req.raw.headers);
  headers.set("content-type", "application/json");
  return fetchRequestHandler({
    endpoint: ENDPOINT,
    req: new Request(url, { method, headers, body: method === "POST" ? text : undefined }),
    router: appRouter,
    allowMethodOverride: true,
    createContext: () => ctx,
    onError: ({ error, path }) => logError(log, error, TYPES.has(path ?? "") ? path : undefined),
    responseMeta: ({ errors }) => ({
      headers: Object.assign({}, ...errors.map((error) => headersFor(shapeOf(error).data.httpStatus))),
    }),
  });
}
