import assert from "node:assert/strict";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { noteOf } from "../../bench/notes.ts";
import { command } from "../../bench/stage.ts";
import { Job, until } from "../job.ts";
import { openBeside, rounds, SERVING, Subject, type Trial } from "../subject.ts";

/** What a pod lacks just after the migrations from release 0.1.0, and makes when it is opened. */
const FORGET_INDEXES = [
  "delete from settings where name like 'derived %'",
  ...["search_entries", "search_segments", "search_pages"].map((table) => `delete from ${table}`),
];

/** Kills while an upgrade makes the indexes, while `rebuild` does, and while the notes are embedded. */
export async function reindex(trial: Trial): Promise<string> {
  const { random, isShort, stage, storage } = trial;
  const notes = Array.from({ length: isShort ? 300 : 2000 }, (_, number) => noteOf(number));
  const file = join(stage.folder(), "notes.jsonl");
  const linked = notes.map((note, at) => ({ ...note, content: `${note.content} [[${notes[at >> 1]?.title}]]` }));
  writeFileSync(file, linked.map((note) => JSON.stringify(note)).join("\n"));
  const subject = await Subject.create(trial);
  await command(storage, "import", file);
  const asked = Array.from({ length: 20 }, () => random.pick(notes));
  const answers = (): Promise<unknown> =>
    Promise.all(
      asked.flatMap(({ id, title }) => [
        subject.owner.rpc.entities.search.query({ query: title, match: "best", limit: 10 }),
        subject.owner.rpc.entities.links.query({ id }),
      ]),
    );
  const expected = await answers();
  const database = await openBeside(trial);
  const killed = { upgrade: 0, rebuild: 0, embedding: 0 };

  const start = Date.now();
  await command(storage, "rebuild");
  const rebuildMs = Date.now() - start;
  for (const _ of rounds(isShort ? 1 : 5, trial.endsAt, () => killed.upgrade > 0)) {
    await subject.kill();
    for (const statement of FORGET_INDEXES) await database.write("", (session) => session.run(statement));
    for (let left = 4; left > 0; left--) {
      const job = new Job({ ...storage, ...SERVING, DATAPOD_LOG_LEVEL: "info" }, "serve");
      // The first kill comes at once, so that one lands in the indexing however quick the machine is.
      const delayMs = left === 4 ? 0 : random.below(isShort ? 200 : 1200);
      await job.killAfter(() => /Upgrading|listening/.test(job.output), delayMs);
      if (!job.output.includes("listening")) killed.upgrade++;
    }
    await subject.startAgain();
    assert.deepEqual(await answers(), expected);
    for (let left = 2; left > 0; left--) {
      const delayMs = rebuildMs / 4 + random.below(rebuildMs / 2);
      if (await new Job(storage, "rebuild").killAfter(() => true, delayMs)) killed.rebuild++;
      assert.deepEqual(await answers(), expected);
    }
  }

  await subject.addService("embedder", ["embedding"]);
  const status = (): ReturnType<typeof subject.owner.embeddings.status> => subject.owner.embeddings.status();
  for (const _ of rounds(isShort ? 2 : 20, trial.endsAt)) {
    const before = await status();
    if (before.pending === 0) break;
    await until(async () => (await status()).done > before.done, "The embedding did not go on.", 20);
    await sleep(random.below(50));
    const { done } = await status();
    await subject.kill();
    killed.embedding++;
    await subject.startAgain();
    assert((await status()).done >= done, "Vectors were lost.");
  }
  await until(async () => (await status()).pending === 0, "Some notes were never embedded.", 200);
  assert.equal((await status()).done, notes.length);
  assert(killed.upgrade > 0 && killed.embedding > 0, "No kill came in time.");
  assert.deepEqual(subject.errors, []);
  await subject.verify();
  return `${notes.length} notes; ${killed.upgrade} kills during an upgrade's indexing, ${killed.rebuild} during rebuild and ${killed.embedding} during embedding`;
}
