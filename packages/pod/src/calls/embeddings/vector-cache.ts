import type { Params, UserDb } from "@datapod/db";
import { and, eq, gt, isOneOf, query } from "@datapod/db";
import { pacer } from "../../base/pace.ts";
import type { EmbeddingIndex } from "./index-state.ts";
import type { Place } from "./passages.ts";
import { unitScale } from "./vectors.ts";

/** One entity's vectors, end to end in the order of `passages`. */
export interface EntityVectors {
  values: Int8Array;
  passages: (Place & { scale: number })[];
}

const ENTITIES_AT_ONCE = 200;

const selectChanged = query(({ db, t: { embeddedEntities: changes } }, p: Params<{ after: number }>) =>
  db
    .select({ entityId: changes.entityId })
    .from(changes)
    .where(and(eq(changes.userId, p.userId), gt(changes.revision, p.after))),
);

const selectVectors = query((dialect, p: Params<{ ids: string[]; generation: number }>) => {
  const { userId, entityId, source, offset, length, generation, vector } = dialect.t.embeddedPassages;
  return dialect.db
    .select({ entityId, source, offset, length, vector })
    .from(dialect.t.embeddedPassages)
    .where(and(eq(userId, p.userId), isOneOf(dialect, entityId, p.ids), eq(generation, p.generation)));
});

/**
 * One generation of a user's vectors in memory, since a search compares with them all. It is brought up to the
 * database's revision before each use, so it follows other servers' writes too.
 */
export class VectorCache {
  readonly entities = new Map<string, EntityVectors>();
  readonly #index: EmbeddingIndex;
  #revision = 0;
  #updated: Promise<void> = Promise.resolve();

  constructor(index: EmbeddingIndex) {
    this.#index = index;
  }

  isOf({ id, generation }: EmbeddingIndex): boolean {
    return id === this.#index.id && generation === this.#index.generation;
  }

  /** Reads what has changed, after any update that is under way. */
  update(userDb: UserDb, index: EmbeddingIndex): Promise<void> {
    this.#updated = this.#updated.catch(() => {}).then(() => this.#catchUp(userDb, index));
    return this.#updated;
  }

  async #catchUp(userDb: UserDb, { revision, lastRemoval }: EmbeddingIndex): Promise<void> {
    if (revision <= this.#revision) return;
    const changedAfter = async (after: number): Promise<string[]> =>
      (await selectChanged(userDb, { after })).map(({ entityId }) => entityId);
    if (lastRemoval > this.#revision && this.entities.size > 0) {
      const kept = new Set(await changedAfter(0));
      for (const entityId of this.entities.keys()) if (!kept.has(entityId)) this.entities.delete(entityId);
    }
    const changed = await changedAfter(this.#revision);
    const pace = pacer();
    for (let start = 0; start < changed.length; start += ENTITIES_AT_ONCE) {
      await this.#load(userDb, changed.slice(start, start + ENTITIES_AT_ONCE));
      await pace();
    }
    this.#revision = revision;
  }

  async #load(userDb: UserDb, ids: string[]): Promise<void> {
    const rows = await selectVectors(userDb, { ids, generation: this.#index.generation });
    const dimensions = this.#index.dimensions ?? 0;
    const byEntity = new Map(ids.map((id): [string, typeof rows] => [id, []]));
    for (const row of rows) byEntity.get(row.entityId)?.push(row);
    for (const [entityId, own] of byEntity) {
      const values = new Int8Array(own.length * dimensions);
      // In one order on both engines, so that a tie between passages falls the same way.
      own.sort((a, b) => a.offset - b.offset || a.source.localeCompare(b.source));
      const passages = own.map(({ source, offset, length, vector }, at) => {
        values.set(vector ?? [], at * dimensions);
        return { source, offset, length, scale: unitScale(values.subarray(at * dimensions, (at + 1) * dimensions)) };
      });
      if (own.length > 0) this.entities.set(entityId, { values, passages });
      else this.entities.delete(entityId);
    }
  }
}
