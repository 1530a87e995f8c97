import { stat } from "node:fs/promises";
import { extname } from "node:path";
import { type ArchiveSource, isArchive, openArchive } from "./archive/container.ts";
import { readCalendar } from "./calendar/read-calendar.ts";
import { readContacts } from "./contacts/read-contacts.ts";
import { recogniseContentLines } from "./content-lines/read-components.ts";
import { fitFile } from "./fit/fit-file.ts";
import { explainFileFault, FormatError } from "./format-error.ts";
import { peekRecords, readJsonDocument, readJsonLines, recogniseJson } from "./json/json-records.ts";
import { jsonDrafts } from "./json/read-json.ts";
import { isMemory, memoryDrafts } from "./json/read-memory.ts";
import { checkOptions, type ImportFormat, type ReadOptions, type Settings } from "./options.ts";
import { Allowance } from "./packed/allowance.ts";
import { openZip, type Unpacking } from "./packed/open-zip.ts";
import { isZip } from "./packed/zip.ts";
import type { Batch } from "./records.ts";
import { openTable } from "./tables/open-table.ts";
import { readSample, type TextFile } from "./text/text-file.ts";
import { NOTE_EXTENSION } from "./vault/link-index.ts";
import { openVault } from "./vault/read-vault.ts";

export interface RecordSource {
  kind: "records";
  format: Exclude<ImportFormat, "archive"> | "list";
  /** It is an edge list. */
  onlyRelations?: boolean;
  /**
   * The records, within a pod's limits. An entity comes before any relation that names it. A relation may be repeated,
   * and may name ends that the file does not describe. A batch may be empty. Each call starts at the top.
   */
  batches(): AsyncGenerator<Batch>;
}

export type Source = RecordSource | ArchiveSource;

const CONTENT_LINE_EXTENSIONS = new Map<string, "ics" | "vcard">([
  [".ics", "ics"],
  [".vcf", "vcard"],
]);

async function openJson(file: TextFile, syntax: "json" | "jsonl", settings: Settings): Promise<RecordSource> {
  const reader = syntax === "json" ? readJsonDocument : readJsonLines;
  const first = await peekRecords(reader(file));
  const memory = settings.format === "memory" || (!settings.columns && isMemory(first));
  const read = memory ? await memoryDrafts(reader(file)) : jsonDrafts(() => reader(file), first, settings);
  const batches = await fitFile({ size: file.size, read }, settings);
  return { kind: "records", format: memory ? "memory" : syntax, batches };
}

async function openContentLines(file: TextFile, format: "ics" | "vcard", settings: Settings): Promise<RecordSource> {
  const drafts = await (format === "ics" ? readCalendar(file, settings) : readContacts(file));
  return { kind: "records", format, batches: await fitFile(drafts) };
}

function refuseOtherKinds(sample: string[]): void {
  const head = sample.slice(0, 50).join("");
  if (/^\s*<(?:\?xml|graphml|gexf|html|!doctype)/i.test(head)) {
    throw new FormatError("This is XML or HTML, which cannot be imported. Save the data as CSV or JSON.");
  }
  if (head.split("\0").length > 2 + head.length / 100 || head.startsWith("%PDF-")) {
    throw new FormatError("This does not look like text. If it is, name its encoding with --encoding.");
  }
}

async function openFile(file: TextFile, settings: Settings): Promise<Source> {
  const { format } = settings;
  const byFirstLine = format ? undefined : await recogniseContentLines(file);
  const contentLineFormat = format === "ics" || format === "vcard" ? format : byFirstLine;
  if (contentLineFormat) return openContentLines(file, contentLineFormat, settings);
  const sample = await readSample(file);
  if (sample.every((line) => line.trim() === "")) throw new FormatError("The file is empty.");
  if (format === "archive" || isArchive(sample)) return openArchive(file);
  const extension = extname(file.path.replace(/\.gz$/i, "")).toLowerCase();
  if (format === "csv" || format === "tsv" || format === "whitespace" || settings.delimiter) {
    return openTable(file, sample, extension, settings);
  }
  if (!format) refuseOtherKinds(sample);
  const byExtension = format ? undefined : CONTENT_LINE_EXTENSIONS.get(extension);
  if (byExtension) return openContentLines(file, byExtension, settings);
  const named = format ?? extension.slice(1).replace("ndjson", "jsonl");
  const fallback = named === "json" ? "json" : named === "jsonl" || named === "memory" ? "jsonl" : undefined;
  const syntax = format === "jsonl" ? format : (recogniseJson(sample) ?? fallback);
  return syntax ? openJson(file, syntax, settings) : openTable(file, sample, extension, settings);
}

async function openPath(path: string, settings: Settings, unpacking: Unpacking): Promise<Source> {
  const entry = await stat(path).catch((error: unknown) => {
    throw explainFileFault(error, "read", path);
  });
  const isFolder = entry.isDirectory();
  if (!isFolder && !entry.isFile()) throw new FormatError(`${path} is a pipe or a device. Save it as a file first.`);
  const isNamedPacked = settings.format === "xlsx" || settings.format === "zip";
  if (!isFolder && (await isZip(path))) {
    // A --format other than zip or xlsx applies to the files inside.
    const within = isNamedPacked ? { ...settings, format: undefined } : settings;
    return openZip(path, within, unpacking, (inner, rest) => openPath(inner, within, rest));
  }
  if (isNamedPacked && !isFolder) throw new FormatError(`This is no ${settings.format} file. Leave --format out.`);
  const format = settings.format ?? (isFolder || NOTE_EXTENSION.test(path) ? "markdown" : undefined);
  if (format === "markdown") return { kind: "records", format, batches: await openVault(path, isFolder, settings) };
  if (isFolder) throw new FormatError(`${path} is a folder, but --format ${format} reads one file.`);
  return openFile({ path, size: entry.size, encoding: settings.encoding }, settings);
}

/**
 * Recognises a file or a folder, and gives its records as a stream. What is unknown or ambiguous is refused here with
 * a {@link FormatError}, before any record is handed out. A zip file needs `scratch`: a folder to
 * unpack into, which the caller removes once the source has been read.
 *
 * @example
 * const source = await openSource("edges.tsv", { columns: "source,type,target" });
 * if (source.kind === "records") for await (const { records } of source.batches()) console.log(records);
 */
export async function openSource(path: string, options: ReadOptions = {}, scratch?: string): Promise<Source> {
  const allowance = new Allowance("The file", "Unpack it, and import its files one by one.");
  return openPath(path, checkOptions(options), { folder: scratch, allowance });
}
