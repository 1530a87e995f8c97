import assert from "node:assert/strict";
import { hash } from "node:crypto";
import { Inputs, ODD_TEXT } from "../inputs.ts";
import { mangle } from "../mangle.ts";
import { Probe, type Reply } from "../probe.ts";
import { rounds, Subject, type Trial } from "../subject.ts";

type Fields = Record<string, unknown>;

/** The pod only ever names a redirect URI in a reply, and the probe follows none. */
const CALLBACK = "http://127.0.0.1/callback";
const REDIRECTS = [
  "",
  "javascript:1",
  "app://done",
  `${CALLBACK}#a`,
  `${CALLBACK}?a=%`,
  `${CALLBACK}/\r\nx: y`,
  "http://[",
];
const VERIFIER = "v".repeat(43);
/** Past its limit on headers, Node closes the connection before the pod sees the request. */
const MAX_QUERY = 100_000;
const FORM = "application/x-www-form-urlencoded";
const TYPES = [FORM, "application/json", `${FORM}; charset=utf-16`, "multipart/form-data", ""];
const EXTRA_FIELDS = `scope resource prompt response_mode max_age claims request login_hint nonce client_secret
  client_assertion client_assertion_type token_type_hint grant_types authorization_details __proto__`.split(/\s+/);
const EXTRA_VALUES = ["none", "login", "form_post", "fragment", "openid", "offline_access", "owner", "refresh_token"];
const STEPS = ["register", "authorize", "matches", "allow", "resume", "token", "refresh", "revoke"] as const;
type Step = (typeof STEPS)[number];

function formOf(fields: Fields): string {
  const pairs = Object.entries(fields).flatMap(([name, value]) =>
    [value ?? []].flat().map((one) => [name, typeof one === "string" ? one : JSON.stringify(one)]),
  );
  return new URLSearchParams(pairs).toString();
}

/** A client goes through the whole flow, and one of its requests has odd fields, headers or bytes. */
export async function oauth(trial: Trial): Promise<string> {
  const { random, isShort } = trial;
  const subject = await Subject.create(trial);
  const probe = new Probe(subject);
  const inputs = new Inputs(random);
  const jar = new Map<string, string>();
  let completed = 0;

  function spoil(fields: Fields): Fields {
    const name = random.pick(random.oneIn(3) ? EXTRA_FIELDS : [...Object.keys(fields), "scope"]);
    const values = [undefined, inputs.odd(), random.pick(ODD_TEXT), random.pick(EXTRA_VALUES), [fields[name], "a"]];
    const redirect = random.pick(REDIRECTS);
    return {
      ...fields,
      [name]: random.pick(/redirect|resource/.test(name) ? [...values, redirect, [redirect]] : values),
    };
  }

  async function send(step: string, path: string, fields: Fields, as: string, isOdd: boolean): Promise<Reply> {
    const how = isOdd ? random.pick(["field", "field", "field", "bytes", "header"]) : "sound";
    const sent = how === "field" ? spoil(fields) : fields;
    const text = as === "json" ? JSON.stringify(sent) : formOf(sent);
    const bytes = how === "bytes" ? mangle(random, text) : Buffer.from(text);
    const cookie = [...jar].map((pair) => pair.join("=")).join("; ");
    const basic = `Basic ${Buffer.from(`${random.pick([fields.client_id, "%"])}:${random.pick(ODD_TEXT)}`).toString("base64")}`;
    const oddHeaders = [
      { "content-type": random.pick(TYPES) },
      { authorization: basic },
      { cookie: cookie.slice(0, -9) },
    ];
    const headers = { cookie, "content-type": as === "json" ? "application/json" : FORM };
    const query = bytes.toString("latin1").replace(/[^!-~]|#/g, (byte) => escape(byte).replace("#", "%23"));
    const reply = await probe.send(`OAuth ${step}`, {
      ...(as === "query"
        ? { method: "GET", path: `${path}?${query.slice(0, MAX_QUERY)}` }
        : { method: "POST", path, body: bytes }),
      headers: { ...headers, ...(how === "header" && (random.pick(oddHeaders) as object)) },
    });
    for (const line of reply.headers["set-cookie"] ?? []) jar.set(...(line.split(/[=;]/, 2) as [string, string]));
    if (step === "token" && reply.status === 200 && how === "field")
      for (const name of ["code", "code_verifier"])
        assert.equal(sent[name], fields[name], `A wrong ${name} got a token.`);
    return reply;
  }

  /** Goes on for as long as the pod lets it. */
  async function signIn(odd: Step | undefined): Promise<void> {
    const step = (name: Step, path: string, fields: Fields, as: string): Promise<Reply> =>
      send(name, path, fields, as, name === odd);
    const json = ({ status, text }: Reply): Record<string, string | undefined> =>
      status < 300 ? JSON.parse(text) : {};
    const client = { client_name: "Assistant", redirect_uris: [CALLBACK], token_endpoint_auth_method: "none" };
    const { client_id } = json(await step("register", "/oauth/register", client, "json"));
    if (!client_id) return;
    const identity = { client_id, redirect_uri: CALLBACK, resource: `${subject.url}/mcp` };
    const challenge = { code_challenge: hash("sha256", VERIFIER, "base64url"), code_challenge_method: "S256" };
    const asking = { ...identity, ...challenge, response_type: "code", state: "a" };
    const page = (await step("authorize", "/oauth/authorize", asking, "query")).headers.location ?? "";
    const [consent] = page.match(/\/oauth\/consent\/[\w-]+$/) ?? [];
    if (!consent) return;
    await send("request", `${consent}/request`, {}, "query", false);
    const hide = { folders: ["Diary"], tags: ["private"] };
    await step("matches", `${consent}/matches`, hide, "json");
    const { next } = json(await step("allow", `${consent}/allow`, { scopes: ["notes"], hide }, "json"));
    if (!next) return;
    const [code] = (await step("resume", next, {}, "query")).headers.location?.match(/(?<=[?&#]code=)[^&]+/) ?? [];
    if (!code) return;
    const redeem = { ...identity, grant_type: "authorization_code", code, code_verifier: VERIFIER };
    const { refresh_token } = json(await step("token", "/oauth/token", redeem, random.pick(["form", "json"])));
    if (!refresh_token) return;
    const refresh = { client_id, grant_type: "refresh_token", refresh_token };
    const { access_token } = json(await step("refresh", "/oauth/token", refresh, "form"));
    if (
      access_token &&
      (await step("revoke", "/oauth/revoke", { client_id, token: access_token }, "form")).status === 200
    )
      completed++;
  }

  await send("session", "/session", { key: subject.key }, "json", false);
  await signIn(undefined);
  assert.equal(completed, 1, "A sound client could not sign in.");
  let flows = 0;
  for (const _ of rounds(isShort ? 3 : 200, trial.endsAt)) {
    for (const step of STEPS) await signIn(step);
    // Otherwise the owner's limits on services and rules would soon end every sign-in at its consent.
    const { intelligenceRegistry } = subject.owner.rpc;
    for (const { id } of await intelligenceRegistry.list.query()) await intelligenceRegistry.unregister.mutate({ id });
    flows += STEPS.length;
  }
  const summary = probe.report();
  await subject.verify();
  return `${flows} sign-ins with one odd request, of which ${completed - 1} went through; ${summary}`;
}
