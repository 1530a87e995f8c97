import { PodError } from "@datapod/pod/service";
import { Hono } from "hono";
import type { Env, Wiring } from "../env.ts";
import { consentRoutes } from "./consent.ts";
import { endpointRoutes } from "./endpoints.ts";
import { createProvider } from "./provider.ts";

/** The routes that need oidc-provider. Errors other than OAuth's own are rethrown to the app that mounts them. */
export function createAuthorizationServer(wiring: Wiring): Hono<Env> {
  const provider = createProvider(wiring);
  return new Hono<Env>()
    .route("/", endpointRoutes(wiring.pod, provider))
    .route("/", consentRoutes(wiring.pod, provider))
    .notFound(() => Promise.reject(new PodError("NOT_FOUND", "There is no such step in signing in.")))
    .onError((error) => Promise.reject(error));
}
