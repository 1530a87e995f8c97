import { Webhook } from "standardwebhooks";
import { describe, expect, test } from "vitest";
import { serve } from "../support/command.ts";
import { ownerAt, refusal } from "../support/owner.ts";
import { startPod } from "../support/pod.ts";
import { addReceiver, deliveriesOf, deliveryWith, hang, receiveMail, startReceiver } from "../support/receiver.ts";
import { newStorage } from "../support/storage.ts";

const ANALYSIS = "lifefeed-analysis";
const HOUR = 3_600_000;

describe("routing", () => {
  test("a call goes to the active service with the scope that was heard from last, and moves on if it fails", async () => {
    const pod = await startPod();
    const beating = await addReceiver(pod, ANALYSIS, () => ({ status: 500 }), { name: "beating" });
    const quiet = await addReceiver(pod, ANALYSIS, undefined, { name: "quiet" });
    pod.clock.advance(HOUR);
    await beating.rpc.intelligenceRegistry.heartbeat.mutate();
    pod.clock.advance(1000);
    const blind = await addReceiver(pod, ANALYSIS, undefined, { name: "blind", scopes: ["notes"] });
    const off = await addReceiver(pod, ANALYSIS, undefined, { name: "off" });
    await pod.rpc.intelligenceRegistry.updateStatus.mutate({ id: off.id, status: "inactive" });
    const health = async () => (await pod.rpc.intelligenceRegistry.list.query()).slice(0, 2).map((s) => s.health);
    expect(await health()).toEqual(["healthy", "idle"]);

    await receiveMail(pod);
    await deliveryWith(pod, { status: "delivered", serviceId: "quiet", attempts: 2 });
    expect([beating, quiet, blind, off].map(({ calls }) => calls.length)).toEqual([1, 1, 0, 0]);
    expect(await health()).toEqual(["failing", "healthy"]);
  });

  test("a call that no service can take says why, and is sent once there is one", async () => {
    const pod = await startPod();
    await receiveMail(pod);
    const { id, lastError } = await deliveryWith(pod, { status: "unrouted", serviceId: null });
    expect(lastError).toContain(`offers "${ANALYSIS}"`);
    const service = await addReceiver(pod, ANALYSIS, undefined, { scopes: [] });
    expect(await refusal(pod.rpc.deliveries.retry.mutate({ id }))).toEqual({
      code: "CONFLICT",
      message: expect.stringContaining('the scope "inbox"'),
    });
    const stranger = await pod.addOwner("stranger");
    expect((await refusal(stranger.rpc.deliveries.retry.mutate({ id }))).code).toBe("NOT_FOUND");

    await pod.rpc.intelligenceRegistry.update.mutate({ id: service.id, updates: { scopes: ["inbox"] } });
    await pod.rpc.deliveries.retry.mutate({ id });
    await deliveryWith(pod, { status: "delivered", attempts: 1, lastError: null });
  });
});

