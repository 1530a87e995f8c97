import { randomUUID } from "node:crypto";
import {
  closeSync,
  existsSync,
  fchmodSync,
  fchownSync,
  fstatSync,
  fsyncSync,
  linkSync,
  lstatSync,
  mkdirSync,
  openSync,
  readFileSync,
  readSync,
  renameSync,
  rmSync,
  writeFileSync,
} from "node:fs";
import { dirname, posix } from "node:path";
import { PodError } from "@datapod/pod/service";
import { codeOf, hashOf, TEMP_PREFIX } from "./scan.ts";

/** The only code that changes a synced folder. It never overwrites or removes bytes that the pod has not seen. */

const TRASH = ".trash";
const MAX_NAMESAKES = 10_000;

/** `Note.md`, `Note 2.md` and so on. */
export function* namesLike(path: string): Generator<string> {
  const { dir, name, ext } = posix.parse(path);
  yield path;
  for (let count = 2; count < MAX_NAMESAKES; count++) yield posix.join(dir, `${name} ${count}${ext}`);
}

function syncFolder(path: string): void {
  try {
    const folder = openSync(path, "r");
    try {
      fsyncSync(folder);
    } finally {
      closeSync(folder);
    }
  } catch {
    // Windows and some network file systems cannot sync a folder.
  }
}

export function contentOf(file: number): Buffer {
  const bytes = Buffer.alloc(fstatSync(file).size);
  return bytes.subarray(0, readSync(file, bytes, 0, bytes.length, 0));
}

export class Disk {
  readonly #root: string;

  constructor(root: string) {
    this.#root = root;
  }

  read(name: string): Buffer | undefined {
    try {
      return readFileSync(`${this.#root}/${name}`);
    } catch (error) {
      if (codeOf(error) === "ENOENT") return undefined;
      throw error;
    }
  }

  has(name: string): boolean {
    return lstatSync(`${this.#root}/${name}`, { throwIfNoEntry: false }) !== undefined;
  }

  /**
   * Creates the file's parent folders one by one, so that no symbolic link is followed out of the root, and a missing
   * root is never recreated.
   */
  #prepare(name: string): string {
    let path = this.#root;
    for (const part of name.split("/").slice(0, -1)) {
      path += `/${part}`;
      const stats = lstatSync(path, { throwIfNoEntry: false });
      if (!stats) mkdirSync(path);
      else if (!stats.isDirectory())
        throw new PodError("BAD_REQUEST", `"${part}" is a link or a file, where a folder is needed.`);
    }
    return `${this.#root}/${name}`;
  }

  /**
   * Writes and syncs a hidden temporary file beside `path`, then passes it to `place`. It takes the mode and owner of
   * the open file `like`.
   */
  #withTempFile<T>(path: string, bytes: Buffer, like: number | undefined, place: (temp: string) => T): T {
    const temp = `${dirname(path)}/${TEMP_PREFIX}${process.pid}-${randomUUID()}`;
    const model = like === undefined ? undefined : fstatSync(like);
    const file = openSync(temp, "wx", model ? 0o600 : 0o666);
    try {
      try {
        writeFileSync(file, bytes);
        if (model && process.getuid?.() === 0) fchownSync(file, model.uid, model.gid);
        if (model) fchmodSync(file, model.mode & 0o7777);
        fsyncSync(file);
      } finally {
        closeSync(file);
      }
      const result = place(temp);
      syncFolder(dirname(path));
      return result;
    } finally {
      rmSync(temp, { force: true });
    }
  }

  /** Gives false if the name is taken. */
  create(name: string, bytes: Buffer): boolean {
    const path = this.#prepare(name);
    return this.#withTempFile(path, bytes, undefined, (temp) => {
      try {
        // A hard link fails if the name is taken, whereas a rename would overwrite. The rename is for file systems
        // without links.
        linkSync(temp, path);
      } catch {
        if (this.has(name)) return false;
        renameSync(temp, path);
      }
      return true;
    });
  }

  /** Gives false, and leaves the file, if it no longer holds `old`. */
  replace(name: string, old: Buffer, bytes: Buffer): boolean {
    const path = this.#prepare(name);
    const file = openSync(path, "r");
    try {
      const isReplaced = this.#withTempFile(path, bytes, file, (temp) => {
        if (!this.read(name)?.equals(old)) return false;
        renameSync(temp, path);
        return true;
      });
      const late = contentOf(file);
      if (!isReplaced || late.equals(old)) return isReplaced;
      // An editor wrote to the old file between the check and the rename.
      this.#withTempFile(path, late, file, (temp) => renameSync(temp, path));
      return false;
    } finally {
      closeSync(file);
    }
  }

  /** Gives false if the new name is taken by another file. */
  move(from: string, to: string): boolean {
    const [source, target] = [`${this.#root}/${from}`, this.#prepare(to)];
    // On a file system that ignores case, a new spelling of the same name is taken by the file itself.
    const taken = lstatSync(target, { throwIfNoEntry: false });
    if (taken && taken.ino !== lstatSync(source).ino) return false;
    renameSync(source, target);
    syncFolder(dirname(target));
    return true;
  }

  trash(name: string): void {
    for (const place of namesLike(`${TRASH}/${name}`)) if (this.move(name, place)) return;
  }

  /** Brings back the trashed file that has this hash, so that an undone deletion restores every byte. */
  untrash(name: string, hash: string): boolean {
    for (const place of namesLike(`${TRASH}/${name}`)) {
      if (!existsSync(`${this.#root}/${place}`)) break;
      if (hashOf(this.read(place) ?? "") === hash) return this.move(place, name);
    }
    return false;
  }
}
