import { readdir } from "node:fs/promises";
import { basename, dirname, join } from "node:path";
import { digest } from "../fit/generated-ids.ts";
import { explainFileFault, FormatError, quote } from "../format-error.ts";
import type { Settings } from "../options.ts";
import { type Batch, type ImportRecord, skipped, warning } from "../records.ts";
import { NOTE_EXTENSION } from "./link-index.ts";
import { LogseqGraphs } from "./logseq.ts";
import { readAttachment } from "./read-attachment.ts";
import { readNote } from "./read-note.ts";
import { NoteRelations } from "./relate-notes.ts";

interface Listing {
  root: string;
  isFolder: boolean;
  notes: string[];
  attachments: string[];
  notices: ImportRecord[];
}

/** Hidden entries are Obsidian's settings, its trash, or version control. */
async function list(listing: Listing, folder: string): Promise<void> {
  const path = join(listing.root, folder);
  const entries = await readdir(path, { withFileTypes: true }).catch((error: unknown) => {
    const explained = explainFileFault(error, "read", path);
    if (folder === "" || !(explained instanceof FormatError)) throw explained;
    listing.notices.push(skipped({ line: 1, file: folder }, explained.message));
    return [];
  });
  for (const entry of entries.sort((a, b) => (a.name < b.name ? -1 : 1))) {
    const file = folder + entry.name;
    if (entry.name.startsWith(".") || entry.name === "node_modules") continue;
    if (entry.isDirectory()) await list(listing, `${file}/`);
    else if (entry.isFile()) (NOTE_EXTENSION.test(file) ? listing.notes : listing.attachments).push(file);
    else listing.notices.push(skipped({ line: 1, file }, "It is a symbolic link or a device, and is not followed."));
  }
}

async function* readVault(listing: Listing, settings: Settings): AsyncGenerator<Batch> {
  const logseq = new LogseqGraphs([...listing.notes, ...listing.attachments]);
  const notes = listing.notes.filter((file) => !logseq.isOwnFile(file));
  const attachments = listing.attachments.filter((file) => !logseq.isOwnFile(file));
  const relations = new NoteRelations();
  const total = notes.length;
  let records = [...listing.notices];
  for (const path of attachments) relations.addAttachment(path);
  for (const [done, file] of notes.entries()) {
    const note = await readNote(join(listing.root, file), file, { ...settings, isLogseq: logseq.hasPage(file) });
    const { entity } = note;
    if (entity && relations.ids.has(entity.id)) {
      note.records.push(warning(entity, `Another note has the id ${quote(entity.id)}, so this one gets its own.`));
      entity.id = `note-${digest(file)}`;
    }
    if (entity && listing.isFolder) entity.path = file.normalize("NFC");
    relations.addNote(file, note);
    records.push(...note.records);
    if (records.length < 100 && (entity?.content?.length ?? 0) < 100_000) continue;
    yield { records, progress: { done: done + 1, total, unit: "files" } };
    records = [];
  }
  const progress = { done: total, total, unit: "files" } as const;
  for (const ofNote of relations.records()) {
    for (const record of ofNote) records.push(record);
    if (records.length < 2000) continue;
    yield { records, progress };
    records = [];
  }
  for (const [file, noteIds] of relations.attached) {
    yield { records: records.concat(await readAttachment(listing.root, file, [...noteIds])), progress };
    records = [];
  }
  const unlinked = attachments.filter((file) => !relations.attached.has(file));
  const [file] = unlinked;
  const message = `Files that are not Markdown, and that no note links to, are left out: ${unlinked.length} in all.`;
  if (file) records.push(warning({ line: 1, file }, message));
  yield { records, progress };
}

/** A folder of Markdown notes, or a single note. */
export async function openVault(
  path: string,
  isFolder: boolean,
  settings: Settings,
): Promise<() => AsyncGenerator<Batch>> {
  const listing: Listing = { root: isFolder ? path : dirname(path), isFolder, notes: [], attachments: [], notices: [] };
  if (isFolder) await list(listing, "");
  else listing.notes.push(basename(path));
  if (listing.notes.length === 0) {
    throw new FormatError("The folder holds no Markdown files. To import a table or JSON, name the file itself.");
  }
  return () => readVault(listing, settings);
}
