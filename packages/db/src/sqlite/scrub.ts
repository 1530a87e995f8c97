import { once } from "node:events";
import { setTimeout as sleep } from "node:timers/promises";
import type { Worker } from "node:worker_threads";
import { StorageUnavailableError, type Work } from "../database.ts";
import { owedScrub, settleScrub } from "../owed-scrub.ts";
import { startThread } from "./thread.ts";

/** How long a caller waits for readers in all. The rewrite then goes on without that caller. */
const PATIENCE_MS = 20_000;
const POLL_MS = 50;

/** Each step answers whether it is done. Neither checkpoint waits for a reader, so none holds a lock meanwhile. */
const STEPS = `
  const steps = {
    copy() {
      const [{ busy, log, checkpointed }] = db.pragma("wal_checkpoint(passive)");
      return busy === 0 && log === checkpointed;
    },
    vacuum() {
      db.pragma("busy_timeout = 30000");
      db.exec("vacuum");
      return true;
    },
    truncate() {
      db.pragma("busy_timeout = 0");
      return db.pragma("wal_checkpoint(truncate)")[0].busy === 0;
    },
  };
  parentPort.on("message", (step) => {
    if (step === null) return void (db.close(), parentPort.close());
    parentPort.postMessage(steps[step]());
  });
`;

async function take(thread: Worker, step: "copy" | "vacuum" | "truncate"): Promise<boolean> {
  thread.postMessage(step);
  return (await once(thread, "message"))[0];
}

/** This process's writes, which a rewrite takes turns with. */
export interface Writes {
  /** Runs `work` in a transaction, after those that are waiting now. */
  run<T>(work: Work<T>): Promise<T>;
  /** Runs `work` between two transactions. */
  between<T>(work: () => Promise<T>): Promise<T>;
}

/**
 * Deleted text lingers in the unused parts of pages and in the write-ahead log. Rewriting both takes as long as copying
 * the database, so a thread does it while the pod goes on reading, and all who ask before it begins share it.
 */
export class Scrubber {
  readonly #path: string;
  readonly #writes: Writes;
  /** The next rewrite. It has not begun, so it will cover everything that is committed now. */
  #next: Promise<void> | undefined;
  #last: Promise<unknown> = Promise.resolve();
  /** Called whenever a reader has held the rewrite up for one more poll. */
  readonly #onHeldUp = new Set<() => void>();
  #isClosing = false;

  constructor(path: string, writes: Writes) {
    this.#path = path;
    this.#writes = writes;
  }

  /** Gives false if a reader still holds the old pages. They go when it ends. */
  scrub(patienceMs = PATIENCE_MS): Promise<boolean> {
    if (!this.#next) {
      this.#next = this.#last.then(() => this.#rewrite());
      this.#last = this.#next.catch(() => {});
    }
    const rewrite = this.#next;
    return new Promise((resolve, reject) => {
      let left = patienceMs;
      const countPoll = (): void => {
        left -= POLL_MS;
        if (left <= 0) resolve(false);
      };
      this.#onHeldUp.add(countPoll);
      rewrite.then(() => resolve(!this.#isClosing), reject).finally(() => this.#onHeldUp.delete(countPoll));
    });
  }

  /** Finishes without waiting for readers. SQLite removes the write-ahead log when its last connection closes. */
  async close(): Promise<void> {
    this.#isClosing = true;
    await this.#last;
  }

  async #rewrite(): Promise<void> {
    const own = this.#next;
    const stopSharing = (): void => {
      if (this.#next === own) this.#next = undefined;
    };
    try {
      const thread = startThread(this.#path, STEPS);
      await this.#takeSteps(thread, stopSharing);
      thread.postMessage(null);
      await once(thread, "exit");
    } catch (cause) {
      stopSharing();
      throw new StorageUnavailableError(
        "The data is erased from the tables, but the database file could not be rewritten: it is in use, or the disk is full. Erase again to finish.",
        { cause },
      );
    }
  }

  async #takeSteps(thread: Worker, stopSharing: () => void): Promise<void> {
    // While an older reader lasts, each rewrite would only add a copy of the database to the write-ahead log.
    await this.#until(() => take(thread, "copy"));
    const owed = await this.#writes.run(owedScrub);
    await this.#writes.between(() => {
      stopSharing();
      return take(thread, "vacuum");
    });
    const emptyLog = async (): Promise<boolean> =>
      (await take(thread, "copy")) && this.#writes.between(() => take(thread, "truncate"));
    if ((await this.#until(emptyLog)) && owed) await this.#writes.run((session) => settleScrub(session, owed));
  }

  /** Gives false if the database is closed first. */
  async #until(isDone: () => Promise<boolean>): Promise<boolean> {
    while (!(await isDone())) {
      if (this.#isClosing) return false;
      await sleep(POLL_MS);
      for (const notify of this.#onHeldUp) notify();
    }
    return true;
  }
}
