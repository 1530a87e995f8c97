import type { Params } from "@datapod/db";
import { and, eq, isOneOf, query, tables } from "@datapod/db";
import { pacer } from "../../base/pace.ts";
import type { Writing } from "../../base/pod.ts";
import type { Visibility } from "../../graph/visibility.ts";
import { type EmbeddingIndex, raiseRevision, updateIndex } from "./index-state.ts";
import { type PassageRow, placesIn, type Readable, readablesOf } from "./passages.ts";

const ENTITIES_AT_ONCE = 100;
const ROWS_AT_ONCE = 512;

const selectListed = query((dialect, p: Params<{ ids: string[] }>) => {
  const { userId, entityId, digest, offset, generation } = dialect.t.embeddedPassages;
  return dialect.db
    .select({ entityId, digest, offset, generation })
    .from(dialect.t.embeddedPassages)
    .where(and(eq(userId, p.userId), isOneOf(dialect, entityId, p.ids)));
});

type Listed = Awaited<ReturnType<typeof selectListed>>;

/**
 * Updates or removes an entity's rows to match its passages, and gives the rows to add. A vector is kept if its text
 * and model are unchanged.
 */
async function reconcile(
  tx: Writing,
  index: EmbeddingIndex,
  readable: Readable,
  listed: Listed,
): Promise<{ added: PassageRow[]; isChanged: boolean }> {
  const { entityId } = readable;
  const wanted = placesIn(readable);
  let isChanged = false;
  for (const { digest, offset, generation } of listed) {
    const place = generation === null || generation === index.generation ? wanted.get(digest) : undefined;
    if (place) wanted.delete(digest);
    if (place?.offset === offset) continue;
    isChanged ||= generation !== null;
    if (place) await tables.embeddedPassages.update(tx, { entityId, digest }, { offset: place.offset });
    else await tables.embeddedPassages.remove(tx, { entityId, digest });
  }
  const waiting = { attempts: 0, generation: null, vector: null };
  return { added: [...wanted].map(([digest, place]) => ({ entityId, digest, ...place, ...waiting })), isChanged };
}

/** Queues the new passages of these entities, and drops those that are gone or that the service may not see. */
export async function listPassages(
  tx: Writing,
  index: EmbeddingIndex,
  visibility: Visibility,
  entityIds: string[],
): Promise<void> {
  const gone = new Set(entityIds);
  const changed: string[] = [];
  let hasWork = false;
  const pace = pacer();
  for (let start = 0; start < entityIds.length; start += ENTITIES_AT_ONCE) {
    const ids = entityIds.slice(start, start + ENTITIES_AT_ONCE);
    const listed = new Map(ids.map((id): [string, Listed] => [id, []]));
    for (const row of await selectListed(tx, { ids })) listed.get(row.entityId)?.push(row);
    let queued: PassageRow[] = [];
    for await (const readable of readablesOf(tx, visibility, ids)) {
      const { added, isChanged } = await reconcile(tx, index, readable, listed.get(readable.entityId) ?? []);
      gone.delete(readable.entityId);
      if (isChanged) changed.push(readable.entityId);
      hasWork ||= added.length > 0;
      queued = queued.concat(added);
      if (queued.length >= ROWS_AT_ONCE) await tables.embeddedPassages.insert(tx, queued.splice(0));
      await pace();
    }
    await tables.embeddedPassages.insert(tx, queued);
  }
  await tables.embeddedPassages.removeEach(tx, "entityId", [...gone]);
  const hadVectors = await tables.embeddedEntities.findEach(tx, "entityId", [...gone]);
  await raiseRevision(
    tx,
    changed,
    hadVectors.map(({ entityId }) => entityId),
  );
  // New text does not wait out the back-off of a passage that the service keeps refusing.
  if (hasWork) await updateIndex(tx, { dueAt: tx.now });
}

/** One step of listing the passages of all entities, which goes on from `listedSeq` after a restart. */
export async function listMore(tx: Writing, index: EmbeddingIndex, visibility: Visibility): Promise<void> {
  const page = await tables.entities.list(tx, { orderBy: "seq", after: index.listedSeq ?? 0, limit: ENTITIES_AT_ONCE });
  await listPassages(
    tx,
    index,
    visibility,
    page.map(({ id }) => id),
  );
  await updateIndex(tx, { listedSeq: page.length === ENTITIES_AT_ONCE ? page.at(-1)?.seq : null });
}
