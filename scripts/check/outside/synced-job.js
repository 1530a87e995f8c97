// Run in an outside project, against an installed pod: node synced-job.js URL KEY COMMAND
// A folder is synced, an assistant signs in by OAuth, finds a note and proposes an edit, and the approval reaches the file.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { hash } from "node:crypto";
import { mkdirSync, mkdtempSync, readFileSync, writeFileSync } from "node:fs";
import { createClient } from "@datapod/client";

const [url, apiKey, command] = process.argv.slice(2);
const pod = createClient({ url, apiKey });
const vault = mkdtempSync("vault-");
mkdirSync(`${vault}/Diary`);
writeFileSync(`${vault}/Packing.md`, "Bring a hat for the sun.\n");
writeFileSync(`${vault}/Diary/Monday.md`, "I lost my hat.\n");
const env = { ...process.env, DATAPOD_URL: url, DATAPOD_API_KEY: apiKey };
const sync = () => execFileSync(command, ["sync", vault, "--once"], { env });
sync();

const cookies = new Map();
async function visit(address, body, headers) {
  const response = await fetch(new URL(address, url), {
    redirect: "manual",
    headers: { cookie: [...cookies].map((pair) => pair.join("=")).join("; "), ...headers },
    ...(body && { method: "POST", body: body instanceof URLSearchParams ? body : JSON.stringify(body) }),
  });
  for (const cookie of response.headers.getSetCookie()) cookies.set(...cookie.split(/[=;]/, 2));
  assert.ok(response.status < 400, `${address} answered ${response.status}.`);
  return response;
}
const json = async (...request) => (await visit(...request)).json();
const locationOf = async (address) => new URL((await visit(address)).headers.get("location"), url);

const server = await json("/.well-known/oauth-authorization-server");
const [redirect_uri, code_verifier] = ["http://127.0.0.1/callback", "v".repeat(43)];
const described = { client_name: "Assistant", redirect_uris: [redirect_uri], token_endpoint_auth_method: "none" };
const { client_id } = await json(server.registration_endpoint, described);
const challenge = { code_challenge: hash("sha256", code_verifier, "base64url"), code_challenge_method: "S256" };
const asking = new URLSearchParams({ client_id, redirect_uri, response_type: "code", ...challenge });
await visit("/session", { key: apiKey });
const consent = await locationOf(`${server.authorization_endpoint}?${asking}`);
const choices = { scopes: ["notes", "content", "write:proposals"], hide: { folders: ["Diary"] } };
const back = await locationOf((await json(`${consent.pathname}/allow`, choices)).next);
const grant = { grant_type: "authorization_code", code: back.searchParams.get("code"), code_verifier };
const { access_token } = await json(server.token_endpoint, new URLSearchParams({ client_id, redirect_uri, ...grant }));

cookies.clear();
async function callTool(name, input) {
  const message = { jsonrpc: "2.0", id: 1, method: "tools/call", params: { name, arguments: input } };
  const headers = {
    authorization: `Bearer ${access_token}`,
    "content-type": "application/json",
    accept: "application/json",
  };
  const { result } = await json("/mcp", message, headers);
  assert.ok(!result.isError, JSON.stringify(result));
  return result.structuredContent;
}
const { results } = await callTool("search", { query: "where is my hat?" });
assert.deepEqual(
  results.map(({ title }) => title),
  ["Packing"],
);
const edit = { eventType: "entities.edit.requested", data: { id: results[0].id, edits: [{ append: "And boots." }] } };
await callTool("propose_changes", { actions: [edit], reasoning: "It may rain." });

sync();
assert.equal(readFileSync(`${vault}/Packing.md`, "utf8"), "Bring a hat for the sun.\n");
await pod.proposals.approveMany((await pod.proposals.list()).map(({ id }) => id));
sync();
assert.match(readFileSync(`${vault}/Packing.md`, "utf8"), /^Bring a hat for the sun\.\n+And boots\.\n?$/);
