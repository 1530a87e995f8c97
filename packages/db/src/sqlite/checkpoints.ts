import { once } from "node:events";
import type { Worker } from "node:worker_threads";
import type { SqliteConnection } from "./connection.ts";
import { startThread } from "./thread.ts";

/** 32 MB. A page that changes many times between two checkpoints is copied to the database once. */
const START_PAGES = 8192;
/** 48 MB. With a log this long, writes wait for the checkpoint. */
const WAIT_PAGES = 12_288;

/**
 * Each pass copies what was committed during the one before. SQLite syncs the database only when a pass reaches the
 * log's end, which would leave the whole sync to the writer. While a snapshot holds the log, a pass copies nothing.
 */
const COPY = `
  const copiedBy = (mode) => db.pragma("wal_checkpoint(" + mode + ")")[0].checkpointed;
  parentPort.on("message", (file) => {
    if (file === null) return void (db.close(), parentPort.close());
    for (let pass = 0; pass < 3 && copiedBy("noop") < copiedBy("passive"); pass++) {
      require("node:fs").fdatasyncSync(file);
    }
    parentPort.postMessage(null);
  });
`;

/**
 * Copies the write-ahead log into the database in a thread, so that requests are served meanwhile. The log starts
 * anew only if a write finds all of it copied, so the writer copies the last few pages itself.
 */
export class Checkpoints {
  readonly #writer: SqliteConnection;
  readonly #file: number;
  #thread: Worker | undefined;
  #copying: Promise<void> | undefined;
  #isNearlyCopied = false;

  /** `file` is a descriptor of the database. */
  constructor(writer: SqliteConnection, file: number) {
    this.#file = file;
    this.#writer = writer;
    writer.driver.pragma("wal_autocheckpoint = 0");
  }

  /** The writer awaits this before each transaction. */
  async keepUp(): Promise<void> {
    const [[, pages = 0, copied = 0] = []] = (await this.#writer.run("pragma wal_checkpoint(noop)")) as number[][];
    if (pages >= START_PAGES && copied < pages && !this.#isNearlyCopied) {
      this.#copying ??= this.#copy().then(() => {
        this.#copying = undefined;
        this.#isNearlyCopied = true;
      });
    }
    if (pages >= WAIT_PAGES) await this.#copying;
    if (!this.#isNearlyCopied) return;
    this.#isNearlyCopied = false;
    // On a full disk this fails. Nothing is lost by that, and the write itself may still find room.
    await this.#writer.run("pragma wal_checkpoint(passive)").catch(() => {});
  }

  async close(): Promise<void> {
    await this.#copying;
    if (!this.#thread) return;
    this.#thread.postMessage(null);
    await once(this.#thread, "exit");
  }

  async #copy(): Promise<void> {
    try {
      this.#thread ??= startThread(this.#writer.driver.name, COPY);
      this.#thread.postMessage(this.#file);
      await once(this.#thread, "message");
    } catch {
      // The thread has ended with its error, and the writer does its work this time.
      this.#thread = undefined;
    }
  }
}
