import { expect, test } from "vitest";
import { divide } from "./allowance.ts";
import { treeOf } from "./build-tree.ts";
import { sectionOf } from "./sections.ts";
import { elementsIn, type Node, textOf } from "./tree.ts";

const parsed = (text: string): Node[] => treeOf(text) ?? [];
const elements = (text: string) => [...elementsIn(parsed(text))];

test.for(["\n", "\r\n", "\r"])(
  "a checkbox knows its own place in the source, with %j for a line break",
  (lineBreak) => {
    const text = [
      "\uFEFF- [ ] 🌲 first [ ] not this",
      "```",
      "- [ ] code",
      "```",
      "> [!todo] [ ] a title",
      "> 1. [x] quoted",
      ">     - [X] nested",
      "",
      "-",
      "  [ ] on the next line",
      "- [ ](a-link) and [^1]",
      "",
      "[^1]: - [ ] in a footnote",
    ].join(lineBreak);
    const offsets = elements(text).flatMap((element) => (element.type === "task" ? element.offset : []));
    expect(offsets.map((offset) => text.slice(offset - 1, offset + 6))).toEqual([
      "[ ] 🌲 ",
      "[x] quo",
      "[X] nes",
      "[ ] on ",
      "[ ] in ",
    ]);
  },
);

test("links are read as the pod names them, and none is found in code", () => {
  const text =
    "[[A_b_ *c*#H|d]] ![[p.png|30]] [e](../F%20g.md#h-i) `[[no]]` [[1]](https://example.com)\n\n|a|\n|-|\n|[[T\\|t]]|";
  expect(elements(text).flatMap((element) => ("link" in element ? element.link : []))).toMatchObject([
    { kind: "wikilink", target: "A_b_ *c*#H", fragment: "H", label: "d" },
    { kind: "wikilink", target: "p.png", label: "30" },
    { kind: "link", target: "../F g.md", fragment: "h-i" },
    { kind: "wikilink", target: "T", label: "t" },
  ]);
});

test("a callout has its kind, fold, title and body, and may hold another", () => {
  const [outer, inner] = elements("> [!FAQ]- Why **so**?\n> Because.\n> > [!note]").filter(
    (one) => one.type === "callout",
  );
  expect([outer?.kind, outer?.fold, textOf(outer?.title ?? []), textOf(outer?.children ?? [])]).toEqual([
    "faq",
    "-",
    "Why so?",
    "Because.",
  ]);
  expect(inner).toMatchObject({ kind: "note", title: [], children: [] });
});

test.for([
  ["c#", "C#sharpDeepdown"],
  ["C++", "C++plus"],
  ["Trips#Deep", "Deepsea"],
  ["what-is-it", "What is it?one "],
  ["^item", "one "],
  ["^table", "cell"],
  ["absent", undefined],
])("the fragment %s names its section or block", ([fragment = "", expected]) => {
  const text =
    "|cell|\n|-|\n\n^table\n\n## C++\nplus\n## C#\nsharp\n### Deep\ndown\n# Trips\n## Deep\nsea\n## What is it?\n- one  ^item";
  const section = sectionOf(parsed(text), fragment);
  expect(section && textOf(section)).toBe(expected);
});

test("however many embeds a text has, they and theirs stay within its allowance", () => {
  for (const count of [1, 2, 7, 59, 60, 61, 500]) {
    const shares = [...divide({ notes: 60, characters: 6000 }, parsed("![[a]] ![[p.png]] ".repeat(count))).values()];
    expect(shares).toHaveLength(Math.min(count, 60));
    expect(shares.reduce((sum, { notes }) => sum + 1 + notes, 0)).toBeLessThanOrEqual(60);
    expect(Math.round(shares.reduce((sum, { characters }) => sum + characters, 0))).toBe(6000);
  }
});

test("a text that is nested too deeply has no tree, so that none of it is left out", () => {
  expect(treeOf(`${"> ".repeat(60)}bottom`)).toBeNull();
});