describe("delivery", () => {
  test("each attempt is signed and audited, with one webhook id and a token of its own within the scopes", async () => {
    const pod = await startPod();
    const service = await addReceiver(pod, ANALYSIS, (_, n) => ({ status: n ? 204 : 503 }), { apiKey: "k-1" });
    const itemId = await receiveMail(pod);
    const { id } = await deliveryWith(pod, { status: "delivered", attempts: 2 });

    for (const { raw, headers, body } of service.calls) {
      expect(new Webhook(service.signingSecret).verify(raw, headers)).toMatchObject({ itemId, dataPodUrl: pod.url });
      expect(headers).toMatchObject({ authorization: "Bearer k-1", "webhook-id": id });
      const audited = await pod.audit.list({ requestId: body.requestId, order: "oldest" });
      expect(audited.map(({ action }) => action)).toEqual(["mint", "delivery"]);
    }
    const [first, { apiKey: token }] = service.calls.map(({ body }) => body);
    expect(first.apiKey).not.toBe(token);
    expect((await service.hub.requestData.query({ token, scope: ["inbox"] })).data.inbox).toHaveLength(1);
    expect((await refusal(service.hub.requestData.query({ token, scope: ["notes"] }))).code).toBe("FORBIDDEN");
  });

  test("a failing call waits as Retry-After asks, is given up after about a day, and can be sent again", async () => {
    const pod = await startPod();
    pod.clock.freeze();
    const start = pod.clock.now().getTime();
    await addReceiver(pod, ANALYSIS, (_, n) =>
      n === 1 ? { status: 429, headers: { "retry-after": "90" } } : { status: n < 9 ? 500 : 200 },
    );
    await receiveMail(pod);
    const waits: number[] = [];
    for (let attempts = 1; attempts < 9; attempts++) {
      const { nextAttemptAt } = await deliveryWith(pod, { status: "pending", attempts });
      waits.push(Date.parse(nextAttemptAt) - pod.clock.now().getTime());
      pod.clock.advance(waits[attempts - 1]);
    }
    const { id } = await deliveryWith(pod, { status: "failed", attempts: 9, lastError: "The service answered 500." });
    expect(waits[0]).toBeLessThan(5000);
    expect(waits[1]).toBe(90_000);
    expect(pod.clock.now().getTime() - start).toBeGreaterThan(18 * HOUR);

    await pod.rpc.deliveries.retry.mutate({ id });
    await deliveryWith(pod, { status: "delivered" });
  });

  test("410 deactivates the service and ends its token", async () => {
    const pod = await startPod();
    const service = await addReceiver(pod, ANALYSIS, () => ({ status: 410 }));
    await receiveMail(pod);
    await deliveryWith(pod, { status: "failed", attempts: 1, lastError: expect.stringContaining("deactivated") });
    expect((await pod.rpc.intelligenceRegistry.get.query({ id: service.id })).status).toBe("inactive");
    const token = service.calls[0].body.apiKey;
    expect((await refusal(service.hub.requestData.query({ token, scope: ["inbox"] }))).code).toBe("UNAUTHORIZED");
  });

  test("410 from the address that a service has just left does not deactivate it", async () => {
    const pod = await startPod();
    const home = await startReceiver();
    await addReceiver(pod, ANALYSIS, async () => {
      await pod.rpc.intelligenceRegistry.update.mutate({ serviceId: ANALYSIS, updates: { webhookUrl: home.url } });
      return { status: 410 };
    });
    await receiveMail(pod);
    await deliveryWith(pod, { status: "delivered", attempts: 2 });
    expect(home.calls).toHaveLength(1);
  });

  test("a hanging service with a backlog delays no other, and is never sent a call that it still holds", async () => {
    const pod = await startPod({ callTimeout: "300" });
    const stuck = await addReceiver(pod, ANALYSIS, hang);
    const chat = await addReceiver(pod, "chat");
    await Promise.all(Array.from({ length: 70 }, (_, n) => receiveMail(pod, `${n}`)));
    await stuck.call(7);
    pod.clock.advance(60_000);
    await pod.rpc.chat.sendMessage.mutate({ content: "Hello" });
    await chat.call();
    expect(new Set(stuck.calls.map(({ body }) => body.itemId)).size).toBe(8);
    expect(stuck.calls).toHaveLength(8);
  });

  test("a backlog is sent in full, each call once", async () => {
    const pod = await startPod();
    const service = await addReceiver(pod, ANALYSIS);
    const itemIds = await Promise.all(Array.from({ length: 120 }, (_, n) => receiveMail(pod, `${n}`)));
    // One by one, so that a backlog that stalls fails and a slow machine does not.
    for (const index of itemIds.keys()) await service.call(index);
    await expect.poll(async () => (await deliveriesOf(pod)).filter((d) => d.status !== "delivered")).toEqual([]);
    expect(service.calls.map(({ body }) => body.itemId).sort()).toEqual(itemIds.sort());
  });

  test.each(["SIGKILL", "SIGTERM"] as const)("a call cut off by %s is sent again after a restart", async (signal) => {
    const storage = await newStorage();
    const first = await serve(storage);
    const service = await addReceiver(ownerAt(first.url, first.key), ANALYSIS, (call, n) => (n ? {} : hang(call, n)));
    await receiveMail(ownerAt(first.url, first.key));
    const { headers } = await service.call();
    await first.kill(signal);

    await deliveryWith(ownerAt((await serve(storage)).url, first.key), { status: "delivered", attempts: 2 });
    expect(service.calls[1].headers["webhook-id"]).toBe(headers["webhook-id"]);
  });
});

