import { FIELDS_OF_TYPE } from "../entity/known-fields.ts";
import { type Entity, isObject, ownValue } from "../pod/records.ts";
import { labelOf } from "../ui/words.ts";

const METADATA = "metadata.";
const PLAIN = ["title", "type", "createdAt", "updatedAt"];

export const SUGGESTED_FIELDS = [...PLAIN, ...[...FIELDS_OF_TYPE.values()].flat()];

/** A view's `metadata.status` as a person types it: `status`. */
export function shortField(field: string): string {
  const short = field.replace(/^metadata\./, "");
  return PLAIN.includes(short) || short.startsWith(METADATA) ? field : short;
}

export function fullField(typed: string): string {
  const name = typed.trim();
  return PLAIN.includes(name) || name.startsWith(METADATA) ? name : METADATA + name;
}

export function fieldLabel(field: string): string {
  return labelOf(field.replace(/^metadata\.|(?<=^created|^updated)At$/, ""));
}

/** A dot in a field's name may be a step into an object, or part of a key. */
export function valueAt(record: Entity | unknown, field: string): unknown {
  if (!isObject(record)) return undefined;
  if (Object.hasOwn(record, field)) return record[field];
  const key = Object.keys(record).find((key) => field.startsWith(`${key}.`));
  return key === undefined ? undefined : valueAt(ownValue(record, key), field.slice(key.length + 1));
}
