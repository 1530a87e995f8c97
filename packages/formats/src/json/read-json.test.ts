import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { readAs } from "../../test/files.ts";
import { DocumentSplitter } from "./document-splitter.ts";

const EDGES = [
  { source: "a", target: 7, type: "knows" },
  { From: "007", To: "a" },
];
const lines = (records) => records.map((record) => JSON.stringify(record)).join("\n");

describe("JSON", () => {
  test.each([
    ["an array", JSON.stringify(EDGES)],
    ["an indented array", JSON.stringify(EDGES, null, 2)],
    ["an array with a record on each line", `[\n${lines(EDGES).replace("\n", ",\n")}\n]`],
    ["lines", lines(EDGES)],
    ["indented objects in a row", `// a\n${EDGES.map((edge) => JSON.stringify(edge, null, 2)).join("\n")}`],
    ["a node-link document", JSON.stringify({ directed: true, graph: { links: [1] }, nodes: [], links: EDGES })],
    ["Cytoscape's elements", JSON.stringify(EDGES.map((data) => ({ data })))],
    ["rows", '[["source","type","target"],["a","knows",7],["007",null,"a"]]'],
    [
      "comments and trailing commas",
      '[ // "x\n{"source":"a","target":7,"type":"knows",}, /* ] */ {"from":"007","to":"a"},]',
    ],
    ["a code fence", `\`\`\`json\n${JSON.stringify(EDGES, null, 2)}\n\`\`\``],
  ])("is read from %s, whatever the file is called", async (_, text) => {
    expect(await readAs("data", text)).toMatchObject({ edges: ["a knows 7", "007 relates_to a"], skipped: [] });
  });

  test("gives entities before relations, whichever the file has first", async () => {
    const { records } = await readAs(
      "g.json",
      JSON.stringify({ edges: EDGES, nodes: [{ id: "a", label: "A", age: 3 }] }),
    );
    expect(records).toMatchObject([
      { id: "a", title: "A", metadata: { age: 3 } },
      { kind: "relation" },
      { kind: "relation" },
    ]);
  });

  test("skips a record that is nested without end, and reads one with millions of escapes", async () => {
    const deep = `{"type":"entity","name":"a","observations":[{"a":${"[".repeat(50_000)}${"]".repeat(50_000)}}]}`;
    expect((await readAs("m", `{"id":"a"}\n${deep}`, { format: "memory" })).skipped[1].reason).toContain("nested");
    const long = await readAs("e.jsonl", `{"id":12345678901234567891,"content":"${"\\n".repeat(4_000_000)}"}`);
    expect(long.entities[0].content).toHaveLength(4_000_000);
  }, 60_000);

  test("keeps every digit of a large id", async () => {
    const { edges } = await readAs("e.jsonl", '{"source":12345678901234567891,"target":"x, 12345678901234567892"}');
    expect(edges).toEqual(["12345678901234567891 relates_to x, 12345678901234567892"]);
  });

  test.each([
    ["lines", '{"source":"a","tar\n\n{"source":"a","target":"b"}\n{"source":{},"target":"b"}\n5', [1, 4, 5]],
    ["an array", '[\r\n{"source": a},\r\n{"source":"a","target":"b"},\r\n{"id":"e1","source":"a"}]', [2, 4]],
  ])("in %s loses only its bad records", async (_, text, badLines) => {
    const { edges, skipped } = await readAs("e.json", text);
    expect([edges, skipped.map(({ line }) => line)]).toEqual([["a relates_to b"], badLines]);
  });

  test("is refused when it is cut short, or its keys are unknown", async () => {
    await expect(readAs("e.json", JSON.stringify(EDGES).slice(0, -5))).rejects.toThrow("cut short");
    await expect(readAs("e.json", '[{"u":1,"v":2}]')).rejects.toThrow("--columns source=KEY");
    expect((await readAs("e.json", '[{"u":1,"v":2}]', { columns: "source=u,target=v" })).edges).toEqual([
      "1 relates_to 2",
    ]);
  });

  test("is cut into the records that JSON.parse finds, wherever its pieces end", () => {
    const values = fc.array(fc.jsonValue()).filter((items) => !/\d{16}/.test(JSON.stringify(items)));
    const property = fc.property(values, fc.integer({ min: 1, max: 9 }), fc.nat(2), (items, size, indent) => {
      const text = JSON.stringify({ name: "g", items }, null, indent);
      const splitter = new DocumentSplitter();
      const records = text.match(new RegExp(`[^]{1,${size}}`, "g")).flatMap((piece) => splitter.push(piece));
      expect(records.map(({ value }) => value)).toEqual(JSON.parse(text).items);
    });
    fc.assert(property, { seed: 7 });
  });
});

describe("an MCP memory file", () => {
  const relation = { type: "relation", from: "Ada", to: "TODO.md", relationType: "works on", createdAt: "then" };
  const ada = { type: "entity", name: "Ada", entityType: "Person", observations: ["counts", "writes"], version: 1 };

  test("has repeated entities merged and dangling ends created", async () => {
    const again = { ...ada, entityType: "Author", observations: ["writes", "rides"], version: 2 };
    const result = await readAs("memory.json", `${lines([relation, ada, again, relation])}\n{broken`);
    expect(result.entities).toEqual([
      {
        id: "Ada",
        type: "Person",
        title: "Ada",
        description: "counts\nwrites\nrides",
        metadata: { version: 1, otherTypes: ["Author"] },
      },
      { id: "TODO.md", type: "entity", title: "TODO.md" },
    ]);
    expect(result).toMatchObject({
      format: "memory",
      edges: ["Ada works on TODO.md"],
      skipped: [{ line: 5 }],
      warnings: [{ line: 3 }, { line: 1, message: expect.stringContaining("TODO.md") }],
    });
  });

  test("is also read as the read_graph tool gives it", async () => {
    const [entities, relations] = [ada, relation].map(({ type, ...rest }) => [rest]);
    const result = await readAs("graph.json", JSON.stringify({ entities, relations }));
    expect([result.entities[0].description, result.edges]).toEqual(["counts\nwrites", ["Ada works on TODO.md"]]);
  });
});
