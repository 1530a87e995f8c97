import type { JsonObject } from "@datapod/hub-protocol/internal";
import { clip } from "@datapod/pod/service";

/** The most that a tool returns. Every size here is in bytes of JSON, which is what a model is given. */

export const RESULT_BYTES = 20_000;
export const RESULT_SIZE = `${RESULT_BYTES / 1000} kB`;
/** Room for a result's keys, its note and its cursor. */
export const FRAME_BYTES = 800;

export function sizeOf(value: unknown): number {
  return Buffer.byteLength(JSON.stringify(value));
}

/** The longest start of the text that fits, never half a character. */
export function startOf(text: string, bytes: number): string {
  if (text.length <= bytes && sizeOf(text) <= bytes) return text;
  let [fits, tooLong] = [0, Math.min(text.length, bytes)];
  while (tooLong - fits > 1) {
    const middle = (fits + tooLong) >> 1;
    if (sizeOf(clip(text, middle)) <= bytes) fits = middle;
    else tooLong = middle;
  }
  return clip(text, fits);
}

/** The text, or as much of it as fits and an ellipsis. */
export function clipText(text: string, bytes: number): string {
  return startOf(text, bytes) === text ? text : `${startOf(text, bytes - 3)}…`;
}

/** The fields that fit. A large one is passed over, so that it does not push out the small ones after it. */
export function fitFields(object: JsonObject, bytes: number): JsonObject {
  if (sizeOf(object) <= bytes) return object;
  let room = bytes - 1;
  const kept = Object.entries(object).filter(([key, value]) => {
    const size = sizeOf(key) + sizeOf(value) + 2;
    if (size > room) return false;
    room -= size;
    return true;
  });
  return Object.fromEntries(kept);
}

/** The first items that fit together, and always one, so that paging moves on. */
export function fitItems<Item>(items: Item[], bytes: number): Item[] {
  let size = 1;
  const end = items.findIndex((item, at) => {
    size += sizeOf(item) + 1;
    return at > 0 && size > bytes;
  });
  return end < 0 ? items : items.slice(0, end);
}
