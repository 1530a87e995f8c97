import { randomUUID } from "node:crypto";
import { clearAudit, sweep } from "@datapod/pod/host";
import { decodeJwt, SignJWT, UnsecuredJWT } from "jose";
import { expect, test, vi } from "vitest";
import { refusal } from "../support/owner.ts";
import { startPod } from "../support/pod.ts";
import { action, get, insightOf, post } from "../support/wire.ts";

const NOTE = action("entities.create", { type: "note", title: "New" });

/** The status of a read, a proposal and an insight with this token. The insight uses it up. */
async function uses(url: string, { token, requestId }: { token: unknown; requestId: string }) {
  return [
    (await get({ url }, "hub.requestData", { token, scope: ["notes"] })).status,
    (await post({ url }, "hub.propose", { token, action: NOTE })).status,
    (await post({ url }, "hub.submitInsight", { token, insight: insightOf(requestId) })).status,
  ];
}

test("a token is minted for 60 to 300 seconds, 300 unless told, and stops at its last millisecond", async () => {
  const pod = await startPod();
  pod.clock.freeze();
  const service = await pod.addService(["notes"]);
  const mint = (more: object) =>
    post({ url: pod.url, key: service.key }, "hub.generateAccessToken", {
      requestId: randomUUID(),
      scope: ["notes"],
      ...more,
    });
  for (const bad of [
    { expiresIn: 59 },
    { expiresIn: 301 },
    { expiresIn: 60.5 },
    { requestId: "1" },
    { scope: ["owner"] },
  ]) {
    expect(await mint(bad)).toMatchObject({
      code: "BAD_REQUEST",
      message: expect.stringMatching(`^${Object.keys(bad)}`),
    });
  }
  const now = pod.clock.now().getTime();
  const requestId = randomUUID();
  const long = (await mint({ requestId })).data;
  expect(long).toEqual({
    token: expect.stringMatching(/^[\w-]+\.[\w-]+\.[\w-]+$/),
    expiresAt: now + 300_000,
    requestId,
  });

  const [used, unused] = [(await mint({ expiresIn: 60 })).data, (await mint({ expiresIn: 60 })).data];
  pod.clock.advance(59_999);
  expect(await uses(pod.url, used)).toEqual([200, 200, 200]);
  pod.clock.advance(1);
  expect(await uses(pod.url, used)).toEqual([401, 401, 401]);
  expect(await uses(pod.url, unused)).toEqual([401, 401, 401]);
  expect(await uses(pod.url, long)).toEqual([200, 200, 200]);
});

test("a requestId gets one token ever: not in parallel, by another key, or after its token is cleared away", async () => {
  const pod = await startPod();
  const service = { url: pod.url, key: (await pod.addService(["notes"])).key };
  const input = { requestId: randomUUID(), scope: ["notes"] };
  const replies = await Promise.all([service, service, pod].map((who) => post(who, "hub.generateAccessToken", input)));
  expect(replies.map(({ status }) => status).sort()).toEqual([200, 409, 409]);
  pod.clock.advance(301_000);
  await sweep(pod.server.pod);
  expect(await post(service, "hub.generateAccessToken", input)).toMatchObject({ code: "CONFLICT" });
});

