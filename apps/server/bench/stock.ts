import { serve } from "@hono/node-server";
import { trpcServer } from "@hono/trpc-server";
import { initTRPC } from "@trpc/server";
import { Hono } from "hono";

// The yardstick: an empty procedure on unmodified tRPC, @hono/trpc-server and Hono.
const t = initTRPC.create();
const app = new Hono().use("/trpc/*", trpcServer({ router: t.router({ noop: t.procedure.query(() => null) }) }));
serve({ fetch: app.fetch, hostname: "127.0.0.1", port: 0 }, ({ port }) =>
  console.log(`listening on http://127.0.0.1:${port}`),
);
