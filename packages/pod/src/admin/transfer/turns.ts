import { setImmediate, setTimeout as sleep } from "node:timers/promises";
import type { Batch, Progress } from "@datapod/formats";
import { WRITE_PAUSE_MS, WRITE_TURN_MS } from "../../base/pace.ts";
import type { Context } from "../../base/pod.ts";
import { type Transaction, write } from "../../log/transaction.ts";

const STEP_RECORDS = 500;
const STEP_SIZE = 256 * 1024;
const WAITING_RECORDS = 30_000;
const WAITING_SIZE = 16 * 1024 * 1024;

export interface Writer<Item> {
  /** About how much text an item holds. */
  sizeOf(item: Item): number;
  /**
   * It may run twice, so it must have no effect outside the database. Put those in the returned function, which is
   * called after the commit.
   */
  write(tx: Transaction, items: Item[]): Promise<() => void>;
  onProgress?(progress: Progress): void;
}

interface Step<Item> extends Batch<Item> {
  size: number;
}

/** Cuts a stream into the steps that are planned at once, however it was read. */
export async function* stepsOf<Item>(
  batches: AsyncIterable<Batch<Item>>,
  { sizeOf }: Pick<Writer<Item>, "sizeOf">,
): AsyncGenerator<Step<Item>> {
  let step: Step<Item> | undefined;
  for await (const { records, progress } of batches) {
    for (const record of records) {
      step ??= { records: [], progress, size: 0 };
      step.records.push(record);
      step.progress = progress;
      step.size += sizeOf(record);
      if (step.records.length < STEP_RECORDS && step.size < STEP_SIZE) continue;
      yield step;
      step = undefined;
    }
  }
  if (step) yield step;
}

/** Writes a stream in short transactions, and reads ahead between them, while others have the database. */
export async function writeInTurns<Item>(
  ctx: Context,
  batches: AsyncIterable<Batch<Item>>,
  writer: Writer<Item>,
): Promise<void> {
  const waiting: Step<Item>[] = [];
  const total = (of: (step: Step<Item>) => number): number => waiting.reduce((sum, step) => sum + of(step), 0);
  const isFull = (): boolean =>
    total(({ records }) => records.length) >= WAITING_RECORDS || total(({ size }) => size) >= WAITING_SIZE;

  async function turn(): Promise<void> {
    const committed = await write(ctx, async (tx) => {
      const results: (() => void)[] = [];
      const deadline = performance.now() + WRITE_TURN_MS;
      for (const { records } of waiting) {
        results.push(await writer.write(tx, records));
        await setImmediate();
        if (performance.now() > deadline) break;
      }
      return results;
    });
    for (const result of committed) result();
    const last = waiting.splice(0, committed.length).at(-1);
    if (last) writer.onProgress?.(last.progress);
    await sleep(WRITE_PAUSE_MS);
  }

  for await (const step of stepsOf(batches, writer)) {
    waiting.push(step);
    while (isFull()) await turn();
  }
  while (waiting.length > 0) await turn();
}
