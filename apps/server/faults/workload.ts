import assert from "node:assert/strict";
import { randomUUID } from "node:crypto";
import { setTimeout as sleep } from "node:timers/promises";
import { createClient } from "@datapod/client";
import { TRPCClientError } from "@trpc/client";
import { until } from "./job.ts";
import type { Random } from "./random.ts";
import type { Subject } from "./subject.ts";

const WRITERS = 8;
const BATCH = 10;
/** Each write carries a mark of its own, which its validated events repeat. */
const MARK = /mark-\d+/;

interface Write {
  /** How many events of this type it appends. */
  eventType: string;
  events: number;
  outcome: "acknowledged" | "refused" | "unanswered";
}

/** Mixed writes, approvals and deliveries, with a ledger of how each was answered. */
export class Workload {
  /** The code and message of each refusal, once. */
  readonly refusals = new Set<string>();
  readonly #subject: Subject;
  readonly #random: Random;
  readonly #ledger = new Map<string, Write[]>();

  constructor(subject: Subject, random: Random) {
    this.#subject = subject;
    this.#random = random;
  }

  count(outcome: Write["outcome"]): number {
    return [...this.#ledger.values()].flat().filter((write) => write.outcome === outcome).length;
  }

  async untilMore(outcome: Write["outcome"], more: number): Promise<void> {
    const target = this.count(outcome) + more;
    const failure = (): string => `Too few writes were ${outcome}. ${[...this.refusals, ...this.#subject.errors]}`;
    await until(() => this.count(outcome) >= target, failure, 20);
  }

  /** Writes for as long as `meanwhile` takes. */
  async during<T>(meanwhile: () => Promise<T>, pauseMs = 0): Promise<T> {
    let isOn = true;
    const writers = Array.from({ length: WRITERS }, async () => {
      while (isOn) {
        await this.#step().then(
          () => sleep(pauseMs),
          (error: unknown) => {
            if (!(error instanceof TRPCClientError)) throw error;
            if (error.data) this.refusals.add(`${error.data.code}: ${error.message}`);
            return sleep(20);
          },
        );
      }
    });
    try {
      return await meanwhile();
    } finally {
      isOn = false;
      await Promise.all(writers);
    }
  }

  async #step(): Promise<unknown> {
    const { rpc } = this.#subject.owner;
    const mark = `mark-${this.#ledger.size}`;
    const writes: Write[] = [];
    this.#ledger.set(mark, writes);
    function track<T>(eventType: string, call: Promise<T>, events = 1): Promise<T> {
      const write: Write = { eventType, events, outcome: "unanswered" };
      writes.push(write);
      call.then(
        () => Object.assign(write, { outcome: "acknowledged" }),
        (error: { data?: unknown }) => error.data && Object.assign(write, { outcome: "refused" }),
      );
      return call;
    }

    switch (this.#random.pick(["entity", "relations", "proposal", "inbox"] as const)) {
      case "entity": {
        const create = rpc.entities.create.mutate({ type: "note", title: mark, content: "Some words. ".repeat(40) });
        const { entityId: id } = await track("entities.create.validated", create);
        await rpc.entities.search.query({ query: mark, limit: 10 });
        return track("entities.update.validated", rpc.entities.update.mutate({ id, description: mark }));
      }
      case "relations": {
        const sourceEntityId = `from-${this.#random.below(50)}`;
        const relations = Array.from({ length: BATCH }, (_, n) => ({
          sourceEntityId,
          targetEntityId: `to-${n}`,
          type: mark,
        }));
        await rpc.relations.get.query({ entityId: sourceEntityId, limit: 10 });
        const create = rpc.relations.createMany.mutate({ relations, createMissing: true });
        return track("relations.create.validated", create, BATCH);
      }
      case "proposal": {
        const { hub } = createClient({ url: this.#subject.url, apiKey: this.#subject.serviceKey }).rpc;
        const request = { requestId: randomUUID(), scope: ["tasks" as const], expiresIn: 60 };
        const { token } = await hub.generateAccessToken.mutate(request);
        await hub.requestData.query({ token, scope: ["tasks"], filters: { limit: 20 } });
        const action = { eventType: "task.creation.requested", data: { title: mark } };
        const { proposalId } = await track(action.eventType, hub.propose.mutate({ token, action }));
        return track("entities.create.validated", rpc.proposals.approve.mutate({ proposalId }));
      }
      case "inbox":
        return track("inbox.item.received", rpc.inbox.receive.mutate({ provider: "p", externalId: mark, title: mark }));
    }
  }

  /** Fails unless the log is gapless and matches the ledger and the tables, and every item reached the service. */
  async check(): Promise<string> {
    const subject = this.#subject;
    const { rpc } = subject.owner;
    let waiting: unknown;
    const isAllAnalysed = async (): Promise<boolean> => {
      [waiting] = (await rpc.inbox.list.query({ status: "received", limit: 1 })).items;
      return waiting === undefined;
    };
    await until(isAllAnalysed, () => `An item was never analysed: ${JSON.stringify(waiting)}`, 200);

    const found = new Map<string, number>();
    const items: string[] = [];
    let seq = 0;
    let cursor: string | null = null;
    do {
      const page: Awaited<ReturnType<typeof rpc.events.list.query>> = await rpc.events.list.query({
        limit: 1000,
        cursor,
      });
      for (const { eventType, subjectId, data, ...event } of page.events) {
        assert.equal(event.seq, ++seq, "The log has a gap.");
        const key = `${eventType} ${JSON.stringify(data).match(MARK)?.[0] ?? subjectId}`;
        found.set(key, (found.get(key) ?? 0) + 1);
        if (eventType === "inbox.item.received") items.push(subjectId);
      }
      cursor = page.nextCursor;
    } while (cursor);

    for (const [mark, writes] of this.#ledger) {
      for (const { eventType, events, outcome } of writes) {
        const count = found.get(`${eventType} ${mark}`) ?? 0;
        const allowed = { acknowledged: [events], refused: [0], unanswered: [0, events] }[outcome];
        assert(allowed.includes(count), `The ${outcome} write ${mark} has ${count} events ${eventType}.`);
      }
    }
    for (const id of items) {
      assert(subject.calls.has(id), `The item ${id} never reached the service.`);
      assert.equal(found.get(`inbox.item.analyzed ${id}`), 1, `The item ${id} was not analysed once.`);
    }
    assert(this.count("acknowledged") > 0, "No write was acknowledged.");
    await subject.verify();
    const repeated = items.filter((id) => subject.calls.get(id) !== 1).length;
    return (
      `${this.count("acknowledged")} writes acknowledged, ${this.count("refused")} refused and ` +
      `${this.count("unanswered")} unanswered; ${items.length} deliveries, ${repeated} of them more than once`
    );
  }
}
