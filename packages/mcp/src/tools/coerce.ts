import { isJsonObject, type JsonObject } from "@datapod/hub-protocol/internal";
import { isNestedTooDeep, parseJson } from "@datapod/pod/service";
import { type JsonSchema, variantsOf } from "./json-schema.ts";

/** Reads arguments as models and clients write them. What still does not fit is left for the tool's schema to refuse. */

const NUMBER = /^\s*-?\d+(\.\d+)?(e[-+]?\d+)?\s*$/i;

/** What is sent for a field that is meant to be left out. */
export function isBlank(value: unknown): boolean {
  return value === null || value === undefined || value === "" || (Array.isArray(value) && value.length === 0);
}

export function fromJsonText(value: unknown): unknown {
  if (typeof value !== "string" || !/^\s*([[{]|null\s*$)/.test(value) || isNestedTooDeep(value)) return value;
  try {
    return parseJson(value);
  } catch {
    return value;
  }
}

/** Among several shapes, the one that has its required fields and a place for all that is filled in. */
function shapeOf(object: JsonObject, shapes: JsonSchema[]): JsonSchema | undefined {
  if (shapes.length === 1) return shapes[0];
  const filled = Object.keys(object).filter((key) => !isBlank(object[key]));
  return shapes.find(
    ({ properties = {}, required = [] }) =>
      required.every((key) => (object[key] ?? null) !== null) &&
      filled.every((key) => Object.hasOwn(properties, key)) &&
      filled.every((key) => properties[key]?.enum?.includes(object[key]) ?? true),
  );
}

function coerceFields(object: JsonObject, { properties, required = [] }: JsonSchema): JsonObject {
  if (!properties) return object;
  const fields = Object.entries(object).flatMap(([key, given]) => {
    const schema = Object.hasOwn(properties, key) ? properties[key] : undefined;
    const value = schema ? coerce(given, schema) : given;
    const isMeantNull = value === null && schema && variantsOf(schema).some(({ type }) => type === "null");
    return isBlank(value) && !isMeantNull && !required.includes(key) ? [] : [[key, value]];
  });
  return Object.fromEntries(fields);
}

/** The value in the type that the schema asks for, without the optional fields that are blank. */
export function coerce(given: unknown, schema: JsonSchema): unknown {
  const variants = variantsOf(schema);
  const of = (type: string): JsonSchema[] => variants.filter((variant) => variant.type === type);
  const takes = (...types: string[]): boolean => types.some((type) => of(type).length > 0);
  if (given === null || given === "" || (typeof given === "string" && takes("string"))) return given;

  const value = takes("object", "array") ? fromJsonText(given) : given;
  if (isJsonObject(value) && takes("object")) return coerceFields(value, shapeOf(value, of("object")) ?? {});
  if (typeof value === "string" && takes("number", "integer") && NUMBER.test(value)) return Number(value);
  if (typeof value === "string" && takes("boolean") && /^(true|false)$/i.test(value)) return /^t/i.test(value);
  if (typeof value === "number" && !takes("number", "integer") && takes("string")) return String(value);
  const items = of("array")[0]?.items;
  const isAlone =
    variants.length === 1 && value !== null && !(typeof value === "string" && /^\s*\[\s*["{]/.test(value));
  if (!items || !(Array.isArray(value) || isAlone)) return value;
  // Drop blanks from a list whose items cannot be empty, such as ids.
  const filled = [value].flat().filter((item) => !(items.minLength && isBlank(item)));
  return filled.map((item) => coerce(item, items));
}
