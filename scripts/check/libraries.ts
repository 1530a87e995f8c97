import assert from "node:assert/strict";
import { cpSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { LIBRARIES, ROOT, readManifest } from "../workspace.ts";
import { installInto, run, step } from "./run.ts";
import { filesIn, lint, PACKERS, pack, textIn } from "./tarballs.ts";

const FILES = ["LICENSE", "README.md", "dist/index.d.ts", "dist/index.js", "package.json"];
/** The oldest that tRPC supports, the last of its major, and the newest. */
const COMPILERS = { "typescript-5.7": "5.7", "typescript-5": "5", typescript: "7" };
const RESOLUTIONS = { nodenext: "nodenext", bundler: "preserve" };

async function checkPacking(library: string, scratch: string): Promise<string> {
  const folder = join(ROOT, "packages", library);
  const tarball = await pack(PACKERS.npm, folder, join(scratch, `${library}-npm`));
  const other = await pack(PACKERS.pnpm, folder, join(scratch, `${library}-pnpm`));
  for (const packed of [tarball, other]) {
    assert.deepEqual(await filesIn(packed), FILES);
    const { name, ...manifest } = JSON.parse(await textIn(packed, "package.json"));
    assert.doesNotMatch(JSON.stringify(manifest), /@datapod\/|workspace:|internal|\/src\//);
    await lint("publint", packed);
  }
  for (const path of ["dist/index.js", "dist/index.d.ts"])
    assert.equal(await textIn(other, path), await textIn(tarball, path), `npm and pnpm pack another ${path}.`);
  await lint("attw", tarball);
  return tarball;
}

async function checkAlone(library: string, tarball: string, scratch: string): Promise<void> {
  const project = await installInto(join(scratch, `${library}-alone`), [tarball]);
  const { name } = readManifest(join(ROOT, "packages", library));
  const { packages } = JSON.parse(readFileSync(join(project, "package-lock.json"), "utf8"));
  const unwanted = Object.keys(packages).filter((path) => /\/(@datapod\/.*|better-sqlite3|pg|drizzle-orm)$/.test(path));
  assert.deepEqual(unwanted, [`node_modules/${name}`]);

  const source = await import(pathToFileURL(join(ROOT, "packages", library, "src/index.ts")).href);
  const listing = `import("${name}").then((module) => console.log(Object.keys(module).join()))`;
  assert.equal((await run(project, ["node", "-e", listing])).trim(), Object.keys(source).sort().join());
}

function compile(project: string, compiler: string, file: string, options: object): Promise<string> {
  const compilerOptions = { target: "es2022", strict: true, noEmit: true, types: [], skipLibCheck: false, ...options };
  writeFileSync(join(project, "tsconfig.json"), JSON.stringify({ compilerOptions, files: [file] }));
  return run(project, ["node", `node_modules/${compiler}/bin/tsc`]);
}

/** The packed router is written by a generator, so it is held against the one that the pod runs. */
function compareWithSource(project: string): Promise<string> {
  const text = `
    import type * as Packed from "@datapod/client";
    import type * as Source from ${JSON.stringify(join(ROOT, "packages/client/src/index.ts"))};
    import type { Differences, None } from "./exactness.ts";
    export type Inputs = None<Differences<Packed.Inputs, Source.Inputs>>;
    export type Outputs = None<Differences<Packed.Outputs, Source.Outputs>>;`;
  writeFileSync(join(project, "compare.ts"), text);
  const { compilerOptions } = JSON.parse(readFileSync(join(ROOT, "tsconfig.json"), "utf8"));
  return compile(project, "typescript", "compare.ts", {
    ...compilerOptions,
    typeRoots: [join(ROOT, "node_modules/@types")],
  });
}

/** Gives an outside project that has all three libraries and the files of `outside/`. */
export async function checkLibraries(scratch: string): Promise<string> {
  const tarballs: string[] = [];
  for (const library of LIBRARIES) {
    const tarball = await step(`${library} packs cleanly with npm and pnpm`, () => checkPacking(library, scratch));
    await step(`${library} installs and loads alone`, () => checkAlone(library, tarball, scratch));
    tarballs.push(tarball);
  }

  const compilers = Object.entries(COMPILERS).map(([name, version]) => `${name}@npm:typescript@${version}`);
  const project = await installInto(join(scratch, "outside"), [...tarballs, ...compilers]);
  cpSync(join(ROOT, "scripts/check/outside"), project, { recursive: true });
  for (const [compiler, version] of Object.entries(COMPILERS)) {
    for (const [moduleResolution, module] of Object.entries(RESOLUTIONS)) {
      await step(`the types are exact on TypeScript ${version} under ${moduleResolution}`, () =>
        compile(project, compiler, "types.ts", { module, moduleResolution, allowImportingTsExtensions: true }),
      );
    }
  }
  await step("every packed input and output equals the pod's own", () => compareWithSource(project));
  return project;
}
