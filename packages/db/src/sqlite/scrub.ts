import { once } from "node:events";
import { createRequire } from "node:module";
import { Worker } from "node:worker_threads";
import { StorageUnavailableError } from "../database.ts";

/**
 * Deleted text lingers in old full-text segments, in the unused parts of pages and in the write-ahead log. Rewriting
 * all three takes as long as copying the database, so a thread does it while the pod goes on reading.
 */
const SCRUB = `
  const { workerData, parentPort } = require("node:worker_threads");
  const db = new (require(workerData.driver))(workerData.path, { timeout: 30000 });
  try {
    db.pragma("synchronous = FULL");
    db.exec("insert into search_index(search_index) values ('optimize'); vacuum");
    const deadline = Date.now() + 30000;
    let busy = true;
    while (busy && Date.now() < deadline) busy = db.pragma("wal_checkpoint(truncate)")[0].busy !== 0;
    parentPort.postMessage(!busy);
  } finally {
    db.close();
  }
`;

export async function scrubFile(path: string): Promise<void> {
  const driver = createRequire(import.meta.url).resolve("better-sqlite3");
  const worker = new Worker(SCRUB, { eval: true, execArgv: [], workerData: { driver, path } });
  const [clean] = await once(worker, "message").catch(() => [false]);
  if (!clean) {
    throw new StorageUnavailableError(
      "The data is erased from the tables, but the database file could not be rewritten: it is in use, or the disk is full. Erase again to finish.",
    );
  }
}
