import { resolve } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { type Graph, pick, seeded } from "../graph.ts";
import type { Timed } from "../person/case.ts";
import { Draw } from "../person/draw.ts";
import { Life } from "../person/life.ts";
import { ENGINES, type Engine, openCopy, type Storage } from "../person/pods.ts";
import { type Measured, type Run, reportAll } from "../person/tables.ts";
import { beside, Caller, EVERY_CASE, repeat, timeOnBoth } from "../person/timing.ts";
import { median, type Pace, timed } from "../rounds.ts";
import { addOwner, Stage } from "../stage.ts";

export interface PersonOptions {
  pods?: string;
  engine?: Engine;
  calls?: string;
}

const LIVES = [new Life(1), new Life(10)] as const;
const MIXED_CALLERS = 8;
const LONG_MS = 250;

async function callerOn(stage: Stage, life: Life, { variables, key }: Storage): Promise<Caller> {
  const caller = new Caller(await Draw.from(life, (await stage.serve(variables)).url, key));
  stage.atEnd(() => caller.close());
  return caller;
}

/**
 * The peak resident megabytes of a new server, while several callers make calls at random. The long ones are left to
 * one caller, or soon all would be waiting for one of those.
 */
async function memoryUnderLoad(
  stage: Stage,
  { variables, key }: Storage,
  cases: Measured[],
  seconds: number,
): Promise<number> {
  const quick = cases.filter(({ onLarge }) => onLarge < LONG_MS);
  const long = cases.filter(({ onLarge }) => onLarge >= LONG_MS);
  const casesOf = (caller: number): Timed[] => (caller === 0 && long.length > 0 ? long : quick);
  const server = await stage.serve(variables);
  const [draw, random] = [await Draw.from(LIVES[1], server.url, key), seeded(1)];
  let peak = 0;
  const callers = Array.from({ length: MIXED_CALLERS }, () => new Caller(draw));
  await Promise.all([
    ...callers.map((caller, at) => repeat(seconds, 1, () => caller.time(pick(casesOf(at), random)))),
    repeat(seconds, 1, async () => {
      peak = Math.max(peak, await server.memory());
      await sleep(200);
    }),
  ]).finally(() => Promise.all(callers.map((caller) => caller.close())));
  await server.stop();
  return peak;
}

async function startUp({ variables }: Storage): Promise<number> {
  const starts: number[] = [];
  while (starts.length < 5) await Stage.run(async (own) => void starts.push(await timed(() => own.serve(variables))));
  return median(starts);
}

async function runOn(stage: Stage, cacheDir: string, engine: Engine, cases: Timed[], pace: Pace): Promise<Run> {
  const [small, large] = [
    await openCopy(stage, cacheDir, engine, LIVES[0]),
    await openCopy(stage, cacheDir, engine, LIVES[1]),
  ];
  const neighbourKey = await addOwner(large.variables, "neighbour");
  const measured: Measured[] = [];
  let alone = 0;
  await Stage.run(async (served) => {
    const callers = [await callerOn(served, LIVES[0], small), await callerOn(served, LIVES[1], large)] as const;
    const waitBeside = async (work: () => Promise<unknown>): Promise<number> =>
      (await beside(callers[1].draw.url, neighbourKey, work)).worst;
    await waitBeside(() => sleep(500));
    alone = await waitBeside(() => sleep(2000));
    for (const one of cases) {
      for (const { draw } of callers) await draw.refresh();
      const [onSmall = 0, onLarge = 0] = await timeOnBoth(one, [...callers], pace.seconds / 4);
      const again = () => repeat(pace.seconds / 10, 2, () => callers[1].time(one));
      measured.push({ ...one, onSmall, onLarge, wait: one.isWrite ? undefined : await waitBeside(again) });
    }
  });
  if (cases.length < EVERY_CASE.length) return { engine, measured, alone };
  const megabytes = await memoryUnderLoad(stage, large, measured, 2 * pace.rounds * pace.seconds);
  return { engine, measured, alone, megabytes, startSeconds: await startUp(large) };
}

/** Every query, every MCP tool and the usual writes, on one year and on ten years of a person's data. */
export async function person(stage: Stage, _: Graph, options: Pace & PersonOptions): Promise<void> {
  const cacheDir = options.pods ? resolve(process.env.INIT_CWD ?? "", options.pods) : stage.folder();
  const cases = EVERY_CASE.filter(({ label }) => new RegExp(options.calls ?? "").test(label.replaceAll("`", "")));
  const runs: Run[] = [];
  for (const engine of options.engine ? [options.engine] : (Object.keys(ENGINES) as Engine[])) {
    await Stage.run(async (own) => void runs.push(await runOn(own, cacheDir, engine, cases, options)));
  }
  reportAll(runs);
}
