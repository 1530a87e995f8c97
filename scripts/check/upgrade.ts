// `pnpm check:upgrade COMMIT [FILE...]`: builds an earlier release, fills a pod with it, and hands that to this version.
import assert from "node:assert/strict";
import { cpSync, mkdirSync, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { narrowed } from "../../apps/server/test/stored/ask.ts";
import { createDatabase, startPostgres } from "../../apps/server/test/support/postgres.ts";
import { LIBRARIES, ROOT } from "../workspace.ts";
import { type Access, withServedPod } from "./installed-pod.ts";
import { installInto, run, step } from "./run.ts";
import { PACKERS, pack } from "./tarballs.ts";

const [commit, ...files] = process.argv.slice(2);
assert.ok(commit, "Name a release's commit, and any files or folders for it to import.");
const scratch = mkdtempSync(join(tmpdir(), "datapod-upgrade-"));
const earlier = join(scratch, "earlier");
const outside = join(scratch, "outside");
const commandOf = (checkout: string): string => join(checkout, "apps/server/dist/datapod.js");
const [before, now] = [commandOf(earlier), commandOf(ROOT)];

async function buildEarlier(): Promise<void> {
  mkdirSync(earlier);
  await run(ROOT, ["git", "archive", "--output", join(scratch, "earlier.tar"), `${commit}`]);
  await run(earlier, ["tar", "-xf", join(scratch, "earlier.tar")]);
  await run(earlier, [...PACKERS.pnpm, "install", "--frozen-lockfile"], { CI: "true" });
  await run(earlier, [...PACKERS.pnpm, "build"]);
  const tarballs: string[] = [];
  for (const name of LIBRARIES)
    tarballs.push(await pack(PACKERS.npm, join(earlier, "packages", name), join(scratch, name)));
  await installInto(outside, tarballs);
  cpSync(join(earlier, "scripts/check/outside/main-job.js"), join(outside, "main-job.js"));
  cpSync(join(ROOT, "scripts/check/outside/describe.js"), join(outside, "describe.js"));
}

async function checkEngine(engine: string, newStorage: () => Promise<NodeJS.ProcessEnv>): Promise<void> {
  const addOwner = async (command: string, storage: NodeJS.ProcessEnv): Promise<string> =>
    JSON.parse(await run(scratch, [command, "user", "add", "owner", "--json"], storage)).key;
  const script = (name: string, { url, apiKey }: Access): Promise<string> => run(outside, ["node", name, url, apiKey]);
  const archive = join(scratch, `${engine}.jsonl.gz`);
  const old = await newStorage();
  const key = await addOwner(before, old);

  const held = await step(`the release fills a pod on ${engine}`, async () => {
    const described = await withServedPod(before, old, key, async (access) => {
      await script("main-job.js", access);
      for (const file of files) await run(scratch, [before, "import", resolve(file)], old);
      return JSON.parse(await script("describe.js", access)) as Record<string, unknown[]>;
    });
    await run(scratch, [before, "export", archive], old);
    return described;
  });
  const counts = Object.entries(held).map(([name, records]) => `${records.length} ${name}`);

  async function checkWhole(storage: NodeJS.ProcessEnv, apiKey: string, expected: unknown): Promise<void> {
    const found = await withServedPod(now, storage, apiKey, (access) => script("describe.js", access));
    assert.deepEqual(narrowed(JSON.parse(found), expected), expected);
    await run(scratch, [now, "verify"], storage);
  }
  await step(`its pod opens whole: ${counts.join(", ")}`, () => checkWhole(old, key, held));
  await step("its archive imports whole", async () => {
    const storage = await newStorage();
    const { key: apiKey, userId } = JSON.parse(await run(scratch, [now, "user", "add", "owner", "--json"], storage));
    await run(scratch, [now, "import", archive], storage);
    // The records get the importing user, and keep their authors.
    const moved = JSON.stringify(held, (name, value) => (/^(userId|workspaceId)$/.test(name) ? userId : value));
    await checkWhole(storage, apiKey, JSON.parse(moved));
  });
  await step("its libraries run its main job against this version", async () => {
    const storage = await newStorage();
    await withServedPod(now, storage, await addOwner(now, storage), (access) => script("main-job.js", access));
  });
}

await step(`${commit} builds and packs`, buildEarlier);
const newFolder = (): NodeJS.ProcessEnv => ({ DATAPOD_DATA_DIR: mkdtempSync(join(scratch, "data-")) });
await checkEngine("SQLite", async () => newFolder());
const postgres = await startPostgres();
try {
  await checkEngine("PostgreSQL", async () => ({
    ...newFolder(),
    DATAPOD_DATABASE_URL: await createDatabase(postgres.url),
    DATAPOD_SECRET: crypto.randomUUID(),
  }));
} finally {
  await postgres.remove();
}
rmSync(scratch, { recursive: true, force: true });
