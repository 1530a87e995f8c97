import assert from "node:assert/strict";
import { statSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { DATABASE_FILE } from "@datapod/pod/host";
import { median } from "../../bench/rounds.ts";
import { memoryOf, openBeside, Subject, type Trial } from "../subject.ts";
import { Workload } from "../workload.ts";

const SAMPLES = 120;
const MAX_WAL_MB = 64;
const MAX_GROWTH = 1.15;
/** The pod sweeps every minute. */
const SWEPT_WITHIN_MS = 90_000;

/** The short run ends before memory has settled or a token has expired, so it shows only the log's size and no error. */
export async function steady(trial: Trial): Promise<string> {
  const seconds = trial.isShort ? 6 : 600;
  const subject = await Subject.create(trial);
  const workload = new Workload(subject, trial.random);
  const { reader } = await openBeside(trial);
  const count = async (sql: string, ...params: string[]): Promise<number> =>
    Number((await reader.run(`select count(*) from ${sql}`, params))[0]?.[0]);
  const memory: number[] = [];
  let [wal, tokens] = [0, 0];
  await workload.during(async () => {
    while (memory.length < SAMPLES) {
      await sleep((seconds * 1000) / SAMPLES);
      memory.push(memoryOf(subject.child?.pid, "VmRSS"));
      wal = Math.max(wal, statSync(join(trial.storage.DATAPOD_DATA_DIR, `${DATABASE_FILE}-wal`)).size / 2 ** 20);
      tokens = Math.max(tokens, await count("hub_tokens"));
      const longAgo = new Date(Date.now() - SWEPT_WITHIN_MS).toISOString();
      assert.equal(await count("hub_tokens where expires_at < ?", longAgo), 0, "Expired tokens were left.");
    }
  }, 50);

  const fifths = [0, 1, 2, 3, 4].map((n) => median(memory.slice((n * SAMPLES) / 5, ((n + 1) * SAMPLES) / 5)));
  const figures =
    `${seconds} s; memory in each fifth ${fifths.join(", ")} MB; write-ahead log at most ${wal.toFixed(1)} MB; ` +
    `at most ${tokens} tokens stored of ${await count("audit where action = 'mint'")} minted`;
  assert.deepEqual([...workload.refusals, ...subject.errors], []);
  assert(wal < MAX_WAL_MB, `The write-ahead log grew: ${figures}`);
  assert(trial.isShort || Number(fifths[4]) <= Number(fifths[1]) * MAX_GROWTH, `Memory grew: ${figures}`);
  return `${figures}; ${await workload.check()}`;
}
