import { createHash } from "node:crypto";
import { pipeline, Readable } from "node:stream";
import { createGzip } from "node:zlib";
import { FormatError, quote } from "../format-error.ts";
import { type Batch, isObject, type Metadata } from "../records.ts";
import { readLines, type TextFile } from "../text/text-file.ts";
import { inChunks } from "../writers/in-chunks.ts";

const FORMAT = "datapod-archive";
const VERSION = 1;

export interface ArchiveRow {
  table: string;
  row: Metadata;
}

export interface ArchiveSource {
  kind: "archive";
  format: "archive";
  version: number;
  /** What the writer was given to say about the archive. */
  about: Metadata;
  count: number;
  /** The rows in the order written. They were checked on opening, and are checked again as they are read. */
  batches(): AsyncGenerator<Batch<ArchiveRow>>;
}

type Rows = AsyncIterable<ArchiveRow> | Iterable<ArchiveRow>;

async function* archiveLines(rows: Rows, about: Metadata): AsyncGenerator<string> {
  const hash = createHash("sha256");
  const hashed = (value: object): string => {
    const line = `${JSON.stringify(value)}\n`;
    hash.update(line);
    return line;
  };
  yield hashed({ format: FORMAT, version: VERSION, about });
  let count = 0;
  for await (const { table, row } of rows) {
    count++;
    yield hashed({ table, row });
  }
  yield `${JSON.stringify({ count, sha256: hash.digest("hex") })}\n`;
}

/**
 * Gzipped JSON Lines: a header, a line for each row, and a trailer with the number of rows and the SHA-256 of all
 * lines before it. Rows must be plain JSON, so the caller spells out dates and bytes.
 */
export function writeArchive(rows: Rows, about: Metadata = {}): AsyncIterable<Uint8Array> {
  // A failure of `rows` destroys the gzip stream, and so reaches whoever reads it.
  return pipeline(Readable.from(inChunks(archiveLines(rows, about))), createGzip(), () => {});
}

export function isArchive(sample: string[]): boolean {
  return new RegExp(`^\\s*\\{\\s*"format"\\s*:\\s*"${FORMAT}"`).test(sample.slice(0, 3).join(""));
}

function altered(detail: string): FormatError {
  return new FormatError(`The archive is damaged or was altered: ${detail}. Copy or export it again.`);
}

function truncated(): FormatError {
  return new FormatError("The archive is truncated: its last line is missing. Copy or export it again.");
}

function parseLine(text: string, line: number): Metadata {
  try {
    const value: unknown = JSON.parse(text);
    if (isObject(value)) return value;
  } catch {
    if (!/[\r\n]$/.test(text)) throw truncated();
  }
  throw altered(`line ${line} is not a JSON object`);
}

function checkHeader({ format, version, about }: Metadata): Pick<ArchiveSource, "version" | "about"> {
  if (format !== FORMAT)
    throw new FormatError("This is not a Datapod archive. Leave out --format to have it recognised.");
  if (typeof version !== "number" || version < 1) throw altered(`its version is ${quote(version)}`);
  if (version > VERSION) {
    throw new FormatError(
      `The archive has version ${version}, and this Datapod reads up to ${VERSION}. Upgrade Datapod.`,
    );
  }
  return { version, about: isObject(about) ? about : {} };
}

async function* readArchive(file: TextFile): AsyncGenerator<Batch<ArchiveRow>, Omit<ArchiveSource, "batches">> {
  const hash = createHash("sha256");
  let header: ReturnType<typeof checkHeader> | undefined;
  let trailer: Metadata | undefined;
  let line = 0;
  let count = 0;
  for await (const { items, bytes } of readLines(file)) {
    const records: ArchiveRow[] = [];
    for (const text of items) {
      line++;
      if (text.trim() === "") continue;
      if (trailer) throw altered(`line ${line} follows its end`);
      const value = parseLine(text, line);
      if (!header) header = checkHeader(value);
      else if ("sha256" in value) trailer = value;
      else if (typeof value.table === "string" && isObject(value.row))
        records.push({ table: value.table, row: value.row });
      else throw altered(`line ${line} is not a row`);
      // An editor or a checkout may have changed the line ends of a gunzipped archive, which changes no row.
      if (!trailer) hash.update(`${text.trim()}\n`);
    }
    count += records.length;
    yield { records, progress: { done: bytes, total: file.size, unit: "bytes" } };
  }
  if (!header || !trailer) throw truncated();
  if (trailer.count !== count) throw altered(`it has ${count} rows, but should have ${quote(trailer.count)}`);
  if (trailer.sha256 !== hash.digest("hex")) throw altered("its checksum does not match");
  return { kind: "archive", format: "archive", ...header, count };
}

/** Reads the whole archive once, so that a bad one is refused before any row is handed out. */
export async function openArchive(file: TextFile): Promise<ArchiveSource> {
  const check = readArchive(file);
  let step = await check.next();
  while (!step.done) step = await check.next();
  return { ...step.value, batches: () => readArchive(file) };
}
