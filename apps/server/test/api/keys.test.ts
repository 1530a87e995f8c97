import { randomUUID } from "node:crypto";
import { expect, test } from "vitest";
import { refusal, serviceAt } from "../support/owner.ts";
import { startPod } from "../support/pod.ts";
import { idsOf, post, replyOf } from "../support/wire.ts";

const DAY = 86_400_000;

test("a key is shown once, lists without its secret, and tells its own scopes", async () => {
  const pod = await startPod();
  const { id, key } = await pod.rpc.apiKeys.create.mutate({
    name: "Reader",
    scopes: ["notes", "notes", "write:events"],
  });
  const listed = await post(pod, "apiKeys.list");
  expect(listed.data).toMatchObject({
    keys: [{ scopes: ["owner"] }, { id, name: "Reader", revokedAt: null }],
    nextCursor: null,
  });
  expect(listed.text).not.toMatch(/dp_|hash|[0-9a-f]{64}/);
  const { data } = await post({ url: pod.url, key }, "apiKeys.current");
  expect(data).toMatchObject({ id, scopes: ["notes", "write:events"], hubScopes: ["notes"], userId: pod.userId });

  const first = await pod.rpc.apiKeys.list.query({ limit: 1 });
  expect(await pod.rpc.apiKeys.list.query({ limit: 1, cursor: first.nextCursor })).toMatchObject({
    keys: [{ id }],
    nextCursor: null,
  });
  const spelled = await replyOf(
    fetch(`${pod.url}/trpc/apiKeys.current`, { headers: { authorization: `bearer  ${key}` } }),
  );
  expect(spelled.data.id).toBe(id);
});

test("a key that cannot be made is refused with the reason", async () => {
  const pod = await startPod();
  const { serviceId } = await pod.addService();
  for (const [input, code, message] of [
    [{ scopes: ["everything"] }, "BAD_REQUEST", /^scopes\.0: .*"owner"/],
    [{ scopes: ["owner"], serviceId }, "BAD_REQUEST", /cannot have the scope owner/],
    [{ scopes: ["notes"], serviceId: "nobody" }, "NOT_FOUND", /no service "nobody"/],
    [{ scopes: ["notes"], expiresInDays: 0 }, "BAD_REQUEST", /^expiresInDays/],
    [{ scopes: ["notes"], expires: 1 }, "BAD_REQUEST", /"expires"/],
  ] as const) {
    expect(await post(pod, "apiKeys.create", { name: "Key", ...input })).toMatchObject({
      code,
      message: expect.stringMatching(message),
    });
  }
});

test("revoking ends a key at once, and rotating gives its place to a new one", async () => {
  const pod = await startPod();
  const old = await pod.addService(["notes"]);
  const { token } = await old.mint();
  const next = await pod.rpc.apiKeys.rotate.mutate({ id: old.keyId });
  expect(next).toMatchObject({ serviceId: old.serviceId, scopes: ["notes", "write:proposals"] });
  expect(await refusal(old.mint())).toEqual({ code: "UNAUTHORIZED", message: expect.stringContaining("revoked") });
  expect(await refusal(old.hub.requestData.query({ token, scope: ["notes"] }))).toMatchObject({ code: "UNAUTHORIZED" });
  expect(await refusal(pod.rpc.apiKeys.rotate.mutate({ id: old.keyId }))).toMatchObject({ code: "CONFLICT" });

  const renewed = serviceAt(pod.url, next.key, old.serviceId);
  expect(await renewed.mint()).toHaveProperty("token");
  const revoked = await pod.rpc.apiKeys.revoke.mutate({ id: next.id });
  expect(await refusal(renewed.mint())).toMatchObject({ code: "UNAUTHORIZED" });
  pod.clock.advance(1000);
  expect(await pod.rpc.apiKeys.revoke.mutate({ id: next.id })).toEqual(revoked);
  expect(idsOf((await pod.rpc.apiKeys.list.query({ serviceId: old.serviceId })).keys)).toEqual([old.keyId, next.id]);
  expect(await refusal(pod.rpc.apiKeys.revoke.mutate({ id: "none" }))).toMatchObject({ code: "NOT_FOUND" });
});

test("a key expires after its days, and no token of it lives longer", async () => {
  const pod = await startPod();
  pod.clock.freeze();
  const { key, expiresAt } = await pod.rpc.apiKeys.create.mutate({
    name: "Brief",
    scopes: ["notes"],
    expiresInDays: 2,
  });
  const { rpc } = serviceAt(pod.url, key, "");
  pod.clock.advance(2 * DAY - 1000);
  const token = await rpc.hub.generateAccessToken.mutate({ requestId: randomUUID(), scope: ["notes"] });
  expect(new Date(token.expiresAt).toISOString()).toBe(expiresAt);
  pod.clock.advance(1000);
  expect(await refusal(rpc.apiKeys.current.query())).toEqual({
    code: "UNAUTHORIZED",
    message: expect.stringContaining("expired"),
  });
});
