import { once } from "node:events";
import { get, type IncomingMessage } from "node:http";
import { text } from "node:stream/consumers";
import { createClient, type DatapodClient } from "@datapod/client";
import { expect, onTestFinished, test } from "vitest";
import { serve } from "../support/command.ts";
import { ownerAt } from "../support/owner.ts";
import { startPod } from "../support/pod.ts";
import { newStorage } from "../support/storage.ts";

const range = (first: number, last: number) => Array.from({ length: last - first + 1 }, (_, at) => first + at);
const idsIn = (stream: string) => [...stream.matchAll(/^id: (\d+)$/gm)].map(([, id]) => Number(id));

function follow(client: Pick<DatapodClient, "events">, lastEventId?: number | string) {
  const heard = { seqs: [] as number[], starts: 0, errors: [] as string[] };
  const live = client.events.subscribe(({ seq }) => heard.seqs.push(seq), {
    lastEventId,
    onStarted: () => heard.starts++,
    onError: ({ message }) => heard.errors.push(message),
  });
  onTestFinished(live.unsubscribe);
  return heard;
}

async function open(url: string, headers: Record<string, string>) {
  const [response] = (await once(get(`${url}/trpc/events.subscribe`, { headers }), "response")) as [IncomingMessage];
  onTestFinished(() => void response.destroy());
  return response;
}

test("a subscriber gets its user's events once and in order, from now or from any event on", async () => {
  const pod = await startPod();
  const other = await pod.addOwner("other");
  await pod.add("note", "a", "b");
  const [, second] = await pod.events.list();
  const fromNow = follow(pod);
  await expect.poll(() => fromNow.starts).toBe(1);

  const writes = range(1, 60).flatMap((at) => [pod.add("note", `n${at}`), other.add("note", `n${at}`, `m${at}`)]);
  const [fromStart, fromId] = [follow(pod, 0), follow(pod, second?.id)];
  await Promise.all(writes);
  await expect.poll(() => fromNow.seqs).toEqual(range(5, 124));
  await expect.poll(() => fromStart.seqs).toEqual(range(1, 124));
  await expect.poll(() => fromId.seqs).toEqual(range(3, 124));

  const beyond = follow(pod, 999);
  await expect.poll(() => beyond.errors).toEqual(["lastEventId: the log ends at 124."]);
});

test("a browser's EventSource resumes by Last-Event-ID with its session, which ends with the key", async () => {
  const pod = await startPod();
  await pod.add("note", "a", "b");
  const { id, key } = await pod.rpc.apiKeys.create.mutate({ name: "Browser", scopes: ["owner"] });
  const signedIn = await fetch(`${pod.url}/session`, { method: "POST", body: JSON.stringify({ key }) });
  const cookie = signedIn.headers.get("set-cookie")?.split(";")[0] ?? "";
  const response = await open(pod.url, { cookie, "sec-fetch-site": "same-origin", "last-event-id": "3" });
  expect(response.headers["content-type"]).toBe("text/event-stream");
  let stream = "";
  response.on("data", (chunk) => {
    stream += chunk;
  });
  await pod.add("note", "c");
  await expect.poll(() => idsIn(stream)).toEqual([4, 5, 6]);

  await pod.rpc.apiKeys.revoke.mutate({ id });
  await pod.add("note", "d");
  await expect.poll(() => response.complete).toBe(true);
  expect(idsIn(stream)).toEqual([4, 5, 6]);
  expect(stream).toContain("UNAUTHORIZED");
});

test("another process's writes arrive, and its revocation of the key ends the subscription", async () => {
  const pod = await startPod();
  const elsewhere = ownerAt((await serve(pod.storage)).url, pod.key);
  const { id, key } = await pod.rpc.apiKeys.create.mutate({ name: "Laptop", scopes: ["owner"] });
  const heard = follow(ownerAt(pod.url, key), 0);
  await expect.poll(() => heard.starts).toBe(1);
  await elsewhere.add("note", "a");
  await expect.poll(() => heard.seqs).toEqual([1, 2]);

  await elsewhere.rpc.apiKeys.revoke.mutate({ id });
  await elsewhere.add("note", "b");
  await expect.poll(() => heard.errors).toEqual([expect.stringContaining("revoked")]);
  expect(heard.seqs).toEqual([1, 2]);

  const service = follow(ownerAt(pod.url, (await pod.addService()).key), 0);
  await expect.poll(() => service).toMatchObject({ seqs: [], errors: [expect.stringContaining('"owner"')] });
});

test.each(["SIGTERM", "SIGKILL"] as const)(
  "the client goes on with no gap after %s and a proxy's 502",
  async (signal) => {
    const storage = await newStorage();
    const first = await serve(storage);
    let upstream: string | undefined = first.url;
    let refused = 0;
    const proxy: typeof fetch = async (url, init) => {
      if (upstream) return fetch(String(url).replace(first.url, upstream), init);
      refused++;
      return new Response("Bad gateway", { status: 502 });
    };
    const heard = follow(createClient({ url: first.url, apiKey: first.key, fetch: proxy }));
    await expect.poll(() => heard.starts).toBe(1);
    await ownerAt(first.url, first.key).add("note", "a");
    await expect.poll(() => heard.seqs).toEqual([1, 2]);

    upstream = undefined;
    await first.kill(signal);
    const second = await serve(storage);
    await ownerAt(second.url, first.key).add("note", "b");
    await expect.poll(() => refused).toBeGreaterThan(0);
    upstream = second.url;
    await expect.poll(() => heard).toMatchObject({ seqs: [1, 2, 3, 4], errors: [] });
  },
);

test("the server does not read ahead of a reader that has stalled", async () => {
  const pod = await startPod();
  const { id, key } = await pod.rpc.apiKeys.create.mutate({ name: "Slow", scopes: ["owner"] });
  const stalled = await open(pod.url, { authorization: `Bearer ${key}` });
  const megabytes = 48;
  const content = "x".repeat(2 * 1024 * 1024);
  for (let sent = 0; sent < megabytes; sent += 2) await pod.documents.create({ title: "Large", content });
  // From here on nothing more is read from the log, so what still comes is what the server and the sockets held.
  await pod.rpc.apiKeys.revoke.mutate({ id });

  const held = await text(stalled);
  expect(idsIn(held)).toEqual(range(1, idsIn(held).length));
  expect(held).toContain("UNAUTHORIZED");
  expect(held.length / 1024 / 1024).toBeLessThan(megabytes / 2);
});
