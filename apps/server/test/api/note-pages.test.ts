import { expect, test } from "vitest";
import { startPod, type TestPod } from "../support/pod.ts";

const note = (pod: TestPod, id: string, more: object = {}) =>
  pod.entities.create({ id, type: "note", title: id, ...more });

test("a backlink has the lines that lead to the entity, and none that lead to a namesake or stand in code", async () => {
  const pod = await startPod();
  await note(pod, "oak", { title: "Oak", path: "Trees/Oak.md", metadata: { aliases: ["Quercus"] } });
  await note(pod, "wood", { title: "Oak", path: "Woods/Old/Oak.md" });
  const content = [
    "`[[Oak]]` is code.",
    "A table of [[Old/Oak]].",
    "",
    "| a |\n|---|\n| none |\n| [[Oak#Bark\\|bark]] |",
    "",
    `${"long ".repeat(200)}by the [[quercus]] and [[Quercus]] ${"tail ".repeat(200)}`,
  ].join("\r\n");
  await note(pod, "walk", { content });
  await note(pod, "list", { metadata: { seen: ["[[Elm]]", "[[Oak]]"] } });
  await note(pod, "direct");
  await pod.relations.create("direct", "oak", "links_to");

  const [direct, list, walk] = await pod.entities.backlinks("oak");
  expect(direct).toEqual({ entity: { id: "direct", type: "note", title: "direct", path: null }, lines: [] });
  expect(list.lines).toEqual([{ field: "metadata.seen", text: "[[Oak]]" }]);
  expect(walk.lines).toEqual([
    { field: "content", text: "| [[Oak#Bark\\|bark]] |" },
    { field: "content", text: expect.stringMatching(/^…long .{60,80} \[\[quercus\]\] .{100,160}…$/) },
  ]);
});

test.for([
  [
    "after a fence with blank lines",
    "```\n\nx\n\n[[Old Oak]] code\n\ny\n```\n\nz\n\n[[old oak]] text",
    "[[old oak]] text",
  ],
  ["after a comment", "<!--\n\n[[Old Oak]] hidden\n\n-->\n\n[[Old Oak]] text", "[[Old Oak]] text"],
  ["in a list's later paragraph", "a\n\n1.  item\n\n    [[Old Oak]] text", "[[Old Oak]] text"],
  ["by an encoded path", "a\n\nSee [it](Old%20Oak.md).", "See [it](Old%20Oak.md)."],
  ["by a reference", "See [it][1].\n\nb\n\n[1]: <Old Oak.md>", "See [it][1]."],
])("a backlink's line is found %s", async ([, content, line]) => {
  const pod = await startPod();
  await note(pod, "Old Oak");
  await note(pod, "source", { content });
  expect((await pod.entities.backlinks("Old Oak"))[0].lines).toEqual([{ field: "content", text: line }]);
});

test("backlinks are paged, the latest first, and follow a rename", async () => {
  const pod = await startPod();
  await note(pod, "hub");
  for (const id of ["a", "b", "c"]) await note(pod, id, { content: `One\n\n${id} sees [[hub]].` });
  await pod.entities.update("hub", { title: "Centre" });
  const first = await pod.rpc.entities.backlinks.query({ id: "hub", limit: 2 });
  const rest = await pod.rpc.entities.backlinks.query({ id: "hub", limit: 2, cursor: first.nextCursor });
  expect([first.total, rest.nextCursor]).toEqual([3, null]);
  expect([...first.backlinks, ...rest.backlinks].map(({ lines }) => lines[0].text)).toEqual(
    ["c", "b", "a"].map((id) => `${id} sees [[hub]].`),
  );
});

