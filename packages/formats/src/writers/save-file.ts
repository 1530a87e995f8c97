import { randomUUID } from "node:crypto";
import { open, rename, rm, writeFile } from "node:fs/promises";
import { dirname, join } from "node:path";
import { explainFileFault } from "../format-error.ts";

/**
 * Saves a writer's output, readable by its owner alone. The file appears under its name, replacing any that is
 * there, only once it is whole and on disk.
 */
export async function saveFile(path: string, chunks: AsyncIterable<string | Uint8Array>): Promise<void> {
  const partial = join(dirname(path), `.${randomUUID()}.partial`);
  try {
    const file = await open(partial, "wx", 0o600);
    try {
      await writeFile(file, chunks);
      await file.sync();
      await file.close();
      await rename(partial, path);
    } finally {
      await file.close();
      await rm(partial, { force: true });
    }
  } catch (error) {
    throw explainFileFault(error, "write", path);
  }
}
