import { closeSync, fstatSync, openSync } from "node:fs";
import { decodeNote, FormatError, withText } from "@datapod/formats";
import { mergeKeepingBoth } from "@datapod/pod/owner";
import { contentOf, Disk, namesLike } from "./disk.ts";

/** A file written this recently may still be open in an editor. After it is replaced, it is kept open for as long. */
const HELD_MS = 2 * 60_000;
const MAX_HELD = 100;

interface Held {
  name: string;
  file: number;
  /** What it held when it was last read. */
  bytes: Buffer;
  timer: NodeJS.Timeout;
}

/**
 * An editor in the middle of a save goes on writing to the file that sync has just replaced, which is now unlinked.
 * This keeps such files open, and merges late writes to them into the new files.
 */
export class ReplacedFiles {
  readonly #root: string;
  readonly #disk: Disk;
  readonly #held = new Set<Held>();

  constructor(root: string) {
    this.#root = root;
    this.#disk = new Disk(root);
  }

  /** As `Disk.replace`. */
  replace(name: string, old: Buffer, bytes: Buffer): boolean {
    const file = openSync(`${this.#root}/${name}`, "r");
    const held: Held = { name, file, bytes: old, timer: setTimeout(() => this.#release(held), HELD_MS).unref() };
    let isReplaced = false;
    this.#held.add(held);
    try {
      isReplaced = this.#disk.replace(name, old, bytes);
      return isReplaced;
    } finally {
      const isRecent = Date.now() - fstatSync(file).mtimeMs < HELD_MS;
      if (!isReplaced || !isRecent) this.#release(held);
      const [oldest] = this.#held;
      if (oldest && this.#held.size > MAX_HELD) this.#release(oldest);
    }
  }

  /** Merges late writes into the folder's files, and gives the names of those in which lines overlapped. */
  recover(): string[] {
    const conflicts: string[] = [];
    for (const held of this.#held) {
      const late = contentOf(held.file);
      if (late.equals(held.bytes)) continue;
      const now = this.#disk.read(held.name);
      const merged = now && merge(held.bytes, now, late);
      if (now && merged) {
        if (!this.#disk.replace(held.name, now, merged.bytes)) continue;
        if (merged.hasConflict) conflicts.push(held.name);
      } else for (const name of namesLike(held.name)) if (this.#disk.create(name, late)) break;
      held.bytes = late;
      held.timer.refresh();
    }
    return conflicts;
  }

  #release(held: Held): void {
    clearTimeout(held.timer);
    this.#held.delete(held);
    closeSync(held.file);
  }
}

/** Gives nothing if one of them cannot be read as text. */
function merge(base: Buffer, current: Buffer, late: Buffer): { bytes: Buffer; hasConflict: boolean } | undefined {
  try {
    const sides = { base: decodeNote(base), current: decodeNote(current), wanted: decodeNote(late) };
    const { text, conflicts } = mergeKeepingBoth(sides);
    return { bytes: withText(late, text), hasConflict: conflicts.length > 0 };
  } catch (error) {
    if (error instanceof FormatError) return undefined;
    throw error;
  }
}