test("a key mints only the scopes that it holds, and a token reads only those that it was minted with", async () => {
  const pod = await startPod();
  const [narrow, wide] = [
    await pod.addService(["notes", "tasks"]),
    await pod.addService(["entities"], { name: "Wide" }),
  ];
  expect(await refusal(narrow.mint(["notes", "calendar"]))).toEqual({
    code: "FORBIDDEN",
    message: expect.stringContaining('"calendar"'),
  });
  expect(await refusal(narrow.mint(["entities"]))).toMatchObject({ code: "FORBIDDEN" });
  expect(await refusal(wide.mint(["documents"]))).toMatchObject({ code: "FORBIDDEN" });

  for (const service of [narrow, wide]) {
    const { token } = await service.mint(["tasks"]);
    expect(await refusal(service.hub.requestData.query({ token, scope: ["tasks", "notes"] }))).toEqual({
      code: "FORBIDDEN",
      message: expect.stringContaining('"notes"'),
    });
    // A key that comes along adds nothing to the token.
    expect(await post(pod, "hub.requestData", { token, scope: ["notes"] })).toMatchObject({ code: "FORBIDDEN" });
    expect((await service.hub.requestData.query({ token, scope: ["tasks"] })).data).toEqual({ tasks: [] });
  }
  expect(await uses(pod.url, await narrow.mint([]))).toEqual([403, 200, 200]);

  const reader = {
    url: pod.url,
    key: (await pod.rpc.apiKeys.create.mutate({ name: "Reader", scopes: ["notes"] })).key,
  };
  const mint = (scope: string[]) => post(reader, "hub.generateAccessToken", { requestId: randomUUID(), scope });
  expect(await uses(pod.url, (await mint(["notes"])).data)).toEqual([200, 403, 403]);
  expect(await mint([])).toMatchObject({ code: "FORBIDDEN" });
});

test("a token that is altered, unsigned, or signed with another algorithm or secret is UNAUTHORIZED", async () => {
  const pod = await startPod();
  const service = await pod.addService(["notes"]);
  const { token, requestId } = await service.mint();
  await service.hub.requestData.query({ token, scope: ["notes"] });
  const claims = decodeJwt(token);
  const [header, payload, signature] = token.split(".");
  const widened = Buffer.from(JSON.stringify({ ...claims, scope: ["entities"] })).toString("base64url");
  const { tokenKey } = pod.server.pod.secrets;
  const sign = (alg: string, key: Parameters<SignJWT["sign"]>[0], changes = {}) =>
    new SignJWT({ ...claims, ...changes }).setProtectedHeader({ alg }).sign(key);

  for (const forged of [
    `${header}.${widened}.${signature}`,
    `${header}.${payload}.`,
    `${token}=`,
    // The last letter of a signature has spare bits, so its neighbour decodes to the same bytes.
    token.slice(0, -1) + String.fromCharCode(token.charCodeAt(token.length - 1) + 1),
    new UnsecuredJWT(claims).encode(),
    await sign("HS512", tokenKey),
    await sign("HS256", tokenKey, { aud: "another" }),
    await sign("HS256", Buffer.alloc(32, 1)),
    await sign("HS256", Buffer.alloc(32, 1), { exp: 1 }),
    service.key,
    "",
    undefined,
    { token },
  ]) {
    expect(await uses(pod.url, { token: forged, requestId }), String(forged)).toEqual([401, 401, 401]);
  }
  expect(await uses(pod.url, { token, requestId })).toEqual([200, 200, 200]);
});

test("a token ends with its key or service, and does not come back when the service does", async () => {
  const pod = await startPod();
  const { apiKeys, intelligenceRegistry: registry } = pod.rpc;
  const endings: Record<string, (service: { id: string; keyId: string; serviceId: string }) => Promise<unknown>> = {
    revoked: ({ keyId }) => apiKeys.revoke.mutate({ id: keyId }),
    deactivated: ({ id }) => registry.updateStatus.mutate({ id, status: "inactive" }),
    async reactivated({ id }) {
      for (const status of ["inactive", "active"] as const) await registry.updateStatus.mutate({ id, status });
    },
    async replaced({ id, serviceId }) {
      await registry.unregister.mutate({ id });
      await pod.addService(["notes"], { serviceId });
    },
  };
  const bystander = await (await pod.addService(["notes"])).mint();
  for (const [name, end] of Object.entries(endings)) {
    const service = await pod.addService(["notes"], { name });
    const minted = await service.mint();
    await service.hub.requestData.query({ token: minted.token, scope: ["notes"] });
    await end(service);
    expect(await uses(pod.url, minted), name).toEqual([401, 401, 401]);
  }
  expect(await uses(pod.url, bystander)).toEqual([200, 200, 200]);
});

