import { type FSWatcher, watch } from "node:fs";
import { setTimeout as sleep } from "node:timers/promises";

/** Debounce: an editor may save in several writes, so a pass waits for this much quiet, up to `LONGEST_WAIT_MS`. */
const QUIET_MS = 150;
const LONGEST_WAIT_MS = 700;

/** Gathers the reasons for a pass, and wakes the loop that waits for one. */
export class Alarm<Reason extends string> {
  #reasons = new Set<Reason>();
  #lastRungAt = 0;
  #wake = (): void => {};

  ring(reason: Reason): void {
    this.#reasons.add(reason);
    this.#lastRungAt = performance.now();
    this.#wake();
  }

  /** The reasons that have come, once they have stopped coming; none if `timeoutMs` passes or `signal` aborts first. */
  async wait(timeoutMs: number, signal: AbortSignal): Promise<Set<Reason>> {
    if (this.#reasons.size === 0 && !signal.aborted) {
      await new Promise<void>((resolve) => {
        const wake = (): void => {
          clearTimeout(timer);
          signal.removeEventListener("abort", wake);
          resolve();
        };
        const timer = setTimeout(wake, timeoutMs);
        signal.addEventListener("abort", wake);
        this.#wake = wake;
      });
    }
    const deadline = performance.now() + LONGEST_WAIT_MS;
    while (performance.now() < Math.min(this.#lastRungAt + QUIET_MS, deadline)) await sleep(QUIET_MS / 3);
    const reasons = this.#reasons;
    this.#reasons = new Set();
    return reasons;
  }
}

/** One watch for each folder and none for files, so that ten thousand notes cost a few hundred of the system's watches. */
export class FolderWatch {
  readonly #watchers = new Map<string, FSWatcher>();
  readonly #onChange: () => void;
  /** False if the system has refused a watch, so that changes must be looked for. */
  isWhole = true;

  constructor(onChange: () => void) {
    this.#onChange = onChange;
  }

  /** Watches just these folders. It counts a new one as a change, since files may have come before its watch. */
  set(folders: string[]): void {
    const wanted = new Set(folders);
    for (const folder of this.#watchers.keys()) if (!wanted.has(folder)) this.#drop(folder);
    this.isWhole = true;
    for (const folder of folders.filter((one) => !this.#watchers.has(one))) {
      try {
        const watcher = watch(folder, (event, name) => {
          // A watch ends with its folder, even if another of the same name takes its place.
          if (event === "rename") for (const gone of [`${folder}${name}/`, name ? "" : folder]) this.#drop(gone);
          if (!name?.startsWith(".")) this.#onChange();
        });
        this.#watchers.set(
          folder,
          watcher.on("error", () => this.#drop(folder)),
        );
        this.#onChange();
      } catch {
        this.isWhole = false;
      }
    }
  }

  #drop(folder: string): void {
    if (!this.#watchers.has(folder)) return;
    for (const [path, watcher] of this.#watchers) {
      if (!path.startsWith(folder)) continue;
      watcher.close();
      this.#watchers.delete(path);
    }
  }
}
