import type { SQL } from "@datapod/db";
import { type Actor, eq, exists, type JsonObject, type Params, query, type Session, sql, tables } from "@datapod/db";
import { PodError } from "../base/errors.ts";
import { pacer } from "../base/pace.ts";
import type { Context, Pod, Writing } from "../base/pod.ts";
import { type Change, type PodEvent, projectAll } from "./event.ts";
import { eventId } from "./event-id.ts";

export const SCHEMA_VERSION = 1;
const EVENTS_AT_ONCE = 512;

/** The actor and the correlation of the events that are being recorded. */
export interface Origin {
  actor?: Actor;
  correlationId?: string;
  /** The delivery that the actor is answering. */
  deliveryId?: string | null;
}

const selectStart = query(({ db, t: { users, routes, visibilityRules, embeddingIndexes } }, p: Params<object>) => {
  const hasAny = (table: typeof routes | typeof visibilityRules | typeof embeddingIndexes): SQL =>
    exists(db.select({ one: sql`1` }).from(table).where(eq(table.userId, p.userId)));
  const settings = {
    hasRoutes: hasAny(routes),
    hasVisibilityRules: hasAny(visibilityRules),
    hasEmbeddings: hasAny(embeddingIndexes),
  };
  const { lastSeq, lastAuditSeq, lastWriteAt } = users;
  return db
    .select({ lastSeq, lastAuditSeq, lastWriteAt, ...settings })
    .from(users)
    .where(eq(users.userId, p.userId));
});

/** Where the user's last write left off. */
type Start = Awaited<ReturnType<typeof selectStart>>[number];

/** One user's write in progress. Reads through it see what it has written. */
export class Transaction implements Writing {
  readonly pod: Pod;
  readonly session: Session;
  readonly userId: string;
  readonly actor: Actor;
  /** The time of all that it writes: never before the user's last write, so that the log is in the order of time. */
  now: string;
  lastSeq: number;
  lastAuditSeq: number;
  hasDeliveries = false;
  readonly hasRoutes: boolean;
  hasVisibilityRules: boolean;
  hasEmbeddings: boolean;
  #id: string | undefined;

  constructor({ pod, userId, actor }: Context, session: Session, user: Start) {
    this.pod = pod;
    this.session = session;
    this.userId = userId;
    this.actor = actor;
    this.now = new Date(Math.max(pod.now(), Date.parse(user.lastWriteAt))).toISOString();
    this.lastSeq = user.lastSeq;
    this.lastAuditSeq = user.lastAuditSeq;
    this.hasRoutes = Boolean(user.hasRoutes);
    this.hasVisibilityRules = Boolean(user.hasVisibilityRules);
    this.hasEmbeddings = Boolean(user.hasEmbeddings);
  }

  /** Appends events to the log, projects them into the tables, and runs `Pod.afterEvents`. */
  async record(changes: Change[], origin: Origin = {}): Promise<PodEvent[]> {
    const recorded: PodEvent[] = [];
    const pace = pacer();
    for (let start = 0; start < changes.length; start += EVENTS_AT_ONCE) {
      if (start > 0) await pace();
      const part = changes.slice(start, start + EVENTS_AT_ONCE);
      const events = part.map((change) => this.#toEvent(change, origin));
      await tables.events.insert(this, events);
      await projectAll(this, events, (index) => part[index]?.project);
      recorded.push(...events);
    }
    await this.pod.afterEvents(this, recorded, origin.deliveryId);
    return recorded;
  }

  #toEvent({ eventType, subjectId, data }: Change, origin: Origin): PodEvent {
    this.#id ??= this.pod.newId();
    const seq = ++this.lastSeq;
    return {
      userId: this.userId,
      seq,
      id: eventId(this.#id, seq),
      eventType,
      schemaVersion: SCHEMA_VERSION,
      subjectId,
      correlationId: origin.correlationId ?? this.#id,
      actor: origin.actor ?? this.actor,
      createdAt: this.now,
      data: data as JsonObject,
    };
  }
}

/** Runs `work` after the user's earlier writes, all or nothing, and settles once it is on disk. */
export async function write<T>(ctx: Context, work: (tx: Transaction) => Promise<T>): Promise<T> {
  const { pod, userId } = ctx;
  const { result, hasEvents, hasDeliveries } = await pod.db.write(userId, async (session) => {
    const [user] = await selectStart({ session, userId }, {});
    if (!user) throw new PodError("UNAUTHORIZED", "The user has been removed.");
    const tx = new Transaction(ctx, session, user);
    const result = await work(tx);
    const { lastSeq, lastAuditSeq, hasDeliveries } = tx;
    const hasEvents = lastSeq !== user.lastSeq;
    if (hasEvents || lastAuditSeq !== user.lastAuditSeq) {
      await tables.users.update(tx, {}, { lastSeq, lastAuditSeq, lastWriteAt: tx.now });
    }
    return { result, hasEvents, hasDeliveries };
  });
  if (hasEvents) pod.commits.emit("events", userId);
  if (hasDeliveries) pod.commits.emit("deliveries");
  return result;
}

class Rehearsed<T> extends Error {
  readonly result: T;

  constructor(result: T) {
    super("Rolled back on purpose.");
    this.result = result;
  }
}

/** Like {@link write}, but rolls back, so that a dry run reports exactly what the real one would do. */
export async function rehearse<T>(ctx: Context, work: (tx: Transaction) => Promise<T>): Promise<T> {
  try {
    return await write(ctx, async (tx) => Promise.reject(new Rehearsed(await work(tx))));
  } catch (error) {
    if (error instanceof Rehearsed) return error.result as T;
    throw error;
  }
}
