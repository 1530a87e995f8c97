import { execFile } from "node:child_process";
import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { promisify } from "node:util";

/** What an outside shell would have: nothing of pnpm, of the workspace, or of a pod on this machine. */
export function outsideEnvironment(): NodeJS.ProcessEnv {
  const isForInstalling = /^npm_config_(registry|cache|userconfig|nodedir|cafile|proxy|https_proxy|noproxy)$/i;
  const kept = Object.entries(process.env).filter(
    ([name]) => isForInstalling.test(name) || !/^(npm_|pnpm_|DATAPOD_|NODE_PATH$|INIT_CWD$)/i.test(name),
  );
  const path = (process.env.PATH ?? "").split(":").filter((folder) => !/node_modules\/\.bin|node-gyp-bin/.test(folder));
  return { ...Object.fromEntries(kept), PATH: path.join(":") };
}

/** Runs a command to its end and gives its standard output. A failure shows all that it printed. */
export async function run(
  cwd: string,
  [command = "", ...args]: string[],
  env: NodeJS.ProcessEnv = {},
): Promise<string> {
  try {
    const options = { cwd, env: { ...outsideEnvironment(), ...env }, maxBuffer: 2 ** 26 };
    return (await promisify(execFile)(command, args, options)).stdout;
  } catch (error) {
    const { message, stdout } = error as Error & { stdout?: string };
    throw new Error(`${message}\n${stdout ?? ""}`);
  }
}

/** Makes an empty project and installs packages in it with npm. */
export async function installInto(folder: string, packages: string[], env?: NodeJS.ProcessEnv): Promise<string> {
  mkdirSync(folder, { recursive: true });
  writeFileSync(join(folder, "package.json"), JSON.stringify({ private: true, type: "module" }));
  await run(folder, ["npm", "install", "--no-audit", "--no-fund", "--prefer-offline", ...packages], env);
  return folder;
}

export async function step<T>(claim: string, work: () => Promise<T>): Promise<T> {
  const start = performance.now();
  const result = await work().catch((error: unknown) => {
    console.error(`FAILED  ${claim}`);
    throw error;
  });
  console.log(`ok  ${claim} (${Math.round((performance.now() - start) / 1000)} s)`);
  return result;
}
