import { type Audience, KEY_SCOPES, type Pod, readScopes } from "@datapod/pod/host";

export const ENDPOINTS = {
  authorization: "/oauth/authorize",
  token: "/oauth/token",
  registration: "/oauth/register",
  revocation: "/oauth/revoke",
};

/** The console's page for one request is at this path and the request's id. */
export const CONSENT_PATH = "/oauth/consent";
export const CONSENT_COOKIE = "datapod_oauth_consent";

export const AUTH_METHODS = ["none", "client_secret_basic", "client_secret_post"] as const;
export const GRANT_TYPES = ["authorization_code", "refresh_token"];

/** All that a token for each audience can have. */
export const SCOPES: Record<Audience, string[]> = {
  mcp: [...readScopes(KEY_SCOPES), "write:proposals"],
  trpc: ["owner"],
};

const LOOPBACK_NAMES = ["localhost", "127.0.0.1", "[::1]"];

function isLoopback({ hostname }: URL): boolean {
  return LOOPBACK_NAMES.includes(hostname);
}

/** The pod's public URL and, if that is on loopback, the same under loopback's other names. */
export function addressesOf({ publicUrl }: Pod): string[] {
  const url = new URL(publicUrl);
  const aliases = isLoopback(url) ? LOOPBACK_NAMES.map((name) => publicUrl.replace(url.hostname, name)) : [];
  return [publicUrl, ...aliases];
}

/** The audience that a `resource` parameter names. Some MCP clients send none, or only the pod's address. */
export function audienceOf(pod: Pod, resource: string | undefined): Audience | undefined {
  if (!resource) return "mcp";
  if (!URL.canParse(resource)) return undefined;
  const given = new URL(resource).href.replace(/\/$/, "");
  const isAt = (path: string): boolean =>
    addressesOf(pod).some((address) => new URL(address + path).href.replace(/\/$/, "") === given);
  if (["", "/mcp", "/mcp/memory"].some(isAt)) return "mcp";
  return isAt("/trpc") ? "trpc" : undefined;
}

/** The one name that the library knows an audience by, however a client spelt its address. */
export function indicatorOf(audience: Audience): string {
  return `urn:datapod:${audience}`;
}

export function audienceOfIndicator(indicator: unknown): Audience | undefined {
  return (["mcp", "trpc"] as const).find((audience) => indicatorOf(audience) === indicator);
}
