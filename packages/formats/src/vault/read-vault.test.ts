import { symlinkSync } from "node:fs";
import { join } from "node:path";
import iconv from "iconv-lite";
import { expect, test } from "vitest";
import { folderOf, read, readAs } from "../../test/files.ts";

const OTHERS = { "b/Big idea.md": "---\naliases: [Eureka]\n---\n", "b/pic.png": "" };

async function readBeside(text) {
  const result = await read(folderOf({ "a/Note.md": text, ...OTHERS }));
  return { ...result, warnings: result.warnings.filter(({ file }) => file === "a/Note.md") };
}

test.each([
  "[[Big idea]] and again [[big IDEA.md]]",
  "[[Big idea|shown]]",
  "[[Big idea#Heading|shown]]",
  "![[b/Big idea#^block]]",
  "[[Eureka]]",
  "| a | b |\n|---|---|\n| [[Big idea\\|shown]] | c |",
  "[shown](../b/Big%20idea.md#heading)",
  "[shown](<Big idea.md>)",
  "[shown][ref]\n\n[ref]: /b/Big%20idea.md",
  '---\nsee:\n  - "[[Big idea]]"\n---\n',
  "---\nsee: [[Big idea]]\n---\n",
  "<div>\n[[Big idea]]\n</div>",
  "- list\n\t- [ ] [[Big idea]]",
])("%j is a link", async (text) => {
  expect(await readBeside(text)).toMatchObject({ edges: ["a/Note links_to b/Big idea"], warnings: [] });
});

test.each([
  "`[[Big idea]] #tag`",
  "```\n[[Big idea]] #tag\n```",
  "> ~~~\n> [[Big idea]]\n> ~~~",
  "    [[Big idea]]",
  "So <code>[[Big idea]]</code>",
  "<pre>\n[[Big idea]]\n</pre>",
  "<!-- [[Big idea]] -->",
  "\\[[Big idea]] \\#tag",
  "# Heading\n[[#Heading]] [[Note]] [up](#heading)",
  "[web](https://example.com/Big%20idea.md) https://example.com/#part issue #12 C#",
])("%j relates nothing", async (text) => {
  expect(await readBeside(text)).toMatchObject({ edges: [], warnings: [] });
});

test("an unresolved link is reported once, with its line", async () => {
  const { edges, warnings } = await readBeside("---\na: 1\n---\n\ntext\n[[Gone]] [[Gone]]");
  expect([edges, warnings]).toEqual([[], [{ file: "a/Note.md", line: 6, message: expect.stringContaining('"Gone"') }]]);
});

test("of two notes with one name, a link means the one that it names or stands beside", async () => {
  const files = {
    "a/Plan.md": "",
    "b/Plan.md": "",
    "b/Near.md": "[[Plan]]",
    "Far.md": "[[b/Plan]]",
    "Vague.md": "[[Plan]]",
  };
  const { edges, warnings } = await read(folderOf(files));
  expect(edges).toEqual(["Far links_to b/Plan", "Vague links_to a/Plan", "b/Near links_to b/Plan"]);
  expect(warnings).toMatchObject([{ file: "Vague.md", message: expect.stringContaining("a/Plan.md and b/Plan.md") }]);
});

test("front matter keeps text as it was written, and tags of any case are one entity", async () => {
  const yaml = "title: 2031-04-09\ntags: [2.0, yes, True]\nzip: 007\nrating: 7\ndone: true\nlast: {{date}}";
  const { entities, edges } = await readAs("Day.md", `---\n${yaml}\n---\nSo #YES and #a/b.`);
  expect({ ...entities[0], frontMatter: undefined }).toEqual({
    id: "Day",
    type: "note",
    title: "2031-04-09",
    metadata: {
      title: "2031-04-09",
      tags: ["2.0", "yes", "True"],
      zip: "007",
      rating: 7,
      done: true,
      last: "{{date}}",
    },
    content: "So #YES and #a/b.",
  });
  expect(entities.slice(1).map(({ type, title }) => `${type} ${title}`)).toEqual([
    "tag 2.0",
    "tag yes",
    "tag True",
    "tag a/b",
  ]);
  expect(edges).toEqual(["2.0", "yes", "true", "a/b"].map((tag) => `Day tagged_with tag:${tag}`));
});

test.each(["a: [1", "a: 1\na: 2", "just text", "a: *missing", "a: &loop [*loop]"])(
  "a note with the front matter %j is imported whole, with a warning",
  async (yaml) => {
    const content = `---\n${yaml}\n---\nText`;
    expect(await readAs("N.md", content)).toMatchObject({
      entities: [{ title: "N", content }],
      warnings: [{ message: expect.stringContaining("not valid YAML") }],
    });
  },
);

test("notes read the same in UTF-16, with CRLF, and with decomposed file names", async () => {
  const text = iconv.encode("---\r\nk: é\r\n---\r\n[[Café]]\r\n", "utf-16le", { addBOM: true });
  const { entities, edges } = await read(folderOf({ "A.MD": text, "Cafe\u0301.md": "" }));
  expect([entities[0].metadata, entities[0].content, edges]).toEqual([{ k: "é" }, "[[Café]]\n", ["A links_to Café"]]);
});

test("hidden folders and symbolic links are not read, and a bad note costs only itself", async () => {
  const root = folderOf({ ".trash/Old.md": "", "Bad.md": "PK\x03\x04", "Good.md": "" });
  symlinkSync(root, join(root, "loop"));
  const { entities, skipped } = await read(root);
  expect([entities.map(({ id }) => id), skipped.map(({ file }) => file)]).toEqual([["Good"], ["loop", "Bad.md"]]);
});
