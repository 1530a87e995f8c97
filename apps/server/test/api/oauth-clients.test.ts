import { Client, StreamableHTTPClientTransport } from "@modelcontextprotocol/client";
import { Client as FormerClient } from "@modelcontextprotocol/sdk/client/index.js";
import { StreamableHTTPClientTransport as FormerHttp } from "@modelcontextprotocol/sdk/client/streamableHttp.js";
import { expect, onTestFinished, test, vi } from "vitest";
import { browserOf, CALLBACK, clientAt, mcpStatus, newClient, register, signIn, startSite } from "../support/oauth.ts";
import { startPod, type TestPod } from "../support/pod.ts";

/** Publishes a client's metadata document. Its site has no certificate, so the pod's guarded call goes by plain HTTP. */
async function publish({ server }: TestPod, metadata: object = {}) {
  const fetched: string[] = [];
  const site = await startSite((request, response) => {
    fetched.push(request.url ?? "");
    response.end(JSON.stringify({ client_id: id, client_name: "Hosted", redirect_uris: [CALLBACK], ...metadata }));
  });
  const id: string = `${site.replace("http:", "https:")}/client.json`;
  const { outbound } = server.pod;
  const get = outbound.get.bind(outbound);
  outbound.get = (url, ...rest) => get(url.replace("https:", "http:"), ...rest);
  return { id, fetched };
}

test.each([
  ["1.x", "registers"],
  ["2.x", "registers"],
  ["1.x", "has a metadata document"],
  ["2.x", "has a metadata document"],
])("the official %s client, which %s, gets in from one URL and refreshes by itself", async (sdk, identity) => {
  const pod = await startPod();
  await pod.add("note", "Sourdough");
  const kept: Record<string, unknown> = {};
  const authProvider = {
    redirectUrl: CALLBACK,
    clientMetadataUrl: identity === "registers" ? undefined : (await publish(pod)).id,
    clientMetadata: { client_name: "Hosted", redirect_uris: [CALLBACK] },
    clientInformation: () => kept.client,
    saveClientInformation: (client) => Object.assign(kept, { client }),
    tokens: () => kept.tokens,
    saveTokens: (tokens) => Object.assign(kept, { tokens }),
    codeVerifier: () => kept.verifier,
    saveCodeVerifier: (verifier) => Object.assign(kept, { verifier }),
    discoveryState: () => kept.discovery,
    saveDiscoveryState: (discovery) => Object.assign(kept, { discovery }),
    redirectToAuthorization: (url) => Object.assign(kept, { url }),
  };
  const info = { name: "test", version: "1" };
  const makeClient = () =>
    sdk === "1.x" ? new FormerClient(info) : new Client(info, { versionNegotiation: { mode: { pin: "2026-07-28" } } });
  const makeTransport = () =>
    new (sdk === "1.x" ? FormerHttp : StreamableHTTPClientTransport)(new URL(`${pod.url}/mcp`), { authProvider });

  const first = makeTransport();
  await expect(makeClient().connect(first)).rejects.toThrow();
  const consent = await (await browserOf(pod)).open(String(kept.url));
  expect(consent.request.publisher === null).toBe(identity === "registers");
  const { searchParams } = await consent.allow();
  await first.finishAuth(sdk === "1.x" ? searchParams.get("code") : searchParams);

  const client = makeClient();
  onTestFinished(() => client.close());
  await client.connect(makeTransport());
  const search = async () =>
    JSON.stringify(await client.callTool({ name: "search", arguments: { query: "sourdough" } }));
  expect(await search()).toContain("Sourdough");
  const before = kept.tokens;
  pod.clock.advance(16 * 60_000);
  await client.listTools();
  expect(kept.tokens).not.toEqual(before);
  expect((await pod.audit.summary("hosted")).queries).toHaveLength(1);
});

test.each([
  ["comes back on another loopback port", ["http://127.0.0.1:33418/"], "http://127.0.0.1:50123/"],
  ["registers localhost with no port", ["http://localhost/callback"], "http://localhost:50123/callback"],
  ["has a scheme of its own beside web addresses", ["cursor://editor/oauth", CALLBACK], "cursor://editor/oauth"],
])("a client that %s gets its code there", async (_, redirect_uris, used) => {
  const pod = await startPod();
  const client = await newClient(pod.url, { redirect_uris, application_type: "web" }, used);
  const { back, request } = await signIn(pod, client);
  expect(back.href.startsWith(`${used}?code=`)).toBe(true);
  expect(request.redirect).toBe(used);
  expect([back.searchParams.get("state"), back.searchParams.get("iss")]).toEqual(["a b&c", pod.url]);
});

