import fc from "fast-check";
import { SaxesParser } from "saxes";
import { expect, test } from "vitest";
import { collect } from "../../test/files.ts";
import { graph } from "../../test/graphs.ts";
import { writeGraphml } from "../index.ts";

function parse(xml) {
  const elements = [];
  const parser = new SaxesParser();
  let key = "";
  parser.on("opentag", ({ name, attributes }) => {
    if (name === "node" || name === "edge") elements.push({ ...attributes });
    key = attributes.key;
    if (key) elements.at(-1)[key] = "";
  });
  parser.on("text", (text) => key && Object.assign(elements.at(-1), { [key]: text }));
  parser.on("closetag", () => {
    key = "";
  });
  parser.write(xml).close();
  return elements;
}

test("an XML parser finds any graph again, with the characters that XML forbids spelt out", async () => {
  const spell = (element) => JSON.parse(JSON.stringify(element), (_, v) => v?.replaceAll?.("\u0001", "\\u0001") ?? v);
  const property = fc.asyncProperty(graph, async ({ entities, relations }) => {
    const xml = (await collect(writeGraphml({ entities, relations }))).join("");
    const nodes = entities.map(({ title, metadata, ...rest }) => ({
      ...rest,
      label: title,
      metadata: JSON.stringify(metadata),
    }));
    const edges = relations.map((r) => ({ source: r.sourceEntityId, target: r.targetEntityId, relation: r.type }));
    expect(parse(xml)).toEqual(spell([...nodes, ...edges]));
  });
  await fc.assert(property, { seed: 7 });
});
