/// <reference types="vite/client" />
import * as oauth from "oauth4webapi";

export const POD_URL: string = import.meta.env.VITE_POD_URL ?? "http://127.0.0.1:3000";

/** An owner key, or an OAuth access token with what renews it. It lasts as long as the tab. */
interface Session {
  token: string;
  grant?: { client: oauth.Client; refreshToken: string; renewAt: number };
}

const load = (): Session | null => JSON.parse(sessionStorage.getItem("session") ?? "null");
const save = (session: Session): void => sessionStorage.setItem("session", JSON.stringify(session));

export const hasSession = (): boolean => load() !== null;

export async function signInWithKey(key: string): Promise<void> {
  save({ token: key.trim() });
  location.reload();
}

const redirectUri = location.origin + location.pathname;
const resource = `${POD_URL}/trpc`;
const options = { [oauth.allowInsecureRequests]: POD_URL.startsWith("http:") };

async function discover(): Promise<oauth.AuthorizationServer> {
  const issuer = new URL(POD_URL);
  const reply = await oauth.discoveryRequest(issuer, { ...options, algorithm: "oauth2" });
  return oauth.processDiscoveryResponse(issuer, reply);
}

function saveTokens(client: oauth.Client, tokens: oauth.TokenEndpointResponse): string {
  const { access_token: token, refresh_token: refreshToken = "", expires_in: seconds = 0 } = tokens;
  save({ token, grant: { client, refreshToken, renewAt: Date.now() + (seconds - 60) * 1000 } });
  return token;
}

/** Registers this page with the pod, and leaves for the pod's consent page. */
export async function signInWithPod(): Promise<void> {
  const server = await discover();
  const metadata = { client_name: "Tasks", redirect_uris: [redirectUri], token_endpoint_auth_method: "none" };
  const reply = await oauth.dynamicClientRegistrationRequest(server, metadata, options);
  const { client_id } = await oauth.processDynamicClientRegistrationResponse(reply);
  const [verifier, state] = [oauth.generateRandomCodeVerifier(), oauth.generateRandomState()];
  sessionStorage.setItem("signing-in", JSON.stringify({ client: { client_id }, verifier, state }));
  const query = new URLSearchParams({
    client_id,
    redirect_uri: redirectUri,
    response_type: "code",
    resource,
    state,
    code_challenge: await oauth.calculatePKCECodeChallenge(verifier),
    code_challenge_method: "S256",
  });
  location.assign(`${server.authorization_endpoint}?${query}`);
}

/** Trades the code for tokens, if the consent page has just sent the owner back. */
export async function finishSignIn(): Promise<void> {
  const here = new URL(location.href);
  const begun = sessionStorage.getItem("signing-in");
  if (!begun || !here.searchParams.has("state")) return;
  sessionStorage.removeItem("signing-in");
  history.replaceState(null, "", redirectUri);
  if (here.searchParams.get("error") === "access_denied") return;
  const { client, verifier, state } = JSON.parse(begun);
  const server = await discover();
  const code = oauth.validateAuthResponse(server, client, here, state);
  const reply = await oauth.authorizationCodeGrantRequest(
    server,
    client,
    oauth.None(),
    code,
    redirectUri,
    verifier,
    options,
  );
  saveTokens(client, await oauth.processAuthorizationCodeResponse(server, client, reply));
}

/** The token for the next request. The lock keeps two requests from renewing it at once. */
export function freshToken(): Promise<string> {
  return navigator.locks.request("session", async () => {
    const { token = "", grant } = load() ?? {};
    if (!grant || Date.now() < grant.renewAt) return token;
    const server = await discover();
    const reply = await oauth.refreshTokenGrantRequest(server, grant.client, oauth.None(), grant.refreshToken, options);
    // A connection that has ended cannot be renewed. The pod then refuses the old token, and the page asks to sign in.
    if (reply.status === 400) return token;
    return saveTokens(grant.client, await oauth.processRefreshTokenResponse(server, grant.client, reply));
  });
}

export async function signOut(): Promise<void> {
  const grant = load()?.grant;
  sessionStorage.removeItem("session");
  try {
    if (grant) await oauth.revocationRequest(await discover(), grant.client, oauth.None(), grant.refreshToken, options);
  } finally {
    location.reload();
  }
}