test("unknown grant types, OpenID's parameters and any spelling of the resource do no harm", async () => {
  const pod = await startPod();
  const grant_types = ["authorization_code", "urn:ietf:params:oauth:grant-type:device_code"];
  const client = await newClient(pod.url, { grant_types, scope: "mcp", logo_uri: "", contacts: null });
  const localhost = pod.url.replace("127.0.0.1", "localhost");
  for (const resource of [undefined, `${pod.url}/`, `${pod.url}/mcp/`, `${pod.url}/mcp/memory`, `${localhost}/mcp`]) {
    const scope = "openid offline_access claudeai notes";
    const tokens = await signIn(pod, client, { asks: { resource, scope, nonce: "n", prompt: "consent" } });
    const renewed = await client.refresh(tokens.refresh_token, { resource, scope });
    expect([tokens.id_token, renewed.scope]).toEqual([undefined, "notes"]);
    for (const path of ["/mcp", "/mcp/memory"]) expect(await mcpStatus(pod.url, renewed.access_token, path)).toBe(200);
  }
});

test("a metadata document that prefers private_key_jwt is served as a public client", async () => {
  const pod = await startPod();
  const { id, fetched } = await publish(pod, {
    token_endpoint_auth_method: "private_key_jwt",
    token_endpoint_auth_methods_supported: ["none", "private_key_jwt"],
    jwks_uri: "https://assistant.example/keys",
    grant_types: ["authorization_code", "refresh_token", "urn:ietf:params:oauth:grant-type:jwt-bearer"],
  });
  const { request } = await signIn(pod, clientAt(pod.url, { client_id: id }));
  expect([request.name, request.publisher, fetched]).toEqual(["Hosted", new URL(id).host, ["/client.json"]]);
});

test("a metadata document counts only at its own address, and on a host that the pod may call", async () => {
  const statusOf = async (pod: TestPod, client_id: string) =>
    (await fetch(clientAt(pod.url, { client_id }).authorizationUrl(), { redirect: "manual" })).status;
  const pod = await startPod();
  expect(await statusOf(pod, (await publish(pod, { client_id: "https://assistant.example/other" })).id)).toBe(400);

  const guarded = await startPod({ allowHosts: "" });
  const { id, fetched } = await publish(guarded);
  expect([await statusOf(guarded, id), fetched]).toEqual([400, []]);
});

test("a client that registered for a secret needs it", async () => {
  const pod = await startPod();
  const client = await newClient(pod.url, { token_endpoint_auth_method: "client_secret_post" });
  const { refresh_token } = await signIn(pod, client);
  for (const client_secret of [undefined, "guess"])
    expect(await client.refresh(refresh_token, { client_secret })).toMatchObject({ error: "invalid_client" });
  const byHeader = await fetch(`${pod.url}/oauth/token`, {
    method: "POST",
    headers: { authorization: `Basic ${btoa(`${client.id}:${client.secret}`)}` },
    body: new URLSearchParams({ grant_type: "refresh_token", refresh_token }),
  });
  expect(byHeader.status).toBe(200);
});

test("registration refuses unsafe or oversized metadata, and keeps a name plain", async () => {
  const { url } = await startPod();
  for (const uri of [
    "javascript:alert(1)",
    "http://assistant.example/back",
    `${CALLBACK}#x`,
    CALLBACK + "x".repeat(1000),
  ])
    expect(await register(url, { redirect_uris: [uri] })).toMatchObject({
      status: 400,
      error: expect.stringMatching(/^invalid_/),
    });
  expect(await register(url, { redirect_uris: Array(11).fill(CALLBACK) })).toMatchObject({ status: 400 });
  expect(await register(url, { client_name: "x".repeat(70_000) })).toMatchObject({
    status: 413,
    error_description: expect.stringContaining("limit of 64 kB"),
  });
  expect(await register(url, { client_name: " My\n\u202eapp\0" })).toMatchObject({
    status: 201,
    client_name: "My app",
  });
});

test("a flood of registrations displaces only clients that nobody has let in", async () => {
  const pod = await startPod();
  const [connected, waiting] = [await newClient(pod.url), await newClient(pod.url)];
  const { refresh_token } = await signIn(pod, connected);
  for (let round = 0; round < 21; round++) await Promise.all(Array.from({ length: 25 }, () => register(pod.url)));

  const [[count]] = await pod.server.pod.db.reader.run("select count(*) from oauth_records where kind = 'Client'");
  expect(Number(count)).toBe(501);
  expect((await fetch(waiting.authorizationUrl(), { redirect: "manual" })).status).toBe(400);
  expect((await connected.refresh(refresh_token)).status).toBe(200);
  await signIn(pod, await newClient(pod.url));
});

