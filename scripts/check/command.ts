import assert from "node:assert/strict";
import { cpSync, existsSync, mkdirSync, readdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { ROOT, readManifest } from "../workspace.ts";
import { commandIn, withInstalledPod } from "./installed-pod.ts";
import { installInto, outsideEnvironment, run, step } from "./run.ts";
import { filesIn, lint, PACKERS, pack, textIn } from "./tarballs.ts";

/**
 * better-sqlite3 downloads a prebuilt binary, or else compiles for minutes, and npm installs it three times here. So it
 * is offered the workspace's binary as that download. It looks by version and platform, and compiles if either differs.
 */
async function offerBuiltDriver(folder: string): Promise<NodeJS.ProcessEnv> {
  const driver = join(ROOT, "node_modules/better-sqlite3");
  const { version } = readManifest(driver);
  const name = `better-sqlite3-v${version}-node-v${process.versions.modules}-${process.platform}-${process.arch}.tar.gz`;
  mkdirSync(folder);
  await run(driver, ["tar", "-czf", join(folder, name), "build/Release/better_sqlite3.node"]);
  return { npm_config_better_sqlite3_local_prebuilds: folder };
}

/** Puts a `pnpm` that fails ahead of any on this machine. */
function withoutPnpm(folder: string): NodeJS.ProcessEnv {
  mkdirSync(folder);
  writeFileSync(join(folder, "pnpm"), "#!/bin/sh\necho 'pnpm is not installed' >&2\nexit 127\n", { mode: 0o755 });
  return { PATH: `${folder}:${outsideEnvironment().PATH}` };
}

/** A repository of the checkout as it stands, committed or not. */
async function commitCopy(folder: string): Promise<string> {
  const paths = (await run(ROOT, ["git", "ls-files", "-z", "--cached", "--others", "--exclude-standard"])).split("\0");
  for (const path of paths) if (path && existsSync(join(ROOT, path))) cpSync(join(ROOT, path), join(folder, path));
  await run(folder, ["git", "init"]);
  await run(folder, ["git", "add", "--all"]);
  await run(folder, [
    "git",
    "-c",
    "user.name=check",
    "-c",
    "user.email=check@example.com",
    "-c",
    "commit.gpgsign=false",
    "commit",
    "-m",
    "Copy",
  ]);
  return `git+${pathToFileURL(folder)}`;
}

async function checkTarball(destination: string): Promise<string> {
  const tarball = await pack(PACKERS.npm, ROOT, destination);
  await lint("publint", tarball);
  const files = await filesIn(tarball);
  const shipped = /^(apps\/(server|console)\/dist\/|drizzle\/|LICENSE$|README\.md$|package\.json$)/;
  assert.deepEqual(
    files.filter((path) => !shipped.test(path)),
    [],
  );
  for (const engine of ["sqlite", "postgres"]) {
    for (const file of readdirSync(join(ROOT, "drizzle", engine)).filter((name) => name.endsWith(".sql")))
      assert.ok(files.includes(`drizzle/${engine}/${file}`), `The tarball lacks ${file} for ${engine}.`);
  }
  assert.deepEqual(Object.keys(JSON.parse(await textIn(tarball, "package.json")).dependencies), ["better-sqlite3"]);
  assert.match(await textIn(tarball, "apps/server/dist/THIRD-PARTY-LICENSES.txt"), /^hono \d.*\n\nMIT License/m);
  assert.match(await textIn(tarball, "apps/console/dist/THIRD-PARTY-LICENSES.md"), /^## react - /m);
  assert.match(await textIn(tarball, "apps/console/dist/FONT-LICENSE.txt"), /Open Font License/);
  return tarball;
}

async function checkConsole(url: string): Promise<void> {
  const page = await fetch(url, { headers: { accept: "text/html" } });
  const script = (await page.text()).match(/<script[^>]* src="([^"]+)"/)?.[1];
  assert.ok(page.ok && script, "The pod serves no console.");
  assert.match(String((await fetch(new URL(script, page.url))).headers.get("content-type")), /javascript/);
}

async function checkInstalled(project: string, outside: string): Promise<void> {
  const settings = { DATAPOD_DATA_DIR: join(project, "data") };
  assert.equal((await run(project, [commandIn(project), "--version"])).trim(), readManifest(ROOT).version);
  await withInstalledPod(project, settings, async ({ url, apiKey }) => {
    await run(outside, ["node", "main-job.js", url, apiKey]);
    await run(outside, ["node", "synced-job.js", url, apiKey, commandIn(project)]);
    await checkConsole(url);
  });
  await run(project, [commandIn(project), "verify"], settings);
}

/** Installs the command both ways, tries each with the packed client in `outside`, and gives one of the projects. */
export async function checkCommand(scratch: string, outside: string): Promise<string> {
  const env = { ...(await offerBuiltDriver(join(scratch, "prebuilds"))), ...withoutPnpm(join(scratch, "bin")) };
  const sources = {
    tarball: await step("datapod packs cleanly", () => checkTarball(join(scratch, "datapod-npm"))),
    git: await commitCopy(join(scratch, "repository")),
  };
  for (const [name, source] of Object.entries(sources)) {
    const project = await step(`datapod installs from ${name}`, () => installInto(join(scratch, name), [source], env));
    await step("it serves the API and the console, and runs the main job, with sync and OAuth too", () =>
      checkInstalled(project, outside),
    );
  }
  return join(scratch, "tarball");
}