describe("the outbound guard", () => {
  test("loopback is refused however it is spelt, unless that very host is allowed", async () => {
    const allowed = await startReceiver();
    const { url, calls } = await startReceiver();
    const pod = await startPod({ allowHosts: new URL(allowed.url).host });
    async function invokeAt(webhookUrl: string) {
      await pod.rpc.intelligenceRegistry.register.mutate({ name: "echo", capabilities: ["echo"], webhookUrl });
      return pod.rpc.intelligenceRegistry.invoke.mutate({ capability: "echo" });
    }
    for (const host of ["127.0.0.1", "localhost", "2130706433", "[::ffff:127.0.0.1]"]) {
      expect((await refusal(invokeAt(url.replace("127.0.0.1", host)))).message).toContain("DATAPOD_ALLOW_HOSTS");
    }
    await invokeAt(allowed.url);
    expect([calls.length, allowed.calls.length]).toEqual([0, 1]);
  });
});

describe("on demand", () => {
  test("invoke waits for the answer, and names what the service proposed meanwhile", async () => {
    const pod = await startPod();
    const service = await addReceiver(pod, "count", async ({ body }) => {
      const action = { eventType: "note.creation.requested", data: { title: "Counted" } };
      await service.hub.propose.mutate({ token: body.apiKey, action });
      return { body: `\uFEFF${JSON.stringify({ length: body.input.text.length })}` };
    });
    const answer = await pod.rpc.intelligenceRegistry.invoke.mutate({ capability: "count", input: { text: "abc" } });
    const proposalIds = (await pod.proposals.list()).map(({ id }) => id);
    expect(proposalIds).toHaveLength(1);
    expect(answer).toMatchObject({ serviceId: "count", output: { length: 3 }, proposalIds });
  });

  test("invoke passes on the start of what a failing service says, and stores none of it", async () => {
    const pod = await startPod();
    let body = "";
    await addReceiver(pod, "fails", () => ({ status: 422, body }));
    for (const [given, said] of [
      ['{"error":"Give an entityId."}', "Give an entityId."],
      ['{"error":{"message":"No such\\nnote."}}', "No such note."],
      ["x".repeat(5000), `${"x".repeat(279)}…`],
      ["<html>Unprocessable</html>", undefined],
      ['{"error":7}', undefined],
      ["Plain words\n", "Plain words"],
    ] as const) {
      body = given;
      const { message } = await refusal(pod.rpc.intelligenceRegistry.invoke.mutate({ capability: "fails" }));
      expect(message).toBe(`The call to "fails" failed. The service answered 422.${said ? ` It said: "${said}"` : ""}`);
    }
    expect(await pod.rpc.intelligenceRegistry.list.query()).toMatchObject([{ lastError: "The service answered 422." }]);
  });

  test("invoke says so when no service can, or when one fails, redirects, hangs, floods or is down", async () => {
    const pod = await startPod();
    const impatient = await startPod({ callTimeout: "1" });
    const elsewhere = await startReceiver();
    const invoke = (owner, capability) => refusal(owner.rpc.intelligenceRegistry.invoke.mutate({ capability }));
    expect(await invoke(pod, "none")).toEqual({ code: "NOT_FOUND", message: expect.stringContaining('"none"') });

    for (const [owner, capability, answer, message] of [
      [pod, "fails", () => ({ status: 500 }), "answered 500"],
      [pod, "redirects", () => ({ status: 307, headers: { location: elsewhere.url } }), "not followed"],
      [pod, "floods", () => ({ body: "x".repeat(2 ** 20 + 1) }), "limit of 1 MB"],
      [pod, "down", undefined, "ECONNREFUSED"],
      [impatient, "hangs", hang, "timed out"],
      [impatient, "trickles", (call) => call.response.write("{") && hang(call, 0), "timed out"],
    ] as const) {
      const service = await addReceiver(owner, capability, answer);
      if (!answer) service.close();
      const expected = { code: "BAD_GATEWAY", message: expect.stringContaining(message) };
      expect(await invoke(owner, capability)).toEqual(expected);
    }
    expect(elsewhere.calls).toEqual([]);
  });
});
