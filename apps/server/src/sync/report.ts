/** Where a sync tells the owner what happens. */
export interface Reporter {
  /** Something that the owner should look at. */
  warn(message: string): void;
  /** What a pass did. */
  done(summary: string): void;
  progress?(done: number, total: number): void;
}

/** What one pass has done, on each side. */
export class Tally {
  readonly #counts = { pod: new Map<string, number>(), folder: new Map<string, number>() };
  /** How many records or files could not be synced. */
  failed = 0;

  add(side: "pod" | "folder", action: string, count = 1): void {
    if (count > 0) this.#counts[side].set(action, (this.#counts[side].get(action) ?? 0) + count);
  }

  get hasChanges(): boolean {
    return this.#counts.pod.size + this.#counts.folder.size > 0;
  }

  /** As in "In the pod: 2 created, 1 moved. In the folder: 1 updated." */
  toString(): string {
    const sides = Object.entries(this.#counts)
      .filter(([, counts]) => counts.size > 0)
      .map(
        ([side, counts]) =>
          `In the ${side}: ${Array.from(counts, ([action, count]) => `${count.toLocaleString("en")} ${action}`).join(", ")}.`,
      );
    return [...sides, ...(this.failed ? [`${this.failed} left out.`] : [])].join(" ") || "Nothing to do.";
  }
}
