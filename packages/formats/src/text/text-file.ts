import { createReadStream } from "node:fs";
import { open } from "node:fs/promises";
import { pipeline, type Readable } from "node:stream";
import { createGunzip } from "node:zlib";
import { explainFileFault, FormatError } from "../format-error.ts";
import { createDecoder, type Decoder } from "./decoder.ts";

/** Room for the largest document that a pod takes, however it is escaped. */
const MAX_RECORD_MEGABYTES = 64;
export const MAX_RECORD_LENGTH = MAX_RECORD_MEGABYTES * 1024 * 1024;
const SAMPLE_LENGTH = 128 * 1024;

export interface TextFile {
  path: string;
  size: number;
  encoding?: string;
  /** For a format that decodes its text itself. */
  decoderFor?: typeof createDecoder;
}

/**
 * One chunk of a file as it is streamed: its text, lines, rows or drafts. `bytes` is how much of the file has been read
 * so far.
 */
export interface Chunk<Item> {
  items: Item[];
  bytes: number;
  guessedEncoding?: boolean;
}

export function recordTooLong(subject: string): FormatError {
  return new FormatError(`${subject} is longer than ${MAX_RECORD_MEGABYTES} MB, the limit for one record.`);
}

async function isGzip(path: string): Promise<boolean> {
  const file = await open(path);
  const { buffer } = await file.read(Buffer.alloc(2), 0, 2, 0).finally(() => file.close());
  return buffer.toString("hex") === "1f8b";
}

function refuseBinary(head: Buffer): void {
  const start = head.toString("latin1", 0, 16);
  if (start.startsWith("PK\x03\x04") || start.startsWith("\xd0\xcf\x11\xe0")) {
    throw new FormatError("This is an .xls workbook, or one that is encrypted or gzipped. Save it as .xlsx or CSV.");
  }
  if (start.startsWith("SQLite format 3")) {
    throw new FormatError("This is a SQLite database. If it is a backup of a pod, use `datapod restore`.");
  }
}

/** The file's text in pieces: gunzipped if need be, decoded, and without a byte-order mark. */
export async function* readText(file: TextFile): AsyncGenerator<Chunk<string>> {
  try {
    const zipped = await isGzip(file.path);
    const raw = createReadStream(file.path);
    // A failure anywhere in the pipeline destroys its last stream, so the loop below sees it.
    const chunks: Readable = zipped ? pipeline(raw, createGunzip({ chunkSize: 64 * 1024 }), () => {}) : raw;
    let decoder: Decoder | undefined;
    for await (const chunk of chunks) {
      const first = !decoder;
      if (first) refuseBinary(chunk);
      decoder ??= (file.decoderFor ?? createDecoder)(chunk, file.encoding);
      const text = decoder.write(chunk);
      const items = [first ? text.replace(/^\ufeff+/, "") : text];
      yield { items, bytes: raw.bytesRead, guessedEncoding: decoder.guessed };
    }
    yield { items: [decoder?.end() ?? ""], bytes: file.size, guessedEncoding: decoder?.guessed };
  } catch (error) {
    const code = String((error as NodeJS.ErrnoException).code);
    if (!code.startsWith("Z_")) throw explainFileFault(error, "read", file.path);
    const fault = code === "Z_BUF_ERROR" ? "truncated: its compressed data end early" : "damaged or was altered";
    throw new FormatError(`The file is ${fault}. Copy or export it again.`, { cause: error });
  }
}

/** The file's lines, each with its line end, which is LF, CRLF or CR. The last may have none. */
export async function* readLines(file: TextFile): AsyncGenerator<Chunk<string>> {
  let held = "";
  let last: Chunk<string> = { items: [], bytes: file.size };
  for await (const chunk of readText(file)) {
    last = chunk;
    const text = chunk.items.join("");
    // A CR that ends the piece may be the first half of a CRLF.
    const cut = Math.max(text.lastIndexOf("\n"), text.slice(0, -1).lastIndexOf("\r")) + 1;
    if (cut > 0) {
      yield { ...chunk, items: splitLines(held + text.slice(0, cut)) };
      held = "";
    }
    held += text.slice(cut);
    if (held.length > MAX_RECORD_LENGTH) throw recordTooLong("A line");
  }
  yield { ...last, items: splitLines(held) };
}

function splitLines(text: string): string[] {
  return text.match(/[^\r\n]+(?:\r\n|\n|\r)?|\r\n|\n|\r/g) ?? [];
}

/** The first lines, from which the format is recognised. Only a line that fills the whole sample is cut short. */
export async function readSample(file: TextFile): Promise<string[]> {
  let text = "";
  for await (const { items } of readText(file)) {
    text += items.join("");
    if (text.length < SAMPLE_LENGTH) continue;
    const lines = splitLines(text);
    return lines.length > 1 ? lines.slice(0, -1) : lines;
  }
  return splitLines(text);
}
