import { useSyncExternalStore } from "react";
import { refresh } from "../pod/client.ts";

/**
 * Decisions show at once, and reach the pod one after another. For each proposal that this tab has decided, this has
 * the time of the pod's answer, or infinity until then. A list that was asked for before that time is out of date.
 */
let answeredAt: ReadonlyMap<string, number> = new Map();
let lastCall: Promise<unknown> = Promise.resolve();
const listeners = new Set<() => void>();

function note(ids: string[], time: number): void {
  answeredAt = new Map([...answeredAt, ...ids.map((id) => [id, time] as const)]);
  for (const listener of listeners) listener();
}

function subscribe(listener: () => void): () => void {
  listeners.add(listener);
  return () => listeners.delete(listener);
}

export function useAnsweredAt(): ReadonlyMap<string, number> {
  return useSyncExternalStore(subscribe, () => answeredAt);
}

export function wasDecidedHere(id: string): boolean {
  return (answeredAt.get(id) ?? 0) > 0;
}

export function noteReopened(ids: string[]): void {
  note(ids, 0);
}

/** Makes a call after those before it, and reads the page again after the last. */
export function inTurn<Result>(call: () => Promise<Result>): Promise<Result> {
  const result = lastCall.then(call);
  const ended: Promise<unknown> = result.catch(() => {}).then(() => void (lastCall === ended && refresh()));
  lastCall = ended;
  return result;
}

/**
 * Runs `call`, which gives the ids that it has decided. Those in `expected` count as decided meanwhile. A dialog passes
 * none: removing its row early would unmount it, and lose what was typed.
 */
export function decide(expected: string[], call: () => Promise<string[]>): Promise<void> {
  note(expected, Number.POSITIVE_INFINITY);
  return inTurn(async () => {
    let decided: string[] = [];
    try {
      decided = await call();
    } finally {
      note(expected, 0);
      note(decided, performance.now());
    }
  });
}
