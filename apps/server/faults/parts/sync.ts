import assert from "node:assert/strict";
import {
  appendFileSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  renameSync,
  rmSync,
  watch,
  writeFileSync,
} from "node:fs";
import { dirname, join, relative } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import type { DatapodClient } from "@datapod/client";
import { noteOf } from "../../bench/notes.ts";
import { Job, until } from "../job.ts";
import type { Random } from "../random.ts";
import { rounds, Subject, type Trial } from "../subject.ts";

const MARKS = /mark-\d+/g;

/** A folder and a pod that are both edited, with a ledger of the lines that each note must end up with. */
class Edits {
  /** By the note's first mark, which no edit removes. */
  readonly notes = new Map<string, { path: string; marks: string[] }>();
  readonly #folder: string;
  readonly #random: Random;
  #count = 0;

  constructor(folder: string, random: Random) {
    this.#folder = folder;
    this.#random = random;
  }

  get count(): number {
    return this.#count;
  }

  #newPath(): string {
    const path = `folder ${this.#random.below(5)}/note ${this.#count++}.md`;
    mkdirSync(dirname(join(this.#folder, path)), { recursive: true });
    return path;
  }

  addFile(): void {
    const mark = `mark-${this.#count}`;
    const path = this.#newPath();
    writeFileSync(join(this.#folder, path), `---\ntags: [a]\n---\n${mark}\n\n${noteOf(this.#count).content}\n`);
    this.notes.set(mark, { path, marks: [mark] });
  }

  editFolder(): void {
    const [name, note] = this.#random.pick([...this.notes]);
    const file = join(this.#folder, note.path);
    const choice = this.#random.below(10);
    if (choice === 0) this.addFile();
    else if (choice === 1) {
      note.path = this.#newPath();
      renameSync(file, join(this.#folder, note.path));
    } else if (choice === 2 && note.marks.length === 1) {
      // An edit in the pod would outlast the deletion, so only a note that has had none is deleted.
      rmSync(file);
      this.notes.delete(name);
      this.#count++;
    } else {
      note.marks.push(`mark-${this.#count++}`);
      appendFileSync(file, `\n${note.marks.at(-1)}\n`);
    }
  }

  async editPod(pod: DatapodClient, ids: Map<string, string>): Promise<void> {
    const [name, note] = this.#random.pick([...this.notes]);
    const id = ids.get(name);
    if (!id) return;
    note.marks.push(`mark-${this.#count++}`);
    await pod.rpc.entities.edit.mutate({ id, edits: [{ prepend: `${note.marks.at(-1)}\n` }] });
  }

  /** Fails unless folder and pod have each note once, with each of its lines once. Gives the entities' ids. */
  async check(pod: DatapodClient): Promise<Map<string, string>> {
    const paths = [...this.notes.values()].map(({ path }) => path).sort();
    const files = readdirSync(this.#folder, { recursive: true, withFileTypes: true })
      .filter((entry) => entry.isFile())
      .map((entry) => relative(this.#folder, join(entry.parentPath, entry.name)));
    assert.deepEqual(files.sort(), paths, "The folder has other files than it should.");
    const entities = await pod.entities.list({ type: "note" });
    assert.deepEqual(entities.map(({ path }) => path).sort(), paths, "The pod has other notes than it should.");
    const ids = new Map<string, string>();
    for (const [name, { path, marks }] of this.notes) {
      const entity = entities.find((one) => one.path === path);
      assert(entity?.documentId);
      const stored = (await pod.rpc.documents.get.query({ id: entity.documentId })).document.content ?? "";
      const text = readFileSync(join(this.#folder, path), "utf8");
      assert.deepEqual(text.match(MARKS)?.sort(), marks.toSorted(), `The lines of ${path} are wrong.`);
      assert(text.trim().endsWith(stored.trim()) && stored.match(MARKS)?.length === marks.length, `${path} differs.`);
      assert(!text.includes("<<<<<<<"), `${path} has a conflict, though no edits overlapped.`);
      ids.set(name, entity.id);
    }
    return ids;
  }
}

/** Both sides are edited, and then the sync or the server is killed in the middle of the pass. */
export async function sync(trial: Trial): Promise<string> {
  const { random, isShort, stage } = trial;
  const subject = await Subject.create(trial);
  const folder = stage.folder();
  const edits = new Edits(folder, random);
  for (let note = 0; note < (isShort ? 60 : 300); note++) edits.addFile();
  const pass = (): Job => new Job({ DATAPOD_URL: subject.url, DATAPOD_API_KEY: subject.key }, "sync", folder, "--once");
  const killed = { sync: 0, server: 0 };

  async function interruptPass(): Promise<void> {
    let [isPodWritten, isFolderWritten] = [false, false];
    const head = (await subject.owner.rpc.events.list.query({ order: "newest", limit: 1 })).events[0]?.seq;
    const live = subject.owner.events.subscribe(() => (isPodWritten = true), { lastEventId: head });
    const watchers = readdirSync(folder).map((name) => watch(join(folder, name), () => (isFolderWritten = true)));
    const hasBegun = random.pick([() => isPodWritten, () => isFolderWritten]);
    const job = pass();
    try {
      if (!random.oneIn(3)) {
        if (await job.killAfter(hasBegun, random.below(30))) killed.sync++;
        return;
      }
      await until(() => job.hasEnded || hasBegun(), "The pass did not begin.");
      await sleep(random.below(30));
      if (!job.hasEnded) killed.server++;
      await subject.kill();
      await job.kill().catch(() => {});
      await subject.startAgain();
    } finally {
      live.unsubscribe();
      for (const watcher of watchers) watcher.close();
    }
  }

  let ids = new Map<string, string>();
  for (const _ of rounds(isShort ? 2 : 20, trial.endsAt, () => killed.sync + killed.server > 0)) {
    for (let left = 3; left > 0; left--) {
      for (let edit = 0; edit < 20; edit++) {
        edits.editFolder();
        await edits.editPod(subject.owner, ids);
      }
      await interruptPass();
    }
    await pass().succeed();
    ids = await edits.check(subject.owner);
  }
  assert(killed.sync + killed.server > 0, "No pass was interrupted.");
  assert.deepEqual(subject.errors, []);
  await subject.verify();
  return `${killed.sync} kills of the sync and ${killed.server} of the server in mid-pass; ${edits.count} edits of ${edits.notes.size} notes`;
}
