import querystring from "node:querystring";
import { everyUser, findRecord, type Pod } from "@datapod/pod/host";
import { asPodError, PodError } from "@datapod/pod/service";
import { Hono } from "hono";
import type Provider from "oidc-provider";
import { checkNesting, readBytes } from "../body.ts";
import type { Env, HttpContext } from "../env.ts";
import { errorReply, headersFor } from "../errors.ts";
import { clientMetadataOf, countAnonymousCall, recogniseClient } from "./clients.ts";
import { forwardTo, type Post } from "./forward.ts";
import { audienceOf, ENDPOINTS, indicatorOf, SCOPES } from "./resources.ts";

const BODY_MEGABYTES = 1 / 16;
const LONGEST_QUERY = 8000;
const FORM = "application/x-www-form-urlencoded";

const CLIENT_PARAMETERS = ["client_id", "client_secret"];
const AUTHORIZATION_PARAMETERS = [
  "client_id",
  "redirect_uri",
  "response_type",
  "state",
  "code_challenge",
  "code_challenge_method",
];
/**
 * `scope` is left out. On a refresh, clients repeat the scopes that they first asked for, which the owner may not have
 * granted; the reply tells them what they have.
 */
const TOKEN_PARAMETERS = [...CLIENT_PARAMETERS, "grant_type", "code", "code_verifier", "redirect_uri", "refresh_token"];
const GRANT_FIELDS = [
  ["code", "AuthorizationCode"],
  ["refresh_token", "RefreshToken"],
  ["token", "RefreshToken"],
  ["token", "AccessToken"],
] as const;

/** These parameters alone, repeats included, so that nothing of OpenID Connect reaches the library. */
function only(names: string[], given: URLSearchParams): URLSearchParams {
  return new URLSearchParams([...given].filter(([name]) => names.includes(name)));
}

/**
 * The resource indicator to pass to the library. If the request names an unknown audience, or several, it is one that
 * the library refuses.
 */
function resourceOf(pod: Pod, given: URLSearchParams): string {
  const [first, ...others] = given.getAll("resource");
  const audience = audienceOf(pod, first);
  const isOne = audience && others.every((other) => audienceOf(pod, other) === audience);
  return isOne ? indicatorOf(audience) : "urn:datapod:unknown";
}

async function readBody(c: HttpContext): Promise<string> {
  return new TextDecoder().decode(await readBytes(c.env.incoming, "request body", BODY_MEGABYTES));
}

function parseOrRefuse(json: string, what: string): unknown {
  checkNesting(json);
  try {
    return JSON.parse(json);
  } catch {
    throw new PodError("BAD_REQUEST", `${what} is not valid JSON.`);
  }
}

/** The standard asks for a form, but hand-written clients also post the same fields as JSON. */
async function readForm(c: HttpContext): Promise<URLSearchParams> {
  const body = await readBody(c);
  if (!body.trimStart().startsWith("{")) return new URLSearchParams(body);
  const fields = Object.entries(parseOrRefuse(body, "The request body") as object);
  return new URLSearchParams(fields.filter(([, value]) => typeof value === "string"));
}

/** Some libraries name a public client by Basic with an empty secret, which is the same as `client_id` in the form. */
function postOf(c: HttpContext, form: URLSearchParams): Post {
  const authorization = c.req.header("authorization");
  const credentials = Buffer.from(authorization?.match(/^Basic +(\S+)$/i)?.[1] ?? "", "base64").toString();
  if (!credentials.endsWith(":")) return { type: FORM, text: String(form), authorization };
  if (!form.get("client_id")) form.set("client_id", querystring.unescape(credentials.slice(0, -1)));
  return { type: FORM, text: String(form) };
}

/** A code or a token that the pod has issued shows that an owner let its client in. */
async function recogniseHolder(pod: Pod, form: URLSearchParams): Promise<void> {
  for (const [field, kind] of GRANT_FIELDS) {
    const id = form.get(field);
    const record = id && (await findRecord(everyUser(pod), { kind, id }));
    if (record) recogniseClient(pod, String(record.payload.clientId));
  }
}

/**
 * The OAuth endpoints. Each normalises what different clients send, and forwards a standard request to oidc-provider.
 */
export function endpointRoutes(pod: Pod, provider: Provider): Hono<Env> {
  const forward = forwardTo(provider);

  return new Hono<Env>()
    .get(ENDPOINTS.authorization, (c) => {
      countAnonymousCall(pod, "authorization");
      const { search, searchParams: given } = new URL(c.req.url);
      if (search.length > LONGEST_QUERY) {
        throw new PodError("BAD_REQUEST", `The query is past the limit of ${LONGEST_QUERY} characters.`);
      }
      const query = only(AUTHORIZATION_PARAMETERS, given);
      query.set("resource", resourceOf(pod, given));
      const asked = given.get("scope")?.split(/[\s,]+/) ?? [];
      query.set("scope", SCOPES.mcp.filter((scope) => asked.includes(scope)).join(" "));
      return forward(c.env.incoming, `${ENDPOINTS.authorization}?${query}`);
    })
    .get(`${ENDPOINTS.authorization}/:uid{[\\w-]+}`, (c) => forward(c.env.incoming, c.req.path))
    .post(ENDPOINTS.token, async (c) => {
      const given = await readForm(c);
      const form = only(TOKEN_PARAMETERS, given);
      if (given.get("resource")) form.set("resource", resourceOf(pod, given));
      await recogniseHolder(pod, form);
      return forward(c.env.incoming, ENDPOINTS.token, postOf(c, form));
    })
    .post(ENDPOINTS.revocation, async (c) => {
      const form = only([...CLIENT_PARAMETERS, "token"], await readForm(c));
      await recogniseHolder(pod, form);
      return forward(c.env.incoming, ENDPOINTS.revocation, postOf(c, form));
    })
    .post(ENDPOINTS.registration, async (c) => {
      countAnonymousCall(pod, "registration");
      const metadata = clientMetadataOf(parseOrRefuse(await readBody(c), "The client's metadata"));
      return forward(c.env.incoming, ENDPOINTS.registration, {
        type: "application/json",
        text: JSON.stringify(metadata),
      });
    })
    .onError((error, c) => {
      const refusal = asPodError(error);
      if (!refusal) throw error;
      const { status } = errorReply(refusal);
      const invalid = c.req.path === ENDPOINTS.registration ? "invalid_client_metadata" : "invalid_request";
      const code = status === 429 ? "temporarily_unavailable" : invalid;
      return Response.json(
        { error: code, error_description: refusal.message },
        { status, headers: headersFor(status) },
      );
    });
}
