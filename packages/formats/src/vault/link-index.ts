import { posix } from "node:path";
import type { Metadata } from "../records.ts";
import { listProperty, type Mention } from "./mentions.ts";

export const NOTE_EXTENSION = /\.(?:md|markdown)$/i;

/** A file or an entity that links can lead to. */
export interface Target {
  /** Absent for a file that is no note, and for a note that was skipped. */
  id?: string;
  /** The file's path in the folder. */
  path?: string;
  title?: string;
  /** Its `title`, `aliases` and `permalink` are names too. */
  metadata?: Metadata;
}

type Written = Pick<Mention, "kind" | "text" | "whole">;

/** The kinds of name, the strongest first. An ending is `c`, `b/c` or `a/b/c` for the file `a/b/c.md`. */
const RANKS = ["ending", "title", "alias", "permalink"] as const;
type Rank = (typeof RANKS)[number];

/** Obsidian ignores case, and macOS stores accents decomposed. */
function keyOf(name: string): string {
  return name.normalize("NFC").toLowerCase().replace(NOTE_EXTENSION, "");
}

function rankedNames({ path, title, metadata = {} }: Target): Record<Rank, string[]> {
  const parts = path === undefined ? [] : keyOf(path).split("/");
  const whole = (name: RegExp): string[] => listProperty(metadata, name, /\n/);
  return {
    ending: parts.map((_, start) => parts.slice(start).join("/")),
    title: [title?.trim() ?? [], whole(/^title$/i)].flat().map(keyOf),
    alias: listProperty(metadata, /^alias(?:es)?$/i, /,/).map(keyOf),
    permalink: whole(/^permalink$/i).map((permalink) => keyOf(permalink.replace(/^\/|\/$/g, ""))),
  };
}

/** Every name that a target goes by, folded. */
export function namesOf(target: Target): string[] {
  return [...new Set(Object.values(rankedNames(target)).flat())].filter((name) => name !== "");
}

/** The paths that a link in the file `from` may spell out, the likelier first. */
function pathsMeant({ kind, text }: Written, from: string): string[] {
  const written = text.replaceAll("\\", "/");
  const paths = [posix.join(".", written), posix.join(posix.dirname(from), written)];
  // A wikilink is written as a path from the top where the name alone would be unclear; a Markdown link is relative.
  const topFirst = written.startsWith("/") || (kind === "wikilink" && !written.startsWith("."));
  return topFirst ? paths : paths.reverse();
}

function spellingsOf({ text, whole }: Written): string[] {
  const plain = text.replace(/^memory:\/\/|^\/|\/$/g, "").replaceAll("\\", "/");
  return [...new Set([whole ?? text, text, plain].map(keyOf))];
}

/** The folded names to look a link up by: every target that it could resolve to has one of them in `namesOf`. */
export function namesSought(link: Written, from = ""): string[] {
  const isPlain = !/(?:^|[/\\])\.{0,2}(?:[/\\]|$)/.test(link.text);
  return [...new Set([...spellingsOf(link), ...(isPlain ? [] : pathsMeant(link, from).map(keyOf))])];
}

function depthOf({ path }: Target): number {
  return path?.split("/").length ?? 0;
}

/** Resolves links to targets. Among equal matches, the shallowest path wins, and then the first that was added. */
export class LinkIndex<T extends Target = Target> {
  readonly #targets = new Map<string, T[]>();
  readonly #unsorted = new Set<T[]>();

  add(target: T): void {
    const names = rankedNames(target);
    const keys = RANKS.flatMap((rank) => names[rank].map((name) => `${rank} ${name}`));
    if (target.path !== undefined) keys.push(`path ${keyOf(target.path)}`);
    for (const key of new Set(keys)) {
      const others = this.#targets.get(key);
      if (others?.push(target)) this.#unsorted.add(others);
      else this.#targets.set(key, [target]);
    }
  }

  /** All that a link in the file `from` fits, in groups that fit equally well, the best first. */
  *fits(link: Written, from = ""): Generator<T[]> {
    if (link.whole) yield* this.#named([keyOf(link.whole)]);
    for (const path of pathsMeant(link, from)) {
      const found = this.#under(`path ${keyOf(path)}`);
      const stem = path.replace(NOTE_EXTENSION, "");
      const sameCase = found.find((target) => target.path?.replace(NOTE_EXTENSION, "") === stem);
      if (sameCase) yield [sameCase];
      if (found.length > 0) yield found;
    }
    yield* this.#named(spellingsOf(link));
  }

  /** The targets that fit a link best. */
  resolve(link: Written, from?: string): T[] {
    return this.fits(link, from).next().value ?? [];
  }

  *#named(names: string[]): Generator<T[]> {
    for (const name of names) {
      for (const rank of RANKS) {
        const found = this.#under(`${rank} ${name}`);
        if (found.length > 0) yield found;
      }
    }
  }

  #under(key: string): T[] {
    const targets = this.#targets.get(key) ?? [];
    return this.#unsorted.delete(targets) ? targets.sort((a, b) => depthOf(a) - depthOf(b)) : targets;
  }
}
