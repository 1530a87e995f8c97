import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { once } from "node:events";
import { createInterface } from "node:readline";
import { fileURLToPath } from "node:url";
import { HANG_MS } from "../probe.ts";
import { HEAP_CAP, type Trial } from "../subject.ts";

const READER = fileURLToPath(new URL("../read-files.ts", import.meta.url));

/** The readers run in a process of their own, so that a hang or a full heap ends only that, and names its file. */
export async function files({ stage, random, isShort, endsAt }: Trial): Promise<string> {
  const args = [stage.folder(), `${random.below(2 ** 32)}`, isShort ? "10" : "300", `${endsAt}`];
  const child = spawn(process.execPath, [HEAP_CAP, "--import", "tsx", READER, ...args], {
    stdio: ["ignore", "pipe", "inherit"],
  });
  let watchdog: NodeJS.Timeout | undefined;
  let last = "";
  createInterface(child.stdout).on("line", (line) => {
    last = line;
    clearTimeout(watchdog);
    watchdog = setTimeout(() => child.kill("SIGKILL"), HANG_MS);
  });
  const [code, signal] = await once(child, "close");
  clearTimeout(watchdog);
  assert(code === 0, `The reader ended with ${signal ?? code} after: ${last}`);
  return last;
}
