import { type ApiContext, appRouter, shapeOf } from "@datapod/api";
import { PodError } from "@datapod/pod/errors";
import type { Caller } from "@datapod/pod/keys/authenticate";
import { fetchRequestHandler } from "@trpc/server/adapters/fetch";
import { checkNesting, readText } from "./body.ts";
import { callerOf } from "./credentials.ts";
import type { HttpContext, Wiring } from "./env.ts";
import { headersFor, logError } from "./errors.ts";

const MOST_CALLS = 100;

/** The request as tRPC should see it: within the limits, and JSON whatever its content type says. */
async function admit(c: HttpContext): Promise<Request> {
  const { method, url, path } = c.req;
  if (!URL.canParse(url) || /%(?![0-9a-f]{2})|%[89a-f]/i.test(new URL(url).pathname)) {
    throw new PodError("NOT_FOUND", "There is no such procedure.");
  }
  const isBatch = c.req.query("batch") === "1";
  if (path.split(/,|%2c/i).length > MOST_CALLS) {
    throw new PodError("BAD_REQUEST", `The batch is past the limit of ${MOST_CALLS} calls.`);
  }
  const body = method === "POST" ? await readText(c.env.incoming) : undefined;
  checkNesting(body ?? c.req.query("input") ?? "", Number(isBatch));
  const headers = new Headers(c.req.raw.headers);
  headers.set("content-type", "application/json");
  return new Request(url, { method, headers, body });
}

export async function handleTrpc({ pod, log, stopping }: Wiring, c: HttpContext): Promise<Response> {
  let caller: Promise<Caller> | undefined;
  const context: ApiContext = {
    pod,
    authenticate: () => (caller ??= callerOf(pod, c.env.incoming)),
    isOpen: () => !stopping.aborted && !c.env.outgoing.closed,
  };
  return fetchRequestHandler({
    endpoint: "/trpc",
    req: await admit(c),
    router: appRouter,
    allowMethodOverride: true,
    createContext: () => context,
    onError: ({ error, path }) => logError(log, error, path && path in appRouter._def.procedures ? path : undefined),
    responseMeta: ({ errors }) => ({
      headers: Object.assign({}, ...errors.map((error) => headersFor(shapeOf(error).data.httpStatus))),
    }),
  });
}
