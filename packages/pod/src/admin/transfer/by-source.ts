import type { Batch, ImportRecord, Progress, RelationRecord } from "@datapod/formats";
import { canCloseCycle } from "../../graph/relations/cycles.ts";

const IN_FILE_ORDER = 100_000;
const WINDOW = 300_000;
const BATCH_SIZE = 2000;

function* sorted(bySource: Map<string, RelationRecord[]>, from: number, to: Progress): Generator<Batch> {
  const sources = [...bySource.keys()].sort();
  let records: RelationRecord[] = [];
  for (const [at, source] of sources.entries()) {
    const progress = { ...to, done: from + ((to.done - from) * (at + 1)) / sources.length };
    for (const record of bySource.get(source) ?? []) {
      if (records.push(record) < BATCH_SIZE) continue;
      yield { records, progress };
      records = [];
    }
    bySource.delete(source);
  }
  yield { records, progress: to };
}

/**
 * Regroups the relations of a very long file by their source. Several indexes lead with the source, and once they are
 * large, scattered inserts write one page of each index for every row. Relations that can close a cycle keep the file's
 * order, since that decides which one is skipped.
 */
export async function* groupedBySource(batches: AsyncIterable<Batch>): AsyncGenerator<Batch> {
  const bySource = new Map<string, RelationRecord[]>();
  let [seen, held, done] = [0, 0, 0];
  let last: Progress | undefined;
  const hold = (record: ImportRecord): boolean => {
    if (record.kind !== "relation" || ++seen <= IN_FILE_ORDER || canCloseCycle(record.type)) return false;
    const group = bySource.get(record.sourceEntityId);
    if (group) group.push(record);
    else bySource.set(record.sourceEntityId, [record]);
    held++;
    return true;
  };
  for await (const { records, progress } of batches) {
    const rest = records.filter((record) => !hold(record));
    last = progress;
    if (held === 0) done = progress.done;
    yield { records: rest, progress: { ...progress, done } };
    if (held < WINDOW) continue;
    yield* sorted(bySource, done, progress);
    [held, done] = [0, progress.done];
  }
  if (last) yield* sorted(bySource, done, last);
}
