import { posix } from "node:path";
import { NOTE_EXTENSION } from "@datapod/formats";
import { MAX_PAGE } from "@datapod/hub-protocol/internal";
import { SYNC_LIMITS } from "@datapod/pod/owner";
import type { Pass } from "./pass.ts";

/** Exact renames: maps each new file to a missing one with the same hash, preferring one with the same base name. */
export function exactRenames({ known, scan }: Pass, changed: string[], missing: string[]): Map<string, string> {
  const byHash = new Map<string | null | undefined, string[]>();
  for (const path of missing) byHash.set(known.get(path)?.hash, [...(byHash.get(known.get(path)?.hash) ?? []), path]);
  const moves = new Map<string, string>();
  for (const needsName of [true, false]) {
    for (const path of changed.filter((one) => !known.has(one) && !moves.has(one))) {
      const twins = byHash.get(scan.notes.get(path)?.hash) ?? [];
      const at = twins.findIndex((twin) => !needsName || posix.basename(twin) === posix.basename(path));
      if (at >= 0) moves.set(path, twins.splice(at, 1)[0] as string);
    }
  }
  return moves;
}

/**
 * Paths whose file was renamed and whose name a new file then took, as when an inbox note is filed and started afresh:
 * another path now has the old bytes, and this one has less than half of the old words. With more, the file was copied
 * and edited.
 */
export function renamedAndReplaced({ known, scan, disk }: Pass, changed: string[]): string[] {
  const added = new Map(changed.filter((path) => !known.has(path)).map((path) => [scan.notes.get(path)?.hash, path]));
  const wordsOf = (path: string): string[] =>
    disk
      .read(scan.notes.get(path)?.name ?? path)
      ?.toString()
      .match(/\S+/g) ?? [];
  return changed.filter((path) => {
    const successor = added.get(known.get(path)?.hash ?? "");
    if (!successor) return false;
    const [old, now] = [wordsOf(successor), new Set(wordsOf(path))];
    return old.filter((word) => now.has(word)).length * 2 < old.length;
  });
}

/**
 * The ids of the notes that were imported from this folder, and whose files were gone before its first sync. An import
 * is this folder's if most of its notes are there.
 */
export async function strayImports({ pod, scan, sourceId }: Pass): Promise<string[]> {
  const { sources } = await pod.rpc.sync.list.query();
  if (sources.find(({ id }) => id === sourceId)?.syncedAt) return [];
  // A note that release 0.1.0 imported has no path, and its id is its path without the extension.
  const stems = new Set([...scan.notes.keys()].map((path) => path.replace(NOTE_EXTENSION, "")));
  const imports = new Map<string, { found: number; strays: string[] }>();
  for (let cursor: string | null | undefined; cursor !== null; ) {
    const page = await pod.rpc.entities.list.query({ type: "note", cursor, limit: MAX_PAGE });
    for (const { id, path, createdBy } of page.entities.filter((note) => note.createdBy.type === "import")) {
      const notes = imports.get(createdBy.id) ?? { found: 0, strays: [] };
      imports.set(createdBy.id, notes);
      if (path === null ? stems.has(id) : scan.notes.has(path)) notes.found++;
      else notes.strays.push(id);
    }
    cursor = page.nextCursor;
  }
  return [...imports.values()]
    .flatMap(({ found, strays }) => (found > strays.length ? strays : []))
    .slice(0, SYNC_LIMITS.renameCandidates);
}
