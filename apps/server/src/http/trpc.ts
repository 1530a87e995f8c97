import { type ApiContext, appRouter, shapeOf } from "@datapod/api";
import { quoteLongIntegers } from "@datapod/formats";
import { batchBudget, type Caller, PodError } from "@datapod/pod/service";
import type { HttpBindings } from "@hono/node-server";
import { fetchRequestHandler } from "@trpc/server/adapters/fetch";
import { MAX_CALLS } from "./batch.ts";
import { checkNesting, readText } from "./body.ts";
import { callerOf } from "./credentials.ts";
import type { HttpContext, Wiring } from "./env.ts";
import { headersFor, logError } from "./errors.ts";
import { answerPlainCalls, plainCallsOf } from "./plain-calls.ts";
import { responseOf } from "./reply.ts";

/**
 * The calls of a batch share one check of its key. A batch that lasts longer than this, as for a slow reader, checks it
 * again.
 */
const KEY_CHECK_MS = 1000;

export function apiContext({ pod, stopping }: Wiring, { incoming, outgoing }: HttpBindings): ApiContext {
  const budget = incoming.url?.includes("batch=1") ? batchBudget() : undefined;
  let caller: Promise<Caller> | undefined;
  let checkedAt = 0;
  return {
    pod,
    batchBudget: budget,
    authenticate() {
      if (caller && performance.now() - checkedAt < KEY_CHECK_MS) return caller;
      checkedAt = performance.now();
      caller = callerOf(pod, incoming);
      if (budget) caller = caller.then((found) => ({ ...found, batchBudget: budget }));
      return caller;
    },
    isOpen: () => !stopping.aborted && !outgoing.closed,
  };
}

export async function handleTrpc(wiring: Wiring, c: HttpContext): Promise<Response> {
  const { incoming } = c.env;
  const calls = plainCallsOf(incoming);
  if (!calls) return callThroughAdapter(wiring, c);
  return responseOf(await answerPlainCalls(wiring.log, apiContext(wiring, c.env), calls, incoming));
}

/** For subscriptions, streamed batches, and requests that name no procedure or use the wrong method. */
async function callThroughAdapter(wiring: Wiring, c: HttpContext): Promise<Response> {
  const { method, url, path } = c.req;
  if (path.split(/,|%2c/i).length > MAX_CALLS) {
    throw new PodError("BAD_REQUEST", `The batch is past the limit of ${MAX_CALLS} calls.`);
  }
  const body = method === "POST" ? await readText(c.env.incoming) : undefined;
  checkNesting(body ?? c.req.query("input") ?? "", Number(c.req.query("batch") === "1"));
  // The adapter would take a path that it cannot decode for a fault of its own.
  if (!URL.canParse(url) || /%(?![0-7][0-9a-f])/i.test(new URL(url).pathname)) {
    throw new PodError("NOT_FOUND", "There is no such procedure.");
  }
  const target = new URL(url);
  const input = target.searchParams.get("input");
  if (input) target.searchParams.set("input", quoteLongIntegers(input));
  const headers = new Headers(c.req.raw.headers);
  headers.set("content-type", "application/json");
  return fetchRequestHandler({
    endpoint: "/trpc",
    req: new Request(target, { method, headers, body: body && quoteLongIntegers(body) }),
    router: appRouter,
    allowMethodOverride: true,
    createContext: () => apiContext(wiring, c.env),
    onError: ({ error, path = "" }) =>
      logError(wiring.log, error, Object.hasOwn(appRouter._def.procedures, path) ? path : undefined),
    responseMeta: ({ errors }) => ({
      headers: Object.assign({}, ...errors.map((error) => headersFor(shapeOf(error).data.httpStatus))),
    }),
  });
}
