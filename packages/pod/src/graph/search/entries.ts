import { hash } from "node:crypto";
import { type Row, tables, type UserDb } from "@datapod/db";
import { readContents, TEXTS_AT_ONCE } from "../documents/read.ts";
import { EVERYTHING } from "../visibility.ts";
import { entryOf, type Indexed } from "./index/entry.ts";
import { append, type Fresh, remove } from "./index/write.ts";

/** Keeps a user's search index in step with the entities, inside the write that changes them. */

type Entity = Indexed & Pick<Row<"entities">, "id" | "documentId">;

/** What an entry costs besides its text, in characters. */
const ENTRY_SIZE = 200;

const LARGEST_BATCH = 1_000_000;
/** In characters. See `index/deferred.ts`. */
const SHORTEST_DEFERRED = 8192;

/** The entities' entries, in batches that are small enough to hold in memory. */
async function* batchesOf(userDb: UserDb, entities: Entity[]): AsyncGenerator<Fresh[]> {
  let [batch, batchSize] = [[] as Fresh[], 0];
  for (let start = 0; start < entities.length; start += TEXTS_AT_ONCE) {
    const some = entities.slice(start, start + TEXTS_AT_ONCE);
    const contents = new Map<string | null, string>();
    const documentIds = some.flatMap(({ documentId }) => documentId ?? []);
    for await (const [id, content] of readContents(userDb, EVERYTHING, documentIds)) contents.set(id, content);
    for (const entity of some) {
      const entry = entryOf(entity, contents.get(entity.documentId) ?? null);
      const size = entry.texts.reduce((sum, text) => sum + text.length, ENTRY_SIZE);
      // The document counts, since a deferred segment is built from it.
      const parts = [entry.seq, entry.type, entry.marked, entity.documentId, ...entry.texts];
      const digest = hash("sha256", parts.join("\0"), "base64");
      batch.push({ ...entry, entityId: entity.id, size, digest: digest.slice(0, 16) });
      batchSize += size;
      if (batchSize < LARGEST_BATCH) continue;
      yield batch;
      [batch, batchSize] = [[], 0];
    }
  }
  if (batch.length > 0) yield batch;
}

/** For entities that are not in the index. */
export async function addEntries(userDb: UserDb, entities: Entity[]): Promise<void> {
  for await (const entries of batchesOf(userDb, entities)) await append(userDb, entries);
}

/** For entities that may be in it. One whose words are as they were is left alone. */
export async function refreshEntries(userDb: UserDb, entities: Entity[]): Promise<void> {
  for await (const entries of batchesOf(userDb, entities)) {
    const digests = new Map(entries.map(({ entityId, digest }) => [entityId, digest]));
    const stored = await tables.searchEntries.findEach(userDb, "entityId", [...digests.keys()]);
    for (const { entityId, digest } of stored) if (digests.get(entityId) === digest) digests.delete(entityId);
    const hasChanged = ({ entityId }: { entityId: string }): boolean => digests.has(entityId);
    await remove(userDb, stored.filter(hasChanged));
    if (digests.size === 0) continue;
    const isLongEdit = entities.length === 1 && (entries[0]?.texts.at(-1)?.length ?? 0) >= SHORTEST_DEFERRED;
    const document = isLongEdit
      ? await tables.documents.find(userDb, { id: entities[0]?.documentId ?? "" })
      : undefined;
    await append(
      userDb,
      entries.filter(hasChanged),
      document && { documentId: document.id, version: document.version },
    );
  }
}

export async function removeEntries(userDb: UserDb, entityIds: string[]): Promise<void> {
  await remove(userDb, await tables.searchEntries.findEach(userDb, "entityId", entityIds));
}

export function refreshText(userDb: UserDb, entity: Entity): Promise<void> {
  return refreshEntries(userDb, [entity]);
}
