import { gzipSync } from "node:zlib";
import { ODD_TEXT } from "./inputs.ts";
import type { Random } from "./random.ts";

const SYNTAX = [..."\"',;\t\n\r{}[]:#-|\\", "---\n", "[[", "]]", "![[", "```", "*a", "&a ", "!!", "1e999", "\uFEFF"];

/** A file or a body after one to three of the things that go wrong with one. */
export function mangle(random: Random, original: Buffer | string): Buffer {
  let bytes = Buffer.from(original);
  for (let left = 1 + random.below(3); left > 0; left--) {
    const at = random.below(bytes.length + 1);
    const end = at + random.below(40);
    const replace = (to: number, middle: string | Uint8Array): Buffer<ArrayBuffer> =>
      Buffer.concat([bytes.subarray(0, at), Buffer.from(middle), bytes.subarray(to)]);
    bytes = random.pick<() => Buffer<ArrayBuffer>>([
      () => bytes.subarray(0, at),
      () => replace(end, ""),
      () => replace(at + 1, Uint8Array.of(random.below(256))),
      () => replace(at, bytes.subarray(at, end)),
      () => replace(at, random.pick(SYNTAX)),
      () => replace(at, random.pick(ODD_TEXT)),
      () => replace(end, random.pick(ODD_TEXT)),
      () => replace(at, random.pick(SYNTAX).repeat(random.oneIn(10) ? 50_000 : 70)),
      () => (random.oneIn(2) ? Buffer.from(`\uFEFF${bytes}`, "utf16le") : Buffer.from(gzipSync(bytes))),
    ])();
  }
  return bytes;
}
