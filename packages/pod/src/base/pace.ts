import { setImmediate } from "node:timers/promises";

/**
 * A long job, such as an import, writes in transactions of about this length. A commit writes every index page that it
 * touched, so a longer one makes the job faster, and other writers wait longer.
 */
export const WRITE_TURN_MS = 500;
/** The pause between two such transactions. It is enough for another process, which tries the lock every millisecond. */
export const WRITE_PAUSE_MS = 5;

const YIELD_AFTER_MS = 5;

/**
 * SQLite queries are synchronous, so a long loop of them would block every other request. The loop awaits the returned
 * function, which yields to the event loop every few milliseconds.
 */
export function pacer(): () => Promise<void> {
  let since = performance.now();
  return async () => {
    if (performance.now() - since < YIELD_AFTER_MS) return;
    await setImmediate();
    since = performance.now();
  };
}
