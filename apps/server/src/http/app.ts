import { checkHealth } from "@datapod/pod/host";
import { PodError } from "@datapod/pod/service";
import { Hono } from "hono";
import { cors } from "hono/cors";
import { routePath } from "hono/route";
import { VERSION } from "../package.ts";
import { consoleRoutes } from "./console.ts";
import type { Env, Wiring } from "./env.ts";
import { errorResponse, logError } from "./errors.ts";
import { fileRoutes } from "./files.ts";
import { mcpRoutes } from "./mcp.ts";
import { challenge } from "./oauth/discovery.ts";
import { oauthRoutes } from "./oauth/routes.ts";
import { sessionRoutes } from "./session.ts";
import { transferRoutes } from "./transfer.ts";
import { handleTrpc } from "./trpc.ts";
import { webhookRoutes } from "./webhooks.ts";

export function createApp(wiring: Wiring): Hono<Env> {
  const { pod, log, settings } = wiring;
  const app = new Hono<Env>();

  if (log.isLevelEnabled("debug")) {
    app.use(async (c, next) => {
      const start = performance.now();
      await next();
      log.debug(
        { method: c.req.method, route: routePath(c), status: c.res.status, ms: Math.round(performance.now() - start) },
        "request",
      );
    });
  }
  app.route("/", oauthRoutes(wiring));
  if (settings.corsOrigins.length > 0) {
    const origin = settings.corsOrigins.includes("*") ? "*" : settings.corsOrigins;
    app.use(cors({ origin, exposeHeaders: ["retry-after", "content-disposition", "www-authenticate"], maxAge: 600 }));
  }

  app.all("/trpc/*", (c) => handleTrpc(wiring, c));
  app.get("/health", async (c) => {
    await checkHealth(pod);
    return c.json({ status: "ok", version: VERSION });
  });
  app.route("/", transferRoutes(wiring));
  app.route("/files", fileRoutes(wiring));
  app.get("/openapi.json", async (c) => {
    const { openApiDocument } = await import("./openapi/document.ts");
    return c.json(openApiDocument(pod.publicUrl, c.req.query("tags")));
  });
  app.use("/mcp/*", challenge(pod));
  app.route("/", mcpRoutes(wiring));
  app.route("/session", sessionRoutes(wiring));
  app.route("/webhooks", webhookRoutes(wiring));
  app.route("/", consoleRoutes());

  app.notFound(() =>
    errorResponse(new PodError("NOT_FOUND", "There is nothing at this path. The API is under /trpc.")),
  );
  app.onError((error, c) => {
    logError(log, error, routePath(c));
    return errorResponse(error);
  });
  return app;
}
