import { existsSync, mkdirSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

export const ROOT = fileURLToPath(new URL("../../../../", import.meta.url));

/** A bundle in here is three folders below the root, as in `dist`, and can resolve the native SQLite driver. */
const BUNDLES = "node_modules/.datapod-dev";

/**
 * A folder for this run's bundle of one program, as a path from the root. It is not `dist`, so that a build, the tests
 * and a second `pnpm dev` can run beside this one.
 */
export function bundleFolder(program: string): string {
  const folder = `${BUNDLES}/${process.pid}-${program}`;
  mkdirSync(join(ROOT, BUNDLES), { recursive: true });
  writeFileSync(join(ROOT, BUNDLES, "package.json"), '{ "type": "module" }\n');
  process.on("exit", () => rmSync(join(ROOT, folder), { recursive: true, force: true }));
  return folder;
}

/** A run that was killed could not remove its own. */
export function removeAbandonedBundles(): void {
  const parent = join(ROOT, BUNDLES);
  for (const name of existsSync(parent) ? readdirSync(parent) : []) {
    const pid = Number.parseInt(name, 10);
    if (pid && !isRunning(pid)) rmSync(join(parent, name), { recursive: true, force: true });
  }
}

function isRunning(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === "EPERM";
  }
}
