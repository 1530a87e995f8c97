import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { inject, onTestFinished } from "vitest";
import { createDatabase, dropDatabase } from "./postgres.ts";

export const engine = inject("postgresUrl") ? "postgres" : "sqlite";

/** A folder that is removed when the test ends. */
export function tempFolder() {
  const folder = mkdtempSync(join(tmpdir(), "datapod-test-"));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

export type Storage = Awaited<ReturnType<typeof newStorage>>;

/** The settings of an empty pod on the engine under test, which is removed when the test ends. */
export async function newStorage(): Promise<{ dataDir: string; databaseUrl?: string; secret?: string }> {
  const serverUrl = inject("postgresUrl");
  if (!serverUrl) return { dataDir: tempFolder() };
  const databaseUrl = await createDatabase(serverUrl);
  onTestFinished(async () => void (await dropDatabase(serverUrl, databaseUrl)));
  return { dataDir: tempFolder(), databaseUrl, secret: "a secret that only tests use" };
}
