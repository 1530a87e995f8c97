import type { JsonObject } from "@datapod/db";
import { jsonBytes } from "./budgeted.ts";

/** What an abridged record keeps of its metadata, data, request or messages. */
export const KEPT_BYTES = 2048;

/** The smallest fields that fit together, or the object itself if they all do. */
export function smallFieldsOf(object: JsonObject): JsonObject {
  const fields = Object.entries(object).map((field) => ({ field, bytes: jsonBytes(field) }));
  let total = 0;
  const kept = fields
    .sort((a, b) => a.bytes - b.bytes)
    .filter(({ bytes }) => {
      total += bytes;
      return total <= KEPT_BYTES;
    });
  return kept.length === fields.length ? object : Object.fromEntries(kept.map(({ field }) => field));
}
