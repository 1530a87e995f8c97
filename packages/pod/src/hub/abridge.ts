import { ByteBudget, PAGE_BYTES } from "@datapod/db";
import type { EntitySummary } from "@datapod/hub-protocol";
import type { PageScope, Prefix } from "../base/budgeted.ts";
import { pacer } from "../base/pace.ts";
import { smallFieldsOf } from "../base/small-fields.ts";

/** Large enough that a page of the default length is never abridged, even with records of the largest size. */
const WHOLE_BYTES = 26 * 1024 * 1024;
const KEPT_OCCURRENCES = 10;

/**
 * Bounds a reply whose lists must keep their length: a caller that pages by offset takes a short page for the last, and
 * a path needs each of its entities. Past the budget, records are still given, but with only their small fields.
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

export function abridgeEntity(entity: EntitySummary): EntitySummary {
  const metadata = smallFieldsOf(entity.metadata);
  const occurrences = entity.occurrences?.slice(0, KEPT_OCCURRENCES);
  const cut = occurrences?.length !== entity.occurrences?.length && { occurrences, truncated: true };
  return metadata === entity.metadata && !cut ? entity : { ...entity, metadata, ...cut, abridged: true };
}
