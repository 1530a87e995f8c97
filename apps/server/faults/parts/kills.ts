import assert from "node:assert/strict";
import { setTimeout as sleep } from "node:timers/promises";
import { rounds, Subject, type Trial } from "../subject.ts";
import { Workload } from "../workload.ts";

/** SIGKILL at a random moment under load. After every fifth, the next start is killed too, while it recovers. */
export async function kills(trial: Trial): Promise<string> {
  const { random, isShort } = trial;
  const subject = await Subject.create(trial);
  const workload = new Workload(subject, random);
  let count = 0;
  let startMs = 1;
  for (const round of rounds(isShort ? 5 : 100, trial.endsAt)) {
    count = round + 1;
    await workload.during(async () => {
      await workload.untilMore("acknowledged", 1 + random.below(60));
      await sleep(random.below(100));
      assert(subject.isRunning, `The server ended by itself: ${subject.errors.join("\n")}`);
      await subject.kill();
    });
    if (count % 5 === 0) await Promise.all([subject.start(), sleep(random.below(startMs)).then(() => subject.kill())]);
    const start = Date.now();
    await subject.startAgain();
    startMs = Date.now() - start;
  }
  const summary = await workload.check();
  assert.deepEqual([...workload.refusals, ...subject.errors], []);
  return `${count} kills under load and ${Math.floor(count / 5)} while starting; ${summary}`;
}
