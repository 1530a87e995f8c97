import { expect, test } from "vitest";
import { connectClient } from "../support/mcp.ts";
import { startPod, type TestPod } from "../support/pod.ts";

async function podWith(entities: Record<string, object>) {
  const pod = await startPod();
  for (const [id, more] of Object.entries(entities))
    await pod.entities.create({ id, type: "note", title: id, ...more });
  return pod;
}

const ask = (pod: TestPod, query: string, options = {}) => pod.entities.search(query, { match: "best", ...options });
const idsFor = async (...args: Parameters<typeof ask>) => (await ask(...args)).map(({ id }) => id);

test("a question finds its answer by other forms of its words, in several languages", async () => {
  const pod = await podWith({
    en: { content: "Yesterday I bought two kayaks from the harbour shop." },
    chatter: { content: "Where did you go? What did you do there, and when?" },
    de: { content: "Die Heizungen im Keller wurden repariert." },
    ru: { content: "Мы купили билеты в оперу." },
    ar: { content: "ذهبنا إلى المكتبة صباحا" },
    zh: { content: "我们把钥匙放在厨房的抽屉里。" },
    th: { content: "เราซื้อจักรยานที่ตลาด" },
    ko: { content: "여권은 서랍에 있다" },
  });
  const questions = {
    en: "Where did I buy a kayak?",
    de: "Wann wurde die Heizung repariert?",
    ru: "Где мой билет?",
    ar: "أين مكتبة؟",
    zh: "钥匙在哪里？",
    th: "ใครซื้อจักรยาน",
    ko: "여권이 어디",
  };
  for (const [id, query] of Object.entries(questions)) {
    expect(await ask(pod, query), query).toMatchObject([{ id, matchesAll: false }]);
  }
  expect(await ask(pod, "harbour kayak")).toMatchObject([{ id: "en", matchesAll: true }]);
  expect(await pod.entities.search(questions.en)).toEqual([]);
  const { call } = await connectClient(pod);
  expect(await call("search", { query: questions.en })).toMatchObject({ entities: [{ id: "en" }] });
  expect(await call("search", { query: questions.en, match: "all" })).toMatchObject({ entities: [] });
});

test("an exact title comes first, quotes require a phrase, and pages follow one order", async () => {
  const pod = await podWith({
    exact: { title: "The green tea" },
    often: { title: "Green tea, green tea", content: "Green tea and more green tea. ".repeat(20) },
    apart: { content: "The tea is green." },
    hamlet: { title: "To be or not to be" },
  });
  await pod.relations.create("often", "apart", "mentions");
  const order = await idsFor(pod, "the green tea");
  expect(order).toEqual(["exact", "often", "apart"]);
  const second = await pod.rpc.entities.search.query({ query: "the green tea", match: "best", limit: 1, cursor: "1" });
  expect(second).toMatchObject({ entities: [{ id: "often" }], nextCursor: "2" });
  expect((await idsFor(pod, 'where is "green tea" sold')).sort()).toEqual(["exact", "often"]);
  expect(await idsFor(pod, '"tea green green"')).toEqual([]);
  expect(await idsFor(pod, "to be or not to be")).toEqual(["hamlet"]);
  expect(await idsFor(pod, "gr")).toHaveLength(3);
});

test("a rare word is found despite a slip anywhere in it, and a word that is there is not corrected", async () => {
  const pod = await podWith({
    a: { content: "Pack the accordion." },
    b: { content: "A desert" },
    c: { content: "A dessert" },
  });
  for (const typed of ["acordion", "accrodion", "sccordion", "ccordion", "caccordion", "ackordiun"]) {
    const [{ id, snippet, highlights }] = await ask(pod, typed);
    expect([id, snippet.slice(highlights[0].start, highlights[0].end)], typed).toEqual(["a", "accordion"]);
  }
  expect(await idsFor(pod, "dessert")).toEqual(["c"]);
  expect(await idsFor(pod, "xylophone")).toEqual([]);
});

