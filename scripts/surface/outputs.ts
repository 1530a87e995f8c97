import ts from "@typescript/typescript6";
import type { SourceTypes } from "../source-types.ts";
import { asSchema, type Schema, variantsOf } from "./json-schema.ts";

/** What each path of an output may hold, such as `".entity.description": "null|string"`. */
export type Fields = Record<string, string>;

const PRIMITIVES = [
  [ts.TypeFlags.StringLike, "string"],
  [ts.TypeFlags.NumberLike, "number"],
  [ts.TypeFlags.BooleanLike, "boolean"],
  [ts.TypeFlags.Null, "null"],
] as const;

function literalOf({ checker }: SourceTypes, type: ts.Type): string | number | boolean | undefined {
  if (type.isStringLiteral() || type.isNumberLiteral()) return type.value;
  return type.flags & ts.TypeFlags.BooleanLiteral ? checker.typeToString(type) === "true" : undefined;
}

/** Most outputs have a type and no schema. A stream is described as a list. */
export function schemaOfType(types: SourceTypes, type: ts.Type, parents: ts.Type[] = []): Schema {
  const { checker } = types;
  const convert = (part: ts.Type): Schema => schemaOfType(types, part, [...parents, type]);
  const isAbsent = (part: ts.Type): boolean => Boolean(part.flags & ts.TypeFlags.VoidLike);
  const partsOf = (whole: ts.Type): ts.Type[] => (whole.isUnion() ? whole.types : [whole]);
  if (parents.includes(type) || type.flags & (ts.TypeFlags.Any | ts.TypeFlags.Unknown)) return {};
  if (type.isUnion() || isAbsent(type))
    return {
      anyOf: partsOf(type)
        .filter((part) => !isAbsent(part))
        .map(convert),
    };
  const parts = type.isIntersection() ? type.types : [type];
  const primitive = PRIMITIVES.find(([flags]) => parts.some((part) => part.flags & flags));
  if (primitive) return { type: primitive[1], const: literalOf(types, type) };
  if (types.isBuiltIn(type) || checker.isTupleType(type)) {
    const item = type.getNumberIndexType() ?? checker.getTypeArguments(type as ts.TypeReference)[0];
    return { type: "array", items: item && convert(item) };
  }
  const fields = type.getProperties().map((field) => ({ name: field.name, held: checker.getTypeOfSymbol(field) }));
  const values = type.getStringIndexType();
  return {
    type: "object",
    properties: Object.fromEntries(fields.map(({ name, held }) => [name, convert(held)])),
    required: fields.filter(({ held }) => !partsOf(held).some(isAbsent)).map(({ name }) => name),
    additionalProperties: values && convert(values),
  };
}

export function fieldsOf(schema: Schema, path = "", mayBeAbsent = false): Fields {
  const variants = variantsOf(schema);
  const kinds = variants.map(({ type = "unknown" }) => (type === "integer" ? "number" : type));
  const fields = { [path || "."]: [...new Set([...kinds, ...(mayBeAbsent ? ["absent"] : [])])].sort().join("|") };
  const add = (step: string, parts: unknown[], isOptional = false): void => {
    const anyOf = parts.filter(Boolean).map(asSchema);
    if (anyOf.length > 0) Object.assign(fields, fieldsOf({ anyOf }, path + step, isOptional));
  };
  const objects = variants.filter(({ type }) => type === "object");
  for (const name of new Set(objects.flatMap(({ properties = {} }) => Object.keys(properties)).sort())) {
    const isOptional = objects.some(({ required }) => !required?.includes(name));
    add(
      `.${name}`,
      objects.map(({ properties }) => properties?.[name]),
      isOptional,
    );
  }
  add(
    ".*",
    objects.map(({ additionalProperties }) => additionalProperties),
  );
  add(
    "[]",
    variants.map(({ items }) => items),
  );
  return fields;
}

/** The ways in which a reader of `old` would be surprised by `now`. New fields and new values of a text are none. */
export function losses(old: Fields, now: Fields, path: string): string[] {
  return Object.entries(old).flatMap(([field, kinds]) => {
    const known = kinds.split("|");
    const added = now[field]?.split("|").filter((kind) => !known.includes(kind));
    if (!added) return `${path}${field} is gone`;
    const surprising = known.includes("unknown") ? added.filter((kind) => kind === "absent") : added;
    return surprising.length > 0 ? `${path}${field} may now be ${surprising.join(" or ")}` : [];
  });
}
