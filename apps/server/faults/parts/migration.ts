import assert from "node:assert/strict";
import { existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { gunzipSync } from "node:zlib";
import { createClient } from "@datapod/client";
import { DATABASE_FILE } from "@datapod/pod/host";
import { startServer } from "../../src/server.ts";
import { readSettings } from "../../src/settings.ts";
import { type Answer, ask, narrowed } from "../../test/stored/ask.ts";
import { runSql } from "../../test/support/postgres.ts";
import { Job, until } from "../job.ts";
import { rounds, SERVING, type Trial } from "../subject.ts";

const RELEASES = fileURLToPath(new URL("../../test/stored/releases", import.meta.url));
const OTHER_SESSIONS = "select 1 from pg_stat_activity where datname = current_database() and pid <> pg_backend_pid()";

/** The server is killed while it first opens the oldest release's stored pod, and again while it goes on with that. */
export async function migration(trial: Trial): Promise<string> {
  const { random, isShort } = trial;
  const [release = ""] = readdirSync(RELEASES).sort();
  const stored = (name: string): Buffer => readFileSync(join(RELEASES, release, name));
  const engine = trial.storage.DATAPOD_DATABASE_URL ? "postgres" : "sqlite";
  const lines = stored(`${engine}-answers.jsonl`).toString().trim().split("\n");
  const { at, throwaway }: { at: number; throwaway: { secret: string; ownerKey: string } } = JSON.parse(lines[0] ?? "");
  const answers = lines.slice(1).map((line): Answer => JSON.parse(line));

  async function newCopy(): Promise<{ storage: Trial["storage"]; isOpen(): unknown }> {
    const storage: Trial["storage"] = { ...(await trial.newStorage()), DATAPOD_SECRET: throwaway.secret };
    const { DATAPOD_DATABASE_URL: url, DATAPOD_DATA_DIR: dataDir } = storage;
    if (url) await runSql(url, gunzipSync(stored("postgres.sql.gz")).toString());
    else writeFileSync(join(dataDir, DATABASE_FILE), gunzipSync(stored("sqlite.db.gz")));
    const isOpen = async (): Promise<boolean> =>
      url ? (await runSql(url, OTHER_SESSIONS)).length > 0 : existsSync(join(dataDir, `${DATABASE_FILE}-wal`));
    return { storage, isOpen };
  }

  /** The clock stands where it stood when the answers were recorded. */
  async function check(storage: Trial["storage"]): Promise<void> {
    const { DATAPOD_DATABASE_URL: databaseUrl, DATAPOD_DATA_DIR: dataDir } = storage;
    const settings = readSettings({ dataDir, databaseUrl, secret: throwaway.secret, port: "0", logLevel: "error" });
    const server = await startServer(settings, { now: () => at });
    try {
      const pod = createClient({ url: server.url, apiKey: throwaway.ownerKey });
      for (const { path, input, output } of answers)
        assert.deepEqual({ path, output: narrowed(await ask(pod, path, input), output) }, { path, output });
    } finally {
      await server.stop();
    }
    await new Job(storage, "verify").succeed();
  }

  const timed = await newCopy();
  const whole = new Job({ ...timed.storage, ...SERVING }, "serve");
  await until(timed.isOpen, "The database was never opened.");
  const start = Date.now();
  await whole.killAfter(() => whole.output.includes("listening"), 0);
  const upgradeMs = Date.now() - start;

  let [pods, kills] = [0, 0];
  for (const _ of rounds(isShort ? 3 : 40, trial.endsAt, () => kills > 0)) {
    const { storage, isOpen } = await newCopy();
    const first = new Job({ ...storage, ...SERVING }, "serve");
    await first.killAfter(isOpen, random.below(upgradeMs / (1 + random.below(3)) + 1));
    const second = new Job({ ...storage, ...SERVING, DATAPOD_LOG_LEVEL: "info" }, "serve");
    await second.killAfter(() => /Upgrading|listening/.test(second.output), random.below(upgradeMs / 4 + 1));
    kills += [first, second].filter(({ output }) => !output.includes("listening")).length;
    await check(storage);
    pods++;
  }
  assert(kills > 0, "No kill came before the upgrade's end.");
  return `${kills} kills while ${pods} copies of release ${release}'s pod were upgraded; each then gave its ${answers.length} recorded answers`;
}
