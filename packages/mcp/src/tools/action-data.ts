import { isJsonObject, type JsonObject } from "@datapod/hub-protocol/internal";
import { COMMAND_INPUTS } from "@datapod/pod/service";
import { coerce, fromJsonText, isBlank } from "./coerce.ts";
import { type JsonSchema, jsonSchemaOf, merge, variantsOf } from "./json-schema.ts";

const TEXT = { type: "string" };
const TEXTS = { type: "array", items: TEXT };

/** The metadata that the pod gives a meaning to. Any other is free. */
const KNOWN_METADATA = new Map<string, JsonSchema>([
  ...["status", "priority", "dueDate", "startTime", "endTime", "location", "recurrence", "timezone"]
    .concat("birthday", "organization", "jobTitle")
    .map((field) => [field, TEXT] as const),
  ...["tags", "emails", "phones"].map((field) => [field, TEXTS] as const),
]);

/**
 * Constrained decoding emits fields only in their listed order, so these come first, in the order of the guide's
 * examples.
 */
const FIRST_FIELDS = ["id", "sourceEntityId", "targetEntityId", "type", "title", "description", "content"];

let converted: { byEventType: Map<string, JsonSchema>; any: JsonSchema } | undefined;

function schemas(): NonNullable<typeof converted> {
  if (converted) return converted;
  const byEventType = new Map([...COMMAND_INPUTS].map(([eventType, input]) => [eventType, jsonSchemaOf(input)]));
  const any = merge([...byEventType.values()]);
  converted = { byEventType, any: { ...any, properties: { ...any.properties, metadata: { type: "object" } } } };
  return converted;
}

/** An action's `data` with the fields of every command. Gemini has refused an object that declares none. */
export function dataSchema(): JsonSchema {
  const known = [...KNOWN_METADATA].map(([field, schema]) => [field, { anyOf: [schema, { type: "null" }] }]);
  const metadata = { type: "object", properties: Object.fromEntries(known), additionalProperties: true };
  const first = Object.fromEntries(FIRST_FIELDS.map((field) => [field, TEXT]));
  return {
    type: "object",
    properties: { ...first, ...schemas().any.properties, metadata },
    additionalProperties: true,
  };
}

function without(object: JsonObject, isLeftOut: (key: string, value: unknown) => boolean): JsonObject {
  return Object.fromEntries(Object.entries(object).filter(([key, value]) => !isLeftOut(key, value)));
}

function hasEveryKnownField(metadata: unknown): boolean {
  return isJsonObject(metadata) && [...KNOWN_METADATA.keys()].every((field) => field in metadata);
}

/**
 * Whether the client fills every unused field with a blank, so that its nulls do not mean "clear this". The signs are
 * blanks for other commands' fields, every known metadata field, or several nulls for fields that cannot be cleared.
 */
function fillsInFields(given: JsonObject, { properties = {} }: JsonSchema): boolean {
  const keys = Object.keys(given);
  const canBeCleared = (key: string): boolean => variantsOf(properties[key] ?? {}).some(({ type }) => type === "null");
  return (
    keys.some((key) => isBlank(given[key]) && !properties[key]) ||
    hasEveryKnownField(fromJsonText(given.metadata)) ||
    keys.filter((key) => given[key] === null && !canBeCleared(key)).length > 1
  );
}

/** In an update, null removes a field and `[]` empties it, unless the client has filled in every field that is listed. */
function coerceMetadata(metadata: JsonObject, isUpdate: boolean): JsonObject {
  const isMeant = isUpdate && !hasEveryKnownField(metadata);
  return without(metadata, (key, value) => KNOWN_METADATA.has(key) && (isMeant ? value === "" : isBlank(value)));
}

/** An action's data as its command takes it. A field that is unknown and not blank stays, and is refused by name. */
export function coerceData(eventType: string, given: JsonObject): JsonObject {
  const { byEventType, any } = schemas();
  const schema = byEventType.get(eventType) ?? any;
  const isUpdate = eventType.endsWith(".update.requested");
  if (eventType === "relations.delete.requested" && !isBlank(given.id)) return { id: given.id };

  const isFilledIn = fillsInFields(given, schema);
  const isNullMeant = (key: string): boolean => isUpdate && !isFilledIn && !(key === "documentId" && given.content);
  const data = without(coerce(given, schema) as JsonObject, (key, value) => value === null && !isNullMeant(key));
  if (isJsonObject(data.metadata)) data.metadata = coerceMetadata(data.metadata, isUpdate);

  // An update whose only change is a blank means to empty that field.
  const changes = Object.keys(given).filter((key) => key !== "id" && !key.endsWith("Version"));
  const isEmptying = isUpdate && changes.length === 1 && changes.every((key) => given[key] !== null && !(key in data));
  return isEmptying ? given : data;
}
