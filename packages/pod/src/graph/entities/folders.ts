import type { UserDb } from "@datapod/db";
import { talliesOf } from "./tallies.ts";

const MAX_FOLDERS = 1000;

/** The thousand fullest folders, each after its parent. A folder's `count` takes in those below it. */
export async function countFolders(userDb: UserDb): Promise<{ folders: { folder: string; count: number }[] }> {
  const counts = new Map<string, number>();
  for await (const { name, count } of talliesOf(userDb, "folder")) {
    const parts = name.split("/");
    for (let depth = 1; depth < parts.length; depth++) {
      const folder = parts.slice(0, depth).join("/");
      counts.set(folder, (counts.get(folder) ?? 0) + count);
    }
  }
  // The slash must sort before every other character, or "A b" would come between "A" and "A/c".
  const keyOf = (folder: string): string => folder.toLowerCase().replaceAll("/", "\0");
  const folders = Array.from(counts, ([folder, count]) => ({ folder, count }))
    .sort((a, b) => b.count - a.count)
    .slice(0, MAX_FOLDERS)
    .sort((a, b) => (keyOf(a.folder) < keyOf(b.folder) ? -1 : 1));
  return { folders };
}
