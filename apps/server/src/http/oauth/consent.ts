import {
  type Audience,
  authorize,
  countHidden,
  DEFAULT_SCOPES,
  grantFrontend,
  grantService,
  hiddenInput,
  holdForConsent,
  type OAuthClient,
  type Pod,
  serviceConsentInput,
  spendRecord,
  standingOf,
} from "@datapod/pod/host";
import { type Caller, PodError, parse } from "@datapod/pod/service";
import { Hono } from "hono";
import { getCookie } from "hono/cookie";
import type Provider from "oidc-provider";
import type { Interaction } from "oidc-provider";
import { readJson } from "../body.ts";
import { callerOf } from "../credentials.ts";
import type { Env, HttpContext } from "../env.ts";
import { recogniseClient } from "./clients.ts";
import { audienceOfIndicator, CONSENT_COOKIE, CONSENT_PATH, ENDPOINTS, SCOPES } from "./resources.ts";

interface ConsentRequest {
  caller: Caller;
  interaction: Interaction;
  audience: Audience;
  client: OAuthClient;
  redirect: URL;
}

function ended(): PodError {
  const problem = "This request has expired, has been answered, or began in another browser.";
  return new PodError("NOT_FOUND", `${problem} Start again from the client.`);
}

/**
 * The scopes that the consent page preselects. A client that asks for every scope has most likely just copied the
 * advertised list, and is offered the defaults.
 */
function scopesToOffer(requested: unknown): string[] {
  const asked = SCOPES.mcp.filter((scope) => String(requested).split(" ").includes(scope));
  return asked.length > 0 && asked.length < SCOPES.mcp.length ? asked : DEFAULT_SCOPES.pod;
}

/** What the console's consent page calls. */
export function consentRoutes(pod: Pod, provider: Provider): Hono<Env> {
  /** The cookie ties a request to the browser that began it, so a link to someone else's request is of no use. */
  async function consentRequestOf(c: HttpContext): Promise<ConsentRequest> {
    const caller = await callerOf(pod, c.env.incoming);
    await authorize(caller, "owner", "oauth.consent");
    const uid = c.req.param("uid") ?? "";
    const interaction = getCookie(c, CONSENT_COOKIE) === uid && (await provider.Interaction.find(uid));
    if (!interaction || interaction.result) throw ended();
    const { client_id, redirect_uri, resource } = interaction.params;
    recogniseClient(pod, String(client_id));
    const found = await provider.Client.find(String(client_id)).catch(() => undefined);
    const audience = audienceOfIndicator(resource);
    if (!found || !audience) throw ended();
    const redirect = new URL(String(redirect_uri));
    const name = found.clientName ?? (redirect.hostname || "Unnamed client");
    return { caller, interaction, audience, redirect, client: { id: found.clientId, name } };
  }

  /** Records the owner's decision, at most once for a request, and gives the URL that the browser goes to next. */
  async function answer(
    { interaction }: ConsentRequest,
    decide: () => Promise<Interaction["result"]>,
  ): Promise<object> {
    if (!(await spendRecord(pod, { kind: "Interaction", id: interaction.uid }))) throw ended();
    interaction.result = await decide();
    await interaction.persist();
    return { next: `${ENDPOINTS.authorization}/${interaction.uid}` };
  }

  async function consentTo(request: ConsentRequest, keyId: string, scopes: string[]): Promise<Interaction["result"]> {
    const { caller, client, interaction } = request;
    const scope = [...new Set(scopes)].join(" ");
    const grant = Object.assign(new provider.Grant({ accountId: caller.userId, clientId: client.id }), { jti: keyId });
    grant.addResourceScope(String(interaction.params.resource), scope);
    // The library would grant only what was asked for, but the owner may give more.
    interaction.params.scope = scope;
    return { login: { accountId: caller.userId, remember: false }, consent: { grantId: await grant.save() } };
  }

  return new Hono<Env>()
    .basePath(`${CONSENT_PATH}/:uid`)
    .get("/request", async (c) => {
      const { caller, interaction, audience, client, redirect } = await consentRequestOf(c);
      await holdForConsent(pod, interaction.uid, client.id, (interaction.exp - interaction.iat) * 1000);
      return c.json({
        audience,
        name: client.name,
        publisher: URL.canParse(client.id) ? new URL(client.id).host : null,
        redirect: redirect.href,
        scopes: scopesToOffer(interaction.params.scope),
        ...(await standingOf(caller, client)),
      });
    })
    .post("/matches", async (c) => {
      const { caller } = await consentRequestOf(c);
      return c.json(await countHidden(caller, parse(hiddenInput, await readJson(c.env.incoming))));
    })
    .post("/allow", async (c) => {
      const request = await consentRequestOf(c);
      const { caller, client, audience } = request;
      const chosen = audience === "mcp" && parse(serviceConsentInput, await readJson(c.env.incoming));
      const decide = async (): Promise<Interaction["result"]> =>
        chosen
          ? consentTo(request, await grantService(caller, client, chosen), chosen.scopes)
          : consentTo(request, await grantFrontend(caller, client), SCOPES.trpc);
      return c.json(await answer(request, decide));
    })
    .post("/deny", async (c) => {
      const denial = { error: "access_denied", error_description: "The owner did not allow it." };
      return c.json(await answer(await consentRequestOf(c), async () => denial));
    });
}
