import { EventEmitter } from "node:events";
import type { Actor, ByteBudget, Database, Row, UserDb } from "@datapod/db";
import { newId } from "./ids.ts";
import type { Outbound } from "./outbound.ts";
import type { RateLimit } from "./rate-limit.ts";
import type { Secrets } from "./secrets.ts";

/** All that the use cases need from outside. */
export interface Pod {
  db: Database;
  secrets: Secrets;
  rateLimit: RateLimit;
  outbound: Outbound;
  /** Where services reach the pod, with no closing slash. */
  publicUrl: string;
  /** The clock, in milliseconds. */
  now(): number;
  /** A UUID that sorts after those made before it. */
  newId(): string;
  /** Tells this process of a commit at once. Other processes' commits are found by polling. */
  commits: EventEmitter<{ events: [userId: string]; deliveries: [] }>;
  /**
   * A hook by which the upper layers react to new events, in the same transaction. A replay does not call it.
   * `answering` is the id of the delivery that led to the events.
   */
  afterEvents(tx: Writing, events: Row<"events">[], answering?: string | null): Promise<void>;
}

/** One user's part of a pod, and who is acting on it. */
export interface Context extends UserDb {
  pod: Pod;
  actor: Actor;
  /** The byte budget that all the calls of one tRPC batch share. */
  batchBudget?: ByteBudget;
}

/** A context inside a write. */
export interface Writing extends Context {
  now: string;
  readonly hasRoutes: boolean;
  hasVisibilityRules: boolean;
  hasEmbeddings: boolean;
  /** Set to wake the delivery worker after the commit. */
  hasDeliveries: boolean;
}

export function createPod(parts: Omit<Pod, "commits" | "newId" | "now"> & Partial<Pod>): Pod {
  const commits: Pod["commits"] = new EventEmitter();
  return { now: Date.now, newId, commits: commits.setMaxListeners(0), ...parts };
}

export function contextFor(pod: Pod, userId: string, actor: Actor = { type: "user", id: userId }): Context {
  return { pod, session: pod.db.reader, userId, actor };
}

/** The same owner, with each change marked as one that sync brought. */
export function viaSync(ctx: Context): Context {
  return { ...ctx, actor: { ...ctx.actor, viaSync: true } };
}

/** For the few queries that look across users, such as finding a key by its hash. */
export function everyUser(pod: Pod): Context {
  return contextFor(pod, "");
}

export function timeNow(pod: Pod, laterByMs = 0): string {
  return new Date(pod.now() + laterByMs).toISOString();
}
