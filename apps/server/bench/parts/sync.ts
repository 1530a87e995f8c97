import { execFile, spawn } from "node:child_process";
import { once } from "node:events";
import { appendFileSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { promisify } from "node:util";
import { createClient } from "@datapod/client";
import type { Graph } from "../graph.ts";
import { noteOf } from "../notes.ts";
import { figure, median, type Pace, report, timed } from "../rounds.ts";
import { addOwner, command, DATAPOD, type Stage } from "../stage.ts";

const NOTES = 10_000;
const FOLDERS = 100;
const IDLE_SECONDS = 10;

/** The yardstick: a program that lists the folder and reads each note, one after another. */
const READ_ALL = `
  const { readdir, readFile } = require("node:fs/promises");
  (async (root) => {
    for (const name of await readdir(root, { recursive: true })) if (name.endsWith(".md")) await readFile(root + "/" + name, "utf8");
  })(process.argv[1]);
`;
const READ_ALL_BLOCKING = `
  const { readdirSync, readFileSync } = require("node:fs"), root = process.argv[1];
  for (const name of readdirSync(root, { recursive: true })) if (name.endsWith(".md")) readFileSync(root + "/" + name, "utf8");
`;

const nameOf = (number: number): string => `Folder ${number % FOLDERS}/Note ${number}`;

function writeVault(root: string): void {
  for (let at = 0; at < FOLDERS; at++) mkdirSync(join(root, `Folder ${at}`));
  for (let at = 0; at < NOTES; at++) {
    const text = `---\ntags: [topic${at % 50}]\n---\n${noteOf(at).content}\n\nSee [[Note ${(at * 7919) % NOTES}]].\n`;
    writeFileSync(join(root, `${nameOf(at)}.md`), text);
  }
}

async function until(isDone: () => Promise<boolean> | boolean): Promise<void> {
  while (!(await isDone())) await sleep(20);
}

/** Linux counts a process's user and system time in hundredths of a second. */
function cpuSecondsOf(pid: number | undefined): number {
  const [user, system] = (readFileSync(`/proc/${pid}/stat`, "utf8").split(") ")[1] ?? "").split(" ").slice(11, 13);
  return (Number(user) + Number(system)) / 100;
}

/** `datapod sync` on a folder of 10,000 notes of about 3 kB. */
export async function sync(stage: Stage, _: Graph, { rounds }: Pace): Promise<void> {
  const root = stage.folder();
  writeVault(root);
  const storage = { DATAPOD_DATA_DIR: stage.folder() };
  const key = await addOwner(storage, "owner");
  const { url } = await stage.serve(storage);
  const env = { DATAPOD_URL: url, DATAPOD_API_KEY: key };
  const pass = (): Promise<number> => timed(() => command(env, "sync", root, "--once"));
  const read = (script: string): Promise<number> =>
    timed(() => promisify(execFile)(process.execPath, ["-e", script, root]));
  const first = await pass();
  const times: Record<"pass" | "read" | "blocking" | "toPod" | "toFile", number[]> = {
    pass: [],
    read: [],
    blocking: [],
    toPod: [],
    toFile: [],
  };
  for (let round = 0; round < rounds; round++) {
    times.pass.push(await pass());
    times.read.push(await read(READ_ALL));
    times.blocking.push(await read(READ_ALL_BLOCKING));
  }

  const watcher = spawn(process.execPath, [DATAPOD, "sync", root], { env, stdio: ["ignore", "pipe", "inherit"] });
  stage.atEnd(() => watcher.kill());
  await once(watcher.stdout, "data");
  await sleep(3000);
  const pod = createClient({ url, apiKey: key });
  for (let round = 0; round < rounds; round++) {
    const [id, file] = [nameOf(round), join(root, `${nameOf(round)}.md`)];
    appendFileSync(file, "From the file\n");
    times.toPod.push(await timed(() => until(async () => (await pod.entities.get(id)).contentVersion === 2)));
    await sleep(1000);
    await pod.rpc.entities.edit.mutate({ id, edits: [{ append: "From the pod" }] });
    times.toFile.push(await timed(() => until(() => readFileSync(file, "utf8").includes("From the pod"))));
    await sleep(1000);
  }
  const before = cpuSecondsOf(watcher.pid);
  await sleep(IDLE_SECONDS * 1000);
  const row = (work: string, seconds: number): Record<string, string> => ({ work, seconds: figure(seconds) });
  report("Syncing 10,000 notes", [
    row("The first pass", first),
    row("`datapod sync --once` with nothing to do", median(times.pass)),
    row("A program that reads the files", median(times.read)),
    row("The same with blocking calls", median(times.blocking)),
    row("From a saved file to the pod, at most", Math.max(...times.toPod)),
    row("From the pod to the file, at most", Math.max(...times.toFile)),
    row(`Processor time in ${IDLE_SECONDS} s of watching`, cpuSecondsOf(watcher.pid) - before),
  ]);
}
