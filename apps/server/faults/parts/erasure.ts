import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { createClient } from "@datapod/client";
import { TRPCClientError } from "@trpc/client";
import { noteOf } from "../../bench/notes.ts";
import { until } from "../job.ts";
import { rounds, Subject, type Trial } from "../subject.ts";

const NOTES = 3;

/** Notes whose secret word has spread to versions, the search index, the audit and a service's proposal. */
async function addSecrets(subject: Subject, round: number): Promise<{ ids: string[]; word: string }> {
  const { rpc } = subject.owner;
  const { hub } = createClient({ url: subject.url, apiKey: subject.serviceKey }).rpc;
  const word = `zqx${round}secret`;
  const { token } = await hub.generateAccessToken.mutate({
    requestId: crypto.randomUUID(),
    scope: ["notes", "content"],
  });
  const ids: string[] = [];
  for (let number = 0; number < NOTES; number++) {
    const content = `${word}\n\n${noteOf(round * NOTES + number).content.repeat(2)}`;
    const { entityId: id } = await rpc.entities.create.mutate({ type: "note", title: `${word} ${number}`, content });
    await rpc.entities.edit.mutate({ id, edits: [{ append: `Again ${word}` }] });
    await hub.search.query({ token, query: word });
    const action = { eventType: "entities.update.requested", data: { id, description: `About ${word}` } };
    await hub.propose.mutate({ token, action });
    ids.push(id);
  }
  return { ids, word };
}

/** SIGKILL at a random moment of an erasure, which on SQLite includes the rewrite of the file. */
export async function erasure(trial: Trial): Promise<string> {
  const { random, isShort, storage } = trial;
  const subject = await Subject.create(trial);
  for (let file = 0; file < (isShort ? 1 : 4); file++)
    await subject.owner.documents.upload(new File([Buffer.alloc(10 * 2 ** 20, `${file}`)], "ballast.bin"));
  const isInFiles = (word: string): boolean =>
    readdirSync(storage.DATAPOD_DATA_DIR).some((name) =>
      readFileSync(join(storage.DATAPOD_DATA_DIR, name)).includes(word),
    );
  const tally = { answered: 0, erased: 0, kept: 0 };
  let erasureMs = 0;

  for (const round of rounds(isShort ? 5 : 41, trial.endsAt)) {
    const { ids, word } = await addSecrets(subject, round);
    // A checkpoint can move the word from the file that is read last to the one that was read first.
    await until(
      () => storage.DATAPOD_DATABASE_URL || isInFiles(word),
      "The word is in no file before its erasure.",
      200,
    );
    const start = Date.now();
    const call = subject.owner.rpc.entities.erase.mutate({ ids }).then(
      () => true,
      (error: unknown) => (error instanceof TRPCClientError && !error.data ? false : Promise.reject(error)),
    );
    if (round === 0) {
      await call;
      erasureMs = Date.now() - start;
      continue;
    }
    await sleep(random.below(erasureMs / (1 + random.below(4)) + 1));
    await subject.kill();
    const isAnswered = await call;
    await subject.startAgain();

    const { rpc } = subject.owner;
    const found = (await rpc.entities.search.query({ query: word })).entities.length;
    assert(found === 0 || (found === NOTES && !isAnswered), `${found} of ${NOTES} notes are left.`);
    tally[isAnswered ? "answered" : found === 0 ? "erased" : "kept"]++;
    if (found > 0) await rpc.entities.erase.mutate({ ids });
    const latest = { order: "newest", limit: 200 } as const;
    const shown = [rpc.events.list.query(latest), rpc.audit.list.query(), rpc.proposals.list.query({ status: "all" })];
    assert(!JSON.stringify(await Promise.all(shown)).includes(word), "The pod still shows the erased word.");
    await until(() => !isInFiles(word), "The erased word stayed in the database's files.", 200);
  }
  assert.deepEqual(subject.errors, []);
  await subject.verify();
  return `${tally.kept} kills before the commit, ${tally.erased} after it and ${tally.answered} after the answer`;
}
