import { Argument, Command } from "commander";
import { Stage } from "../bench/stage.ts";
import { createDatabase, startPostgres } from "../test/support/postgres.ts";
import { erasure } from "./parts/erasure.ts";
import { files } from "./parts/files.ts";
import { kills } from "./parts/kills.ts";
import { migration } from "./parts/migration.ts";
import { oauth } from "./parts/oauth.ts";
import { procedures } from "./parts/procedures.ts";
import { reindex } from "./parts/reindex.ts";
import { routes } from "./parts/routes.ts";
import { steady } from "./parts/steady.ts";
import { disk, lock, sharedCommit } from "./parts/storage.ts";
import { sync } from "./parts/sync.ts";
import { Random } from "./random.ts";
import type { Trial } from "./subject.ts";

type Parts = Record<string, (trial: Trial) => Promise<string>>;

const ON_BOTH_ENGINES: Parts = { kills, sync, reindex, migration, erasure, procedures, routes, oauth };
const PARTS: Parts = { ...ON_BOTH_ENGINES, disk, lock, "shared-commit": sharedCommit, files, steady };

const program = new Command("pnpm faults")
  .addArgument(new Argument("[parts...]", "the parts to run (default: all)").choices(Object.keys(PARTS)))
  .option("--short", "a few rounds of each part")
  .option("--seed <text>", "the seed of every draw", "1")
  .option("--minutes <count>", "the time after which a part begins no further round", Number, Infinity)
  .option("--postgres", `on a PostgreSQL of its own: ${Object.keys(ON_BOTH_ENGINES).join(", ")}`)
  .parse();
const options = program.opts<{ short?: boolean; seed: string; minutes: number; postgres?: boolean }>();
const parts = options.postgres ? ON_BOTH_ENGINES : PARTS;
if (process.platform !== "linux") program.error("The faults need Linux, for /proc and prlimit.");
for (const name of program.args) if (!parts[name]) program.error(`The part ${name} is for SQLite only.`);

/** Gives a maker of empty pods on the chosen engine. */
async function startEngine(stage: Stage): Promise<Trial["newStorage"]> {
  if (!options.postgres) return async () => ({ DATAPOD_DATA_DIR: stage.folder() });
  const postgres = await startPostgres({ durable: true });
  stage.atEnd(postgres.remove);
  return async () => ({
    DATAPOD_DATA_DIR: stage.folder(),
    DATAPOD_DATABASE_URL: await createDatabase(postgres.url),
    DATAPOD_SECRET: crypto.randomUUID(),
  });
}

for (const [name, part] of Object.entries(parts)) {
  if (program.args.length > 0 && !program.args.includes(name)) continue;
  await Stage.run(async (stage) => {
    const random = new Random(`${options.seed} ${name}`);
    try {
      const length = { isShort: Boolean(options.short), endsAt: Date.now() + options.minutes * 60_000 };
      const newStorage = await startEngine(stage);
      const summary = await part({ stage, random, ...length, newStorage, storage: await newStorage() });
      console.log(`ok   ${name}: ${summary}`);
    } catch (error) {
      console.error(`FAIL ${name}, with --seed ${options.seed}:`, error);
      process.exitCode = 1;
    }
  });
}
