import { posix } from "node:path";
import type { Mention } from "./mentions.ts";

export const NOTE_EXTENSION = /\.(?:md|markdown)$/i;

export interface Target {
  /** The file's path in the folder. */
  path: string;
  /** Absent for a file that is no note, and for a note that was skipped. */
  id?: string;
}

/** Obsidian ignores case, and macOS stores accents decomposed. */
function keyOf(path: string): string {
  return path.normalize("NFC").toLowerCase().replace(NOTE_EXTENSION, "");
}

function append(map: Map<string, Target[]>, key: string, target: Target): void {
  const targets = map.get(key);
  if (!targets) map.set(key, [target]);
  else if (targets.at(-1) !== target) targets.push(target);
}

/** Finds the file that a link means. */
export class LinkIndex {
  readonly #byPath = new Map<string, Target[]>();
  /** Under `c`, `b/c` and `a/b/c` for the file `a/b/c.md`. */
  readonly #byEnding = new Map<string, Target[]>();
  readonly #byAlias = new Map<string, Target[]>();

  add(target: Target, aliases: string[] = []): void {
    const parts = keyOf(target.path).split("/");
    append(this.#byPath, parts.join("/"), target);
    for (const start of parts.keys()) append(this.#byEnding, parts.slice(start).join("/"), target);
    for (const alias of aliases) append(this.#byAlias, keyOf(alias), target);
  }

  /** The files that fit a link equally well, the one nearest to the top of the folder first. */
  resolve({ kind, text }: Mention, from: string): Target[] {
    const written = text.replaceAll("\\", "/");
    const beside = posix.join(posix.dirname(from), written);
    const fromTop = posix.join(".", written);
    // A wikilink is written as a path from the top where the name alone would be unclear; a Markdown link is relative.
    const topFirst = written.startsWith("/") || (kind === "wikilink" && !written.startsWith("."));
    for (const path of topFirst ? [fromTop, beside] : [beside, fromTop]) {
      const found = this.#byPath.get(keyOf(path));
      const stem = path.replace(NOTE_EXTENSION, "");
      const sameCase = found?.find((target) => target.path.replace(NOTE_EXTENSION, "") === stem);
      if (found) return sameCase ? [sameCase] : found;
    }
    const found = this.#byEnding.get(keyOf(written)) ?? this.#byAlias.get(keyOf(written)) ?? [];
    return found.toSorted((a, b) => a.path.split("/").length - b.path.split("/").length);
  }
}
