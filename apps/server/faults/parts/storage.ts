import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { statSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { DATABASE_FILE } from "@datapod/pod/host";
import { openBeside, rounds, Subject, type Trial } from "../subject.ts";
import { Workload } from "../workload.ts";

function checkRefusals({ refusals }: Workload, cause: RegExp): void {
  for (const refusal of refusals) assert.match(refusal, cause);
}

/** A limit on the size of files is put on the running server, and lifted again. Every other time, a kill lifts it. */
export async function disk(trial: Trial): Promise<string> {
  const subject = await Subject.create(trial);
  const workload = new Workload(subject, trial.random);
  const limit = (bytes: number | "unlimited"): unknown =>
    execFileSync("prlimit", [`--pid=${subject.child?.pid}`, `--fsize=${bytes}:unlimited`]);
  let count = 0;
  for (const round of rounds(trial.isShort ? 2 : 20, trial.endsAt)) {
    count++;
    await workload.during(async () => {
      await workload.untilMore("acknowledged", 20);
      limit(trial.random.below(statSync(join(trial.storage.DATAPOD_DATA_DIR, `${DATABASE_FILE}-wal`)).size));
      await workload.untilMore("refused", 20);
      assert.equal((await subject.owner.entities.list({ limit: 1 })).length, 1);
      if (round % 2 === 0) limit("unlimited");
      else await subject.kill().then(() => subject.start());
      await workload.untilMore("acknowledged", 20);
    });
  }
  checkRefusals(workload, /^SERVICE_UNAVAILABLE: .* disk/);
  return `full ${count} times; ${await workload.check()}`;
}

/** Another process holds the write lock: briefly, and then for longer than the pod waits. */
export async function lock(trial: Trial): Promise<string> {
  const subject = await Subject.create(trial);
  const workload = new Workload(subject, trial.random);
  const other = await openBeside(trial);
  const waited = await workload.during(async () => {
    await workload.untilMore("acknowledged", 20);
    await other.write("", () => sleep(1000));
    await workload.untilMore("acknowledged", 20);
    assert.deepEqual([...workload.refusals], []);
    const seconds = await other.write("", async () => {
      const start = Date.now();
      await workload.untilMore("refused", 1);
      assert.equal((await subject.owner.entities.list({ limit: 1 })).length, 1);
      return (Date.now() - start) / 1000;
    });
    await workload.untilMore("acknowledged", 20);
    return seconds;
  }, 10);
  checkRefusals(workload, /^SERVICE_UNAVAILABLE: .* locked/);
  return `a lock of 1 s is waited out, and a longer one refused after ${waited.toFixed(1)} s; ${await workload.check()}`;
}

/** A batch's writes queue together. A trigger fails some in the engine, when they have appended their events already. */
export async function sharedCommit(trial: Trial): Promise<string> {
  const subject = await Subject.create(trial);
  const trigger = "before insert on entities when new.title = 'fails' begin select raise(abort, 'on purpose'); end";
  await (await openBeside(trial)).write("", (session) => session.run(`create trigger fails ${trigger}`));
  const kept: string[] = [];
  const batches = trial.isShort ? 3 : 50;
  for (let batch = 0; batch < batches; batch++) {
    const inputs = Array.from({ length: 100 }, (_, n) => ({
      id: `${batch}-${n}`,
      type: "note",
      title: trial.random.oneIn(10) ? "fails" : "stands",
    }));
    const response = await fetch(`${subject.url}/trpc/${inputs.map(() => "entities.create")}?batch=1`, {
      method: "POST",
      headers: { authorization: `Bearer ${subject.key}` },
      body: JSON.stringify({ ...inputs }),
    });
    const outcomes = ((await response.json()) as object[]).map((reply) => ("result" in reply ? "stands" : "fails"));
    assert.deepEqual(
      outcomes,
      inputs.map(({ title }) => title),
    );
    kept.push(...inputs.flatMap(({ id, title }) => (title === "stands" ? id : [])));
  }
  assert.deepEqual((await subject.owner.entities.list()).map(({ id }) => id).sort(), kept.sort());
  await subject.verify();
  return `${batches * 100 - kept.length} commands failed, and the ${kept.length} beside them stand`;
}
