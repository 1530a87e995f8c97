import { EventEmitter } from "node:events";
import type { Actor, Database, Scope } from "@datapod/db";
import type { Outbound } from "./deliveries/outbound.ts";
import { newId } from "./ids.ts";
import type { RateLimit } from "./keys/rate-limit.ts";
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
}

/** One user's part of a pod, and who is acting on it. */
export interface Context extends Scope {
  pod: Pod;
  actor: Actor;
}

export function createPod(parts: Omit<Pod, "commits" | "newId" | "now"> & Partial<Pod>): Pod {
  const commits: Pod["commits"] = new EventEmitter();
  return { now: Date.now, newId, commits: commits.setMaxListeners(0), ...parts };
}

export function contextFor(pod: Pod, userId: string, actor: Actor = { type: "user", id: userId }): Context {
  return { pod, session: pod.db.reader, userId, actor };
}

/** For the few queries that look across users, such as finding a key by its hash. */
export function everyUser(pod: Pod): Context {
  return contextFor(pod, "");
}

export function timeNow(pod: Pod, laterByMs = 0): string {
  return new Date(pod.now() + laterByMs).toISOString();
}