test("a read that is under way when the owner revokes its key or narrows its service hands nothing over", async () => {
  const pod = await startPod();
  await pod.add("note", "a");
  const { db } = pod.server.pod;
  for (const name of ["revoked", "narrowed"]) {
    const service = await pod.addService(["notes"], { name });
    const { token } = await service.mint();
    // A read's one write is its audit entry. The owner's change gets in just before it.
    vi.spyOn(db, "write").mockImplementationOnce(async (userId, work) => {
      if (name === "revoked") await pod.rpc.apiKeys.revoke.mutate({ id: service.keyId });
      else await pod.rpc.intelligenceRegistry.update.mutate({ id: service.id, updates: { scopes: [] } });
      return db.write(userId, work);
    });
    const { code } = await refusal(service.hub.requestData.query({ token, scope: ["notes"] }));
    expect(code).toBe(name === "revoked" ? "UNAUTHORIZED" : "FORBIDDEN");
  }
  expect(await pod.audit.list({ action: "read" })).toEqual([]);
});

test("a token serves many reads and ends with its insight, which when sent again gets its first answer", async () => {
  const pod = await startPod();
  const service = await pod.addService(["notes"]);
  const { token, requestId } = await service.mint();
  for (const _ of [1, 2, 3]) await service.hub.requestData.query({ token, scope: ["notes"] });
  const wrong = await refusal(service.hub.submitInsight.mutate({ token, insight: insightOf(randomUUID()) }));
  expect(wrong).toEqual({ code: "BAD_REQUEST", message: expect.stringMatching(/^insight\.correlationId: /) });

  const insight = insightOf(requestId, [NOTE, action("entities.create", {})]);
  const send = () => service.hub.submitInsight.mutate({ token, insight });
  const [first, second] = await Promise.all([send(), send()]);
  expect(second).toEqual(first);
  await pod.proposals.approveMany(first.proposalIds);
  const log = await pod.events.list();
  const reordered = insightOf(requestId, [
    action("entities.create", { title: "New", type: "note" }),
    action("entities.create", {}),
  ]);
  expect(await service.hub.submitInsight.mutate({ token, insight: reordered })).toEqual(first);
  expect(await uses(pod.url, { token, requestId })).toEqual([401, 401, 401]);
  expect(await pod.events.list()).toEqual(log);
  expect(await pod.proposals.list({ status: "all" })).toHaveLength(1);
});

test("of different insights sent at once with one token, one is taken", async () => {
  const pod = await startPod();
  const { token, requestId } = await (await pod.addService()).mint();
  const insights = ["a", "b", "c", "d"].map((reasoning) => ({ ...insightOf(requestId, [NOTE]), reasoning }));
  const replies = await Promise.all(
    insights.map((insight) => post({ url: pod.url }, "hub.submitInsight", { token, insight })),
  );
  expect(replies.map(({ status }) => status).sort()).toEqual([200, 401, 401, 401]);
  expect(await pod.proposals.list()).toHaveLength(1);
});

test("a requestId gets one token however its letters are cased, and comes back as it was sent", async () => {
  const pod = await startPod();
  const service = await pod.addService(["notes"]);
  const mint = (requestId: string) => service.rpc.hub.generateAccessToken.mutate({ requestId, scope: ["notes"] });
  const ids = [0, 1, 2].map((first) => {
    const id = `abc${randomUUID().slice(3)}`;
    const spellings = [id, id.toUpperCase(), `A${id.slice(1)}`];
    return { first: spellings[first] as string, spellings: [...spellings, `aB${id.slice(2)}`] };
  });
  for (const { first } of ids) {
    const minted = await mint(first);
    expect(minted.requestId).toBe(first);
    expect(await uses(pod.url, minted)).toEqual([200, 200, 200]);
  }
  const again = () => Promise.all(ids.flatMap(({ spellings }) => spellings.map((id) => refusal(mint(id)))));
  expect(await again()).toMatchObject(Array(12).fill({ code: "CONFLICT" }));
  pod.clock.advance(2 * 86_400_000);
  await sweep(pod.server.pod);
  await clearAudit(pod.server.pod, 1);
  expect(await again()).toMatchObject(Array(12).fill({ code: "CONFLICT" }));
});
