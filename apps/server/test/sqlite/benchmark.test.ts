import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { TOOL_SETS } from "../../../../packages/mcp/src/tools/catalog.ts";
import { buildPod, KEY_FILE } from "../../bench/person/build.ts";
import { Draw } from "../../bench/person/draw.ts";
import { Life } from "../../bench/person/life.ts";
import { QUERIES } from "../../bench/person/queries.ts";
import { Caller, EVERY_CASE } from "../../bench/person/timing.ts";
import { TOOL_CASES } from "../../bench/person/tools.ts";
import { Stage } from "../../bench/stage.ts";
import { PROCEDURES } from "../support/wire.ts";

test("the benchmark has an input for every query of the router, in bench/person/queries.ts", () => {
  const queries = PROCEDURES.filter(({ type }) => type === "query").map(({ path }) => path);
  expect(Object.keys(QUERIES).sort()).toEqual(queries.sort());
});

test.for(["pod", "memory"] as const)(
  "the benchmark has an input for every %s tool, in bench/person/tools.ts",
  (set) => {
    const { reads, writes } = TOOL_CASES[set];
    expect(Object.keys({ ...reads, ...writes }).sort()).toEqual(TOOL_SETS[set].map(({ name }) => name).sort());
  },
);

test("every call of the benchmark gets the answer that it expects from a few weeks of a life", () =>
  Stage.run(async (stage) => {
    const [folder, life] = [stage.folder(), new Life(0.1)];
    await buildPod(folder, life);
    const { url } = await stage.serve({ DATAPOD_DATA_DIR: folder });
    const caller = new Caller(await Draw.from(life, url, readFileSync(join(folder, KEY_FILE), "utf8")));
    onTestFinished(() => caller.close());
    const failures: string[] = [];
    for (const one of EVERY_CASE) await caller.time(one).catch(({ message }: Error) => failures.push(message));
    expect(failures).toEqual([]);
  }));
