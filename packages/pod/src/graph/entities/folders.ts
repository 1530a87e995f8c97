import { and, asc, eq, gt, isNotNull, type Params, query, type Scope } from "@datapod/db";
import { pacer } from "../../base/pace.ts";

const READ_AT_ONCE = 2000;
const MOST_FOLDERS = 1000;

const selectPaths = query(({ db, t: { entities } }, p: Params<{ after: number }>) =>
  db
    .select({ seq: entities.seq, path: entities.path })
    .from(entities)
    .where(and(eq(entities.userId, p.userId), gt(entities.seq, p.after), isNotNull(entities.path)))
    .orderBy(asc(entities.seq))
    .limit(READ_AT_ONCE),
);

/** The thousand fullest folders, each after its parent. A folder's `count` takes in those below it. */
export async function countFolders(scope: Scope): Promise<{ folders: { folder: string; count: number }[] }> {
  const counts = new Map<string, number>();
  const pace = pacer();
  for (let after: number | undefined = 0; after !== undefined; await pace()) {
    const rows: { seq: number; path: string | null }[] = await selectPaths(scope, { after });
    for (const { path } of rows) {
      const parts = (path as string).split("/");
      for (let depth = 1; depth < parts.length; depth++) {
        const folder = parts.slice(0, depth).join("/");
        counts.set(folder, (counts.get(folder) ?? 0) + 1);
      }
    }
    after = rows[READ_AT_ONCE - 1]?.seq;
  }
  // The slash must sort before every other character, or "A b" would come between "A" and "A/c".
  const keyOf = (folder: string): string => folder.toLowerCase().replaceAll("/", "\0");
  const folders = Array.from(counts, ([folder, count]) => ({ folder, count }))
    .sort((a, b) => b.count - a.count)
    .slice(0, MOST_FOLDERS)
    .sort((a, b) => (keyOf(a.folder) < keyOf(b.folder) ? -1 : 1));
  return { folders };
}
