import { setTimeout as sleep } from "node:timers/promises";
import type { Params } from "@datapod/db";
import { and, eq, exists, gt, isNotNull, lte, notExists, or, query, sql } from "@datapod/db";
import { type Context, contextFor, everyUser, type Pod, timeNow } from "../../base/pod.ts";
import { write } from "../../log/transaction.ts";
import { CLAIM_MS } from "../deliveries/attempt.ts";
import { type Batch, holdBatch, nextBatch } from "./batch.ts";
import { embed } from "./call.ts";
import { EMBEDDING } from "./index-state.ts";
import { settleBatch } from "./settle.ts";

const POLL_MS = 250;
/**
 * How often, in polls, to look for an embedding service that has no index, as after an upgrade or an archive's import.
 */
const POLLS_PER_DISCOVERY = 8;
const MAX_USERS = 100;

const selectDue = query(({ db, t }, p: Params<{ now: string }>) => {
  const { embeddingIndexes: indexes, services, serviceContacts: contacts } = t;
  const heardFromSince = db
    .select({ one: sql`1` })
    .from(services)
    .innerJoin(contacts, and(eq(contacts.userId, services.userId), eq(contacts.serviceId, services.serviceId)))
    .where(
      and(
        eq(services.userId, indexes.userId),
        eq(services.id, indexes.registrationId),
        gt(contacts.lastActiveAt, indexes.failedAt),
      ),
    );
  const isBack = and(isNotNull(indexes.failedAt), exists(heardFromSince));
  return db
    .select({ userId: indexes.userId })
    .from(indexes)
    .where(and(lte(indexes.claimedUntil, p.now), or(lte(indexes.dueAt, p.now), isBack)));
});

const selectUnindexed = query(({ db, t: { services, embeddingIndexes: indexes } }) => {
  const index = db.select({ one: sql`1` }).from(indexes).where(eq(indexes.userId, services.userId));
  return db
    .select({ userId: services.userId, capabilities: services.capabilities })
    .from(services)
    .where(
      and(
        eq(services.status, "active"),
        isNotNull(services.webhookUrl),
        sql`${services.capabilities} like ${`%"${EMBEDDING}"%`}`,
        notExists(index),
      ),
    );
});

/** Has each user's passages embedded, one call at a time for a user. Any number of indexers may share one database. */
export class EmbeddingIndexer {
  readonly #pod: Pod;
  readonly #onError: (error: unknown) => void;
  readonly #stopping = new AbortController();
  readonly #runs = new Map<string, Promise<void>>();
  readonly #loop: Promise<void>;
  #isFailing = false;

  constructor(pod: Pod, onError: (error: unknown) => void) {
    this.#pod = pod;
    this.#onError = onError;
    this.#loop = this.#poll();
  }

  /** Aborts the calls in flight and releases their claims, so that another server or the next start goes on at once. */
  async stop(): Promise<void> {
    this.#stopping.abort();
    await this.#loop;
    await Promise.all(this.#runs.values());
  }

  /** An outage is reported once, not at every poll. */
  readonly #report = (error: unknown): void => {
    if (!this.#isFailing) this.#onError(error);
    this.#isFailing = true;
  };

  async #poll(): Promise<void> {
    const { signal } = this.#stopping;
    for (let polls = 0; !signal.aborted; polls++) {
      await this.#startDue(polls % POLLS_PER_DISCOVERY === 0).catch(this.#report);
      await sleep(POLL_MS, undefined, { signal }).catch(() => {});
    }
  }

  async #startDue(discover: boolean): Promise<void> {
    const pod = this.#pod;
    const due = await selectDue(everyUser(pod), { now: timeNow(pod) });
    const unindexed = discover ? await selectUnindexed(everyUser(pod), {}) : [];
    if (due.length + this.#runs.size === 0) this.#isFailing = false;
    for (const { userId } of [...due, ...unindexed.filter(({ capabilities }) => capabilities.includes(EMBEDDING))]) {
      if (this.#runs.has(userId) || this.#runs.size >= MAX_USERS) continue;
      const run = this.#index(contextFor(pod, userId)).catch(this.#report);
      this.#runs.set(
        userId,
        run.finally(() => this.#runs.delete(userId)),
      );
    }
  }

  async #index(ctx: Context): Promise<void> {
    while (!this.#stopping.signal.aborted) {
      const step = await write(ctx, nextBatch);
      if (step === "rest" || (step !== "again" && !(await this.#send(ctx, step)))) return;
    }
  }

  async #send(ctx: Context, batch: Batch): Promise<boolean> {
    const { signal } = this.#stopping;
    const hold = (forMs: number): Promise<void> => write(ctx, (tx) => holdBatch(tx, batch, forMs));
    const renewal = setInterval(() => hold(CLAIM_MS).catch(this.#report), CLAIM_MS / 3);
    const answer = await embed(ctx.pod, batch.attempt, batch.passages.length, { signal }).finally(() =>
      clearInterval(renewal),
    );
    if (answer.outcome.reply || !signal.aborted) return write(ctx, (tx) => settleBatch(tx, batch, answer));
    await hold(0);
    return false;
  }
}
