import { randomUUID } from "node:crypto";
import { open, rename, rm, writeFile } from "node:fs/promises";
import { dirname, join } from "node:path";
import { explainFileFault } from "../format-error.ts";

async function sync(path: string, flags: string): Promise<void> {
  const handle = await open(path, flags);
  await handle.sync().finally(() => handle.close());
}

/**
 * Writes a file atomically: `make` writes under a temporary name, which is synced to disk and then renamed to `path`.
 */
export async function placeFile(path: string, make: (partial: string) => Promise<void>): Promise<void> {
  const partial = join(dirname(path), `.${randomUUID()}.partial`);
  try {
    try {
      await make(partial);
      await sync(partial, "r+");
      await rename(partial, path);
      // Windows and some network file systems cannot sync a folder.
      await sync(dirname(path), "r").catch(() => {});
    } finally {
      await rm(partial, { force: true });
    }
  } catch (error) {
    throw explainFileFault(error, "write", path);
  }
}

/** Saves a writer's output, whole or not at all, and readable by its owner alone. */
export function saveFile(
  path: string,
  chunks: AsyncIterable<string | Uint8Array> | Iterable<string | Uint8Array>,
): Promise<void> {
  return placeFile(path, (partial) => writeFile(partial, chunks, { flag: "wx", mode: 0o600 }));
}
