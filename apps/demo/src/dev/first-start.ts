import { mkdir, readFile, writeFile } from "node:fs/promises";
import { dirname } from "node:path";
import type { DatapodClient } from "@datapod/client";
import { runDatapod } from "../pod-process.ts";
import { addSampleWorkspace } from "../sample/workspace.ts";
import { DATAPOD } from "./pod.ts";
import type { DevSettings } from "./settings.ts";

/** Imports the client lazily, so that a syntax error in code being edited cannot keep `pnpm dev` from starting. */
async function clientFor(url: string, apiKey: string): Promise<DatapodClient> {
  return (await import("@datapod/client")).createClient({ url, apiKey });
}

export async function addSample(url: string, ownerKey: string): Promise<void> {
  await addSampleWorkspace(await clientFor(url, ownerKey));
  console.log("Added a sample workspace.");
}

/**
 * The reference service's key. It is saved in the data folder, so only the first start needs an owner key. For a new
 * owner, this also runs the service on the sample workspace.
 */
export async function serviceKey(
  { url, keyFile, ownerKey }: { url: string; keyFile: string; ownerKey: string | undefined },
  { flags, env }: DevSettings,
): Promise<string> {
  const kept = ownerKey ? undefined : await readFile(keyFile, "utf8").catch(() => undefined);
  if (kept) return kept;
  const { connectService } = await import("../connect-service.ts");
  const apiKey =
    ownerKey ?? JSON.parse(await runDatapod(["user", "key", "owner", "--json", ...flags], env, DATAPOD)).key;
  const owner = await clientFor(url, apiKey);
  const key = await connectService(owner);
  if (!ownerKey) await owner.rpc.apiKeys.revoke.mutate({ id: (await owner.rpc.apiKeys.current.query()).id });
  await mkdir(dirname(keyFile), { recursive: true });
  await writeFile(keyFile, key, { mode: 0o600 });
  if (ownerKey) {
    await import("../sample/activity.ts")
      .then(({ addSampleActivity }) => addSampleActivity(owner, url, key))
      .catch(({ message }: Error) => console.error(`The sample's chat and proposals were not all added. ${message}`));
  }
  return key;
}
