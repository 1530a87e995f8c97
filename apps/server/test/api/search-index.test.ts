import { tables } from "@datapod/db";
import { closePod, contextFor, openPod, rebuild } from "@datapod/pod/host";
import fc from "fast-check";
import { expect, test } from "vitest";
import { readSettings } from "../../src/settings.ts";
import { startPod, type TestPod } from "../support/pod.ts";
import { upload } from "../support/transfer.ts";
import { idsOf } from "../support/wire.ts";

const WORDS = "apple apples applied pear pearl plum plump fig lime limes melon kiwi 茶 道".split(" ");
const QUERIES = [
  "apple",
  "pear plum",
  "pl",
  '"fig lime"',
  "melno kiwi apples",
  "茶道",
  "lime-melon",
  "which fig is plump",
];

const words = (maxLength: number) =>
  fc.array(fc.constantFrom(...WORDS), { minLength: 1, maxLength, size: "max" }).map((some) => some.join(" "));
const texts = fc.record({ title: words(3), description: words(5), content: words(60) });

type Search = (input: { query: string; match: "all" | "best" }) => Promise<{ entities: Record<string, unknown>[] }>;

async function resultsOf(search: Search) {
  const results = [];
  for (const query of QUERIES) {
    for (const match of ["all", "best"] as const) {
      const { entities } = await search({ query, match });
      results.push({ query, match, hits: entities.map(({ id, snippet, matchesAll }) => [id, snippet, matchesAll]) });
    }
  }
  return results;
}

async function link(owner: Pick<TestPod, "rpc">, ids: string[], isKept: (id: string) => boolean) {
  const relations = ids
    .map((id, at) => ({
      sourceEntityId: id,
      targetEntityId: ids[(at * 7 + 3) % ids.length],
      type: at % 3 ? "mentions" : "tagged_with",
    }))
    .filter(({ sourceEntityId: from, targetEntityId: to }) => from !== to && isKept(from) && isKept(to));
  await owner.rpc.relations.createMany.mutate({ relations });
}

test("results depend on what the caller can see, and not on past edits, hidden entities or other users", async () => {
  const pod = await startPod();
  const [first, second] = [fc.sample(texts, { seed: 1, numRuns: 45 }), fc.sample(texts, { seed: 2, numRuns: 45 })];
  const ids = first.map((_, at) => `n${at}`);
  const [isHidden, isDeleted] = [(at: number) => at % 4 === 1, (at: number) => at % 9 === 2];
  for (const [at, id] of ids.entries()) {
    await pod.entities.create({ id, type: isHidden(at) ? "diary" : "note", ...first[at] });
  }
  await link(pod, ids, () => true);
  for (const [at, id] of [...ids.entries()].reverse()) {
    if (at % 2 === 0) await pod.entities.update(id, second[at]);
    if (isDeleted(at) || at === 6) await pod.entities.delete(id);
    if (at === 6) await pod.entities.restore(id);
  }
  await pod.entities.create({ type: "diary", title: "melno" });
  await pod.rpc.visibilityRules.create.mutate({ effect: "hide", match: { type: "diary" } });

  const plain = await pod.addOwner("plain");
  const kept = ids.filter((_, at) => !isHidden(at) && !isDeleted(at));
  for (const [at, id] of ids.entries()) {
    if (kept.includes(id)) await plain.entities.create({ id, type: "note", ...(at % 2 ? first : second)[at] });
  }
  await link(plain, ids, (id) => kept.includes(id));

  const service = await pod.addService();
  const { token } = await service.mint();
  const expected = await resultsOf((input) => plain.rpc.entities.search.query(input));
  expect(expected.filter(({ hits }) => hits.length > 1).length).toBeGreaterThan(10);
  expect(await resultsOf((input) => service.hub.search.query({ token, ...input }))).toEqual(expected);
  expect(await pod.differences()).toEqual([]);
});

