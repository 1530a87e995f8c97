import { type Row, tables, type UserDb } from "@datapod/db";
import { buildSegment, mergeSegments } from "./build.ts";
import type { Recipe } from "./deferred.ts";
import type { Entry } from "./entry.ts";
import { nextMerge } from "./merge-policy.ts";
import { deleteSegments, insertDeferred, insertSegment, listSegments, readSegments, type SegmentRow } from "./store.ts";

/**
 * The index is log-structured: a write adds one small segment, a change or a deletion marks the old entry as removed,
 * and merges drop what is marked.
 */

type Stored = Row<"searchEntries">;
export type Fresh = Entry & Pick<Stored, "entityId" | "size" | "digest">;

/** A segment is rewritten once this much of it is removed. */
const MAX_REMOVED = 1 / 8;

const sum = (numbers: number[]): number => numbers.reduce((total, number) => total + number, 0);

/** Replaces neighbouring segments by one that holds what is left of them, or by none. */
async function rewrite(userDb: UserDb, rows: SegmentRow[]): Promise<SegmentRow[]> {
  const size = sum(rows.map((row) => row.size - row.removedSize));
  const segments = size > 0 ? await readSegments(userDb, rows) : [];
  await deleteSegments(userDb, rows);
  if (size === 0) return [];
  const merged = await mergeSegments(segments, new Set(rows.flatMap((row) => row.removed)));
  const [{ firstNumber }, { endNumber }] = [rows[0], rows.at(-1)] as [SegmentRow, SegmentRow];
  return [await insertSegment(userDb, merged, { firstNumber, endNumber, size })];
}

/** With `edition`, there is one entry, whose text is that version of a document, and its segment is deferred. */
export async function append(
  userDb: UserDb,
  entries: Fresh[],
  edition?: Pick<Recipe, "documentId" | "version">,
): Promise<void> {
  const rows = await listSegments(userDb);
  const firstNumber = rows.at(-1)?.endNumber ?? 0;
  const span = { firstNumber, endNumber: firstNumber + entries.length, size: sum(entries.map(({ size }) => size)) };
  const segment = await buildSegment(entries, firstNumber);
  if (edition) {
    const { seq, type, texts, marked } = entries[0] as Fresh;
    const entry = { seq, type, texts: texts.slice(0, -1), marked };
    rows.push(await insertDeferred(userDb, segment, span, { entry, number: firstNumber, ...edition }));
  } else rows.push(await insertSegment(userDb, segment, span));
  await tables.searchEntries.insert(
    userDb,
    entries.map(({ entityId, size, digest }, at) => ({ entityId, size, digest, number: firstNumber + at })),
  );
  for (;;) {
    const [start = 0, end] = nextMerge(rows.map((row) => row.size - row.removedSize)) ?? [];
    if (end === undefined) return;
    rows.splice(start, end - start, ...(await rewrite(userDb, rows.slice(start, end))));
  }
}

export async function remove(userDb: UserDb, stored: Stored[]): Promise<void> {
  if (stored.length === 0) return;
  const entityIds = stored.map(({ entityId }) => entityId);
  await tables.searchEntries.removeEach(userDb, "entityId", entityIds);
  for (const row of await listSegments(userDb)) {
    const held = stored.filter(({ number }) => number >= row.firstNumber && number < row.endNumber);
    if (held.length === 0) continue;
    const removed = row.removed.concat(held.map(({ number }) => number));
    const removedSize = row.removedSize + sum(held.map(({ size }) => size));
    if (removedSize > row.size * MAX_REMOVED) await rewrite(userDb, [{ ...row, removed, removedSize }]);
    else await tables.searchSegments.update(userDb, { id: row.id }, { removed, removedSize });
  }
}

/** Rewrites every segment that still holds the words of a removed entry. An erasure ends with this. */
export async function purgeIndex(userDb: UserDb): Promise<void> {
  for (const row of await listSegments(userDb)) if (row.removed.length > 0) await rewrite(userDb, [row]);
}
