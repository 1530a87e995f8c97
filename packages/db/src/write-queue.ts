import { setTimeout as sleep } from "node:timers/promises";
import { type Session, StorageUnavailableError, type Work } from "./database.ts";

/** Runs `work` between BEGIN and COMMIT, holding the lane's lock, and rolls back if it throws. */
export type Transact = (lane: string, work: Work<void>) => Promise<void>;

interface Job {
  work: Work<unknown>;
  resolve(value: unknown): void;
  reject(error: unknown): void;
}

/** A commit takes no further job after this long, so that the first ones are answered and others get the lock. */
const COMMIT_AFTER_MS = 25;

/**
 * Group commit. Writes queue by lane, and those waiting when a lane is free share one transaction. Each has a savepoint
 * so that it fails alone, and none is answered before the commit.
 */
export class WriteQueue {
  private readonly lanes = new Map<string, Job[]>();
  private readonly draining = new Set<Promise<void>>();
  private readonly transact: Transact;
  /** How many jobs the last commit held. */
  private lastShared = 0;

  constructor(transact: Transact) {
    this.transact = transact;
  }

  run<T>(lane: string, work: Work<T>): Promise<T> {
    return new Promise<unknown>((resolve, reject) => {
      const job = { work, resolve, reject };
      const waiting = this.lanes.get(lane);
      if (waiting) return void waiting.push(job);
      const drained = this.drain(lane, [job]).finally(() => this.draining.delete(drained));
      this.draining.add(drained);
    }) as Promise<T>;
  }

  async idle(): Promise<void> {
    while (this.draining.size > 0) await Promise.all(this.draining);
  }

  private async drain(lane: string, waiting: Job[]): Promise<void> {
    this.lanes.set(lane, waiting);
    while (waiting.length > 0) {
      // Yield, so that requests that have already arrived join this transaction. If the last commit held many more
      // writes than are waiting, wait 1 ms: their callers are probably about to write again, and can share the fsync.
      await (waiting.length * 4 < this.lastShared ? sleep(1) : new Promise(setImmediate));
      await this.commit(lane, waiting);
    }
    this.lanes.delete(lane);
  }

  private async commit(lane: string, waiting: Job[]): Promise<void> {
    let answers: (() => void)[] = [];
    let taken = 0;
    try {
      await this.transact(lane, async (session) => {
        const deadline = performance.now() + COMMIT_AFTER_MS;
        // A savepoint copies every page that is changed. The first job needs none: it fails with the transaction.
        const first = waiting[0] as Job;
        taken = 1;
        const value = await first.work(session);
        answers = [() => first.resolve(value)];
        while (performance.now() < deadline) {
          // Yield again for requests that arrived meanwhile: one fsync costs more than many jobs.
          if (taken === waiting.length && taken > 1) await new Promise(setImmediate);
          if (taken === waiting.length) break;
          if (taken === 1) await session.run("savepoint job");
          answers.push(await attempt(session, waiting[taken++] as Job));
        }
      });
      waiting.splice(0, taken);
      this.lastShared = taken;
      for (const answer of answers) answer();
    } catch (error) {
      // If no transaction could begin, those that came meanwhile are refused too, rather than wait as long again.
      for (const job of waiting.splice(0, taken || waiting.length)) job.reject(error);
    }
  }
}

/** Keeps what was done since the savepoint, and sets it anew. On PostgreSQL that is one round trip. */
async function moveSavepoint(session: Session): Promise<void> {
  if (session.dialect.name === "postgres") return void (await session.run("release job; savepoint job"));
  await session.run("release job");
  await session.run("savepoint job");
}

/** Runs a job that follows the savepoint, and leaves the savepoint ready for the next. */
async function attempt(session: Session, job: Job): Promise<() => void> {
  try {
    const value = await job.work(session);
    await moveSavepoint(session);
    return () => job.resolve(value);
  } catch (error) {
    // The engine may have dropped the whole transaction, so nothing in it can be acknowledged.
    if (error instanceof StorageUnavailableError) throw error;
    await session.run("rollback to job");
    return () => job.reject(error);
  }
}
