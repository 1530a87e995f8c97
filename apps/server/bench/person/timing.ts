import { Client } from "undici";
import { bearer } from "../../test/support/wire.ts";
import { load, post, type Sample, send } from "../load.ts";
import { median } from "../rounds.ts";
import { ofProcedures, ofTools, type Timed } from "./case.ts";
import type { Draw } from "./draw.ts";
import { QUERIES } from "./queries.ts";
import { TOOL_CASES } from "./tools.ts";
import { WRITES } from "./writes.ts";

const TOOLS = Object.values(TOOL_CASES);

/** The reads come first, so that they meet the pod as it was built. */
export const EVERY_CASE: Timed[] = [
  ...ofProcedures(QUERIES, false),
  ...TOOLS.flatMap(({ reads, path }) => ofTools(reads, path, false)),
  ...ofProcedures(WRITES, true),
  ...TOOLS.flatMap(({ writes, path }) => ofTools(writes, path, true)),
];

/** One caller on one connection. */
export class Caller {
  readonly draw: Draw;
  readonly #client: Client;

  constructor(draw: Draw) {
    this.draw = draw;
    this.#client = new Client(draw.url);
  }

  /** Makes one call, checks its answer, and gives its milliseconds. */
  async time(one: Timed): Promise<number> {
    const { call, key } = await one.prepare(this.draw);
    const sent = performance.now();
    await send(this.#client, { "content-type": "application/json", ...bearer(key) }, call).catch((cause: Error) => {
      throw new Error(`${one.label}: ${cause.message}`);
    });
    return performance.now() - sent;
  }

  close(): Promise<void> {
    return this.#client.destroy();
  }
}

/** Repeats `work` for some seconds, and at least `least` times. */
export async function repeat(seconds: number, least: number, work: () => Promise<unknown>): Promise<void> {
  const end = performance.now() + seconds * 1000;
  for (let done = 0; done < least || performance.now() < end; done++) await work();
}

/** The median milliseconds of a call on each pod. They take turns call by call, so that drift falls on both alike. */
export async function timeOnBoth(one: Timed, callers: Caller[], seconds: number): Promise<number[]> {
  const times = callers.map((): number[] => []);
  await repeat(seconds / 4, 1, async () => {
    for (const caller of callers) await caller.time(one);
  });
  await repeat(seconds, 3, async () => {
    for (const [at, caller] of callers.entries()) times[at]?.push(await caller.time(one));
  });
  return times.map(median);
}

/** How another user fares, who reads and writes in turn without a pause for as long as `work` takes. */
export async function beside(url: string, key: string, work: () => Promise<unknown>): Promise<Sample> {
  let [isRunning, calls] = [true, 0];
  const next = () =>
    calls++ % 2
      ? post("preferences.update", { preferences: { calls } }, "calls")
      : post("preferences.get", {}, "preferences");
  const stop = (): void => {
    isRunning = false;
  };
  const [sample] = await Promise.all([load({ urls: [url], key, next }, 1, () => isRunning), work().finally(stop)]);
  return sample;
}
