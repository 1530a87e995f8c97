import { cpSync, mkdirSync, readdirSync, readFileSync, renameSync, symlinkSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import { expect } from "vitest";
import { ownerAt } from "./owner.ts";
import { ROOT, runProgram } from "./script.ts";
import { tempFolder } from "./storage.ts";

const NOT_SOURCE = /^(dist|test|bench|faults|\.turbo|\.vite.*|\.datapod.*)$/;

/** The sources as a fresh clone has them, unbuilt, for a test to edit. It shares only the installed libraries. */
export function copySources() {
  const root = tempFolder();
  for (const path of ["apps", "packages", "drizzle", "package.json", "tsconfig.json"]) {
    // The links between the packages are relative, so in the copy they lead to the copies.
    const filter = (source: string) => !NOT_SOURCE.test(basename(source));
    cpSync(join(ROOT, path), join(root, path), { recursive: true, verbatimSymlinks: true, filter });
  }
  mkdirSync(join(root, "node_modules"));
  for (const name of readdirSync(join(ROOT, "node_modules")).filter((one) => !NOT_SOURCE.test(one)))
    symlinkSync(join(ROOT, "node_modules", name), join(root, "node_modules", name));

  /** By a rename, so that no watcher reads the file while it is empty. */
  function save(path: string, source: string) {
    writeFileSync(join(root, "saving"), source);
    renameSync(join(root, "saving"), join(root, path));
  }

  /** Gives a function that takes the edit back. */
  function edit(path: string, change: (source: string) => string) {
    const before = readFileSync(join(root, path), "utf8");
    expect(change(before)).not.toBe(before);
    save(path, change(before));
    return () => save(path, before);
  }
  return { root, edit };
}

/** Runs what `pnpm dev` runs, in a copy of the sources. */
export function runDev(root: string) {
  const [, ...args] = JSON.parse(readFileSync(join(root, "package.json"), "utf8")).scripts.dev.split(" ");
  const dev = runProgram(process.execPath, [...args, "--port", "0"], { NODE_ENV: "development" }, root);

  /** Does something, and gives the output that follows it, once that matches. */
  async function after(action: () => unknown, pattern: RegExp) {
    const { length } = dev.output();
    await action();
    await expect.poll(() => dev.output().slice(length), { timeout: 90_000 }).toMatch(pattern);
    return dev.output().slice(length);
  }
  async function ready() {
    const output = await dev.printed(/The reference service answers/);
    const url = output.match(/(?<=listening on )\S+/)[0];
    return { url, link: output.match(/\S+#link=\S+/)[0], owner: ownerAt(url, output.match(/(?<=\s)dp_\S+/)[0]) };
  }
  return { ...dev, after, ready };
}
