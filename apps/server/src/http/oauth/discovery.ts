import { DEFAULT_SCOPES, type Pod } from "@datapod/pod/host";
import { Hono, type MiddlewareHandler } from "hono";
import { cors } from "hono/cors";
import type { Env, HttpContext } from "../env.ts";
import { AUTH_METHODS, addressesOf, audienceOf, ENDPOINTS, GRANT_TYPES, SCOPES } from "./resources.ts";

const RESOURCE_METADATA = "/.well-known/oauth-protected-resource";

/** A client checks that the metadata names the address that it called, which may be `localhost` for `127.0.0.1`. */
function addressCalled(pod: Pod, c: HttpContext): string {
  return addressesOf(pod).find((address) => new URL(address).host === c.req.header("host")) ?? pod.publicUrl;
}

/** Has a 401 from an MCP endpoint say where its metadata is, and which scopes to ask for. */
export function challenge(pod: Pod): MiddlewareHandler<Env> {
  return async (c, next) => {
    await next();
    if (c.res.status !== 401) return;
    const path = c.req.path.startsWith("/mcp/memory") ? "/mcp/memory" : "/mcp";
    const parameters = [
      'realm="datapod"',
      ...(c.req.header("authorization") ? ['error="invalid_token"'] : []),
      `resource_metadata="${addressCalled(pod, c)}${RESOURCE_METADATA}${path}"`,
      `scope="${usualScopesAt(path).join(" ")}"`,
    ];
    c.res.headers.set("www-authenticate", `Bearer ${parameters.join(", ")}`);
  };
}

function usualScopesAt(path: string): string[] {
  if (path === "/mcp/memory") return DEFAULT_SCOPES.memory;
  return path === "/trpc" ? SCOPES.trpc : DEFAULT_SCOPES.pod;
}

/** The metadata of the protected resources (RFC 9728) and of the authorization server (RFC 8414). */
export function discoveryRoutes(pod: Pod): Hono<Env> {
  return new Hono<Env>()
    .use("/.well-known/*", cors())
    .get(`${RESOURCE_METADATA}/*`, (c) => {
      const path = c.req.path.slice(RESOURCE_METADATA.length).replace(/\/$/, "") || "/mcp";
      const resource = addressCalled(pod, c) + path;
      if (!audienceOf(pod, resource)) return c.notFound();
      return c.json({
        resource,
        resource_name: "Datapod",
        authorization_servers: [pod.publicUrl],
        scopes_supported: usualScopesAt(path),
        bearer_methods_supported: ["header"],
      });
    })
    .get("/.well-known/oauth-authorization-server", (c) =>
      c.json({
        issuer: pod.publicUrl,
        ...Object.fromEntries(
          Object.entries(ENDPOINTS).map(([name, path]) => [`${name}_endpoint`, pod.publicUrl + path]),
        ),
        scopes_supported: [...SCOPES.mcp, ...SCOPES.trpc],
        response_types_supported: ["code"],
        response_modes_supported: ["query"],
        grant_types_supported: GRANT_TYPES,
        code_challenge_methods_supported: ["S256"],
        token_endpoint_auth_methods_supported: AUTH_METHODS,
        revocation_endpoint_auth_methods_supported: AUTH_METHODS,
        authorization_response_iss_parameter_supported: true,
        client_id_metadata_document_supported: true,
      }),
    );
}
