import { tables, type UserDb } from "@datapod/db";
import { pacer } from "../../../base/pace.ts";
import { COLUMN, COLUMNS, listsIn, type Segment } from "./pages.ts";
import { PostingReader } from "./postings.ts";
import { listSegments, MissingPageError, readSegments, type SegmentRow, storedIds } from "./store.ts";

/** How an index is cut into segments depends on the order of writes, so two are compared by what they hold. */

const mix = (sum: number, value: number): number => Math.imul(sum ^ (sum >>> 15) ^ value, 0x01000193) + 1;
const checksumOf = (text: string): number => Buffer.from(text).reduce(mix, 1);

/** A checksum of each entry's postings, lengths and type, by the entry's number. */
async function checksumsIn({ head, pages }: Segment, { removed }: SegmentRow): Promise<Map<number, number>> {
  const sums = new Int32Array(head.table.length / COLUMNS);
  const pace = pacer();
  for (const page of pages) {
    for (const list of listsIn(page, 0)) {
      const word = checksumOf(list.word);
      for (const posting = new PostingReader(list); posting.next(); ) {
        const checksum = posting.positions().reduce(mix, mix(word, posting.field));
        sums[posting.entry] = (sums[posting.entry] ?? 0) + mix(checksum, 0);
      }
    }
    await pace();
  }
  const byNumber = new Map<number, number>();
  for (const [entry, sum] of sums.entries()) {
    const row = head.table.slice(entry * COLUMNS, (entry + 1) * COLUMNS);
    const number = row[COLUMN.number] as number;
    row[COLUMN.number] = 0;
    row[COLUMN.type] = checksumOf(head.types[row[COLUMN.type] as number] ?? "");
    byNumber.set(number, row.reduce(mix, sum));
  }
  for (const number of removed) byNumber.delete(number);
  return byNumber;
}

/** By entity id. Gives a description of the damage instead if the index is inconsistent. */
async function checksumsOf(userDb: UserDb): Promise<Map<string, string> | string> {
  const byNumber = new Map<number, number>();
  let pages = 0;
  for (const row of await listSegments(userDb)) {
    try {
      const [segment] = (await readSegments(userDb, [row])) as [Segment];
      const { head } = segment;
      if (segment.pages.some(({ words }, at) => words.split(" ", 1)[0] !== head.firstWords[at])) return "is damaged";
      for (const [number, checksum] of await checksumsIn(segment, row)) byNumber.set(number, checksum);
    } catch (error) {
      if (error instanceof MissingPageError || error instanceof SyntaxError) return "is damaged";
      throw error;
    }
    pages += storedIds(row).length;
  }
  const byEntity = new Map<string, string>();
  for await (const entries of tables.searchEntries.scan(userDb, 1000)) {
    for (const { entityId, number, digest } of entries) byEntity.set(entityId, `${digest} ${byNumber.get(number)}`);
  }
  const hasStrays = byNumber.size > byEntity.size || (await tables.searchPages.count(userDb)) !== pages;
  return hasStrays ? "holds words of no entity" : byEntity;
}

/** The first way in which the stored index differs from the one that a replay has made. */
export async function checkIndex(stored: UserDb, replayed: UserDb): Promise<string[]> {
  const [found, expected] = [await checksumsOf(stored), (await checksumsOf(replayed)) as Map<string, string>];
  if (typeof found === "string") return [`search index: ${found}`];
  const id = [...expected.keys(), ...found.keys()].find((one) => found.get(one) !== expected.get(one));
  return id === undefined ? [] : [`search index: "${id}" differs from the log`];
}
