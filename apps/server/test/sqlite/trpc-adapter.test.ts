import type { AppRouter } from "@datapod/client";
import { createTRPCClient, httpBatchStreamLink } from "@trpc/client";
import { expect, test } from "vitest";
import { startPod } from "../support/pod.ts";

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
