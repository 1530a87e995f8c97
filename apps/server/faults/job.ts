import assert from "node:assert/strict";
import { type ChildProcess, spawn } from "node:child_process";
import { once } from "node:events";
import { setTimeout as sleep } from "node:timers/promises";
import { DATAPOD } from "../bench/stage.ts";
import { HEAP_CAP, PATIENCE_MS } from "./subject.ts";

/** Polls until the condition holds. A `failure` that is a function describes the state at the time of giving up. */
export async function until(condition: () => unknown, failure: string | (() => string), everyMs = 2): Promise<void> {
  for (const deadline = Date.now() + PATIENCE_MS; !(await condition()); await sleep(everyMs))
    if (Date.now() >= deadline) assert.fail(typeof failure === "string" ? failure : failure());
}

/** One run of the built command, which a part may kill. */
export class Job {
  /** All that it has printed. */
  output = "";
  readonly #child: ChildProcess;
  readonly #closed: Promise<unknown>;

  constructor(env: Record<string, string>, ...args: string[]) {
    this.#child = spawn(process.execPath, [HEAP_CAP, DATAPOD, ...args], { env });
    this.#closed = once(this.#child, "close");
    for (const stream of [this.#child.stdout, this.#child.stderr])
      stream?.setEncoding("utf8").on("data", (text: string) => (this.output += text));
  }

  get hasEnded(): boolean {
    return this.#child.exitCode !== null || this.#child.signalCode !== null;
  }

  /** Gives whether the kill cut it short. Otherwise it must have ended well. */
  async kill(): Promise<boolean> {
    this.#child.kill("SIGKILL");
    await this.#closed;
    if (this.#child.signalCode === "SIGKILL") return true;
    await this.succeed();
    return false;
  }

  /** Kills it `delayMs` after the condition first holds. */
  async killAfter(condition: () => unknown, delayMs: number): Promise<boolean> {
    await until(() => this.hasEnded || condition(), `The moment for the kill never came: ${this.output}`).catch(
      async (error: unknown) => {
        await this.kill();
        throw error;
      },
    );
    await Promise.race([sleep(delayMs), this.#closed]);
    return this.kill();
  }

  async succeed(): Promise<void> {
    await this.#closed;
    assert.equal(this.#child.exitCode, 0, this.output);
  }
}
