import { type Dated, dated } from "./dates.ts";
import { LIMITS } from "./limits.ts";

/** Follows a list's cursors until it has `limit` records or, with no limit, all of them. */
export async function collect<Noun extends string, Page extends Record<Noun, object[]> & { nextCursor: string | null }>(
  noun: Noun,
  limit: number | undefined,
  readPage: (page: { limit: number; cursor: string | null }) => Promise<Page>,
): Promise<Dated<Page[Noun][number]>[]> {
  const wanted = limit ?? Number.POSITIVE_INFINITY;
  const records: Dated<Page[Noun][number]>[] = [];
  let cursor: string | null = null;
  do {
    const page: Page = await readPage({ limit: Math.min(LIMITS.pageSize, wanted - records.length), cursor });
    records.push(...page[noun].map((record: Page[Noun][number]) => dated(record)));
    cursor = page.nextCursor;
  } while (cursor !== null && records.length < wanted);
  return records;
}
