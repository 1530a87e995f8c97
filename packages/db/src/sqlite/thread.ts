import { createRequire } from "node:module";
import { Worker } from "node:worker_threads";

/**
 * Runs `script` in a thread, where `db` is a connection of its own to the database. It is text because the bundle has
 * no file for it, and so that the thread loads nothing but the driver.
 */
export function startThread(path: string, script: string): Worker {
  const driver = createRequire(import.meta.url).resolve("better-sqlite3");
  const opening = `
    const { workerData, parentPort } = require("node:worker_threads");
    const db = new (require(workerData.driver))(workerData.path, { timeout: 30000, fileMustExist: true });
    db.pragma("synchronous = FULL");
  `;
  return new Worker(opening + script, { eval: true, execArgv: [], workerData: { driver, path } });
}
