import { symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { ROOT, runProgram } from "./script.ts";
import { tempFolder } from "./storage.ts";

/** A folder in which a script finds the packages that a workspace package does. */
export function workspace(like = "apps/server") {
  const folder = tempFolder();
  symlinkSync(join(ROOT, like, "node_modules"), join(folder, "node_modules"));
  return folder;
}

/** Type-checks a folder's files under the project's own settings. */
export function compile(folder: string) {
  const compilerOptions = { typeRoots: [join(ROOT, "node_modules/@types")] };
  writeFileSync(
    join(folder, "tsconfig.json"),
    JSON.stringify({ extends: join(ROOT, "tsconfig.json"), compilerOptions, include: ["*"], references: [] }),
  );
  return runProgram(join(ROOT, "node_modules/.bin/tsc"), ["-p", folder]).ended;
}
