import { z } from "zod";

const MAX_LISTED_ITEMS = 100;

/** The keywords that a tool's schema is read by. */
export type JsonSchema = {
  type?: string | string[];
  description?: string;
  properties?: Record<string, JsonSchema>;
  required?: string[];
  additionalProperties?: unknown;
  items?: JsonSchema;
  minLength?: number;
  enum?: unknown[];
  const?: unknown;
  anyOf?: JsonSchema[];
  oneOf?: JsonSchema[];
};

/**
 * 2020-12 is MCP's default dialect, and some clients refuse a schema that names it. An output is converted as an input
 * too, which leaves its objects open to fields that a later version adds.
 *
 * Local model servers compile a schema into a grammar, and refuse long strings and lists, huge numbers and most patterns. Those
 * limits are enforced without being listed.
 */
export function jsonSchemaOf(schema: z.ZodType): JsonSchema {
  const { $schema: _, ...converted } = z.toJSONSchema(schema, {
    io: "input",
    override({ jsonSchema }) {
      delete jsonSchema.maxLength;
      delete jsonSchema.pattern;
      if ((jsonSchema.maxItems ?? 0) > MAX_LISTED_ITEMS) delete jsonSchema.maxItems;
      if (jsonSchema.additionalProperties === false) delete jsonSchema.additionalProperties;
      if (jsonSchema.maximum === Number.MAX_SAFE_INTEGER) delete jsonSchema.maximum;
      if (jsonSchema.minimum === Number.MIN_SAFE_INTEGER) delete jsonSchema.minimum;
    },
  });
  return converted as JsonSchema;
}

/** The alternatives that a schema allows, each of one type. */
export function variantsOf(schema: JsonSchema): JsonSchema[] {
  const union = schema.anyOf ?? schema.oneOf;
  if (union) return union.flatMap(variantsOf);
  return Array.isArray(schema.type) ? schema.type.map((type) => ({ ...schema, type })) : [schema];
}

function mergeObjects(objects: JsonSchema[]): JsonSchema {
  const names = [...new Set(objects.flatMap(({ properties = {} }) => Object.keys(properties)))];
  const fields = names.map((name) => [name, merge(objects.flatMap(({ properties }) => properties?.[name] ?? []))]);
  const required = names.filter((name) => objects.every((object) => object.required?.includes(name)));
  return { type: "object", properties: Object.fromEntries(fields), ...(required.length > 0 && { required }) };
}

function mergeAlike(type: JsonSchema["type"], alike: JsonSchema[]): JsonSchema {
  if (type === "object") return mergeObjects(alike);
  if (type === "array") return { type, items: merge(alike.flatMap(({ items }) => items ?? [])) };
  const values = alike.flatMap((one) => ("const" in one ? [one.const] : (one.enum ?? [undefined])));
  return values.includes(undefined) ? { type } : { type, enum: [...new Set(values)] };
}

/** One plain schema that takes all that any of these does. Several providers refuse a union of objects. */
export function merge(schemas: JsonSchema[]): JsonSchema {
  const variants = schemas.flatMap(variantsOf);
  const merged = [...new Set(variants.flatMap(({ type }) => type ?? []))].map((type) =>
    mergeAlike(
      type,
      variants.filter((variant) => variant.type === type),
    ),
  );
  return merged.length > 1 ? { anyOf: merged } : (merged[0] ?? {});
}
