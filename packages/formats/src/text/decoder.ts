import { isUtf8 } from "node:buffer";
import iconv from "iconv-lite";
import { FormatError } from "../format-error.ts";

export interface Decoder {
  write(bytes: Buffer): string;
  end(): string | undefined;
  /** Set once some text has been read as Windows-1252, which no file declares. */
  guessed?: boolean;
}

export const GUESSED_ENCODING =
  "Some text is not UTF-8 and was read as Windows-1252. If letters look wrong, name the encoding with --encoding.";

const MARKS = [
  ["fffe0000", "utf-32le"],
  ["0000feff", "utf-32be"],
  ["efbbbf", "utf-8"],
  ["fffe", "utf-16le"],
  ["feff", "utf-16be"],
] as const;

/** Detects UTF-16 without a byte-order mark, by the zero byte in each Latin letter, digit and separator. */
function unmarkedUtf16(head: Buffer): string | undefined {
  const sample = head.subarray(0, 4096);
  const zeros = (side: number): number => sample.filter((byte, at) => byte === 0 && at % 2 === side).length;
  const [even, odd] = [zeros(0), zeros(1)];
  if (Math.max(even, odd) < Math.max(2, sample.length / 16)) return undefined;
  if (odd > even * 4) return "utf-16le";
  return even > odd * 4 ? "utf-16be" : undefined;
}

/** The length of `bytes` without a last character that may continue in the next chunk. */
function wholeLength(bytes: Buffer): number {
  for (let back = 1; back <= 3; back++) {
    const byte = bytes[bytes.length - back] ?? 0;
    if (byte < 0x80) break;
    if (byte >= 0xc0) return bytes.length - back;
  }
  return bytes.length;
}

/** Decodes a run of non-ASCII bytes, given as a Latin-1 string. */
function decodeRun(raw: string): string {
  const run = Buffer.from(raw, "latin1");
  if (isUtf8(run)) return run.toString();
  // Western text has accents here and there; other scripts and Mac code pages give long runs or unassigned bytes.
  if (/[\xc0-\xff][\xa1-\xff]{3}|[\xa1-\xff]{6}|[\x81\x8d\x8f\x90\x9d]|(?:[\x82\x83][\x40-\xff]){2}/.test(raw)) {
    throw new FormatError(
      "The text is neither UTF-8 nor Windows-1252. Name its encoding with --encoding, such as windows-1251, gbk or shift_jis.",
    );
  }
  return iconv.decode(run, "windows-1252");
}

/** Decodes UTF-8, and reads invalid runs as Windows-1252, since some files are concatenated from both. */
class Utf8Decoder implements Decoder {
  guessed = false;
  #held: Buffer = Buffer.alloc(0);
  readonly #strict: boolean;

  constructor(strict: boolean) {
    this.#strict = strict;
  }

  write(chunk: Buffer): string {
    const bytes = Buffer.concat([this.#held, chunk]);
    const length = wholeLength(bytes);
    this.#held = bytes.subarray(length);
    return this.#decode(bytes.subarray(0, length));
  }

  end(): string {
    return this.#decode(this.#held);
  }

  #decode(bytes: Buffer): string {
    if (isUtf8(bytes)) return bytes.toString();
    if (this.#strict) throw new FormatError("The text is not valid UTF-8. Name its encoding with --encoding.");
    this.guessed = true;
    return bytes.toString("latin1").replace(/[\x80-\xff]+(?:[\x40-\x7e][\x81-\x9f][\x80-\xff]*)*/g, decodeRun);
  }
}

function markedEncoding(head: Buffer): string | undefined {
  const start = head.toString("hex", 0, 4);
  return MARKS.find(([mark]) => start.startsWith(mark))?.[1];
}

/** The encoding that a file's first bytes show, if they show one. */
export function evidentEncoding(head: Buffer): string | undefined {
  return markedEncoding(head) ?? unmarkedUtf16(head);
}

/** Picks a decoder from a file's first bytes. A byte-order mark may stay in the text. */
export function createDecoder(head: Buffer, named?: string): Decoder {
  const encoding = markedEncoding(head) ?? named ?? unmarkedUtf16(head);
  if (encoding === undefined || /^utf-?8$/i.test(encoding)) return new Utf8Decoder(named !== undefined);
  return iconv.getDecoder(encoding);
}
