import { createWriteStream } from "node:fs";
import { mkdir, mkdtemp, stat } from "node:fs/promises";
import { dirname, join } from "node:path";
import { pipeline } from "node:stream/promises";
import { explainFileFault, FormatError } from "../format-error.ts";
import type { Source } from "../open-source.ts";
import type { Settings } from "../options.ts";
import { type ImportRecord, skipped, warning } from "../records.ts";
import { NOTE_EXTENSION } from "../vault/link-index.ts";
import type { Allowance } from "./allowance.ts";
import { joinParts, type Part } from "./parts.ts";
import { isWorkbook, openWorkbook } from "./workbook.ts";
import { withZip, type ZipEntry } from "./zip.ts";

/** Where zip files are unpacked, and how much. */
export interface Unpacking {
  /** The caller removes it once the source has been read. */
  folder?: string;
  allowance: Allowance;
  /** How many zip files enclose the one being opened. */
  depth?: number;
}

type Open = (path: string, unpacking: Unpacking) => Promise<Source>;

const DATA_FILE = /\.(?:(?:csv|tsv|txt|jsonl?|ndjson|ics|ical|vcf|vcard|edges|edgelist)(?:\.gz)?|xls[xm]|zip)$/i;
const ABOUT_FILE = /(?:^|\/)(?:readme|licen[cs]e)[^/]*$/i;
const SYSTEM_FILE = /(?:^|\/)(?:\.(?!\.?\/)|__MACOSX\/|node_modules\/|Thumbs\.db$|desktop\.ini$|~\$)/;
/** Notion's export is a zip file of zip files. */
const MAX_DEPTH = 2;

/** Whether a path stays inside its folder on every system. */
export function isPlainPath(name: string): boolean {
  const segments = name.split(/[/\\]/);
  const isStray = (segment: string): boolean => /^[. ]*$|\0/.test(segment) || Buffer.byteLength(segment) > 255;
  const hasDrive = process.platform === "win32" && name.includes(":");
  return !segments.some(isStray) && segments.length <= 64 && name.length <= 1000 && !hasDrive;
}

/** Writes out what may be read. Any other file is left empty, unless there are notes that may embed it. */
async function unpack(entries: ZipEntry[], root: string, allowance: Allowance, notices: ImportRecord[]) {
  const names: string[] = [];
  const hasNotes = entries.some(({ name }) => NOTE_EXTENSION.test(name));
  for (const { name, read } of entries) {
    const path = join(root, name);
    const isRead = entries.length === 1 || DATA_FILE.test(name) || NOTE_EXTENSION.test(name);
    try {
      await mkdir(dirname(path), { recursive: true });
      await pipeline(isRead || hasNotes ? read() : [], createWriteStream(path, { flags: "wx" }));
    } catch (error) {
      const isClash = /^(?:EEXIST|ENOTDIR|EISDIR)$/.test((error as NodeJS.ErrnoException).code ?? "");
      if (!isClash) throw explainFileFault(error, "write", path);
      notices.push(skipped({ line: 1, file: name }, "Another file in the zip file has this name."));
      continue;
    }
    if (isRead) await allowance.takeGzipped(path);
    names.push(name);
  }
  return names.sort();
}

/**
 * The entries without system files, links and unsafe paths. If all are in one top folder, that is taken off their
 * names.
 */
function ownEntries(all: ZipEntry[], notices: ImportRecord[]): ZipEntry[] {
  const entries = all
    .map((entry) => ({ ...entry, name: entry.name.replace(/^(?:\.\/)+/, "") }))
    .filter(({ name, isLink }) => {
      if (isPlainPath(name) && !isLink) return !SYSTEM_FILE.test(name);
      const fault = isLink ? "It is a symbolic link, and is not followed." : "Its path leads out of the zip file.";
      notices.push(skipped({ line: 1, file: name.slice(0, 200) }, fault));
      return false;
    });
  const top = /^[^/]+\//.exec(entries[0]?.name ?? "")?.[0];
  if (!top || !entries.every(({ name }) => name.startsWith(top))) return entries;
  return entries.map((entry) => ({ ...entry, name: entry.name.slice(top.length) }));
}

/**
 * Opens the notes of a zip file that has other files too. It drops the vault reader's warning about those, since the
 * zip file gets one of its own.
 */
async function openNotes(opening: Promise<Source>): Promise<Source> {
  const source = await opening;
  if (source.kind === "archive") return source;
  const isOfNote = ({ kind, file = "" }: ImportRecord): boolean => kind !== "warning" || NOTE_EXTENSION.test(file);
  return {
    ...source,
    async *batches() {
      for await (const batch of source.batches()) yield { ...batch, records: batch.records.filter(isOfNote) };
    },
  };
}

async function openEntries(all: ZipEntry[], outer: Unpacking, open: Open): Promise<Source> {
  if (all.some(({ name }) => name === "[Content_Types].xml" || name === "mimetype" || name === "Index/Document.iwa")) {
    throw new FormatError("This kind of document cannot be imported. Save a spreadsheet as .xlsx or CSV.");
  }
  if (!outer.folder) throw new FormatError("This is a zip file. Unpack it, or use `datapod import`.");
  const unpacking = { ...outer, depth: (outer.depth ?? 0) + 1 };
  if (unpacking.depth > MAX_DEPTH) throw new FormatError("It lies within two other zip files. Unpack it first.");
  const notices: ImportRecord[] = [];
  const root = await mkdtemp(join(outer.folder, "zip-"));
  const names = await unpack(ownEntries(all, notices), root, outer.allowance, notices);
  const [only, second] = names;
  if (only && !second && notices.length === 0) return open(join(root, only), unpacking);

  const notes = names.filter((name) => NOTE_EXTENSION.test(name));
  // In an Obsidian vault, tables are attachments of the notes.
  const isVault = notes.length > 0 && all.some(({ name }) => /(?:^|\/)(?:\.obsidian|logseq)\//.test(name));
  const files = isVault ? [] : names.filter((name) => DATA_FILE.test(name) && !ABOUT_FILE.test(name));
  if (notes.length > 0 && files.length === 0 && notices.length === 0) return open(root, unpacking);
  const parts: Part[] = [];
  for (const name of files) {
    const path = join(root, name);
    parts.push({ name, size: (await stat(path)).size, open: () => open(path, unpacking) });
  }
  // For the progress figure, a note takes about as long as 2 kB of a table.
  if (notes.length > 0)
    parts.unshift({ name: "", size: 2000 * notes.length, open: () => openNotes(open(root, unpacking)) });
  if (parts.length === 0) throw new FormatError("The zip file holds no table, calendar, contacts, JSON or Markdown.");
  const read = new Set([...notes, ...files]);
  const others = names.filter((name) => !read.has(name));
  const [file] = others;
  const unless = notes.length > 0 ? ", unless a note links to them" : "";
  if (file)
    notices.push(warning({ line: 1, file }, `Files of other kinds are left out${unless}: ${others.length} in all.`));
  return joinParts("zip", parts, notices);
}

/** A workbook, or the files and folders in a zip file, each of which `open` reads as if it stood alone. */
export function openZip(path: string, settings: Settings, unpacking: Unpacking, open: Open): Promise<Source> {
  return withZip(path, unpacking.allowance, (entries) =>
    isWorkbook(entries) ? openWorkbook(path, entries, settings) : openEntries(entries, unpacking, open),
  );
}
