import { and, asc, isOneOf, lte, not, type Params, query, sql } from "@datapod/db";
import { type Context, contextFor, everyUser, type Pod, timeNow } from "../pod.ts";
import { CLAIM_MS, claim, holdClaim, settle } from "./attempt.ts";
import { type Attempt, send } from "./call.ts";

const POLL_MS = 500;
/** Each service has its own few places, so one that hangs takes none from another. */
const CALLS_PER_SERVICE = 8;
const MOST_CALLS = 1000;

const selectDue = query((dialect, p: Params<{ now: string; busy: string[] }>) => {
  const { userId, id, serviceId, nextAttemptAt } = dialect.t.deliveries;
  return dialect.db
    .select({ userId, id, serviceId })
    .from(dialect.t.deliveries)
    .where(and(lte(nextAttemptAt, p.now), not(isOneOf(dialect, sql`${userId} || ':' || ${serviceId}`, p.busy))))
    .orderBy(asc(nextAttemptAt))
    .limit(50);
});

/** Sends the calls in the outbox. Any number of workers may share one database. */
export class DeliveryWorker {
  readonly #pod: Pod;
  readonly #onError: (error: unknown) => void;
  /** The calls under way, each with its user and service. */
  readonly #sending = new Map<Promise<void>, string>();
  readonly #loop: Promise<void>;
  #isStopped = false;
  #isWoken = false;
  #resume = (): void => {};

  constructor(pod: Pod, onError: (error: unknown) => void) {
    this.#pod = pod;
    this.#onError = onError;
    pod.commits.on("deliveries", this.#wake);
    this.#loop = this.#run();
  }

  /** Breaks off the calls under way and gives them back, so that another server or the next start sends them at once. */
  async stop(): Promise<void> {
    this.#isStopped = true;
    this.#pod.commits.off("deliveries", this.#wake);
    this.#wake();
    await this.#loop;
    await this.#pod.outbound.close();
    await Promise.all(this.#sending.keys());
  }

  readonly #wake = (): void => {
    this.#isWoken = true;
    this.#resume();
  };

  async #run(): Promise<void> {
    while (!this.#isStopped) {
      this.#isWoken = false;
      await this.#startDue().catch(this.#onError);
      await new Promise<void>((resolve) => {
        const timer = setTimeout(resolve, this.#isWoken ? 0 : POLL_MS);
        this.#resume = () => resolve(clearTimeout(timer));
      });
    }
  }

  #hasRoom(place: string): boolean {
    return [...this.#sending.values()].filter((taken) => taken === place).length < CALLS_PER_SERVICE;
  }

  async #startDue(): Promise<void> {
    const pod = this.#pod;
    const busy = [...new Set(this.#sending.values())].filter((place) => !this.#hasRoom(place));
    for (const { userId, id, serviceId } of await selectDue(everyUser(pod), { now: timeNow(pod), busy })) {
      if (this.#isStopped || this.#sending.size >= MOST_CALLS) return;
      if (!this.#hasRoom(`${userId}:${serviceId}`)) continue;
      const ctx = contextFor(pod, userId);
      const attempt = await claim(ctx, id, (chosen) => this.#hasRoom(`${userId}:${chosen}`));
      this.#isWoken = true;
      if (!attempt) continue;
      const call: Promise<void> = this.#deliver(ctx, attempt)
        .catch(this.#onError)
        .finally(() => this.#sending.delete(call) && this.#wake());
      this.#sending.set(call, `${userId}:${attempt.serviceId}`);
    }
  }

  async #deliver(ctx: Context, attempt: Attempt): Promise<void> {
    const renewal = setInterval(() => holdClaim(ctx, attempt, CLAIM_MS).catch(this.#onError), CLAIM_MS / 3);
    const outcome = await send(ctx.pod, attempt).finally(() => clearInterval(renewal));
    await (this.#isStopped && !outcome.reply ? holdClaim(ctx, attempt, 0) : settle(ctx, attempt, outcome));
  }
}
