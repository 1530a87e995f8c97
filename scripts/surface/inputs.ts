import { isDeepStrictEqual } from "node:util";
import { asSchema, type Schema, variantsOf } from "./json-schema.ts";

const LOWER_BOUNDS = ["minimum", "exclusiveMinimum", "minLength", "minItems", "minProperties"];
const UPPER_BOUNDS = ["maximum", "exclusiveMaximum", "maxLength", "maxItems", "maxProperties"];
const NESTED = ["items", "additionalProperties", "propertyNames"];
const UNDERSTOOD = [
  "type",
  "enum",
  "const",
  "default",
  "properties",
  "required",
  ...NESTED,
  ...LOWER_BOUNDS,
  ...UPPER_BOUNDS,
];

function valuesOf(schema: Schema): unknown[] | undefined {
  return "const" in schema ? [schema.const] : schema.enum;
}

function* ofValue(old: Schema, now: Schema): Generator<string> {
  const allowed = valuesOf(now);
  if (allowed && !valuesOf(old)) yield "takes only some values";
  for (const value of valuesOf(old) ?? [])
    if (allowed?.includes(value) === false) yield `no longer takes ${JSON.stringify(value)}`;
  for (const bound of LOWER_BOUNDS)
    if (Number(now[bound]) > Number(old[bound] ?? -Infinity)) yield `has a higher ${bound}`;
  for (const bound of UPPER_BOUNDS)
    if (Number(now[bound]) < Number(old[bound] ?? Infinity)) yield `has a lower ${bound}`;
  if ("default" in old && !isDeepStrictEqual(old.default, now.default)) yield "has another default";
  if (now.additionalProperties === false && old.additionalProperties !== false) yield "refuses unknown fields";
  // Whether one pattern takes all that another does cannot be told, so any new rule counts.
  for (const rule of Object.keys(now))
    if (!UNDERSTOOD.includes(rule) && !isDeepStrictEqual(old[rule], now[rule])) yield `has another ${rule}`;
}

function* ofVariant(old: Schema, now: Schema, path: string): Generator<string> {
  for (const problem of ofValue(old, now)) yield `${path} ${problem}`;
  for (const name of now.required ?? []) if (!old.required?.includes(name)) yield `${path}.${name} is now required`;
  for (const [name, field] of Object.entries(old.properties ?? {})) {
    const kept = now.properties?.[name];
    if (kept === undefined) yield `${path}.${name} is gone`;
    else yield* narrowings(asSchema(field), asSchema(kept), `${path}.${name}`);
  }
  for (const part of NESTED)
    if (now[part] && old[part] !== false) yield* narrowings(asSchema(old[part]), asSchema(now[part]), `${path}[]`);
}

/** The ways in which `now` refuses, or reads otherwise, an input that `old` took. */
export function narrowings(old: Schema, now: Schema, path: string): string[] {
  return variantsOf(old).flatMap((variant) => {
    const [nearest] = variantsOf(now)
      .filter(({ type }) => !type || type === variant.type || (type === "number" && variant.type === "integer"))
      .map((candidate) => [...ofVariant(variant, candidate, path)])
      .sort((a, b) => a.length - b.length);
    return nearest ?? `${path} no longer takes ${variant.type ?? "every type"}`;
  });
}
