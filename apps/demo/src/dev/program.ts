import { spawn } from "node:child_process";
import { once } from "node:events";

/** A program that `pnpm dev` runs, in a process of its own. */
export interface Program {
  /** Where it listens, once it says so. Nothing, if it ends first. */
  listening: Promise<string | undefined>;
  /** Its exit code. */
  ended: Promise<number>;
  /** Its standard output up to the moment that it listens. Later output is passed on, and all if it never does. */
  greeting: string;
  /** The end of its standard error, which is also passed on. */
  lastErrors: string;
  wasStopped: boolean;
  stop(signal?: NodeJS.Signals): Promise<number>;
}

/** Longer than the pod gives the requests that it has begun. */
const GRACE_MS = 8000;
const KEPT_CHARACTERS = 4000;
/** The pod logs the port that it has behind the proxy, which nobody should open. */
const PRIVATE_ADDRESS_LINE = /^\{.*"msg":"listening"\}\n/m;
/** Makes a child exit when its IPC channel closes, so that even a SIGKILL of `pnpm dev` leaves no pod or service. */
const END_WITH_PARENT = `data:text/javascript,${encodeURIComponent(
  "process.on('disconnect', () => process.kill(process.pid)); process.channel?.unref();",
)}`;

/** The start-up output without the program's own announcement, which leaves a developer's logging. */
export function loggedAtStart(greeting: string): string {
  return greeting.replace(/^(?:.* is listening on http:|Sign in, |For a link that signs ).*\n?/gm, "");
}

export function startProgram(args: string[], env: NodeJS.ProcessEnv): Program {
  const child = spawn(process.execPath, ["--enable-source-maps", "--import", END_WITH_PARENT, ...args], {
    env,
    stdio: ["ignore", "pipe", "pipe", "ipc"],
  });
  let url: string | undefined;
  const ended = once(child, "close").then(([code]) => {
    if (!url) process.stdout.write(program.greeting);
    return (code as number | null) ?? 1;
  });
  const announced = new Promise<string>((resolve) => {
    child.stdout?.setEncoding("utf8").on("data", (text: string) => {
      if (url) return void process.stdout.write(text);
      program.greeting += text;
      url = /listening on (http:\S+:\d+)\D/.exec(program.greeting)?.[1];
      if (url) resolve(url);
    });
  });
  child.stderr?.setEncoding("utf8").on("data", (text: string) => {
    program.lastErrors = (program.lastErrors + text).slice(-KEPT_CHARACTERS);
    process.stderr.write(text.replace(PRIVATE_ADDRESS_LINE, ""));
  });
  const program: Program = {
    listening: Promise.race([announced, ended.then(() => undefined)]),
    ended,
    greeting: "",
    lastErrors: "",
    wasStopped: false,
    stop(signal = "SIGTERM") {
      program.wasStopped = true;
      child.kill(signal);
      // Code under development can hang.
      const force = setTimeout(() => child.kill("SIGKILL"), GRACE_MS);
      return ended.finally(() => clearTimeout(force));
    },
  };
  return program;
}
