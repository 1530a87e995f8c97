import { mkdtemp, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { createClient } from "@datapod/client";
import { startService } from "@datapod/intelligence";
import { connectService } from "./connect-service.ts";
import { runDatapod, startPod } from "./pod-process.ts";
import { addSampleWorkspace } from "./sample/workspace.ts";
import { whenToldToStop } from "./stop-signal.ts";
import { step, tour } from "./tour.ts";

const words = process.argv.slice(2).filter((word) => word !== "--");
const message = words.join(" ").trim() || "Plan my trip to Lisbon for May";
const dataDir = await mkdtemp(join(tmpdir(), "datapod-demo-"));
// The machine's own settings could point the demo at a real pod's database.
const inherited = Object.entries(process.env).filter(([name]) => !name.startsWith("DATAPOD_"));
const env = { ...Object.fromEntries(inherited), DATAPOD_DATA_DIR: dataDir };

async function run(url: string, ownerKey: string): Promise<void> {
  const owner = createClient({ url, apiKey: ownerKey });
  await addSampleWorkspace(owner);
  const service = await startService({
    ...env,
    DATAPOD_URL: url,
    DATAPOD_API_KEY: await connectService(owner),
    INTELLIGENCE_HOST: "127.0.0.1",
    INTELLIGENCE_PORT: "0",
    INTELLIGENCE_PUBLIC_URL: "",
    INTELLIGENCE_LOG_LEVEL: "warn",
  });
  try {
    step("A throwaway pod starts, with a sample workspace and the reference service", [
      `The pod is at ${url}, with ${(await owner.entities.list()).length} entities.`,
      `The service is at ${service.url}, and answers by ${service.method}.`,
    ]);
    await tour(url, owner, message);
    step("The tables are compared with a replay of the log", [await runDatapod(["verify"], env)]);
  } finally {
    await service.stop();
  }
}

const toldToStop = whenToldToStop();
const pod = await startPod(["--port", "0", "--allow-hosts", "127.0.0.1", "--log-level", "warn"], env);
let signal: NodeJS.Signals | undefined;
let isComplete = false;
try {
  const finished = pod?.ownerKey && run(pod.url, pod.ownerKey).then(() => undefined);
  signal = await Promise.race([toldToStop, finished || undefined]);
  isComplete = Boolean(finished) && !signal;
} catch (error) {
  console.error(`The demo failed. ${(error as Error).message}`);
}
await pod?.stop(signal);
await rm(dataDir, { recursive: true, force: true });
process.exit(isComplete ? 0 : 1);
