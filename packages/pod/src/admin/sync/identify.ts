import { posix } from "node:path";
import type { JsonObject, UserDb } from "@datapod/db";
import { tables } from "@datapod/db";
import type { EntityRow } from "../../graph/entities/entity.ts";
import { isImportedWithoutPath } from "../../graph/entities/legacy-path.ts";
import { baseText, importedBase } from "./base.ts";
import { type FileNote, type FileRow, flatFields, newRow } from "./shapes.ts";

/** Finds the entity for a file that sync has not seen before: a renamed note, or one that was imported. */

/** The share of their words that two texts must have in common to count as one note. */
const SIMILAR = 0.5;
const SIMILAR_IF_NAMESAKE = 0.2;
/** A note that was only added to matches on fewer words, but needs at least this many. */
const LEAST_KEPT = 3;

/** The words of a note's text, and its properties, each of which counts as one word with its value. */
interface Words {
  text: Set<string>;
  all: Set<string>;
}

function wordsIn(text: string, fields: JsonObject): Words {
  const words = new Set(text.match(/\S+/g));
  const properties = Object.entries(fields).filter(([field]) => field !== "title");
  return { text: words, all: new Set([...words, ...properties.map((property) => JSON.stringify(property))]) };
}

function shared(a: Set<string>, b: Set<string>): number {
  let count = 0;
  for (const word of a) if (b.has(word)) count++;
  return count;
}

/** Notes of one template share many properties, so those count only if none has changed. */
function similarity(old: Words, now: Words): number {
  const ofText = shared(old.text, now.text) / Math.max(old.text.size, now.text.size, 1);
  const isKept = old.all.size >= Math.min(LEAST_KEPT, now.all.size || 1) && shared(old.all, now.all) === old.all.size;
  return isKept ? Math.max(ofText, SIMILAR + (old.all.size / now.all.size) * (1 - SIMILAR)) : ofText;
}

type Row = Omit<FileRow, "userId">;

/** The notes whose files are missing, among which a new file's former name may be. */
export class MissingNotes {
  readonly #userDb: UserDb;
  readonly #rows: Set<Row>;
  readonly #words = new Map<Row, Words>();

  constructor(userDb: UserDb, rows: Row[]) {
    this.#userDb = userDb;
    this.#rows = new Set(rows);
  }

  /** The row of the file that this one was renamed from, and perhaps edited since. `also` is one more to consider. */
  async take(path: string, hash: string, note: FileNote, also?: Row): Promise<Row | undefined> {
    const rows = also ? [also, ...this.#rows] : [...this.#rows];
    if (rows.length === 0) return undefined;
    const words = wordsIn(note.content, flatFields(note));
    let best: { row?: Row; score: number } = { score: 0 };
    for (const row of rows) {
      const isNamesake = posix.basename(row.path).toLowerCase() === posix.basename(path).toLowerCase();
      const share = row.hash === hash ? 2 : similarity(await this.#wordsOf(row), words);
      const score = share < (isNamesake ? SIMILAR_IF_NAMESAKE : SIMILAR) ? 0 : share + Number(isNamesake) / 2;
      if (score > best.score) best = { row, score };
    }
    if (best.row) this.#rows.delete(best.row);
    return best.row;
  }

  async #wordsOf(row: Row): Promise<Words> {
    const { base } = row;
    const words = this.#words.get(row) ?? wordsIn(base ? await baseText(this.#userDb, base) : "", base?.file ?? {});
    this.#words.set(row, words);
    return words;
  }
}

/** Rows for imported notes that no folder has, as if their files had been synced at the import. They are not stored. */
export async function strayRows(userDb: UserDb, sourceId: string, ids: string[]): Promise<Row[]> {
  const rows: Row[] = [];
  for (const entity of await tables.entities.findEach(userDb, "id", ids)) {
    if (await isSynced(userDb, entity.id)) continue;
    const base = await importedBase(userDb, entity);
    rows.push(newRow(sourceId, entity.path ?? `${entity.id}.md`, { kind: "note", entityId: entity.id, base }));
  }
  return rows;
}

export async function isSynced(userDb: UserDb, entityId: string): Promise<boolean> {
  return (await tables.syncFiles.findEach(userDb, "entityId", [entityId])).some(({ kind }) => kind === "note");
}

/** The entity that an import made of this file, or that has its path, unless a folder has it already. */
export async function findImported(userDb: UserDb, path: string, id: string): Promise<EntityRow | undefined> {
  const byId = await tables.entities.find(userDb, { id });
  const isOwn = byId && (byId.path === path || isImportedWithoutPath(byId));
  for (const entity of isOwn ? [byId] : await tables.entities.findEach(userDb, "path", [path])) {
    if (!(await isSynced(userDb, entity.id))) return entity;
  }
  return undefined;
}
