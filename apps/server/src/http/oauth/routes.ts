import { Hono } from "hono";
import { cors } from "hono/cors";
import type { Env, HttpContext, Wiring } from "../env.ts";
import { discoveryRoutes } from "./discovery.ts";
import { CONSENT_PATH, ENDPOINTS } from "./resources.ts";

/** On Node 20 the library warns through the console as it loads. That goes to the log, whose every line is JSON. */
async function loadServer(wiring: Wiring): Promise<Hono<Env>> {
  const { warn } = console;
  console.warn = (message: unknown): void => wiring.log.warn(String(message));
  try {
    return (await import("./server.ts")).createAuthorizationServer(wiring);
  } finally {
    console.warn = warn;
  }
}

/** The pod as an OAuth authorization server. It has CORS rules of its own, so mount it before the app's. */
export function oauthRoutes(wiring: Wiring): Hono<Env> {
  // The library is loaded by the first request that needs it, so that a pod with no OAuth client never pays for it.
  let server: Promise<Hono<Env>> | undefined;
  async function serve(c: HttpContext): Promise<Response> {
    server ??= loadServer(wiring);
    return (await server).fetch(c.req.raw, c.env);
  }

  const { authorization, ...posted } = ENDPOINTS;
  const routes = new Hono<Env>().route("/", discoveryRoutes(wiring.pod));
  // These endpoints ignore cookies, so a page of any origin may call them.
  for (const path of Object.values(posted))
    routes.use(`${path}/*`, cors({ allowMethods: ["POST"], maxAge: 600 })).post(path, serve);
  return routes
    .on("GET", [authorization, `${authorization}/:uid`, `${CONSENT_PATH}/:uid/request`], serve)
    .post(`${CONSENT_PATH}/:uid/:step`, serve);
}