test("a link, a named title or alias, and a named date each lift an entity over its equal", async () => {
  const filler = "We talked for a long while about many things. ".repeat(40);
  const pod = await podWith({
    june: { title: "Bill", content: `The invoice came. ${filler}`, metadata: { date: "2031-06-14T23:30:00Z" } },
    daily: { title: "2031-02-03", content: `The invoice came. ${filler}` },
    linked: { content: `The invoice came. ${filler}` },
    newest: { title: "Newest", content: `The invoice came. ${filler}` },
    roof: { type: "project", title: "Roof repair" },
    ada: { type: "person", title: "Ada Quill", metadata: { aliases: ["The Captain"] } },
    other: { content: "The captain rang, and the captain wrote." },
  });
  await pod.relations.create("roof", "linked", "parent_of");
  const first = async (query: string) => (await idsFor(pod, query, { type: "note" }))[0];
  expect(await first("invoice")).toBe("newest");
  expect(await first("invoice for the roof")).toBe("linked");
  expect(await idsFor(pod, "roof")).toEqual(["roof", "linked"]);
  for (const date of ["in June", "on 14 June 2031", "June 14th, 2031", "am 14. Juni", "2031-06", "2031年6月"]) {
    expect(await first(`invoice ${date}`), date).toBe("june");
  }
  expect(await idsFor(pod, "what happened on February 3rd")).toEqual(["daily"]);
  expect(await idsFor(pod, "June 15th")).toEqual([]);
  await pod.rpc.preferences.update.mutate({ preferences: { timezone: "Asia/Tokyo" } });
  expect(await idsFor(pod, "June 15th")).toEqual(["june"]);
  pod.clock.advance(Date.parse("2031-02-04T03:00:00Z") - Date.now());
  expect(await idsFor(pod, "what happened yesterday?")).toEqual(["daily"]);
  expect(await idsFor(pod, "who is the captain")).toEqual(["ada", "other"]);
});

test("a search that is repeated follows at once a relation that is made or ended, and an entity that a rule hides", async () => {
  const pod = await podWith({
    roof: { title: "Roof repair" },
    slates: { title: "Slates" },
    secret: { title: "Costs" },
  });
  // Enough for the index to be kept in memory.
  const relations = Array.from({ length: 40 }, (_, at) => ({
    sourceEntityId: "x",
    targetEntityId: `y${at}`,
    type: "has",
  }));
  await pod.rpc.relations.createMany.mutate({ relations, createMissing: true });
  await pod.rpc.visibilityRules.create.mutate({ effect: "hide", match: { under: "secret" } });
  const service = await pod.addService();
  const { token } = await service.mint();
  const found = async () =>
    (await service.hub.search.query({ token, query: "roof", match: "best" })).entities.map(({ id }) => id);
  expect(await found()).toEqual(["roof"]);
  const link = { sourceEntityId: "roof", targetEntityId: "slates", type: "mentions" };
  const { relationId } = await pod.rpc.relations.create.mutate(link);
  expect(await found()).toEqual(["roof", "slates"]);
  await pod.rpc.relations.delete.mutate({ id: relationId });
  expect(await found()).toEqual(["roof"]);
  await pod.rpc.relations.create.mutate(link);
  await pod.relations.create("secret", "roof", "parent_of");
  expect(await found()).toEqual([]);
  expect(await idsFor(pod, "roof")).toContain("slates");
});

test.each(["all", "best"] as const)("%s finds text as a reader sees it, and aliases and fields", async (match) => {
  const pod = await podWith({
    arabic: { content: "كِتَاب جديد" },
    hebrew: { content: "שָׁלוֹם" },
    alias: { metadata: { aliases: ["Levain"] } },
    person: { type: "person", metadata: { emails: ["bo@harbour.test"], address: { city: "Tromsø" } } },
    plus: { title: "A long guide to pointers in C++" },
    sharp: { title: "C#" },
    cows: { title: "Cows" },
    bold: { content: "Quite **re**markable work, in hy\u00adphens, and 2*3." },
  });
  const found = async (query: string) => (await pod.entities.search(query, { match }))[0]?.id;
  const cases = {
    ...{ كتاب: "arabic", שלום: "hebrew", levain: "alias", "bo@harbour.test": "person", tromso: "person" },
    ...{ "C#": "sharp", "C++": "plus", '"quite remarkable work"': "bold", markable: "bold", hyphens: "bold" },
  };
  for (const [query, id] of Object.entries(cases)) expect(await found(query), query).toBe(id);
  expect(await found('"23"')).toBeUndefined();
});

test("a snippet is the passage with the most of the query, without Markdown's marks", async () => {
  const content = `The ferry is blue.\n\n${"Nothing here. ".repeat(200)}\n\n## Trip\n\n> - [ ] **Book** the [ferry](https://x.test/a_b) to _[[Isles/Hoy|Hoy]]_ for \`a*b*c\`, snake_case and 2 * 3`;
  const pod = await podWith({ a: { content } });
  const [{ snippet, highlights }] = await ask(pod, "Did we book the ferry?");
  expect(snippet).toMatch(/^….* Trip Book the ferry to Hoy for a\*b\*c, snake_case and 2 \* 3$/);
  expect(highlights.map(({ start, end }) => snippet.slice(start, end))).toEqual(["Book", "ferry"]);
});