test("a flood displaces neither the client nor the request whose consent page the owner has open", async () => {
  const pod = await startPod({ rateLimit: "0" });
  const [real, other] = [await newClient(pod.url), await newClient(pod.url)];
  const consent = await (await browserOf(pod)).open(real.authorizationUrl());
  const ask = async () => (await fetch(other.authorizationUrl(), { redirect: "manual" })).text();
  for (const flood of [ask, () => register(pod.url)]) {
    for (let round = 0; round < 21; round++) await Promise.all(Array.from({ length: 25 }, flood));
  }
  const [[count]] = await pod.server.pod.db.reader.run("select count(*) from oauth_records");
  expect(Number(count)).toBe(1000);
  expect((await real.redeem(await consent.allow())).status).toBe(200);
});

test("a flood of registrations is refused past the rate limit, and other clients sign in meanwhile", async () => {
  const pod = await startPod({ rateLimit: "3" });
  pod.clock.freeze();
  const clients = [await newClient(pod.url), clientAt(pod.url, { client_id: (await publish(pod)).id })];
  for (const status of [201, 201, 429]) expect((await register(pod.url)).status).toBe(status);
  for (const client of clients) await signIn(pod, client);
});

test("a connected client refreshes while strangers use up the fetches of metadata documents", async () => {
  const pod = await startPod({ rateLimit: "3" });
  pod.clock.freeze();
  const { id, fetched } = await publish(pod);
  const { refresh_token } = await signIn(pod, clientAt(pod.url, { client_id: id }));
  // The library keeps a document for five minutes, by the system's clock.
  vi.setSystemTime(Date.now() + 6 * 60_000);
  onTestFinished(() => void vi.useRealTimers());
  const refresh = (client_id: string) => clientAt(pod.url, { client_id }).refresh(refresh_token);
  for (const stranger of [1, 2, 3]) expect((await refresh(`${id}${stranger}`)).status).not.toBe(200);
  expect((await refresh(id)).status).toBe(200);
  expect(fetched).toEqual(["/client.json", "/client.json1", "/client.json2", "/client.json"]);
});

test("behind a proxy, every address is the public one, whatever the request's headers say", async () => {
  const publicUrl = "https://pod.example";
  const { url } = await startPod({ publicUrl });
  const get = (address: string) =>
    fetch(new URL(address, url), { redirect: "manual", headers: { "x-forwarded-host": "other.example" } });
  const metadataUrl = `${publicUrl}/.well-known/oauth-protected-resource/mcp`;
  expect((await get("/mcp")).headers.get("www-authenticate")).toContain(`resource_metadata="${metadataUrl}"`);
  for (const path of ["", "/mcp", "/mcp/memory", "/trpc"]) {
    expect(await (await get(`/.well-known/oauth-protected-resource${path}`)).json()).toMatchObject({
      resource: publicUrl + (path || "/mcp"),
      authorization_servers: [publicUrl],
    });
  }
  expect(await (await get("/.well-known/oauth-authorization-server")).json()).toMatchObject({
    issuer: publicUrl,
    token_endpoint: `${publicUrl}/oauth/token`,
  });
  const { status, headers } = await get((await newClient(url)).authorizationUrl({ resource: `${publicUrl}/mcp` }));
  expect([status, headers.get("location")]).toEqual([
    303,
    expect.stringMatching(/^https:\/\/pod\.example\/oauth\/consent/),
  ]);
  expect(headers.getSetCookie()).toEqual(Array(2).fill(expect.stringMatching(/; secure; httponly/)));
});

test("a token request may be JSON, or name a public client by Basic, and neither stands in for a secret", async () => {
  const pod = await startPod();
  for (const [method, status] of [
    ["none", 200],
    ["client_secret_basic", 401],
  ]) {
    const client = await newClient(pod.url, { token_endpoint_auth_method: method });
    const { refresh_token } = await signIn(pod, client);
    const grant = { grant_type: "refresh_token", refresh_token };
    for (const request of [
      { body: new URLSearchParams(grant), headers: { authorization: `Basic ${btoa(`${client.id}:`)}` } },
      { body: JSON.stringify({ ...grant, client_id: client.id, client_secret: null }) },
    ]) {
      expect((await fetch(`${pod.url}/oauth/token`, { method: "POST", ...request })).status).toBe(status);
    }
  }
});
