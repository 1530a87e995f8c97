import assert from "node:assert/strict";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { buffer } from "node:stream/consumers";
import { gunzipSync } from "node:zlib";
import { type ArchiveRow, IMPORT_FORMATS, openSource, type ReadOptions, writeArchive } from "@datapod/formats";
import {
  addUser,
  backUp,
  type Context,
  closePod,
  contextFor,
  openPod,
  restore,
  StorageSetupError,
  verify,
} from "@datapod/pod/host";
import { exportFile, importSource, listAgenda, listAgendaInput } from "@datapod/pod/owner";
import { asPodError } from "@datapod/pod/service";
import { zipOf } from "../../../packages/formats/test/zips.ts";
import { readSettings } from "../src/settings.ts";
import { oddCalendar } from "./calendar-samples.ts";
import { Inputs } from "./inputs.ts";
import { mangle } from "./mangle.ts";
import { PACKED_SAMPLES, spoilPacked } from "./packed-samples.ts";
import { Random } from "./random.ts";
import { SAMPLES } from "./samples.ts";
import { HEAP_MB, memoryOf, rounds } from "./subject.ts";

const MAX_PROCESSOR_MS = 10_000;
const MAX_MEMORY_MB = 600;

// Started by parts/files.ts, which takes each line of output as a sign of life, and the last as the result.
const [folder = "", seed = "", count = "", endsAt = ""] = process.argv.slice(2);
const random = new Random(seed);
const inputs = new Inputs(random);
const settings = readSettings({ dataDir: join(folder, "pod"), secret: crypto.randomUUID() });
let made = 0;
// Ids and times end up in the archive and the backup, which would otherwise be other files at each run of one seed.
const pod = await openPod(settings, {
  now: () => Date.UTC(2030, 0, 1),
  newId: () => `${`${++made}`.padStart(8, "0")}-0000-7000-8000-000000000000`,
});
const tally = { files: 0, accepted: 0, slowestMs: 0, slowest: "" };

async function newUser(): Promise<Context> {
  return contextFor(pod, (await addUser(pod, pod.newId()))?.userId ?? "");
}

async function importInto(ctx: Context, path: string, options?: ReadOptions): Promise<void> {
  await importSource(ctx, await openSource(path, options, mkdtempSync(join(folder, "unpacked-"))), {});
  assert.deepEqual((await verify(ctx)).differences, []);
  // A series is expanded only when it is read.
  if (path.endsWith(".ics")) await listAgenda(ctx, listAgendaInput.parse({ from: "2031-03-01", to: "2031-03-31" }));
}

/** A file may be read or refused. Any other error is a fault. */
async function attempt(name: string, bytes: Buffer, read: (path: string) => Promise<unknown>): Promise<void> {
  const path = join(folder, name);
  const label = `file ${++tally.files}, ${name} of ${bytes.length} bytes`;
  console.log(label);
  writeFileSync(path, bytes);
  const start = process.cpuUsage();
  try {
    await read(path);
    tally.accepted++;
  } catch (error) {
    if (!asPodError(error) && !(error instanceof StorageSetupError)) {
      console.error(label, JSON.stringify(bytes.toString().slice(0, 300)), error);
      process.exitCode = 1;
    }
  }
  const { user, system } = process.cpuUsage(start);
  const ms = Math.round((user + system) / 1000);
  assert(ms < MAX_PROCESSOR_MS, `${label} took ${ms} ms of processor time.`);
  assert(memoryOf(process.pid, "VmHWM") < MAX_MEMORY_MB, `${label} took over ${MAX_MEMORY_MB} MB.`);
  if (ms > tally.slowestMs) Object.assign(tally, { slowestMs: ms, slowest: label });
}

/** The same value with one thing in it replaced or left out. */
function spoil(value: unknown): unknown {
  if (typeof value !== "object" || value === null || random.oneIn(8)) return random.oneIn(4) ? undefined : inputs.odd();
  const key = random.pick(Object.keys(value));
  return Object.assign(Array.isArray(value) ? [] : {}, value, { [key]: spoil(Reflect.get(value, key)) });
}

const first = await newUser();
const packed = Object.entries(PACKED_SAMPLES).map(([name, files]) => [name, zipOf(files)] as const);
for (const [name, content] of [...Object.entries(SAMPLES), ...packed]) {
  writeFileSync(join(folder, name), content);
  await importInto(first, join(folder, name), { columns: name === "edges.txt" ? "source,target" : undefined });
}
let archive = Buffer.alloc(0);
await exportFile(first, "archive", async (chunks) => {
  archive = await buffer(chunks);
});
const [header = "", ...lines] = gunzipSync(archive).toString().trim().split("\n");
const rows: ArchiveRow[] = lines.slice(0, -1).map((line) => JSON.parse(line));
await backUp(settings, join(folder, "backup"), false);
const backup = readFileSync(join(folder, "backup"));

for (const _ of rounds(Number(count), Number(endsAt))) {
  const ctx = await newUser();
  for (const [name, content] of Object.entries(SAMPLES)) {
    const options = random.pick([{}, {}, {}, { format: random.pick(IMPORT_FORMATS) }, { columns: "source,target" }]);
    const spoilt = name.endsWith(".json") && random.oneIn(2) && `${JSON.stringify(spoil(JSON.parse(content)))}`;
    await attempt(name, spoilt ? Buffer.from(spoilt) : mangle(random, content), (path) =>
      importInto(ctx, path, options),
    );
  }
  const intoNewPod = async (path: string): Promise<void> => importInto(await newUser(), path);
  for (let left = 3; left > 0; left--) {
    await attempt("rules.ics", Buffer.from(oddCalendar(random)), intoNewPod);
    for (const name of ["calendar.ics", "cards.vcf"])
      await attempt(name, mangle(random, SAMPLES[name] ?? ""), intoNewPod);
    for (const [name, files] of Object.entries(PACKED_SAMPLES))
      await attempt(name, spoilPacked(random, files), intoNewPod);
  }
  await attempt("damaged.jsonl.gz", mangle(random, random.oneIn(2) ? archive : gunzipSync(archive)), intoNewPod);
  // Its checksum is right, so it is the importer that has to notice.
  const at = random.below(rows.length);
  const edited = rows.map((entry, index) => (index === at ? (spoil(entry) as ArchiveRow) : entry) ?? entry);
  await attempt("edited.jsonl.gz", await buffer(writeArchive(edited, JSON.parse(header).about)), intoNewPod);
  const dataDir = join(folder, "restored");
  await attempt("backup", mangle(random, backup), (path) => restore({ ...settings, dataDir }, path, {}));
  rmSync(dataDir, { recursive: true, force: true });
}
await closePod(pod);
console.log(
  `${tally.files} files, ${tally.accepted} accepted; slowest ${tally.slowestMs} ms of processor time (${tally.slowest}); ` +
    `peak memory ${memoryOf(process.pid, "VmHWM")} MB with a heap of at most ${HEAP_MB} MB`,
);
