import { z } from "zod";
import replies from "./replies.json" with { type: "json" };

type Schema = z.core.JSONSchema.BaseSchema;

/** Adjusts the schemas that code generators interpret differently from validators. */
function forGenerators(schema: Schema): void {
  // An object that lists no fields would be typed as one that can have none.
  if (schema.type === "object" && !schema.properties) schema.additionalProperties ??= true;
  // openapi-typescript would make a caller give every field that has a default.
  if (schema.default === undefined) return;
  const isEmpty = JSON.stringify(schema.default) === "{}";
  const said = [schema.description?.replace(/\.$/, ""), !isEmpty && `Default: ${JSON.stringify(schema.default)}`];
  schema.description = said.filter(Boolean).join(". ") || undefined;
  delete schema.default;
}

/** Replies are converted as inputs too, which leaves their objects open to new fields. */
export function jsonSchemaOf(schema: z.ZodType): Schema {
  const { $schema: _, ...converted } = z.toJSONSchema(schema, {
    io: "input",
    unrepresentable: "any",
    override: ({ jsonSchema }) => forGenerators(jsonSchema),
  });
  return converted;
}

/** The named schemas of the document. */
export class Components {
  readonly schemas: Record<string, object> = { ...replies.records };

  /** A JSON body, whose schema is named after `name`: `hub.propose.input` gives `HubProposeInput`. */
  json(name: string, schema: object): object {
    const typeName = name.replace(/(?:^|\.)(\w)/g, (_, first: string) => first.toUpperCase());
    this.schemas[typeName] = schema;
    return { "application/json": { schema: { $ref: `#/components/schemas/${typeName}` } } };
  }

  /** The schemas that a part of the document refers to, directly or through another. */
  usedBy(part: object): Record<string, object> {
    const names: string[] = JSON.stringify(part).match(/(?<="#\/components\/schemas\/)\w+/g) ?? [];
    const used = Object.entries(this.schemas).filter(([name]) => names.includes(name));
    return used.length > 0 ? { ...this.usedBy(used), ...Object.fromEntries(used) } : {};
  }
}
