import { tables } from "@datapod/db";
import fc from "fast-check";
import { expect, test } from "vitest";
import { startPod, type TestPod } from "../support/pod.ts";
import { placesOf } from "../support/stored-text.ts";
import { download, upload } from "../support/transfer.ts";
import { idsOf } from "../support/wire.ts";

const IDS = Array.from({ length: 24 }, (_, at) => `note-${at}`);

function scopeOf({ server, userId }: TestPod) {
  return { session: server.pod.db.reader, userId };
}

async function startWithNotes(ids = IDS) {
  const pod = await startPod();
  for (const id of ids) await pod.entities.create({ id, type: "note", title: id, content: "one\n\ntwo\n\nthree\n" });
  return pod;
}

/** A service that reads a range of the notes, and gives their ids. */
async function readerOf(pod: TestPod, name: string) {
  const service = await pod.addService(["notes", "content"], { name });
  const { token } = await service.mint();
  const read = async (offset: number, limit: number) =>
    idsOf((await service.hub.requestData.query({ token, scope: ["notes"], filters: { offset, limit } })).data.notes);
  return { ...service, token, read };
}

async function pagesOf(pod: TestPod, filter: { entityId: string; serviceId?: string; order?: "newest" | "oldest" }) {
  const seqs: number[] = [];
  for (let cursor: string | null | undefined; cursor !== null; ) {
    const page = await pod.rpc.audit.list.query({ ...filter, cursor, limit: 7 });
    seqs.push(...page.entries.map(({ seq }) => seq));
    cursor = page.nextCursor;
  }
  return seqs;
}

test("reads that repeat, in any order or with one entity changed, index only the ids that are new", async () => {
  const pod = await startWithNotes();
  const { hub, token, read } = await readerOf(pod, "Planner");
  const first = (await read(0, 20)) ?? [];
  await read(0, 20);
  await hub.getContext.query({ token, entityIds: first.toReversed() });
  expect(await tables.auditEntities.count(scopeOf(pod))).toBe(20);
  await read(1, 20);
  expect(await tables.auditEntities.count(scopeOf(pod))).toBe(21);

  const [, reversed] = await pod.audit.list();
  expect(reversed).toMatchObject({ entityIds: first.toReversed(), textIds: first.toReversed() });
  expect(Object.keys(reversed ?? {})).not.toContain("positions");
  expect(await pod.audit.list({ entityId: first[0] })).toHaveLength(3);
  expect((await pod.audit.summary("planner")).counts).toMatchObject({ reads: 4, entities: 21 });
});

test("however reads overlap, each is on record as it was answered, and an entity finds just those that held it", async () => {
  const pod = await startWithNotes();
  const readers = [await readerOf(pod, "Planner"), await readerOf(pod, "Other")];
  const step = fc.record({
    by: fc.constantFrom(...readers),
    offset: fc.nat(9),
    limit: fc.constantFrom(2, 6, 12, 13, 14),
    // As if this many entries had come between: enough to reach and pass the age at which a list is no longer shared.
    gap: fc.constantFrom(0, 0, 0, 0, 0, 0, 0, 12_000),
  });
  const answers: unknown[] = [];
  for (const { by, offset, limit, gap } of fc.sample(step, { seed: 21, numRuns: 80 })) {
    await pod.server.pod.db.write(pod.userId, (session) =>
      session.run(`update users set last_audit_seq = last_audit_seq + ${gap}`),
    );
    answers.push(await by.read(offset, limit));
  }
  const entries = await pod.audit.list({ action: "read", order: "oldest" });
  expect(entries.map(({ entityIds }) => entityIds)).toEqual(answers);
  for (const entityId of IDS.filter((_, at) => at % 5 === 0)) {
    const naming = entries.filter(({ entityIds }) => entityIds.includes(entityId));
    expect(await pagesOf(pod, { entityId, order: "oldest" })).toEqual(naming.map(({ seq }) => seq));
    expect(await pagesOf(pod, { entityId })).toEqual(naming.map(({ seq }) => seq).toReversed());
    const ofOther = naming.filter(({ serviceId }) => serviceId === "other");
    expect(await pagesOf(pod, { entityId, serviceId: "other" })).toEqual(ofOther.map(({ seq }) => seq).toReversed());
  }
});

test("a proposal's merge base is the last repeat that held its entity", async () => {
  const pod = await startWithNotes(IDS.slice(0, 12));
  const service = await readerOf(pod, "Planner");
  const [id = "", ...others] = IDS.slice(0, 12);
  const look = (entityIds: string[]) => service.hub.getContext.query({ token: service.token, entityIds });
  await look([id, ...others]);
  await pod.entities.update(id, { content: "ONE\n\ntwo\n\nthree\n" });
  await look([id, ...others]);
  await pod.entities.update(id, { content: "ONE\n\ntwo\n\nTHREE\n" });
  await look(others);
  const { proposalId } = await service.propose("entities.update", { id, content: "1\n\ntwo\n\nthree\n" });
  await pod.proposals.approve(proposalId);
  const { entity } = await pod.rpc.entities.get.query({ id });
  expect(await pod.rpc.documents.get.query({ id: entity.documentId ?? "" })).toMatchObject({
    document: { content: "1\n\ntwo\n\nTHREE\n" },
  });
});

test("an erased id leaves the shared lists, and its reads are still found, in an archive too", async () => {
  const id = "Diagnosis of Quillon";
  const pod = await startWithNotes([...IDS.slice(0, 6), id, ...IDS.slice(6, 18)]);
  const { read } = await readerOf(pod, "Planner");
  const answers = [await read(0, 6), await read(0, 7), await read(0, 18), await read(1, 18), await read(0, 18)];
  await pod.entities.erase(id);
  expect(await placesOf("Quillon", pod)).toEqual([]);
  const found = await pod.audit.list({ entityId: id, action: "read" });
  expect(found).toHaveLength(answers.filter((ids) => ids?.includes(id)).length);
  expect(found[0]?.entityIds).toEqual(
    answers[4]?.map((each) => (each === id ? expect.stringMatching(/^erased-/) : each)),
  );

  const [archive, copy] = [await download(pod), await startPod()];
  await upload(copy, "format=archive", archive);
  const withoutUser = async (of: TestPod) =>
    (await of.audit.list({ entityId: id, action: "read" })).map(({ userId: _, ...entry }) => entry);
  expect(await withoutUser(copy)).toEqual(await withoutUser(pod));
  expect(await upload(pod, "format=archive", archive)).toMatchObject({ entities: 0 });
});
