import { SYNC_LIMITS } from "@datapod/pod/owner";
import { type PodLink, podLink, type SyncIn } from "./pod-link.ts";

export type SourceName = Pick<SyncIn["report"], "kind" | "key" | "name">;
type Status = Omit<SyncIn["report"], keyof SourceName>;

/** An unchanged status is sent at most this often, since each report is a write. */
const REPEAT_MS = 30_000;
const PROGRESS_MS = 1000;
/** How long a pass may go without a report before the pod takes the sync for stopped. */
const GRACE_SECONDS = 150;
/** Short, since a sync that is asked to stop waits for its last report. */
const TIMEOUT_MS = 3000;
const LONGEST_MESSAGE = 1000;

/**
 * Reports a sync's status to the pod, for the console to show. A report that fails is dropped, since the next replaces
 * it.
 */
export class StatusSender {
  readonly #pod: PodLink;
  readonly #source: SourceName;
  #sending: Promise<unknown> = Promise.resolve();
  #last = { text: "", at: Number.NEGATIVE_INFINITY };
  #outcome: Pick<Status, "problem" | "warnings"> = {};
  #progressAt = performance.now();

  constructor({ url, apiKey }: { url: string; apiKey: string }, source: SourceName) {
    this.#pod = podLink(url, apiKey, TIMEOUT_MS);
    this.#source = source;
  }

  /** Only a pass that takes a while is reported while it runs. */
  begin(): void {
    this.#progressAt = performance.now();
  }

  progress(done: number, total: number): void {
    if (done === total || performance.now() - this.#progressAt < PROGRESS_MS) return;
    this.#progressAt = performance.now();
    void this.#send({ aliveSeconds: GRACE_SECONDS, progress: { done, total } });
  }

  /** `pauseMs` is the longest wait for the next pass. Without it, there will be none. */
  end(problem: string | undefined, warnings: string[], pauseMs?: number): Promise<unknown> {
    const clip = (text: string): string => text.slice(0, LONGEST_MESSAGE).toWellFormed().replaceAll("\0", "");
    this.#outcome = { problem: problem && clip(problem), warnings: warnings.slice(0, SYNC_LIMITS.warnings).map(clip) };
    const aliveSeconds = pauseMs === undefined ? 0 : Math.ceil(pauseMs / 1000) + GRACE_SECONDS;
    return this.#send({ ...this.#outcome, aliveSeconds, hasPassed: problem === undefined });
  }

  stop(): Promise<unknown> {
    return this.#send({ ...this.#outcome, aliveSeconds: 0 });
  }

  /** Reports go one at a time, so that an earlier one never overtakes a later. */
  #send(status: Status): Promise<unknown> {
    const text = JSON.stringify(status);
    if (text === this.#last.text && performance.now() - this.#last.at < REPEAT_MS) return this.#sending;
    this.#last = { text, at: performance.now() };
    this.#sending = this.#sending
      .then(() => this.#pod.rpc.sync.report.mutate({ ...this.#source, ...status }))
      .catch(() => {
        this.#last.text = "";
      });
    return this.#sending;
  }
}
