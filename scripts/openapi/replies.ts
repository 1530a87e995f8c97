import { join } from "node:path";
import { ZOD_REPLIES } from "../../apps/server/src/http/openapi/zod-replies.ts";
import type { SourceTypes } from "../source-types.ts";
import { asSchema, type Schema, variantsOf } from "../surface/json-schema.ts";
import { schemaOfType } from "../surface/outputs.ts";
import { ROOT } from "../workspace.ts";

export const REPLIES_FILE = join(ROOT, "apps/server/src/http/openapi/replies.json");

/** The records that get a name of their own in a generated client, each by a procedure and the field that holds it. */
const RECORDS: Record<string, [procedure: string, field: string]> = {
  Entity: ["entities.get", "entity"],
  Relation: ["relations.create", "relation"],
  Document: ["documents.get", "document"],
  View: ["views.get", "view"],
  Proposal: ["proposals.get", "proposal"],
  Insight: ["insights.get", "insight"],
  Event: ["events.list", "events"],
};

/** A field of the type `unknown` may be `undefined`, which JSON leaves out. */
function withoutRequiredUnknowns(object: Schema): Schema {
  const required = object.required?.filter((name) => Object.keys(asSchema(object.properties?.[name])).length > 0);
  return { ...object, required };
}

/** The type checker gives `"a" | "b" | null` as three alternatives, and a reader wants one `enum` or `null`. */
function merged(schema: Schema): Schema {
  const variants = variantsOf(schema);
  const types = [...new Set(variants.map(({ type }) => type))];
  const alternatives = types.flatMap((type): Schema[] => {
    const ofType = variants.filter((variant) => variant.type === type);
    if (type === "array") return ofType;
    if (type === "object") return ofType.map(withoutRequiredUnknowns);
    const values = ofType.flatMap((variant): unknown[] => variant.enum ?? [variant.const]);
    const isOpen = values.includes(undefined) || (type === "boolean" && values.length === 2);
    return [isOpen ? { type } : { type, enum: values as Schema["enum"] }];
  });
  if (types.includes(undefined)) return {};
  const distinct = [...new Map(alternatives.map((one) => [JSON.stringify(one), one])).values()];
  // A field of the type `undefined` or `never` has no alternative, and is never sent.
  return distinct.length > 1 ? { anyOf: distinct } : (distinct[0] ?? { not: {} });
}

/** Rewrites a schema from its leaves up. */
function rewritten(schema: Schema, change: (part: Schema) => Schema): Schema {
  const inner = (part: unknown): Schema => rewritten(asSchema(part), change);
  const { properties, items, additionalProperties, anyOf } = schema;
  return change({
    ...schema,
    ...(properties && {
      properties: Object.fromEntries(Object.entries(properties).map(([name, field]) => [name, inner(field)])),
    }),
    ...(items && { items: inner(items) }),
    ...(additionalProperties && { additionalProperties: inner(additionalProperties) }),
    ...(anyOf && { anyOf: anyOf.map(inner) }),
  });
}

/** The text of `replies.json`: the schema of each output that has only a type, on a line of its own. */
export function repliesText(types: SourceTypes): string {
  const replies = new Map(
    types
      .procedures()
      .filter(({ path, kind }) => kind !== "subscription" && !(path in ZOD_REPLIES))
      .sort((a, b) => (a.path < b.path ? -1 : 1))
      .map(({ path, output }) => [path, rewritten(schemaOfType(types, output), merged)]),
  );
  const records = Object.entries(RECORDS).map(([name, [path, field]]): [string, Schema] => {
    const held = asSchema(replies.get(path)?.properties?.[field]);
    if (!held.type) throw new Error(`${path} has no field ${field}, which ${name} is taken from.`);
    return [name, held.type === "array" ? asSchema(held.items) : held];
  });
  const names = new Map(records.map(([name, schema]) => [JSON.stringify(schema), name]));
  const referring = (part: Schema): Schema => {
    const name = names.get(JSON.stringify(part));
    return name ? { $ref: `#/components/schemas/${name}` } : part;
  };
  const lines = (entries: [string, Schema][]): string =>
    entries.map(([name, schema]) => `    "${name}": ${JSON.stringify(schema)}`).join(",\n");
  const outputs = [...replies].map(([path, schema]): [string, Schema] => [path, rewritten(schema, referring)]);
  return `{\n  "records": {\n${lines(records)}\n  },\n  "outputs": {\n${lines(outputs)}\n  }\n}\n`;
}
