import { appendFile, mkdir, readdir, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { explainFileFault, FormatError, quote } from "../format-error.ts";
import type { Graph } from "../records.ts";
import { formatNote, formatRelation } from "./pod-note.ts";

/** Leaves room for a number and the extension within 255 bytes, also where a file system decomposes accents. */
const MAX_NAME_BYTES = 100;
const BUFFERED_RELATIONS = 50_000;
/** The start of a name that Windows reserves for a device, with or without an extension. */
export const WINDOWS_DEVICE = /^(?:con|prn|aux|nul|conin\$|conout\$|(?:com|lpt)[\d¹²³])(?= *(?:\.|$))/i;
/** An import skips a folder of this name. */
const NODE_MODULES = /^node_modules(?= *(?:\.|$))/i;

/** One path segment that Windows, macOS and Linux all take, that is not hidden, and that a wikilink can name. */
function safeName(text: string): string {
  const clean = text.normalize("NFC").replace(/[\s/\\:*?"<>|#^[\]~\p{C}]+/gu, " ");
  const { read } = new TextEncoder().encodeInto(clean, new Uint8Array(MAX_NAME_BYTES));
  const name = clean.slice(0, read).replace(/^[. ]+|[. ]+$/g, "");
  // A link to `a.md.md` would be taken for one to `a.md`.
  return (
    name
      .replace(WINDOWS_DEVICE, "$&_")
      .replace(NODE_MODULES, "$&_")
      .replace(/\.(md|markdown)$/i, " $1") || "untitled"
  );
}

/** Names that a file system might take for the same one fold to the same text. */
function fold(name: string): string {
  return name.normalize("NFKD").toLowerCase().toUpperCase();
}

async function writeNotes(root: string, entities: Graph["entities"]): Promise<Map<string, string>> {
  const paths = new Map<string, string>();
  const folders = new Map<string, string>();
  /** Each path in use, folded, with the last number that was added to tell another from it. */
  const taken = new Map<string, number>();
  for await (const entity of entities) {
    const wanted = safeName(entity.type);
    const folder = folders.get(fold(wanted)) ?? wanted;
    if (!folders.has(fold(wanted))) await mkdir(join(root, folder));
    folders.set(fold(wanted), folder);
    const plain = `${folder}/${safeName(entity.title)}`;
    let path = plain;
    let copy = taken.get(fold(plain)) ?? 1;
    while (taken.has(fold(path))) path = `${plain} ${++copy}`;
    taken.set(fold(path), 1).set(fold(plain), copy);
    await writeFile(join(root, `${path}.md`), formatNote(entity), { flag: "wx" });
    paths.set(entity.id, path);
  }
  return paths;
}

async function appendRelations(root: string, relations: Graph["relations"], paths: Map<string, string>): Promise<void> {
  const pending = new Map<string, string>();
  const flush = async (): Promise<void> => {
    for (const [path, text] of pending) await appendFile(join(root, `${path}.md`), text);
    pending.clear();
  };
  const pathOf = (id: string): string => {
    const path = paths.get(id);
    if (path === undefined) throw new FormatError(`A relation names ${quote(id)}, which is not among the entities.`);
    return path;
  };
  let count = 0;
  for await (const { sourceEntityId, targetEntityId, type } of relations) {
    const path = pathOf(sourceEntityId);
    pending.set(path, (pending.get(path) ?? "") + formatRelation(type, pathOf(targetEntityId)));
    if (++count % BUFFERED_RELATIONS === 0) await flush();
  }
  await flush();
}

/** Writes a note for each entity, as `type/Title.md`, into a folder that is new or empty. Obsidian opens it as a vault. */
export async function writeMarkdown(folder: string, graph: Graph): Promise<void> {
  try {
    await mkdir(folder, { recursive: true, mode: 0o700 });
    if ((await readdir(folder)).length > 0)
      throw new FormatError(`${folder} is not empty. Name a new or empty folder.`);
    await appendRelations(folder, graph.relations, await writeNotes(folder, graph.entities));
  } catch (error) {
    throw explainFileFault(error, "write", folder);
  }
}
