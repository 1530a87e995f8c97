import { tables } from "@datapod/db";
import { clearAudit, clearOutbox } from "@datapod/pod/host";
import { expect, onTestFinished, test } from "vitest";
import { startServer } from "../../src/server.ts";
import { readSettings } from "../../src/settings.ts";
import { ownerAt, refusal } from "../support/owner.ts";
import { startPod, type TestPod } from "../support/pod.ts";
import { addReceiver, receiveMail } from "../support/receiver.ts";
import { download, upload } from "../support/transfer.ts";
import { action } from "../support/wire.ts";

const DAY = 86_400_000;
const IDS = Array.from({ length: 12 }, (_, at) => `n${at}`);

async function startWithReader() {
  const pod = await startPod();
  await pod.add("note", ...IDS);
  const service = await pod.addService(["notes"]);
  /** Reads a range of the notes with a new token, and gives its request id. */
  const read = async (offset: number, limit: number) => {
    const { token, requestId } = await service.mint();
    await service.hub.requestData.query({ token, scope: ["notes"], filters: { offset, limit } });
    return requestId;
  };
  return { pod, service, read };
}

function mintAs({ rpc }: Pick<TestPod, "rpc">, requestId: string) {
  return rpc.hub.generateAccessToken.mutate({ requestId, scope: ["notes"] });
}

test("old audit entries go with their index rows, and a later one keeps the ids that it shared with them", async () => {
  const { pod, read } = await startWithReader();
  for (let count = 0; count < 55; count++) await read(count % 3, [2, 5, 9][count % 3] ?? 0);
  await download(pod);
  pod.clock.advance(20 * DAY);
  await read(2, 9);
  const recent = await pod.audit.list({ limit: 2 });
  pod.clock.advance(20 * DAY);

  await clearAudit(pod.server.pod, 30);
  expect(await pod.audit.list()).toEqual(recent);
  for (const entityId of recent[0]?.entityIds ?? []) expect(await pod.audit.list({ entityId })).toEqual([recent[0]]);
  expect(recent[0]?.entityIds).toHaveLength(9);

  await clearAudit(pod.server.pod, 10);
  const userDb = { session: pod.server.pod.db.reader, userId: pod.userId };
  for (const table of [tables.audit, tables.auditLists, tables.auditEntities, tables.auditRecords])
    expect([table.name, await table.count(userDb)]).toEqual([table.name, 0]);
  await read(2, 9);
  expect((await pod.audit.list())[0]).toMatchObject({
    seq: (recent[0]?.seq ?? 0) + 2,
    entityIds: recent[0]?.entityIds,
  });
  expect(await pod.differences()).toEqual([]);
});

test("a request id gets no second token once its entry is cleared, nor in a pod that is made from the archive", async () => {
  const { pod, service, read } = await startWithReader();
  const old = await read(0, 5);
  const whole = await download(pod);
  pod.clock.advance(40 * DAY);
  const recent = await read(0, 5);
  await clearAudit(pod.server.pod, 30);
  expect(await pod.audit.list({ requestId: old })).toEqual([]);
  expect((await refusal(mintAs(service, old))).code).toBe("CONFLICT");

  const [archive, copy] = [await download(pod), await startPod()];
  expect(await upload(copy, "format=archive", archive)).toMatchObject({ entities: IDS.length });
  const seqsOf = async (of: TestPod) => (await of.audit.list()).map(({ seq }) => seq);
  expect(await seqsOf(copy)).toEqual(await seqsOf(pod));
  for (const requestId of [old, recent]) expect((await refusal(mintAs(copy, requestId))).code).toBe("CONFLICT");
  await mintAs(copy, crypto.randomUUID());

  // An archive from before the clearing brings nothing back, and is no other history.
  expect(await upload(pod, "format=archive", whole)).toMatchObject({ entities: 0 });
  expect(await pod.audit.list({ requestId: old, action: "mint" })).toEqual([]);
  const busy = await startPod();
  await mintAs(busy, crypto.randomUUID());
  expect((await refusal(upload(busy, "format=archive", archive))).code).toBe("CONFLICT");
});

test("a server clears the audit only if DATAPOD_AUDIT_DAYS is set", async () => {
  const first = await startPod();
  await mintAs(first, crypto.randomUUID());
  const longAgo = { createdAt: "2020-01-01T00:00:00.000Z" };
  await first.server.pod.db.write(first.userId, (session) =>
    tables.audit.update({ session, userId: first.userId }, {}, longAgo),
  );
  await first.stop();
  const serveWith = async (auditDays: string) => {
    const server = await startServer(readSettings({ port: "0", logLevel: "error", ...first.storage, auditDays }));
    onTestFinished(server.stop);
    return ownerAt(server.url, first.key);
  };
  const keeping = await serveWith("");
  await mintAs(keeping, crypto.randomUUID());
  expect(await keeping.audit.list()).toHaveLength(2);
  await serveWith("30");
  await expect.poll(() => keeping.audit.list()).toMatchObject([{ seq: 2 }]);
  expect(() => readSettings({ auditDays: "0" })).toThrow("DATAPOD_AUDIT_DAYS (--audit-days): must be a whole number");
});

test("reasoning that was shared with a proposal about a hidden entity stays withheld once its entry is cleared", async () => {
  const { pod, service } = await startWithReader();
  await service.submit(["n0", "n1"].map((id) => action("entities.update", { id, title: "New" })));
  await pod.rpc.visibilityRules.create.mutate({ effect: "hide", match: { entityId: "n0" } });
  pod.clock.advance(40 * DAY);
  await clearAudit(pod.server.pod, 30);
  const { proposals } = await service.hub.getProposals.query({ token: (await service.mint()).token });
  expect(proposals).toContainEqual(expect.objectContaining({ targetId: "n1", reasoning: null }));
});

test("a routed call leaves the outbox 30 days after its delivery, and one that failed or belongs to an item stays", async () => {
  const pod = await startPod();
  await addReceiver(pod, "lifefeed-analysis");
  await addReceiver(pod, "indexing", undefined, { scopes: ["entities"] });
  for (const capability of ["indexing", "nobody-has-this"])
    await pod.rpc.routes.create.mutate({ eventType: "entities.create.validated", capability });
  const calls = async () =>
    (await pod.rpc.deliveries.list.query({})).deliveries.map(({ kind, status }) => `${kind} ${status}`).sort();
  await receiveMail(pod);
  await pod.add("note", "a");
  await expect.poll(calls).toEqual(["inbox delivered", "route delivered", "route unrouted"]);
  pod.clock.advance(29 * DAY);
  await clearOutbox(pod.server.pod);
  expect(await calls()).toHaveLength(3);
  pod.clock.advance(2 * DAY);
  await clearOutbox(pod.server.pod);
  expect(await calls()).toEqual(["inbox delivered", "route unrouted"]);
});
