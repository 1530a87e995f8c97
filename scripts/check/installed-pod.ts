import { spawn } from "node:child_process";
import { once } from "node:events";
import { join } from "node:path";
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
export async function withInstalledPod(
  project: string,
  settings: NodeJS.ProcessEnv,
  work: (access: Access) => Promise<void>,
): Promise<void> {
  const env = { ...outsideEnvironment(), DATAPOD_LOG_LEVEL: "error", ...settings };
  const server = spawn(commandIn(project), ["serve", "--port", "0"], {
    cwd: project,
    env,
    stdio: ["ignore", "pipe", "inherit"],
  });
  const ended = once(server, "close");
  try {
    const access = await new Promise<Access>((resolve, reject) => {
      let printed = "";
      server.stdout.on("data", (text) => {
        printed += text;
        const [, apiKey, url] = printed.match(/(dp_\S+)[\s\S]*listening on (\S+)\s/) ?? [];
        if (apiKey && url) resolve({ url, apiKey });
      });
      const fail = (): void => reject(new Error("The installed pod did not start."));
      ended.then(fail, reject);
      setTimeout(fail, START_MS).unref();
    });
    await work(access);
  } finally {
    server.kill();
    await ended;
  }
}
