import { pacer } from "@datapod/pod/host";

/**
 * JSON text. Long text is encoded to bytes piece by piece, since encoding a whole reply at once would block the event
 * loop.
 */
export type Json = string | Buffer<ArrayBuffer>;

const SLICE_ITEMS = 1000;
const LONG_CHARACTERS = 64 * 1024;

function isLongList(value: unknown): value is unknown[] {
  return Array.isArray(value) && value.length > SLICE_ITEMS;
}

function encoded(text: string): Json {
  return text.length < LONG_CHARACTERS ? text : Buffer.from(text);
}

export function joined(parts: Json[]): Json {
  if (parts.every((part) => typeof part === "string")) return parts.join("");
  return Buffer.concat(parts.map((part) => (typeof part === "string" ? Buffer.from(part) : part)));
}

/**
 * The parts of `{result: {data}}`. A long list in `data` is serialised in slices, yielding to the event loop between
 * them.
 */
export async function resultParts(data: unknown): Promise<Json[]> {
  if (Array.isArray(data) || !Object.values(data ?? {}).some(isLongList)) {
    return [encoded(JSON.stringify({ result: { data } }))];
  }
  const parts: Json[] = ['{"result":{"data":{'];
  const pace = pacer();
  for (const [name, value] of Object.entries(data as object)) {
    if (value === undefined) continue;
    parts.push(`${parts.length > 1 ? "," : ""}${JSON.stringify(name)}:`);
    if (!isLongList(value)) {
      parts.push(encoded(JSON.stringify(value)));
      continue;
    }
    for (let start = 0; start < value.length; start += SLICE_ITEMS) {
      await pace();
      parts.push(start ? "," : "[", encoded(JSON.stringify(value.slice(start, start + SLICE_ITEMS)).slice(1, -1)));
    }
    parts.push("]");
  }
  return [...parts, "}}}"];
}
