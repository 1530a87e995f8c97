import fc from "fast-check";

const TRICKY = [
  ..."\"',;\t\r\n =+-@#%<>&/\\.:|[]{}*?aAéß中😀\u0001\u0085\u2028\ufeff",
  ...[
    "\r\n",
    "..",
    "CON",
    ".md",
    "---\n",
    "__proto__",
    "007",
    "null",
    "tags",
    "datapod",
    "\n<!-- datapod:relations -->\n",
  ],
];

export const text = fc.string({ unit: fc.constantFrom(...TRICKY), maxLength: 4 });
const name = text.filter((value) => value !== "");
const scalar = fc.oneof(text, fc.integer(), fc.boolean(), fc.constantFrom(null, 1.5, 1e21));
const metadata = fc.dictionary(text, fc.oneof(scalar, fc.array(scalar), fc.dictionary(text, scalar)), {
  minKeys: 1,
  noNullPrototype: true,
});
const entity = fc.record(
  { id: name, type: name, title: name, description: text, metadata, content: text },
  { requiredKeys: ["id", "type", "title"], noNullPrototype: true },
);

/** Small graphs, full of the text that formats stumble on. */
export const graph = fc
  .uniqueArray(entity, { selector: ({ id }) => id, minLength: 1, maxLength: 6 })
  .chain((entities) => {
    const id = fc.constantFrom(...entities.map(({ id }) => id));
    const relation = fc.record({ sourceEntityId: id, targetEntityId: id, type: name }, { noNullPrototype: true });
    return fc
      .uniqueArray(relation, { selector: JSON.stringify, maxLength: 6 })
      .map((relations) => ({ entities, relations }));
  });
