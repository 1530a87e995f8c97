import { spawn } from "node:child_process";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { createInterface } from "node:readline";
import { describe, expect, onTestFinished, test } from "vitest";
import { startServer } from "../../src/server.ts";
import { readSettings } from "../../src/settings.ts";
import { DATAPOD, datapod } from "../support/command.ts";
import { action, changes, connectClient, mcpClient } from "../support/mcp.ts";
import { startPod } from "../support/pod.ts";
import { newStorage, tempFolder } from "../support/storage.ts";

const LIST = { jsonrpc: "2.0", id: 1, method: "tools/list" };
const SEARCH = { jsonrpc: "2.0", id: 2, method: "tools/call", params: { name: "search", arguments: { query: "a" } } };

function post(url: string, headers: object, body: unknown = LIST) {
  return fetch(`${url}/mcp`, {
    method: "POST",
    headers: { "content-type": "application/json", accept: "application/json, text/event-stream", ...headers },
    body: typeof body === "string" ? body : JSON.stringify(body),
  });
}

describe("/mcp", () => {
  test("answers 401 with WWW-Authenticate unless it is given a live key", async () => {
    const pod = await startPod();
    const { token } = await (await pod.addService()).mint();
    for (const headers of [{}, { authorization: "Bearer dp_wrong" }, { authorization: `Bearer ${token}` }]) {
      const response = await post(pod.url, headers);
      expect([response.status, response.headers.get("www-authenticate")]).toEqual([
        401,
        expect.stringMatching(/^Bearer realm="datapod", /),
      ]);
      expect(await response.json()).toMatchObject({ jsonrpc: "2.0", error: { message: expect.stringMatching(/key/) } });
    }
  });

  test("serves its own origin and the listed ones, and refuses any other", async () => {
    const pod = await startPod({ corsOrigins: "https://app.example" });
    for (const [origin, status] of [
      [pod.url, 200],
      ["https://app.example", 200],
      ["https://other.example", 403],
      ["http://127.0.0.1:1", 403],
      ["null", 403],
    ]) {
      expect((await post(pod.url, { origin, authorization: `Bearer ${pod.key}` })).status, origin).toBe(status);
    }
  });

  test("keeps the pod's limits, and opens no stream", async () => {
    const pod = await startPod({ rateLimit: "2" });
    const headers = { authorization: `Bearer ${pod.key}` };
    for (const [body, status, message] of [
      ["{", 400, /not valid JSON/],
      ["null", 400, /JSON-RPC/],
      [`${"[".repeat(65)}${"]".repeat(65)}`, 400, /nesting limit of 64/],
      [Array(101).fill(LIST), 400, /limit of 100 calls/],
      [" ".repeat(10 * 1024 * 1024 + 1), 413, /limit of 10 MB/],
    ]) {
      const response = await post(pod.url, headers, body);
      expect([response.status, (await response.json()).error.message]).toEqual([
        status,
        expect.stringMatching(message),
      ]);
    }
    expect((await fetch(`${pod.url}/mcp`, { headers })).status).toBe(405);

    pod.clock.freeze();
    const service = { authorization: `Bearer ${(await pod.addService()).key}` };
    const replies = [await post(pod.url, service), await post(pod.url, service), await post(pod.url, service)];
    expect(replies.map((reply) => [reply.status, reply.headers.get("retry-after")])).toEqual([
      [200, null],
      [200, null],
      [429, "1"],
    ]);
    expect(await replies[2].json()).toMatchObject({ id: 1, error: { code: 429 } });
  });

  test("takes a final slash, any Accept and null parameters, and answers each request by its id", async () => {
    const pod = await startPod();
    async function send(body: unknown, headers = {}) {
      const response = await fetch(`${pod.url}/mcp/`, {
        method: "POST",
        redirect: "error",
        headers: { accept: "application/json", authorization: `Bearer ${pod.key}`, ...headers },
        body: typeof body === "string" ? body : JSON.stringify(body),
      });
      return response.status === 202 ? undefined : response.json();
    }
    for (const params of [null, { cursor: null }, []]) {
      expect((await send({ ...LIST, params }, { accept: "*/*" })).result.tools[0].name).toBe("search");
    }
    const asText = { ...SEARCH, params: { name: "search", arguments: '{"query": "a"}' } };
    expect(await send(asText)).toMatchObject({ id: 2, result: { isError: false } });
    expect(await send({ jsonrpc: "2.0", method: "notifications/initialized" })).toBeUndefined();
    for (const [body, id, code, headers] of [
      ["{", null, -32700],
      [[], null, -32600],
      [{ id: "x", method: "ping" }, "x", -32600],
      [{ ...LIST, method: "tools/dance" }, 1, -32601],
      [{ ...SEARCH, params: { arguments: {} } }, 2, -32602],
      [LIST, 1, 401, { authorization: "Bearer dp_wrong" }],
      [LIST, 1, expect.any(Number), { "mcp-protocol-version": "1999-01-01" }],
    ]) {
      expect(await send(body, headers)).toMatchObject({ id, error: { code } });
    }
    expect(await send([LIST, 7, SEARCH])).toMatchObject([
      { id: 1 },
      { error: { code: -32600 } },
      { id: 2, result: {} },
    ]);
  });
});

