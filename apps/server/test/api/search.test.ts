import { createHash } from "node:crypto";
import fc from "fast-check";
import { expect, test } from "vitest";
import { refusal } from "../support/owner.ts";
import { startPod, type TestPod } from "../support/pod.ts";

async function idsFound(pod: Pick<TestPod, "entities">, query: string, options = {}) {
  return (await pod.entities.search(query, options)).map(({ id }) => id);
}

test("what a person types is found and marked, in a title, a description, tags or a document", async () => {
  const pod = await startPod();
  const cases = [
    ["follow-up", "Send a follow-up soon", "follow-up"],
    ["can't", "We can’t come", "can’t"],
    ["3:1", "Mix at ratio 3:1 first", "3:1"],
    ["NOT", "Do not disturb", "not"],
    ["malaga", "Flights to Málaga", "Málaga"],
    ["cádiz", "Bus to Ca\u0301diz", "Ca\u0301diz"],
    ["会議", "明日の会議メモ", "会議"],
    ["ПЛАН", "Новый план работы", "план"],
    ["strasse", "Lange Straße", "Straße"],
    ["lisb", "Off to Lisbon", "Lisbon"],
    ['"green tea"', "Buy green\ntea", "green tea"],
    ["회의", "내일 회의는 없다", "회의는"],
    ["ana@example.org", "Write to ana@example.org", "ana@example.org"],
    ["🎂", "Bake a 🎂", "🎂"],
  ] as const;
  for (const [query, text, marked] of cases) {
    const places = [{ title: text }, { metadata: { tags: [text] } }, { description: text }, { content: text }];
    const ids = [];
    for (const place of places) ids.push((await pod.entities.create({ type: "note", title: "-", ...place })).entityId);
    const found = await pod.entities.search(query);
    expect(new Set(found.map(({ id }) => id)), query).toEqual(new Set(ids));
    for (const { snippet, highlights } of found) {
      expect(highlights.map(({ start, end }) => snippet.slice(start, end))).toEqual([marked]);
    }
  }
  expect(await pod.entities.search("ratio 3:1")).toHaveLength(4);
  for (const query of ['"tea green"', '"green te"', "1:3", "isbon", "議会", "lisbon OR malaga", "", '"', "%", "_"]) {
    expect(await idsFound(pod, query), query).toEqual([]);
  }
  expect(await idsFound(await pod.addOwner("other"), "lisbon")).toEqual([]);
});

test("the whole title ranks first, then title, linked tag, description and document, on every page size", async () => {
  const pod = await startPod();
  const note = (id: string, more: object) => pod.entities.create({ id, type: "note", title: id, ...more });
  await note("word", { title: "Our garden plan" });
  await note("content", { content: `${"Filler words. ".repeat(100)}The garden needs water. ${"More. ".repeat(100)}` });
  await note("whole", { title: "Garden", type: "tag" });
  await note("tagged", {});
  await note("prefix", { title: "Gardening" });
  await note("description", { description: "In the garden" });
  await pod.relations.create("tagged", "whole", "tagged_with");

  const ranked = ["whole", "word", "prefix", "tagged", "description", "content"];
  for (const limit of [1, 4, 6]) {
    const ids = [];
    let cursor: string | null = null;
    do {
      const page = await pod.rpc.entities.search.query({ query: "garden", limit, cursor });
      ids.push(...page.entities.map(({ id }) => id));
      cursor = page.nextCursor as string | null;
    } while (cursor);
    expect(ids).toEqual(ranked);
  }
  expect(await idsFound(pod, "garden", { type: "tag" })).toEqual(["whole"]);
  expect((await pod.entities.search("water"))[0]?.snippet).toMatch(/^….{20,50}needs water\..{100,}…$/);
  expect(await refusal(pod.rpc.entities.search.query({ query: "a", cursor: "x" }))).toMatchObject({
    code: "BAD_REQUEST",
  });
});