test("a service's search follows each change of what is hidden, made between two of its searches", async () => {
  const pod = await startPod();
  const fillers = Array.from({ length: 40 }, (_, at) => ({
    type: "note",
    title: `${at}`,
    description: "pad ".repeat(400),
  }));
  await upload(pod, "name=fillers.jsonl", fillers.map((filler) => JSON.stringify(filler)).join("\n"));
  await pod.entities.create({ id: "safe", type: "project", title: "Safe" });
  for (const id of ["a", "b"]) await pod.entities.create({ id, type: "note", title: "T", content: "quince" });
  for (const match of [{ tag: "private" }, { under: "safe" }])
    await pod.visibilityRules.create({ effect: "hide", match });
  const service = await pod.addService();
  const { token } = await service.mint();
  // A hidden entity that was ranked would be dropped from its page, but leave a cursor or push another off it.
  async function expectFound(...ids: string[]) {
    const page = await service.hub.search.query({ token, query: "quince", match: "best", limit: ids.length });
    expect([idsOf(page.entities).sort(), page.nextCursor]).toEqual([ids, null]);
  }
  await expectFound("a", "b");
  await pod.entities.update("a", { metadata: { tags: ["private"] } });
  await expectFound("b");
  await pod.entities.update("a", { metadata: { tags: [] } });
  await expectFound("a", "b");
  await pod.rpc.relations.create.mutate({ sourceEntityId: "safe", targetEntityId: "a", type: "parent_of" });
  await expectFound("b");
  await pod.entities.create({ id: "c", type: "note", title: "Quince", metadata: { tags: ["private"] } });
  await expectFound("b");
  await pod.entities.delete("c");
  await pod.entities.update("a", { title: "Renamed" });
  await expectFound("b");
  await pod.entities.restore("c");
  await expectFound("b");

  const hidden = await pod.entities.get("a");
  await pod.entities.create({ id: "d", type: "note", title: "T", documentId: hidden.documentId });
  await expectFound("b");
  const { documentId } = await pod.rpc.documents.create.mutate({ title: "Open", content: "quince" });
  await pod.entities.update("d", { documentId });
  await expectFound("b", "d");
  await pod.entities.update("d", { documentId: hidden.documentId });
  await expectFound("b");
  await pod.entities.erase("a");
  await expectFound("b");
});

test("searches answer in full while writes merge the index under them", async () => {
  const pod = await startPod();
  await pod.entities.create({ id: "stays", type: "note", title: "Quince jam" });
  let isWriting = true;
  const writes = pod.add("note", ...Array.from({ length: 70 }, (_, at) => `note ${at}`)).finally(() => {
    isWriting = false;
  });
  while (isWriting) expect(await pod.entities.search("quince jem", { match: "best" })).toMatchObject([{ id: "stays" }]);
  await writes;
});

test("verify notices a word that the index has wrong or has lost, and rebuild mends it", async () => {
  const pod = await startPod();
  await pod.entities.create({ id: "a", type: "note", title: "Bread", content: "flour water" });
  const ctx = contextFor(pod.server.pod, pod.userId);
  const damages = [
    (scope, { id, words }) => tables.searchPages.update(scope, { id }, { words: words.replace("water", "wine") }),
    (scope, { id }) => tables.searchPages.remove(scope, { id }),
  ];
  for (const damage of damages) {
    const page = (await tables.searchPages.list(ctx, { orderBy: "id" })).find(({ words }) => words.includes("water"));
    await ctx.pod.db.write(pod.userId, (session) => damage({ session, userId: pod.userId }, page));
    expect(await pod.differences()).toEqual([expect.stringMatching(/^search index: /)]);
    await rebuild(ctx);
    expect(await pod.differences()).toEqual([]);
    expect(await pod.entities.search("water")).toHaveLength(1);
  }
});

test("an upgrade that is stopped midway goes on from there, and shows its progress", async () => {
  const pod = await startPod();
  const owners = [pod, await pod.addOwner("other")];
  for (const owner of owners) await owner.add("note", "walnut", "hazelnut");
  await pod.server.pod.db.write("", async (session) => {
    for (const table of ["entries", "segments", "pages"]) await session.run(`delete from search_${table}`);
    await session.run("delete from settings where name like 'derived search index%'");
  });
  const open = (onUpgrade: (progress: string) => void) => openPod({ ...readSettings(pod.storage), onUpgrade });
  await expect(
    open((progress) => {
      if (progress.includes("2 of 4")) throw new Error("Stopped");
    }),
  ).rejects.toThrow("Stopped");

  const shown: string[] = [];
  for (const _ of ["goes on", "is done"]) await closePod(await open((progress) => shown.push(progress)));
  expect(shown[0]).toBe("Upgrading the search index: 2 of 4 entities (50%)");
  expect(shown.filter((progress) => progress.includes("100%"))).toEqual([shown.at(-1)]);
  for (const owner of owners) expect(await owner.entities.search("walnut")).toHaveLength(1);
  expect(await pod.differences()).toEqual([]);
});
