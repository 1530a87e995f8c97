import { setImmediate as nextTurn } from "node:timers/promises";
import type { UserDb } from "../database.ts";
import { tables } from "../table.ts";
import { CHUNKED_COLUMNS } from "./columns.ts";
import { readTrees, removeChunks } from "./store.ts";
import { idOfChunk, idsIn, MARKER, parseReference, type Reference } from "./tree.ts";

const AT_ONCE = 500;

async function referencesInUse({ session, userId }: UserDb): Promise<Reference[]> {
  const found = new Map<string, Reference>();
  const note = (_: string, value: unknown): unknown => {
    const reference = typeof value === "string" && parseReference(value);
    if (reference) found.set(value, reference);
    return value;
  };
  const [user, pattern] = [1, 2].map(session.dialect.marker);
  for (const [table, columns] of Object.entries(CHUNKED_COLUMNS)) {
    for (const column of columns) {
      const select = `select ${column} from ${table} where user_id = ${user} and ${column} like ${pattern}`;
      const isJson = column !== "content";
      for (const [stored] of await session.run(select, [userId, `${isJson ? '%"' : ""}${MARKER}%`])) {
        if (isJson) JSON.parse(stored as string, note);
        else note("", stored);
      }
      await nextTurn();
    }
  }
  return [...found.values()];
}

/** Mark and sweep: removes the user's chunks that no row refers to. Call it in the write that takes texts out. */
export async function sweepChunks(userDb: UserDb): Promise<void> {
  const { session, userId } = userDb;
  const stored = await session.run(`select id from chunks where user_id = ${session.dialect.marker(1)}`, [userId]);
  if (stored.length === 0) return;
  const references = await referencesInUse(userDb);
  const seen = new Set<string>();
  for (let start = 0; start < references.length; start += AT_ONCE) {
    const levels = await readTrees(userDb, references.slice(start, start + AT_ONCE), { stopAt: 1, seen });
    for (const level of levels) for (const id of idsIn(level)) seen.add(id);
    await nextTurn();
  }
  await removeChunks(
    userDb,
    (stored.flat() as string[]).filter((id) => !seen.has(id)),
  );
}

/** The id of the first chunk whose text is not the one that was stored. The log and the tables share it. */
export async function findDamagedChunk(userDb: UserDb): Promise<string | undefined> {
  for await (const chunks of tables.chunks.scan(userDb, AT_ONCE)) {
    const damaged = chunks.find(({ id, text }) => id !== idOfChunk(text));
    if (damaged) return damaged.id;
    await nextTurn();
  }
  return undefined;
}
