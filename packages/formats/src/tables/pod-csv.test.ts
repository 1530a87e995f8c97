import { parse } from "csv-parse/sync";
import fc from "fast-check";
import { expect, test } from "vitest";
import { collect, readAs } from "../../test/files.ts";
import { graph } from "../../test/graphs.ts";
import { writeCsv } from "../index.ts";

const csvOf = async (written) => (await collect(writeCsv(written))).join("");

test("any graph is read back from CSV unchanged", async () => {
  const property = fc.asyncProperty(graph, async (written) => {
    const { entities, relations, skipped } = await readAs("pod.csv", await csvOf(written));
    expect({ entities, relations, skipped }).toEqual({ ...written, skipped: [] });
  });
  await fc.assert(property, { seed: 7, numRuns: 200 });
}, 60_000);

test("another CSV parser finds nine cells in each row, none of which starts a formula", async () => {
  const property = fc.asyncProperty(graph, async (written) => {
    const cells = parse(await csvOf(written), { bom: true }).flat();
    expect(cells).toHaveLength(9 * (1 + written.entities.length + written.relations.length));
    expect(cells.filter((cell) => /^(\s*[=+@-]|[\t\r])/.test(cell))).toEqual([]);
  });
  await fc.assert(property, { seed: 7 });
});

test("a long document that looks like a table, and keys that look like a task's, come back unchanged", async () => {
  const content = "source;target\r\n".repeat(30_000);
  const entities = [{ id: "t", type: "task", title: "T", metadata: { due: "01/02/2031" }, content }];
  expect((await readAs("pod.csv", await csvOf({ entities, relations: [] }))).entities).toEqual(entities);
});

test("a file that was edited and saved in a spreadsheet is still read", async () => {
  const saved = "Kind;id;type;title;description;metadata;content;source;target;seen\nEntity;a;note;'=1;;;;;;yes\n";
  const { entities } = await readAs("pod.csv", saved);
  expect(entities).toEqual([{ id: "a", type: "note", title: "=1", metadata: { seen: "yes" } }]);
});
