import { ByteBudget, type JsonObject, PAGE_BYTES } from "@datapod/db";
import type { EntitySummary } from "@datapod/hub-protocol";
import { jsonBytes, type PageScope, type Prefix } from "../base/budgeted.ts";
import { pacer } from "../base/pace.ts";

/** A page of the default length is whole even if each record is as large as can be. */
const WHOLE_BYTES = 26 * 1024 * 1024;
/** What an abridged record keeps of its metadata, data or messages. */
export const KEPT_BYTES = 2048;
const KEPT_OCCURRENCES = 10;

/**
 * Bounds a reply whose lists must keep their length: a caller that pages by offset takes a short page for the last,
 * and a path needs each of its entities. Past the budget, records are still given, but without their bulk.
 */
export class Abridgement {
  /** Whether any record was abridged. */
  truncated = false;
  readonly #whole: ByteBudget;

  constructor({ batchBudget }: PageScope) {
    this.#whole = new ByteBudget(WHOLE_BYTES, batchBudget);
  }

  /** Up to `limit` records. `readPart` gives the next that fit a budget, and `abridge` gives a small record back as it is. */
  async collect<R>(
    limit: number,
    readPart: (part: { budget: ByteBudget; limit: number; skipped: number }) => Promise<Prefix<R>>,
    abridge: (record: R) => R,
  ): Promise<R[]> {
    const records: R[] = [];
    for (const pace = pacer(); ; await pace()) {
      const isWhole = !this.#whole.isSpent;
      const budget = new ByteBudget(PAGE_BYTES, isWhole ? this.#whole : undefined);
      const { rows, hasMore } = await readPart({ budget, limit: limit - records.length, skipped: records.length });
      for (const row of rows) {
        const record = isWhole ? row : abridge(row);
        this.truncated ||= record !== row;
        records.push(record);
      }
      if (!hasMore || records.length >= limit) return records;
    }
  }
}

/** The smallest fields that fit together, or the object itself if they all do. */
export function smallFieldsOf(object: JsonObject): JsonObject {
  const fields = Object.entries(object).map((field) => ({ field, bytes: jsonBytes(field) }));
  let total = 0;
  const kept = fields
    .sort((a, b) => a.bytes - b.bytes)
    .filter(({ bytes }) => {
      total += bytes;
      return total <= KEPT_BYTES;
    });
  return kept.length === fields.length ? object : Object.fromEntries(kept.map(({ field }) => field));
}

export function abridgeEntity(entity: EntitySummary): EntitySummary {
  const metadata = smallFieldsOf(entity.metadata);
  const occurrences = entity.occurrences?.slice(0, KEPT_OCCURRENCES);
  const cut = occurrences?.length !== entity.occurrences?.length && { occurrences, truncated: true };
  return metadata === entity.metadata && !cut ? entity : { ...entity, metadata, ...cut, abridged: true };
}