test("each suggested link leads to its entity, by a name that no other takes first", async () => {
  const pod = await startPod();
  await note(pod, "top", { title: "Plan", path: "Plan.md" });
  await note(pod, "deep", { title: "Plan", path: "Work/Plan.md" });
  await note(pod, "unreachable", { title: "Plan" });
  await note(pod, "inner", { title: "The Évora plan" });
  await note(pod, "alias", { title: "C# roadmap", metadata: { aliases: ["Planning"] } });
  await note(pod, "body", { title: "Other", content: "A plan." });
  await pod.entities.create({ id: "tag", type: "tag", title: "plans" });

  const suggestions = await pod.entities.suggestLinks("pla");
  expect(suggestions.map(({ target }) => target)).toEqual(["Plan", "Work/Plan", "C# roadmap", "The Évora plan"]);
  await note(pod, "user", { content: suggestions.map(({ target }) => `[[${target}]]`).join(" ") });
  expect((await pod.entities.links("user")).map(({ entity }) => entity)).toEqual(suggestions.map((one) => one.entity));
  expect((await pod.entities.suggestLinks("evora")).map(({ entity }) => entity.id)).toEqual(["inner"]);
  expect((await pod.entities.suggestLinks(""))[0].target).toBe("user");
});

test("a folder lists its own files in the order of their names", async () => {
  const pod = await startPod();
  const paths = ["🌲 %/Week 10.md", "🌲 %/week 9.md", "🌲 %/Old/A.md", "🌲 %2/B.md", "🌲 %.md", "🌲 x/C.md"];
  for (const [at, path] of paths.entries()) await note(pod, `n${at}`, { path });
  await note(pod, "🌲 %/made by hand");
  const pathsIn = async (folder: string) => (await pod.entities.inFolder(folder)).map(({ path }) => path);
  expect(await pathsIn("🌲 %/")).toEqual(["🌲 %/week 9.md", "🌲 %/Week 10.md"]);
  expect(await pathsIn("")).toEqual(["🌲 %.md"]);
  const { nextCursor: cursor } = await pod.rpc.entities.inFolder.query({ folder: "🌲 %", limit: 1 });
  expect(await pod.rpc.entities.inFolder.query({ folder: "🌲 %", limit: 1, cursor })).toMatchObject({
    entities: [{ id: "n0" }],
    nextCursor: null,
  });
});

test("the trash holds each entity that can be restored once, and nothing that is live or erased", async () => {
  const pod = await startPod();
  for (const id of ["twice", "back", "erased", "reused", "merged", "kept"]) await note(pod, id);
  for (const id of ["twice", "back", "erased", "reused"]) await pod.entities.delete(id);
  await pod.entities.merge("kept", "merged");
  for (const id of ["twice", "back"]) await pod.entities.restore(id);
  await pod.entities.delete("twice");
  await pod.entities.erase("erased");
  await note(pod, "reused");

  expect(await pod.entities.trash()).toMatchObject([
    { id: "twice", title: "twice", keptEntityId: null, deletedAt: expect.any(Date) },
    { id: "merged", keptEntityId: "kept" },
  ]);
  const { nextCursor: cursor } = await pod.rpc.entities.trash.query({ limit: 1 });
  expect(await pod.rpc.entities.trash.query({ limit: 1, cursor })).toMatchObject({
    entities: [{ id: "merged" }],
    nextCursor: null,
  });
});

test("a draft merges with later changes, keeps both sides of an overlap, and writes nothing", async () => {
  const pod = await startPod();
  const base = "one\ntwo\nthree\n";
  await note(pod, "n", { content: base });
  await pod.entities.update("n", { content: "one\nTWO\nthree\nfour\n" });
  expect(await pod.entities.mergeText("n", { base, content: "ONE\ntwo\nthree\n" })).toMatchObject({
    content: "ONE\nTWO\nthree\nfour\n",
    conflicts: 0,
    contentVersion: 2,
  });
  expect(await pod.entities.mergeText("n", { base, content: "one\n2\nthree\n" })).toMatchObject({
    content: "one\n<<<<<<< your draft\n2\n=======\nTWO\n>>>>>>> saved meanwhile\nthree\nfour\n",
    conflicts: 1,
    current: "one\nTWO\nthree\nfour\n",
  });
  expect((await pod.entities.get("n")).contentVersion).toBe(2);
});
