import { once } from "node:events";
import { StorageUnavailableError } from "../database.ts";
import { startThread } from "./thread.ts";

/**
 * Deleted text lingers in old full-text segments, in the unused parts of pages and in the write-ahead log. Rewriting
 * all three takes as long as copying the database, so a thread does it while the pod goes on reading.
 */
const SCRUB = `
  try {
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
  const [clean] = await once(startThread(path, SCRUB), "message").catch(() => [false]);
  if (!clean) {
    throw new StorageUnavailableError(
      "The data is erased from the tables, but the database file could not be rewritten: it is in use, or the disk is full. Erase again to finish.",
    );
  }
}
