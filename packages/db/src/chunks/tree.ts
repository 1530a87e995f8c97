import { hash } from "node:crypto";
import { splitText } from "./split.ts";

/**
 * A long text is a Merkle tree. Its chunks' ids, joined, are a shorter text, which is split in turn until one chunk is
 * left. A reference names that root, and stands in the row where the text would.
 */

/** 132 bits of SHA-256. */
const ID_LENGTH = 22;
export const MARKER = "\x7fchunks:";
const PARTS = String.raw`${MARKER}(\d):(\d+):([\w-]{${ID_LENGTH}})`;
const WHOLE_REFERENCE = new RegExp(`^${PARTS}$`);
const JSON_REFERENCE = new RegExp(`(?<=[:,[])"${PARTS}"(?!:)`, "g");

export interface Reference {
  /** How many levels of ids stand above the text. */
  height: number;
  /** The size of the text as a JSON string. */
  jsonBytes: number;
  rootId: string;
}

export function idOfChunk(text: string): string {
  return hash("sha256", text, "base64url").slice(0, ID_LENGTH);
}

export function idsIn(joined: string): string[] {
  return Array.from({ length: joined.length / ID_LENGTH }, (_, at) => joined.substr(at * ID_LENGTH, ID_LENGTH));
}

/** Adds the text's chunks to `chunks`, by id, and gives its reference. */
export function buildTree(text: string, chunks: Map<string, string>): string {
  for (let level = text, height = 0; ; height++) {
    const ids = splitText(level).map((chunk) => {
      const id = idOfChunk(chunk);
      chunks.set(id, chunk);
      return id;
    });
    level = ids.join("");
    if (ids.length === 1) return `${MARKER}${height}:${Buffer.byteLength(JSON.stringify(text))}:${level}`;
  }
}

export function parseReference(text: string): Reference | undefined {
  const [, height, jsonBytes, rootId] = (text.startsWith(MARKER) && text.match(WHOLE_REFERENCE)) || [];
  return rootId ? { height: Number(height), jsonBytes: Number(jsonBytes), rootId } : undefined;
}

/** How many bytes a stored text or stored JSON grows by when its texts are back in it. */
export function chunkedBytes(stored: string): number {
  let bytes = parseReference(stored)?.jsonBytes ?? 0;
  for (const [quoted, , jsonBytes] of stored.matchAll(JSON_REFERENCE)) bytes += Number(jsonBytes) - quoted.length;
  return bytes;
}