/** Talks to `datapod mcp` line by line, as a client of the 2025 revisions. */
async function rawStdio(url: string, key: string) {
  const child = spawn(process.execPath, [DATAPOD, "mcp"], { env: { DATAPOD_URL: url, DATAPOD_API_KEY: key } });
  onTestFinished(() => void child.kill());
  const lines = createInterface({ input: child.stdout })[Symbol.asyncIterator]();
  const next = async () => JSON.parse((await lines.next()).value);
  const ask = (message: object) => {
    child.stdin.write(`${JSON.stringify(message)}\n`);
    return next();
  };
  const params = { protocolVersion: "2025-06-18", capabilities: {}, clientInfo: { name: "test", version: "1" } };
  expect(await ask({ jsonrpc: "2.0", id: 0, method: "initialize", params })).toMatchObject({
    result: { protocolVersion: "2025-06-18" },
  });
  return { child, lines, ask, next };
}

describe("datapod mcp", () => {
  test("says what to do while the pod is away, announces its return, writes only protocol, and ends with its input", async () => {
    const pod = await startPod();
    const { key } = await pod.addService();
    await pod.stop();
    const { child, lines, ask, next } = await rawStdio(`${pod.url}/mcp/`, ` ${key}\n`);
    const advice = /does not answer \(ECONNREFUSED\). Start it with `datapod serve`/;
    expect((await ask(LIST)).error.message).toMatch(advice);
    expect((await ask(SEARCH)).result).toMatchObject({
      isError: true,
      content: [{ text: expect.stringMatching(advice) }],
    });

    const server = await startServer(readSettings({ ...pod.storage, port: new URL(pod.url).port, logLevel: "error" }));
    onTestFinished(() => server.stop());
    expect(await next()).toMatchObject({ method: "notifications/tools/list_changed" });
    child.stdin.write("not JSON\n");
    expect((await ask(SEARCH)).result.structuredContent).toEqual({ entities: [], results: [], truncated: false });

    const closed = once(child, "close");
    child.stdin.end();
    expect([(await lines.next()).done, (await closed)[0]]).toEqual([true, 0]);
  });

  test("answers a malformed request, and one that is under way when its input ends", async () => {
    const pod = await startPod();
    const { child, ask, next } = await rawStdio(pod.url, pod.key);
    expect(await ask({ ...LIST, params: 3 })).toMatchObject({ id: 1, error: { code: -32602 } });
    expect(await ask({ ...LIST, params: { cursor: null } })).toMatchObject({ id: 1, result: {} });
    child.stdin.end(`{"id":\n${JSON.stringify(SEARCH)}`);
    expect([await next(), await next()]).toMatchObject([{ error: { code: -32700 } }, { id: 2, result: {} }]);
  });

  test("finds the pod from the URL of either MCP endpoint", async () => {
    const pod = await startPod();
    for (const path of ["/mcp", "/mcp/memory/"]) {
      const { ask } = await rawStdio(pod.url + path, pod.key);
      expect((await ask(LIST)).result.tools).toContainEqual(expect.objectContaining({ name: "search" }));
    }
  });

  test("says what to do about a wrong key, a missing key and a wrong address", async () => {
    const pod = await startPod();
    const { ask } = await rawStdio(pod.url, "dp_wrong");
    expect((await ask(LIST)).error.message).toMatch(/not one of this pod's.*`datapod connect`.*DATAPOD_API_KEY/);
    const astray = await rawStdio(`${pod.url}/elsewhere`, pod.key);
    expect((await astray.ask(LIST)).error.message).toMatch(/is not a pod.*DATAPOD_URL/);
    for (const [variables, message] of [
      [{ DATAPOD_URL: pod.url }, /DATAPOD_API_KEY \(--api-key\) is not set. `datapod connect/],
      [{ DATAPOD_URL: pod.url, DATAPOD_API_KEY: "dp_…" }, /is not a key/],
      [{ DATAPOD_URL: "pod", DATAPOD_API_KEY: pod.key }, /DATAPOD_URL \(--url\): must be an http/],
    ]) {
      expect(await datapod(pod.storage, ["mcp"], variables)).toEqual({
        code: 1,
        stdout: "",
        stderr: expect.stringMatching(message),
      });
    }
  });
});

describe("datapod connect", () => {
  test("prints a configuration that works as it is, from any folder and with no PATH", async () => {
    const pod = await startPod();
    const args = ["connect", "My Assistant", "--scopes", "notes, tasks", "write:proposals"];
    const { code, stdout } = await datapod(pod.storage, args, { DATAPOD_PORT: new URL(pod.url).port });
    expect(code).toBe(0);
    const pasted = JSON.parse(stdout).mcpServers.datapod;
    const launch = { ...pasted, env: { ...pasted.env, PATH: "" }, cwd: tempFolder() };
    const { call } = await mcpClient("", "", { sdk: "1.x", transport: "stdio", launch });
    await call("propose_changes", changes(action("entities.create", { type: "note", title: "Hello" })));
    expect(await pod.proposals.list()).toMatchObject([{ serviceId: "my-assistant" }]);
    expect(await pod.rpc.intelligenceRegistry.list.query()).toMatchObject([
      { name: "My Assistant", webhookUrl: null, scopes: ["notes", "tasks"] },
    ]);
  });

  test("with --tools memory prints a configuration for the memory tools, with the scopes that they need", async () => {
    const pod = await startPod();
    const args = ["connect", "memory", "--tools", "memory", "--public-url", pod.url];
    const launch = JSON.parse((await datapod(pod.storage, args)).stdout).mcpServers.datapod;
    await pod.add("person", "Ines");
    const { call, toolNames } = await mcpClient("", "", { transport: "stdio", launch });
    expect(await toolNames()).toHaveLength(9);
    expect((await call("read_graph")).entities).toMatchObject([{ name: "Ines" }]);
  });

  test("in the Docker image's environment prints the pod's URL and none of the container's paths", async () => {
    const pod = await startPod();
    const image = readFileSync(new URL("../../../../Dockerfile", import.meta.url), "utf8");
    const variables = Object.fromEntries(Array.from(image.matchAll(/\b(DATAPOD_\w+)=(\S+)/g), ([, ...pair]) => pair));
    const here = { DATAPOD_DATA_DIR: pod.storage.dataDir, DATAPOD_PORT: new URL(pod.url).port };
    const { stdout, stderr } = await datapod(pod.storage, ["connect", "Assistant"], { ...variables, ...here });
    const { headers, ...entry } = JSON.parse(stdout).mcpServers.datapod;
    expect(entry).toEqual({ type: "http", url: `${pod.url}/mcp` });
    expect(stderr).toContain("docker exec -i -e DATAPOD_API_KEY <container> datapod mcp");
    const { toolNames } = await mcpClient(pod.url, headers.Authorization.replace("Bearer ", ""));
    expect(await toolNames()).toContain("search");
  });

  test("takes an empty DATAPOD_CONNECT_TRANSPORT as unset", async () => {
    const pod = await startPod();
    const { stdout } = await datapod(pod.storage, ["connect", "Assistant"], { DATAPOD_CONNECT_TRANSPORT: "" });
    expect(JSON.parse(stdout).mcpServers.datapod).toMatchObject({ command: process.execPath });
  });

  test("gives only the scopes that are named, and a further key to a name that it knows", async () => {
    const pod = await startPod();
    const earlier = await connectClient(pod, { name: "reader", scopes: ["notes"] });
    const args = ["connect", "reader", "--scopes", "documents", "--json", "--public-url", pod.url];
    const printed = JSON.parse((await datapod(pod.storage, args)).stdout);
    expect(printed).toMatchObject({
      serviceId: "reader",
      scopes: ["documents"],
      tools: ["read_document"],
      url: pod.url,
    });
    expect(await (await mcpClient(printed.url, printed.key)).toolNames()).toEqual(printed.tools);
    expect(await earlier.toolNames()).toEqual(earlier.tools);
  });

  test("refuses a scope that a client cannot have, by name", async () => {
    const storage = await newStorage();
    for (const [scopes, message] of [
      ["notes,owner", /"owner" is not a scope that a client can have. Choose from/],
      [",", /name at least one/],
    ]) {
      expect(await datapod(storage, ["connect", "x", "--scopes", scopes])).toEqual({
        code: 1,
        stdout: "",
        stderr: expect.stringMatching(message),
      });
    }
  });
});
