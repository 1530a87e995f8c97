import { mkdir, readFile, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { parseArgs } from "node:util";
import { createClient } from "@datapod/client";
import { type RunningService, startService } from "@datapod/intelligence";
import { connectService } from "./connect-service.ts";
import { type PodProcess, runDatapod, startPod } from "./pod-process.ts";
import { addSampleWorkspace } from "./sample-workspace.ts";
import { whenToldToStop } from "./stop-signal.ts";

const flags = process.argv.slice(2).filter((flag) => flag !== "--");
const options = { "data-dir": { type: "string" }, "allow-hosts": { type: "string" } } as const;
const { values } = parseArgs({ args: flags, options, strict: false });
const dataDir = String(values["data-dir"] || process.env.DATAPOD_DATA_DIR || ".datapod");
const allowHosts = `${values["allow-hosts"] ?? process.env.DATAPOD_ALLOW_HOSTS ?? ""},127.0.0.1,localhost`;
const env = { ...process.env, DATAPOD_DATA_DIR: dataDir };
const keyFile = join(dataDir, "intelligence.key");

/** The service's key is kept beside the data, so that only its first start needs the owner's. */
async function serviceKey({ url, ownerKey }: PodProcess): Promise<string> {
  const kept = ownerKey ? undefined : await readFile(keyFile, "utf8").catch(() => undefined);
  if (kept) return kept;
  const apiKey = ownerKey ?? JSON.parse(await runDatapod(["user", "key", "owner", "--json", ...flags], env)).key;
  const owner = createClient({ url, apiKey });
  const key = await connectService(owner);
  if (!ownerKey) await owner.rpc.apiKeys.revoke.mutate({ id: (await owner.rpc.apiKeys.current.query()).id });
  await mkdir(dataDir, { recursive: true });
  await writeFile(keyFile, key, { mode: 0o600 });
  return key;
}

/** The pod is of use without the service, so a failure here is only reported. */
async function startBeside(pod: PodProcess): Promise<RunningService | undefined> {
  try {
    if (pod.ownerKey) {
      await addSampleWorkspace(createClient({ url: pod.url, apiKey: pod.ownerKey }));
      console.log("Added a sample workspace.");
    }
    const connection = { DATAPOD_URL: pod.url, DATAPOD_API_KEY: await serviceKey(pod) };
    const service = await startService({ INTELLIGENCE_PORT: "0", ...env, ...connection });
    console.log(`The reference service answers by ${service.method}. In the chat, try: Plan my trip to Lisbon for May`);
    return service;
  } catch (error) {
    const { message, cause } = error as Error & { cause?: { code?: string } };
    const remedy = cause?.code === "UNAUTHORIZED" ? ` To connect it anew, delete ${keyFile} and start again.` : "";
    console.error(`The reference service is not running. ${message}${remedy}`);
    return undefined;
  }
}

const toldToStop = whenToldToStop();
const pod = await startPod([...flags, "--allow-hosts", allowHosts], env);
if (!pod) process.exit(1);
process.stdout.write(pod.greeting);
const service = await startBeside(pod);
const signal = await Promise.race([toldToStop, pod.ended.then(() => undefined)]);
await service?.stop();
process.exitCode = await pod.stop(signal);
