import type { UserDb } from "../database.ts";
import { idsIn, type Reference } from "./tree.ts";

/** The `chunks` table. Every other query is built on this, so its SQL is written out. */

const ROWS_AT_ONCE = [32, 8, 1];

/** A row refers to a chunk that is not there. */
export class MissingChunkError extends Error {
  override name = "MissingChunkError";
  override message = "A part of a long text is missing from the database. Restore a backup.";
}

function runOnEach({ session, userId }: UserDb, statement: string, ids: string[]): Promise<unknown[][]> {
  return session.dialect.name === "sqlite"
    ? session.run(`${statement} where user_id = ? and id in (select value from json_each(?))`, [
        userId,
        JSON.stringify(ids),
      ])
    : session.run(`${statement} where user_id = $1 and id = any($2)`, [userId, ids]);
}

/** Stores those of the chunks that the user does not have yet. */
export async function saveChunks(userDb: UserDb, chunks: Map<string, string>): Promise<void> {
  if (chunks.size === 0) return;
  const { session, userId } = userDb;
  const stored = new Set((await runOnEach(userDb, "select id from chunks", [...chunks.keys()])).flat());
  const rows = [...chunks].filter(([id]) => !stored.has(id)).map(([id, text]) => [userId, id, text]);
  let done = 0;
  for (const size of ROWS_AT_ONCE) {
    let position = 0;
    const tuple = (): string => `(${[0, 1, 2].map(() => session.dialect.marker(++position))})`;
    const insert = `insert into chunks (user_id, id, text) values ${Array.from({ length: size }, tuple)}`;
    for (; rows.length - done >= size; done += size) await session.run(insert, rows.slice(done, done + size).flat());
  }
}

export async function removeChunks(userDb: UserDb, ids: string[]): Promise<void> {
  if (ids.length > 0) await runOnEach(userDb, "delete from chunks", ids);
}

/**
 * Walks down the trees together, with one query for each level, and gives each one's text. With `stopAt` 1 it gives
 * the joined ids of the text's chunks instead. `seen` collects the ids of the chunks that were read.
 */
export async function readTrees(
  userDb: UserDb,
  references: Reference[],
  { stopAt = 0, seen }: { stopAt?: 0 | 1; seen?: Set<string> } = {},
): Promise<string[]> {
  const trees = references.map(({ height, rootId }) => ({ height, level: rootId }));
  for (;;) {
    const open = trees.filter(({ height }) => height >= stopAt).map((tree) => ({ tree, ids: idsIn(tree.level) }));
    if (open.length === 0) return trees.map(({ level }) => level);
    const wanted = [...new Set(open.flatMap(({ ids }) => ids))];
    const chunks = new Map((await runOnEach(userDb, "select id, text from chunks", wanted)) as [string, string][]);
    if (chunks.size < wanted.length) throw new MissingChunkError();
    if (seen) for (const id of wanted) seen.add(id);
    for (const { tree, ids } of open) {
      tree.level = ids.map((id) => chunks.get(id)).join("");
      tree.height--;
    }
  }
}
