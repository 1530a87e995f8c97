import { expect, test } from "vitest";
import { startPod } from "../support/pod.ts";
import { addReceiver, deliveryWith, receiveMail } from "../support/receiver.ts";

const ANALYSIS = "lifefeed-analysis";

async function post(url: string, secret: string | undefined, body: unknown) {
  const headers = secret ? { "x-webhook-secret": secret } : undefined;
  const response = await fetch(url, { method: "POST", headers, body: JSON.stringify(body) });
  return { status: response.status, body: await response.json() };
}

test("an item is taken once, sent for analysis, and analysed once by the callback", async () => {
  const pod = await startPod();
  const service = await addReceiver(pod, ANALYSIS);
  const { key } = await pod.rpc.apiKeys.create.mutate({ name: "Mail", scopes: ["write:events"] });
  const item = { provider: "mail", externalId: "7", title: "Invoice", data: { total: 40 } };
  const replies = await Promise.all([1, 2, 3].map(() => post(`${pod.url}/webhooks/inbox`, key, item)));
  const { itemId } = replies[0].body;
  expect(replies.map(({ body }) => `${body.itemId === itemId} ${body.created}`).sort()).toEqual([
    "true false",
    "true false",
    "true true",
  ]);

  const { body } = await service.call();
  expect(body).toMatchObject({ itemId, data: { total: 40 }, item: { title: "Invoice" } });
  await deliveryWith(pod, { status: "delivered" });
  for (const created of [true, false]) {
    const reply = await post(body.callbackUrl, key, { itemId, analysis: { urgent: created } });
    expect(reply).toEqual({ status: 200, body: { success: true, created } });
  }
  expect((await pod.rpc.inbox.list.query()).items).toMatchObject([
    { id: itemId, status: "analyzed", analysis: { urgent: true }, delivery: { status: "delivered" } },
  ]);
  expect((await pod.rpc.inbox.list.query({ status: "received" })).items).toEqual([]);
  const events = await pod.events.list({ subjectId: itemId });
  expect(events.map(({ eventType }) => eventType)).toEqual(["inbox.item.received", "inbox.item.analyzed"]);
  expect((await pod.rpc.inbox.receive.mutate({ ...item, provider: "post" })).created).toBe(true);
  expect(await pod.differences()).toEqual([]);
});

test("an analysis may come in the reply, and one that cannot be stored is explained on the delivery", async () => {
  const pod = await startPod();
  await addReceiver(pod, ANALYSIS, (_, n) => ({ body: { analysis: n ? "plain text" : { topic: "bills" } } }));
  await receiveMail(pod, "1");
  await deliveryWith(pod, { status: "delivered", lastError: null });
  await receiveMail(pod, "2");
  await deliveryWith(pod, { status: "delivered", lastError: expect.stringContaining("analysis: must be an object") });
  expect((await pod.rpc.inbox.list.query()).items.map(({ analysis }) => analysis)).toEqual([null, { topic: "bills" }]);
});

test("a callback with a wrong key, or for another user's or service's item, is refused and audited", async () => {
  const pod = await startPod();
  const service = await addReceiver(pod, ANALYSIS);
  const other = await addReceiver(pod, "chat");
  const reader = await pod.rpc.apiKeys.create.mutate({ name: "Reader", scopes: ["inbox"] });
  const stranger = await pod.addOwner("stranger");
  const itemId = await receiveMail(pod);
  const { callbackUrl } = (await service.call()).body;
  const refusals = async (owner) => (await owner.audit.list({ order: "oldest" })).filter((e) => e.action === "refusal");

  const statuses = [];
  for (const key of [undefined, "dp_wrong", reader.key, other.key, stranger.key]) {
    statuses.push((await post(callbackUrl, key, { itemId, analysis: {} })).status);
  }
  expect(statuses).toEqual([401, 401, 403, 403, 404]);
  expect(await refusals(pod)).toMatchObject([
    { outcome: "UNAUTHORIZED", operation: "webhooks.callback" },
    { outcome: "UNAUTHORIZED" },
    { outcome: "FORBIDDEN", keyId: reader.id },
    { outcome: "FORBIDDEN", serviceId: "chat" },
    { outcome: "NOT_FOUND", keyId: null },
  ]);
  expect(await refusals(stranger)).toMatchObject([{ outcome: "NOT_FOUND" }]);
  expect((await pod.rpc.inbox.list.query()).items).toMatchObject([{ status: "received" }]);
  expect((await post(callbackUrl, service.key, { itemId, analysis: {} })).status).toBe(200);
  expect((await post(`${pod.url}/webhooks/inbox`, reader.key, {})).status).toBe(403);
});

test("an item that the analysing service posts itself is kept, and not sent back to it", async () => {
  const pod = await startPod();
  const service = await addReceiver(pod, ANALYSIS);
  await service.rpc.inbox.receive.mutate({ provider: "self", externalId: "1", title: "Digest" });
  await deliveryWith(pod, { status: "unrouted", lastError: expect.stringContaining("loop") });
});
