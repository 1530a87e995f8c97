import { spawn } from "node:child_process";
import { once } from "node:events";
import { fileURLToPath } from "node:url";
import { onTestFinished } from "vitest";
import type { Storage } from "./storage.ts";

/** The built command. `pnpm test` builds it first. */
export const DATAPOD = fileURLToPath(new URL("../../dist/datapod.js", import.meta.url));

type Variables = Record<string, string | undefined>;

/** The environment for a pod on this storage, free of any setting of the machine's own. */
function environmentOf({ dataDir, databaseUrl, secret }: Storage, more: Variables = {}): Variables {
  const inherited = Object.entries(process.env).filter(([name]) => !name.startsWith("DATAPOD_"));
  const storage = { DATAPOD_DATA_DIR: dataDir, DATAPOD_DATABASE_URL: databaseUrl, DATAPOD_SECRET: secret };
  return { ...Object.fromEntries(inherited), ...storage, ...more };
}

export function launch(storage: Storage, args: string[], more?: Variables) {
  const child = spawn(process.execPath, [DATAPOD, ...args], {
    env: environmentOf(storage, more),
    stdio: ["ignore", "pipe", "pipe"],
  });
  const output = { stdout: "", stderr: "" };
  for (const stream of ["stdout", "stderr"] as const) {
    child[stream].setEncoding("utf8").on("data", (text) => {
      output[stream] += text;
    });
  }
  const ended = once(child, "close").then(([code]) => ({ code: code as number | null, ...output }));
  const kill = (signal: NodeJS.Signals) => {
    child.kill(signal);
    return ended;
  };
  onTestFinished(async () => void (await kill("SIGKILL")));
  return { child, output, ended, kill };
}

/** Runs `datapod` to its end. */
export function datapod(storage: Storage, args: string[], more?: Variables) {
  return launch(storage, args, more).ended;
}

/** Runs `datapod serve` in a process of its own. `key` is the owner's, if this start created the owner. */
export async function serve(storage: Storage, more: Variables = {}) {
  const { child, output, ended, kill } = launch(storage, ["serve"], {
    DATAPOD_PORT: "0",
    DATAPOD_ALLOW_HOSTS: "127.0.0.1",
    ...more,
  });
  await new Promise((resolve, reject) => {
    child.stdout.on("data", () => output.stdout.includes("listening on") && resolve(undefined));
    ended.then(({ stderr }) => reject(new Error(`The server ended: ${stderr}`)));
  });
  const find = (pattern: RegExp) => output.stdout.match(pattern)?.[0] ?? "";
  return { url: find(/(?<=listening on )\S+/), key: find(/dp_\S+/), link: find(/http\S+#link=\S+/), output, kill };
}
