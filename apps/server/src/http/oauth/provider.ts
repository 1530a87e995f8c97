import { generateKeyPairSync } from "node:crypto";
import { ACCESS_TOKEN_PREFIX, CLIENT_MS, hashOf, type Pod } from "@datapod/pod/host";
import { orRefusal, PodError } from "@datapod/pod/service";
import Provider, { type Configuration, errors, type KoaContextWithOIDC } from "oidc-provider";
import { callerOf } from "../credentials.ts";
import type { Wiring } from "../env.ts";
import { logError } from "../errors.ts";
import { adapterFor } from "./adapter.ts";
import { DOCUMENT_LIMITS, fetchClientDocument } from "./clients.ts";
import { AUTH_METHODS, audienceOfIndicator, CONSENT_COOKIE, CONSENT_PATH, ENDPOINTS, SCOPES } from "./resources.ts";

const MINUTE = 60;
const DAY = 86_400;

/** In seconds. No session is stored and no ID token is issued, but the library asks for their lifetimes. */
const LIFETIMES = {
  Interaction: 30 * MINUTE,
  AuthorizationCode: MINUTE,
  AccessToken: 15 * MINUTE,
  RefreshToken: 90 * DAY,
  // A grant ends with its key, which each refresh renews.
  Grant: (100 * CLIENT_MS) / 1000,
  Session: MINUTE,
  IdToken: MINUTE,
};

const FEATURES: Configuration["features"] = {
  devInteractions: { enabled: false },
  dPoP: { enabled: false },
  pushedAuthorizationRequests: { enabled: false },
  rpInitiatedLogout: { enabled: false },
  userinfo: { enabled: false },
  registration: { enabled: true, issueRegistrationAccessToken: false },
  revocation: { enabled: true, allowedPolicy: (_ctx, client, token) => token.clientId === client.clientId },
  clientIdMetadataDocument: { enabled: true, ack: "draft-03", cacheDuration: { min: 5 * MINUTE, max: 5 * MINUTE } },
  resourceIndicators: {
    enabled: true,
    useGrantedResource: () => true,
    getResourceServerInfo(_ctx, indicator) {
      const audience = audienceOfIndicator(indicator);
      if (!audience) throw new errors.InvalidTarget("resource must be one URL: this pod's /mcp or its /trpc");
      return { audience, scope: SCOPES[audience].join(" "), accessTokenFormat: "opaque" };
    },
  },
};

/** The code goes only to a browser of the user who consented, whoever else may hold the request's cookie. */
async function loadGrant(pod: Pod, { req, oidc }: KoaContextWithOIDC) {
  const grantId = oidc.result?.consent?.grantId;
  const caller = await orRefusal(() => callerOf(pod, req));
  const grant = grantId ? await oidc.provider.Grant.find(grantId) : undefined;
  if (grant && !(caller instanceof PodError) && caller.userId === grant.accountId) return grant;
  throw new errors.AccessDenied("The consent has ended, or was given in another browser.");
}

function configurationOf(pod: Pod): Configuration {
  // The library needs a signing key, though nothing is signed: every token is opaque.
  const { privateKey } = generateKeyPairSync("ec", { namedCurve: "P-256" });
  return {
    adapter: (model) => adapterFor(pod, model),
    fetch: (url) => fetchClientDocument(pod, String(url)),
    fetchResponseBodyLimits: { "client_id metadata document": DOCUMENT_LIMITS.replyBytes },
    jwks: { keys: [privateKey.export({ format: "jwk" })] },
    clientDefaults: { id_token_signed_response_alg: "ES256" },
    clientAuthMethods: [...AUTH_METHODS],
    responseTypes: ["code"],
    routes: ENDPOINTS,
    features: FEATURES,
    ttl: LIFETIMES,
    cookies: {
      names: { session: "datapod_oauth", interaction: CONSENT_COOKIE, resume: "datapod_oauth_resume" },
      long: { httpOnly: true, sameSite: "lax", path: ENDPOINTS.authorization },
    },
    pkce: { required: () => true },
    issueRefreshToken: () => true,
    rotateRefreshToken: true,
    expiresWithSession: () => false,
    revokeGrantPolicy: () => true,
    findAccount: (_ctx, accountId) => ({ accountId, claims: () => ({ sub: accountId }) }),
    loadExistingGrant: (ctx) => loadGrant(pod, ctx),
    interactions: { url: (_ctx, { uid }) => `${pod.publicUrl}${CONSENT_PATH}/${uid}` },
    renderError(ctx, { error, error_description: description }) {
      ctx.type = "text/plain";
      ctx.body = `The pod cannot sign this client in: ${description ?? "the request is not valid"} (${error}).\n\nNothing was shared. Start again from the client; if that fails too, remove the pod from it and add it again.\n`;
    },
  };
}

/** oidc-provider, as a plain OAuth 2.1 server over the pod's database. */
export function createProvider({ pod, log }: Wiring): Provider {
  const provider = new Provider(pod.publicUrl, configurationOf(pod));
  // It sees only the headers that `forward` sets, never a caller's own X-Forwarded-*.
  provider.proxy = true;
  provider.on("server_error", (_ctx, error) => logError(log, error, "/oauth"));
  const accessTokens = provider.AccessToken.prototype as unknown as { generateTokenId(): string };
  const { generateTokenId } = accessTokens;
  accessTokens.generateTokenId = function () {
    return ACCESS_TOKEN_PREFIX + generateTokenId.call(this);
  };
  // Only the secret's hash is stored. The comparison need not be constant-time, since a hash's prefix reveals nothing
  // of the secret.
  provider.Client.prototype.compareClientSecret = function (this: { clientSecret?: string }, secret: string) {
    return hashOf(secret) === this.clientSecret;
  };
  return provider;
}
