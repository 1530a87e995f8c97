import type { z } from "zod";

export type Schema = z.core.JSONSchema.JSONSchema;

/** `true`, or no schema at all, allows anything. */
export function asSchema(given: unknown): Schema {
  return typeof given === "object" && given !== null ? (given as Schema) : {};
}

/** The alternatives of a schema, each with one type at most. */
export function variantsOf({ anyOf, oneOf, ...shared }: Schema): Schema[] {
  const types = Array.isArray(shared.type) ? shared.type.map((type) => ({ type })) : undefined;
  const variants = anyOf ?? oneOf ?? types;
  return variants?.flatMap((variant) => variantsOf({ ...shared, ...asSchema(variant) })) ?? [shared];
}
