import { realpathSync, statSync } from "node:fs";
import { dirname, resolve } from "node:path";
import { asPodError, PodError } from "@datapod/pod/service";
import { FeedSync } from "./feed.ts";
import { type FolderOptions, FolderSync } from "./folder.ts";
import { isPlainFolder } from "./names.ts";
import { type PodLink, podLink, refusalOf } from "./pod-link.ts";
import type { Reporter, Tally } from "./report.ts";
import { StatusSender } from "./status.ts";
import { Alarm, FolderWatch } from "./watch.ts";

export interface SyncOptions extends FolderOptions {
  url: string;
  apiKey: string;
  /** Minutes between two reads of an address. */
  every: number;
}

/**
 * `fs.watch` misses changes that other machines make on a network drive, so the folder is also rescanned this often.
 */
const RESCAN_MS = 60_000;
const RETRY_MS = 1000;
const FEED_RETRY_MS = 60_000;
const FAULT = "The pass failed unexpectedly. The output of `datapod sync` has the cause.";

/** A folder, a file or an address that is synced with a pod. */
export class Sync {
  /** What messages call it. For an address that is its host alone, since the rest may be a secret. */
  readonly name: string;
  readonly #source: URL | string;
  readonly #pod: PodLink;
  readonly #options: SyncOptions;
  readonly #reporter: Reporter;
  readonly #worker: FolderSync | FeedSync;
  readonly #status: StatusSender;

  constructor(given: string, options: SyncOptions, reporterFor: (name: string) => Reporter) {
    const source = sourceOf(given);
    if (!isPlainFolder(options.newFolder)) {
      throw new PodError(
        "BAD_REQUEST",
        "--new-notes: must be a folder within the synced one that is not hidden, such as Inbox.",
      );
    }
    this.name = source instanceof URL ? source.hostname : given;
    this.#source = source;
    this.#options = options;
    this.#pod = podLink(options.url, options.apiKey);
    const reporter = reporterFor(this.name);
    const progress = (done: number, total: number): void => {
      reporter.progress?.(done, total);
      this.#status.progress(done, total);
    };
    this.#reporter = { ...reporter, progress };
    const isFolder = typeof source === "string" && statSync(source).isDirectory();
    this.#worker = isFolder
      ? new FolderSync(source, this.#pod, options, this.#reporter)
      : new FeedSync(source, this.#pod, this.#reporter);
    this.#status = new StatusSender(options, this.#worker.named);
  }

  async once(): Promise<Tally> {
    let problem: string | undefined;
    try {
      return await this.#pass(true);
    } catch (error) {
      problem = error instanceof PodError ? error.message : FAULT;
      throw error;
    } finally {
      await this.#status.end(problem, this.#worker.leftOut);
    }
  }

  async #pass(hasSourceChanged: boolean, stop?: AbortSignal): Promise<Tally> {
    this.#status.begin();
    try {
      const worker = this.#worker;
      return await (worker instanceof FeedSync ? worker.pass(stop) : worker.pass(hasSourceChanged));
    } catch (error) {
      const { syscall, code } = error as NodeJS.ErrnoException;
      const ofDisk = syscall ? new PodError("CONFLICT", `A file cannot be read or moved (${code}).`) : undefined;
      throw asPodError(error) ?? refusalOf(error) ?? ofDisk ?? error;
    }
  }

  /** Makes a pass whenever either side changes, until `signal` aborts. Only a key that does not work ends it sooner. */
  async watch(signal: AbortSignal): Promise<void> {
    const worker = this.#worker;
    const alarm = new Alarm<"source" | "pod" | "erasure">();
    const watch = new FolderWatch(() => alarm.ring("source"));
    const live =
      worker instanceof FolderSync &&
      this.#pod.events.subscribe(
        ({ eventType }) =>
          /^(?:entities|documents)\..*validated$/.test(eventType) &&
          alarm.ring(eventType.includes(".erase.") ? "erasure" : "pod"),
        {
          onStarted: () => alarm.ring("pod"),
          onError: () => alarm.ring("pod"),
        },
      );
    let [failure, isFirst] = ["", true];
    try {
      for (
        let reasons = new Set<string>();
        !signal.aborted;
        reasons = await alarm.wait(this.#pause(failure, watch), signal)
      ) {
        if (reasons.has("erasure") && worker instanceof FolderSync) worker.forget();
        try {
          const tally = await this.#pass(reasons.size === 0 || reasons.has("source") || failure !== "", signal);
          if (isFirst || failure || tally.hasChanges) this.#reporter.done(String(tally));
          [failure, isFirst] = ["", false];
        } catch (error) {
          if (!(error instanceof PodError) || ["UNAUTHORIZED", "FORBIDDEN"].includes(error.code)) throw error;
          if (signal.aborted) break;
          if (error.message !== failure) this.#reporter.warn(`${error.message} Trying again until it works.`);
          // What was watched may be gone, and another folder in its place.
          if (!failure) watch.set([]);
          failure = error.message;
        }
        if (!failure) watch.set(this.#watched());
        void this.#status.end(failure || undefined, worker.leftOut, this.#pause(failure, watch));
      }
    } finally {
      watch.set([]);
      if (live) live.unsubscribe();
      await this.#status.stop();
    }
  }

  #watched(): string[] {
    if (this.#worker instanceof FolderSync) return this.#worker.folders;
    return this.#source instanceof URL ? [] : [`${dirname(this.#source)}/`];
  }

  #pause(failure: string, { isWhole }: FolderWatch): number {
    const interval = this.#options.every * 60_000;
    if (this.#source instanceof URL) return failure ? Math.min(interval, FEED_RETRY_MS) : interval;
    return failure || !isWhole ? RETRY_MS : RESCAN_MS;
  }
}

function sourceOf(given: string): URL | string {
  if (/^(?:https?|webcals?):\/\//i.test(given)) {
    if (URL.canParse(given)) return new URL(given);
    throw new PodError("BAD_REQUEST", "The address to sync is not a valid URL.");
  }
  try {
    return realpathSync(resolve(given));
  } catch (error) {
    const named = given.includes("://") ? "The address is not http, https or webcal, and" : given;
    throw new PodError(
      "NOT_FOUND",
      `${named} is no folder or file that can be read (${(error as NodeJS.ErrnoException).code}). Nothing was changed.`,
    );
  }
}
