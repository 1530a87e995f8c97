import { setTimeout as sleep } from "node:timers/promises";
import { and, asc, isOneOf, lte, not, type Params, query, sql } from "@datapod/db";
import { type Context, contextFor, everyUser, type Pod, timeNow } from "../../base/pod.ts";
import { CLAIM_MS, claim, holdClaim, settle } from "./attempt.ts";
import { type Attempt, send } from "./call.ts";

const POLL_MS = 500;
/** The limit on concurrent calls is per service, so a service that hangs blocks no other. */
const CALLS_PER_SERVICE = 8;
const MAX_CALLS = 1000;
const PAGE = 50;
/** Skipping a busy service's backlog means reading all of it, so it is done at most this often. */
const LOOK_PAST_MS = 100;

const selectDue = query((dialect, p: Params<{ now: string; busy: string[]; taken: string[] }>) => {
  const { userId, id, serviceId, nextAttemptAt } = dialect.t.deliveries;
  const isBusy = isOneOf(dialect, sql`${userId} || ':' || ${serviceId}`, p.busy);
  return dialect.db
    .select({ userId, id, serviceId })
    .from(dialect.t.deliveries)
    .where(and(lte(nextAttemptAt, p.now), not(isBusy), not(isOneOf(dialect, id, p.taken))))
    .orderBy(asc(nextAttemptAt))
    .limit(PAGE);
});

/** Sends the calls in the outbox. Any number of workers may share one database. */
export class DeliveryWorker {
  readonly #pod: Pod;
  readonly #onError: (error: unknown) => void;
  /** The slots in use: for each delivery in flight, `userId:serviceId`. */
  readonly #slots = new Map<string, string>();
  readonly #calls = new Set<Promise<void>>();
  readonly #loop: Promise<void>;
  #lookedPastAt = 0;
  #isStopped = false;
  #isWoken = false;
  #isFailing = false;
  #resume = (): void => {};

  constructor(pod: Pod, onError: (error: unknown) => void) {
    this.#pod = pod;
    this.#onError = onError;
    pod.commits.on("deliveries", this.#wake);
    this.#loop = this.#run();
  }

  /**
   * Aborts the calls in flight and releases their claims, so that another server or the next start sends them at once.
   */
  async stop(): Promise<void> {
    this.#isStopped = true;
    this.#pod.commits.off("deliveries", this.#wake);
    this.#wake();
    await this.#loop;
    await this.#pod.outbound.close();
    await Promise.all(this.#calls);
  }

  readonly #wake = (): void => {
    this.#isWoken = true;
    this.#resume();
  };

  /** An outage is reported once, not at every poll. */
  readonly #report = (error: unknown): void => {
    if (!this.#isFailing) this.#onError(error);
    this.#isFailing = true;
  };

  async #run(): Promise<void> {
    while (!this.#isStopped) {
      this.#isWoken = false;
      await this.#startDue().catch(this.#report);
      await new Promise<void>((resolve) => {
        const timer = setTimeout(resolve, this.#isWoken ? 0 : POLL_MS);
        this.#resume = () => resolve(clearTimeout(timer));
      });
    }
  }

  #hasRoom(slot: string): boolean {
    return [...this.#slots.values()].filter((taken) => taken === slot).length < CALLS_PER_SERVICE;
  }

  #take(id: string, slot: string): boolean {
    const fits = this.#slots.get(id) === slot || this.#hasRoom(slot);
    if (fits) this.#slots.set(id, slot);
    return fits;
  }

  /**
   * Does not await the claims, so that a user whose lock is held, or a call that cannot be prepared, blocks nobody
   * else.
   */
  async #startDue(): Promise<void> {
    const pod = this.#pod;
    const busy = [...new Set(this.#slots.values())].filter((slot) => !this.#hasRoom(slot));
    const due = await selectDue(everyUser(pod), { now: timeNow(pod), busy, taken: [...this.#slots.keys()] });
    if (due.length === 0 && this.#slots.size === 0) this.#isFailing = false;
    let started = 0;
    for (const { userId, id, serviceId } of due) {
      if (this.#isStopped || this.#slots.size >= MAX_CALLS) return;
      if (!this.#take(id, `${userId}:${serviceId}`)) continue;
      started++;
      const call: Promise<void> = this.#deliver(contextFor(pod, userId), id).finally(() => {
        this.#calls.delete(call);
        this.#slots.delete(id);
        this.#wake();
      });
      this.#calls.add(call);
    }
    if (due.length === PAGE && (started === PAGE || performance.now() - this.#lookedPastAt > LOOK_PAST_MS)) {
      this.#lookedPastAt = performance.now();
      if (!this.#isStopped) await this.#startDue();
    }
  }

  async #deliver(ctx: Context, id: string): Promise<void> {
    try {
      const attempt = await claim(ctx, id, (chosen) => this.#take(id, `${ctx.userId}:${chosen}`));
      if (attempt) await this.#send(ctx, attempt);
      this.#isFailing = false;
    } catch (error) {
      this.#report(error);
      // The call may still be due. Holding its slot for a while stops it from being tried in a tight loop.
      await sleep(POLL_MS);
    }
  }

  async #send(ctx: Context, attempt: Attempt): Promise<void> {
    const renewal = setInterval(() => holdClaim(ctx, attempt, CLAIM_MS).catch(this.#report), CLAIM_MS / 3);
    const outcome = await send(ctx.pod, attempt).finally(() => clearInterval(renewal));
    await (this.#isStopped && !outcome.reply ? holdClaim(ctx, attempt, 0) : settle(ctx, attempt, outcome));
  }
}