test("a search sees each write at once, and never what is deleted or only proposed", async () => {
  const pod = await startPod();
  const service = await pod.addService();
  const { entity } = await pod.entities.create({ id: "n", type: "note", title: "apple", content: "banana" });
  const documentId = entity.documentId as string;
  const { proposalId } = await service.propose("entities.update", { id: "n", description: "grape" });
  await service.propose("entities.create", { type: "note", title: "grape" });
  await pod.add("tag", "lemon");
  const steps = [
    [() => pod.entities.update("n", { title: "cherry" }), "cherry banana"],
    [() => pod.documents.update(documentId, { content: "fig" }), "cherry fig"],
    [() => pod.relations.create("n", "lemon", "tagged_with"), "cherry fig lemon"],
    [() => pod.entities.update("lemon", { title: "mango" }), "cherry fig mango"],
    [() => pod.entities.delete("n"), ""],
    [() => pod.entities.restore("n"), "cherry fig mango"],
    [() => pod.entities.delete("lemon"), "cherry fig"],
    [() => pod.documents.delete(documentId), "cherry"],
    [() => pod.proposals.approve(proposalId, { force: true }), "cherry grape"],
  ] as const;
  const fruit = ["apple", "cherry", "banana", "fig", "grape", "lemon", "mango"];
  for (const [write, expected] of steps) {
    await write();
    const found = await Promise.all(fruit.map((word) => idsFound(pod, word, { type: "note" })));
    expect(fruit.filter((_, at) => found[at]?.length).join(" ")).toBe(expected);
  }
});

test("nothing typed is an error, and any title with a word in it finds its entity", async () => {
  const pod = await startPod();
  const syntax = fc.constantFrom(
    ...`" ' \\ * : ( ) & | ! <-> ^ - + % _ $1 ? , { } AND OR NOT NEAR title: a ﷺ İ ™ ｶﾞ`.split(" "),
    " ",
  );
  const typed = fc.string({ unit: fc.oneof(syntax, fc.string({ unit: "grapheme", maxLength: 2 })), minLength: 1 });
  await fc.assert(
    fc.asyncProperty(typed, async (text) => {
      const title = text.replaceAll("\0", "");
      await pod.entities.search(title);
      const { entityId } = await pod.entities.create({ type: "note", title: `word ${title}` });
      expect(await idsFound(pod, `word ${title}`)).toContain(entityId);
    }),
    { seed: 4, numRuns: 80 },
  );
  for (const title of ["q ".repeat(500), "z".repeat(1000), "語".repeat(1000), "語 ".repeat(500), "ﷺ".repeat(1000)]) {
    const { entityId } = await pod.entities.create({ type: "note", title });
    expect(await idsFound(pod, title)).toContain(entityId);
  }
  expect(await idsFound(pod, `${"q ".repeat(490)}absent`)).toEqual([]);
});

test("very large and odd documents are stored whole, and found by their first part", async () => {
  const pod = await startPod();
  const distinct = (count: number, salt: string) =>
    Array.from({ length: count }, (_, at) =>
      createHash("md5")
        .update(salt + at)
        .digest("hex")
        .slice(0, 9),
    ).join(" ");
  const han = Array.from({ length: 40_000 }, (_, at) => String.fromCodePoint(0x20000 + at)).join("");
  const texts = [
    distinct(150_000, "a"),
    "x".repeat(3_000_000),
    han,
    `e${"\u0301".repeat(200_000)}`,
    "'\\:*&".repeat(50_000),
  ];
  for (const [at, text] of texts.entries()) {
    const content = `needle${at} ${text}`;
    const full = { description: distinct(9999, "b"), metadata: { tags: [distinct(20_000, "c")] } };
    const { entity } = await pod.entities.create({
      type: "note",
      title: distinct(190, "d"),
      content,
      ...(at === 0 && full),
    });
    expect(await idsFound(pod, `needle${at}`)).toEqual([entity.id]);
    expect((await pod.documents.get(entity.documentId as string)).content === content).toBe(true);
  }
  await pod.entities.create({
    id: "book",
    type: "note",
    title: "Book",
    content: `${"It was so. ".repeat(80_000)}Finis.`,
  });
  expect(await pod.entities.search("finis")).toMatchObject([
    { id: "book", snippet: expect.stringMatching(/Finis\.$/) },
  ]);
});
