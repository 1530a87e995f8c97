import { spawn } from "node:child_process";
import { once } from "node:events";
import { dirname, join } from "node:path";
import { outsideEnvironment } from "./run.ts";

export interface Access {
  url: string;
  apiKey: string;
}

const START_MS = 60_000;

export function commandIn(project: string): string {
  return join(project, "node_modules/.bin/datapod");
}

/** Serves a new pod with a project's installed command, for the length of some work. */
export function withInstalledPod(
  project: string,
  settings: NodeJS.ProcessEnv,
  work: (access: Access) => Promise<void>,
): Promise<void> {
  return withServedPod(commandIn(project), settings, undefined, work);
}

/** The same with any command. With no `ownerKey`, the pod is new and prints one. */
export async function withServedPod<T>(
  command: string,
  settings: NodeJS.ProcessEnv,
  ownerKey: string | undefined,
  work: (access: Access) => Promise<T>,
): Promise<T> {
  const env = { ...outsideEnvironment(), DATAPOD_LOG_LEVEL: "error", ...settings };
  const server = spawn(command, ["serve", "--port", "0"], {
    cwd: dirname(command),
    env,
    stdio: ["ignore", "pipe", "inherit"],
  });
  const ended = once(server, "close");
  try {
    const access = await new Promise<Access>((resolve, reject) => {
      let printed = "";
      server.stdout.on("data", (text) => {
        printed += text;
        const apiKey = ownerKey ?? printed.match(/dp_\S+/)?.[0];
        const url = printed.match(/listening on (\S+)\s/)?.[1];
        if (apiKey && url) resolve({ url, apiKey });
      });
      const fail = (): void => reject(new Error("The installed pod did not start."));
      ended.then(fail, reject);
      setTimeout(fail, START_MS).unref();
    });
    return await work(access);
  } finally {
    server.kill();
    await ended;
  }
}
