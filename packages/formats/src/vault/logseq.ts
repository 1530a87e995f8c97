import type { Metadata } from "../records.ts";

/** Paths that only Logseq makes. The captured prefix is the graph's folder. */
const GRAPH_MARKER = /^(|.*\/)(?:logseq\/(?:config\.edn$|bak\/|version-files\/)|journals\/\d{4}_\d\d_\d\d\.md$)/s;
const OWN_FILE = /^logseq\/(?:bak\/|version-files\/|[^/]+\.(?:edn|css|js)$)/;
const PROPERTY = /^(?:- |\s*)([^\s:]+)::(?: +(.*))?$/;
const MONTHS = "Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec".split(" ");

/** Tells, from the paths of all the files in a folder, which of them belong to a Logseq graph. */
export class LogseqGraphs {
  readonly #folders: string[];

  constructor(files: string[]) {
    this.#folders = [...new Set(files.flatMap((file) => GRAPH_MARKER.exec(file)?.[1] ?? []))];
  }

  hasPage(file: string): boolean {
    return this.#within(file).some((path) => /^(?:pages|journals)\//.test(path));
  }

  /** Logseq's settings, and its copies of pages. */
  isOwnFile(file: string): boolean {
    return this.#within(file).some((path) => OWN_FILE.test(path));
  }

  #within(file: string): string[] {
    return this.#folders.filter((folder) => file.startsWith(folder)).map((folder) => file.slice(folder.length));
  }
}

/** The page that a file's name stands for: `Trips___Lisbon` and `Trips%2FLisbon` are `Trips/Lisbon`. */
export function pageName(stem: string): string {
  const name = stem.replaceAll("___", "/");
  try {
    return decodeURIComponent(name);
  } catch {
    return name;
  }
}

/** How Logseq links to the journal `2031_03_01` unless it is told otherwise: `Mar 1st, 2031`. */
function journalNames(stem: string): string[] {
  const [, year, month, day = ""] = /^(\d{4})_(0[1-9]|1[0-2])_(\d\d)$/.exec(stem) ?? [];
  if (!year) return [];
  const ending = day[0] === "1" ? "th" : (["th", "st", "nd", "rd"][Number(day[1])] ?? "th");
  return [`${MONTHS[Number(month) - 1]} ${Number(day)}${ending}, ${year}`, `${year}-${month}-${day}`];
}

/** `a, [[b, c]] #d` gives `a`, `b, c` and `d`. */
function pagesIn(value: string): string[] {
  const items = value.matchAll(/#?\[\[([^[\]]+)\]\]|#([^\s,]+)|([^\s,[#](?:[^,[\s]|\s+(?![\s#]))*)/g);
  return Array.from(items, ([, linked, tag, plain]) => (linked ?? tag ?? plain ?? "").trim());
}

/** The `name:: value` lines that open a page, and the names of a journal as aliases. */
export function pageProperties(body: string, stem: string): Metadata {
  const properties = new Map<string, unknown>();
  for (const [at, line] of body.trimStart().split("\n", 200).entries()) {
    const [, name, value = ""] = PROPERTY.exec(line.trimEnd()) ?? [];
    if (!name || (at > 0 && line.startsWith("- "))) break;
    properties.set(name, /^(?:alias|tags)$/i.test(name) ? pagesIn(value) : value);
  }
  const aliases = journalNames(stem);
  if (aliases.length > 0 && !properties.has("aliases")) properties.set("aliases", aliases);
  return Object.fromEntries(properties);
}
