import { randomBytes } from "node:crypto";
import { statSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { createClient } from "@datapod/client";
import type { Graph } from "../graph.ts";
import { figure, report, timed } from "../rounds.ts";
import { addOwner, type Stage } from "../stage.ts";

const FILES = 72;
const FILE_BYTES = 10_000_000;
const PAUSE_MS = 5000;

/** Erases imported entities from a large SQLite pod, while another user writes without a pause. */
export async function erasure(stage: Stage, graph: Graph): Promise<void> {
  const { client, url, variables } = await stage.pod(graph);
  const file = new File([randomBytes(FILE_BYTES)], "scan.bin");
  for (let count = 0; count < FILES; count++) await client.documents.upload(file);
  const key = await addOwner(variables, "other");
  const other = createClient({ url, apiKey: key });
  const ids = graph.entities.map(({ id }) => id);
  const eraseNext = (): Promise<unknown> => client.entities.erase(ids.pop() ?? "");

  const work: Record<string, () => Promise<unknown>> = {
    "One erasure": eraseNext,
    "Five calls at once": () => Promise.all(Array.from({ length: 5 }, eraseNext)),
    "One call with 100 ids": () => client.entities.erase(ids.splice(-100)),
    "One, beside an export that is paused for 5 s": async () => {
      const { body } = await client.request("/export?format=archive");
      await Promise.all([eraseNext(), sleep(PAUSE_MS).then(() => body?.cancel())]);
    },
  };
  const rows = [];
  for (const [name, erase] of Object.entries(work)) {
    let [isRunning, longest] = [true, 0];
    const writer = (async () => {
      while (isRunning)
        longest = Math.max(longest, await timed(() => other.entities.create({ type: "t", title: "T" })));
    })();
    const seconds = await timed(erase).finally(() => {
      isRunning = false;
    });
    await writer;
    rows.push({ work: name, seconds: figure(seconds), "the other user's longest wait, s": figure(longest) });
  }
  const { size } = statSync(join(variables.DATAPOD_DATA_DIR ?? "", "datapod.db"));
  report(`Erasure in a pod of ${figure(size / 1e6)} MB`, rows);
}
