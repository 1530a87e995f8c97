import { setImmediate } from "node:timers/promises";

const TURN_MS = 5;

/**
 * SQLite queries are synchronous, so a long loop of them would block every other request. The loop awaits the returned
 * function, which yields to the event loop every few milliseconds.
 */
export function pacer(): () => Promise<void> {
  let since = performance.now();
  return async () => {
    if (performance.now() - since < TURN_MS) return;
    await setImmediate();
    since = performance.now();
  };
}
