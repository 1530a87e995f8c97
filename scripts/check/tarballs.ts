import assert from "node:assert/strict";
import { mkdirSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { ROOT, readManifest } from "../workspace.ts";
import { run } from "./run.ts";

export const PACKERS = { npm: ["npm"], pnpm: ["npx", "-y", String(readManifest(ROOT).packageManager)] };

/** Packs a folder into an empty one, and gives the tarball's path. */
export async function pack(packer: string[], folder: string, destination: string): Promise<string> {
  const before = readManifest(folder);
  mkdirSync(destination, { recursive: true });
  await run(folder, [...packer, "pack", "--pack-destination", destination]);
  assert.deepEqual(readManifest(folder), before, "Packing left the manifest changed.");
  return join(destination, String(readdirSync(destination)[0]));
}

export async function filesIn(tarball: string): Promise<string[]> {
  return (await run(ROOT, ["tar", "-tzf", tarball]))
    .trim()
    .replaceAll(/^package\//gm, "")
    .split("\n")
    .sort();
}

export function textIn(tarball: string, path: string): Promise<string> {
  return run(ROOT, ["tar", "-xzOf", tarball, `package/${path}`]);
}

export function lint(tool: "publint" | "attw", tarball: string): Promise<string> {
  const flags = { publint: ["--strict"], attw: ["--profile", "esm-only"] }[tool];
  return run(ROOT, [join(ROOT, "scripts/node_modules/.bin", tool), tarball, ...flags]);
}
