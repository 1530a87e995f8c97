import type { AppRouter } from "@datapod/client";
import { createTRPCClient, httpBatchStreamLink } from "@trpc/client";
import { expect, test } from "vitest";
import { startPod } from "../support/pod.ts";
import { bearer, replyOf } from "../support/wire.ts";

const input = (value: unknown) => `input=${encodeURIComponent(JSON.stringify(value))}`;

test("plain calls get the same replies as tRPC's own adapter gives", async () => {
  const pod = await startPod();
  await pod.add("note", "a b+c");
  const requests: [path: string, body?: string, key?: string][] = [
    [`entities.get?${input({ id: "a b+c" })}`],
    ["entities.get?input=%7B%22id%22:%22a+b%2Bc%22%7D"],
    ["entities.get", '{"id":"a b+c"}'],
    ["entities.get", '{"id":"missing"}'],
    ["entities.get", '{"id":7}'],
    ["entities.get", "{"],
    ["entities.get", "null"],
    ["entities.get?input=%7B"],
    ["entities.get", '{"id":"a b+c"}', "dp_wrong"],
    ["entities.list"],
    ["entities.list", ""],
    ["entities.delete", '{"id":"missing"}'],
    ["hub.requestData", "{}"],
    ["entities.list?batch=1"],
    [`entities.get,entities.list?batch=1&${input({ 0: { id: "a b+c" } })}`],
    ["entities.get%2Centities.exists?batch=1", '{"0":{"id":"missing"},"1":{"id":"missing"}}'],
    ["entities.get,entities.get?batch=1", '{"0":{"id":"missing"},"1":{"id":"gone"}}'],
    ["entities.delete,views.delete?batch=1", '{"0":{"id":"missing"},"1":{"id":"missing"}}'],
  ];
  const statuses = new Set<number>();
  for (const [path, body, key = pod.key] of requests) {
    const ask = async (more: object) => {
      const headers = { authorization: `Bearer ${key}`, ...more };
      const reply = await fetch(`${pod.url}/trpc/${path}`, {
        method: body === undefined ? "GET" : "POST",
        body,
        headers,
      });
      statuses.add(reply.status);
      return [
        reply.status,
        reply.headers.get("content-type"),
        reply.headers.get("www-authenticate"),
        await reply.json(),
      ];
    };
    // Any `trpc-accept` header sends a request through the adapter.
    expect(await ask({}), `${path} ${body}`).toEqual(await ask({ "trpc-accept": "application/json" }));
  }
  expect([...statuses].sort()).toEqual([200, 207, 400, 401, 404]);
});

test("a client that streams its batches is served too", async () => {
  const pod = await startPod();
  await pod.add("note", "a");
  const link = httpBatchStreamLink({ url: `${pod.url}/trpc`, headers: { authorization: `Bearer ${pod.key}` } });
  const { entities } = createTRPCClient<AppRouter>({ links: [link] });
  const answers = await Promise.all([entities.exists.query({ id: "a" }), entities.exists.query({ id: "b" })]);
  expect(answers).toEqual([{ exists: true }, { exists: false }]);
});

test("a reply that is written in turns is the same JSON as the adapter's, alone and in a batch", async () => {
  const pod = await startPod();
  const links = Array.from({ length: 2100 }, (_, at) => ({
    sourceEntityId: "a",
    targetEntityId: `"é🌿 ${at}`,
    type: "x",
  }));
  await pod.relations.createMany(links, { createMissing: true });
  const walk = { entityId: "a", depth: 1, limit: 2000 };
  const batch = `relations.traverse,entities.get,entities.list?batch=1&${input({ 0: walk, 2: { limit: 1000 } })}`;
  for (const path of [`relations.traverse?${input(walk)}`, batch]) {
    const ask = async (more: object) =>
      (await fetch(`${pod.url}/trpc/${path}`, { headers: { ...bearer(pod.key), ...more } })).text();
    const text = await ask({});
    expect([JSON.parse(text)].flat()[0].result.data.entities).toHaveLength(2000);
    expect(text === (await ask({ "trpc-accept": "application/json" }))).toBe(true);
  }
});

test("a call has the same answer, safety headers and audit by every way through the server", async () => {
  const origin = "https://app.example";
  const pod = await startPod({ corsOrigins: origin });
  const { key, serviceId } = await pod.addService(["write:events"]);
  const ways = [
    (body: string) => ({ body }),
    (body: string) => ({ body, headers: { origin } }),
    (body: string) => ({ body, headers: { "trpc-accept": "application/json" } }),
    (body: string) => ({ body: body.padEnd(2 ** 21) }),
    (body: string) => ({ body: new Blob([body]).stream(), duplex: "half" }),
  ];
  const calls = [
    ["apiKeys.current", "{}", 200],
    ["entities.list", "{}", 403],
    ["inbox.receive", '{"title":7}', 400],
  ] as const;
  for (const way of ways) {
    for (const [path, body, status] of calls) {
      const { headers, ...init } = way(body);
      const reply = await replyOf(
        fetch(`${pod.url}/trpc/${path}`, { ...init, method: "POST", headers: { ...headers, ...bearer(key) } }),
      );
      expect([reply.status, Object.fromEntries(reply.headers)]).toMatchObject([
        status,
        { "content-type": "application/json", "x-content-type-options": "nosniff", "cache-control": "no-store" },
      ]);
      if (headers?.origin) expect(reply.headers.get("access-control-allow-origin")).toBe(origin);
    }
  }
  const { entries } = await pod.rpc.audit.list.query({ serviceId, action: "refusal", order: "oldest" });
  expect(entries.map(({ operation, outcome }) => `${operation} ${outcome}`)).toEqual(
    ways.flatMap(() => ["entities.list FORBIDDEN", "inbox.receive BAD_REQUEST"]),
  );
});
